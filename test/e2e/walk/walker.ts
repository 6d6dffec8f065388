import { UTM_32 } from '../fixtures';

/** Gives the page `stores()`, which returns its Pinia stores by name. */
export function exposeStores(page) {
  return page.addInitScript(() => {
    globalThis.stores = () =>
      Object.fromEntries(document.querySelector('#app').__vue_app__.config.globalProperties.$pinia._s);
  });
}

/** A user who chooses by a seeded die. Steps act through the page; only waiting and checking look into its stores. */
export class Walker {
  constructor(bench, random, files) {
    Object.assign(this, { bench, page: bench.page, random, files });
  }

  oneOf(items) {
    return items[this.random.below(items.length)];
  }

  /** The project as JSON holds it. */
  async document() {
    return JSON.parse(await this.page.evaluate(() => JSON.stringify(globalThis.stores().project.current)));
  }

  stepsOfUndo() {
    return this.page.evaluate(() => globalThis.stores().project.past.length);
  }

  /** Until no search runs, and every line has been judged by the present rules and prices. */
  settle() {
    return this.page.evaluate(async () => {
      const { project, terrain, lines, search, session, rivers, stream } = globalThis.stores();
      const isJudged = ({ alignment }) => lines.verdictOn(alignment)?.brief === lines.brief;
      while (
        !terrain.ready ||
        search.isRunning ||
        session.activity ||
        !rivers.isCurrent ||
        (stream.picked?.stream && !stream.isCurrent) ||
        !project.current.alternatives.every(isJudged)
      )
        await new Promise((resolve) => setTimeout(resolve, 10));
    });
  }

  /** Brings a panel to the front. A bare event, as a real click waits for frames that software WebGL is slow to give. */
  async show(title, name) {
    const panel = this.bench.panel(name);
    if (await panel.isVisible()) return panel;
    await this.page
      .locator('.dv-tab')
      .getByText(title, { exact: true })
      .dispatchEvent('pointerdown', { button: 0 });
    await panel.waitFor();
    return panel;
  }

  /** Clicks one of these, if any is enabled. */
  async clickOne(locator) {
    const count = await locator.count();
    const chosen = count > 0 && locator.nth(this.random.below(count));
    if (!chosen || !(await chosen.isEnabled())) return false;
    await chosen.click();
    return true;
  }

  /** Runs a menu's command, if it is enabled. */
  async command(menu, name) {
    await this.bench.menu(menu);
    const item = this.page.getByRole('menu').getByRole('menuitem', { name, exact: true });
    const isEnabled = await item.isEnabled();
    await (isEnabled ? item.click() : this.page.keyboard.press('Escape'));
    await this.page.getByRole('menu').waitFor({ state: 'hidden' });
    return isEnabled;
  }

  /** Presses a key with the focus on no control. */
  async press(key) {
    await this.page.evaluate(() => document.activeElement.blur());
    await this.page.keyboard.press(key);
  }

  /** A place between the ends, clear of both. */
  place(west = 502_200, east = 505_400) {
    return [this.random.between(west, east), this.random.between(5_503_000, 5_504_600)];
  }

  /** Takes a tool by its key and clicks the points, with the whole terrain in view and no message over it. */
  async draw(key, points) {
    await this.bench.tool('Pan and select');
    await this.press('Control+Shift+F');
    for (const close = this.page.locator('.notice button:last-of-type'); await close.count();)
      await close.evaluateAll((buttons) => buttons.forEach((button) => button.click()));
    await this.press(key);
    for (const point of points) await this.bench.clickAt(UTM_32, point);
  }

  /** For what a step sets off but does not wait for: until the project is no longer `before`, or a message says why. */
  async changedFrom(before) {
    await this.page.waitForFunction(
      (text) =>
        JSON.stringify(globalThis.stores().project.current) !== text || !!document.querySelector('.notice'),
      JSON.stringify(before),
      { polling: 20 },
    );
  }
}
