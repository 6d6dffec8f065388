import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import proj4 from 'proj4';

const OUT = fileURLToPath(new URL('../../out', import.meta.url));
const PATIENCE_MS = 60_000;

export function launchChromium(args = []) {
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium', args });
}

/** The built app, served on the loopback host, with its settings and autosaves in `home`. */
export async function startServer(
  home,
  project,
  nodeOptions = [],
  command = path.join(OUT, 'node/zeroline.js'),
) {
  const args = [...nodeOptions, command, 'open', ...(project ? [project] : []), '--no-launch'];
  const server = spawn(process.execPath, args, {
    env: { ...process.env, ZEROLINE_HOME: home, ZEROLINE_CACHE: path.join(home, 'cache') },
  });
  let errors = '';
  server.stderr.on('data', (text) => (errors += text));
  const ended = once(server, 'close');
  const [url] = await Promise.race([
    once(createInterface(server.stdout), 'line'),
    ended.then(() => Promise.reject(new Error(errors))),
  ]);
  return {
    url,
    ended,
    errors: () => errors,
    signal: (name) => server.kill(name),
    async stop(signal = 'SIGTERM') {
      server.kill(signal);
      await ended;
    },
  };
}

/** The window, driven as a user would. */
export class Workbench {
  /** Errors in the page, and requests to anywhere but its own backend. */
  faults = [];

  static async open(browser, home, project, { prepare, nodeOptions, ...options } = {}) {
    const bench = new Workbench();
    bench.server = await startServer(home, project, nodeOptions);
    const page = (bench.page = await browser.newPage({
      viewport: { width: 1366, height: 768 },
      locale: 'en-GB',
      reducedMotion: 'reduce',
      ...options,
    }));
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (error) => bench.faults.push(error.stack));
    // The browser logs every refusal of bad input as a failed load.
    page.on(
      'console',
      (message) =>
        message.type() === 'error' &&
        !message.text().startsWith('Failed to load resource') &&
        bench.faults.push(message.text()),
    );
    page.on(
      'request',
      (request) =>
        request.url().startsWith(bench.server.url) ||
        /^(data|blob):/.test(request.url()) ||
        bench.faults.push(request.url()),
    );
    await prepare?.(page);
    await page.goto(bench.server.url);
    await page.getByRole('menubar').waitFor();
    return bench;
  }

  async close(signal) {
    await this.page.context().close();
    await this.server.stop(signal);
  }

  panel(name) {
    return this.page.locator(`[data-panel="${name}"]`);
  }

  tab(title) {
    return this.page.locator('.dv-tab').getByText(title, { exact: true }).click();
  }

  tool(name) {
    return this.page.getByRole('toolbar').getByRole('button', { name, exact: true }).click();
  }

  async menu(...names) {
    for (const name of names) await this.page.getByRole('menuitem', { name, exact: true }).last().click();
  }

  get dialog() {
    return this.page.getByRole('dialog').last();
  }

  answer(name) {
    return this.dialog.getByRole('button', { name, exact: true }).click();
  }

  notice(text) {
    return this.page.locator('.notice', { hasText: text }).waitFor();
  }

  async type(label, text) {
    const field = this.page.getByRole('textbox', { name: label, exact: true });
    await field.fill(text);
    await field.press('Enter');
  }

  /** In the chooser that stands in for the native dialogs. */
  chooseFile(file) {
    return this.type('Name or path', file);
  }

  /** Saves a project that has a file already. */
  async save() {
    await this.page.keyboard.press('Control+s');
    await this.page.waitForFunction(() => !document.title.startsWith('*'));
  }

  /** Keeps the call that `start` makes from reaching the backend until `meanwhile` is done. */
  async holdCall(name, start, meanwhile) {
    let hold;
    const held = new Promise((resolve) => (hold = resolve));
    await this.page.route(`**/api/${name}`, hold, { times: 1 });
    await start();
    const route = await held;
    await meanwhile();
    await route.continue();
  }

  /** Until the shown line has been checked and drawn. */
  lineShown() {
    return this.panel('violations').getByRole('status').waitFor();
  }

  /** Runs `read(map, argument)` in the page once the map has drawn all that it was given. */
  async onMap(read, argument) {
    const handle = await this.page.waitForFunction(() => {
      const map = document.querySelector('.map')?.map;
      return (
        map?.loaded() && map.areTilesLoaded() && !map.isMoving() && map.getLayersOrder().length > 0 && map
      );
    });
    return handle.evaluate(read, argument);
  }

  /** The properties of each feature that a layer shows on the screen. */
  drawn(layer) {
    return this.onMap(
      (map, id) =>
        map.getLayer(id)
          ? map.queryRenderedFeatures({ layers: [id] }).map(({ properties }) => properties)
          : [],
      layer,
    );
  }

  /** Where a point is on the screen. `system` is PROJ text or an EPSG code that proj4 knows. */
  pixelOf(system, point) {
    return this.onMap(
      (map, lonLat) => {
        const { x, y } = map.project(lonLat);
        const { left, top } = map.getCanvas().getBoundingClientRect();
        return [left + x, top + y];
      },
      proj4(system, 'WGS84', point),
    );
  }

  async clickAt(system, point) {
    await this.page.mouse.click(...(await this.pixelOf(system, point)));
  }

  /** Clicks the points, and then `last` to finish the shape. */
  async clickAlong(system, points, last = points.at(-1)) {
    for (const point of [...points, last]) await this.clickAt(system, point);
  }

  /** Kept in out/screenshots, to be looked at. */
  async screenshot(name, { settled = true } = {}) {
    if (settled && (await this.page.locator('.map').count()))
      await this.onMap((map) => new Promise((done) => map.once('idle', () => done()).triggerRepaint()));
    mkdirSync(path.join(OUT, 'screenshots'), { recursive: true });
    await this.page.screenshot({ path: path.join(OUT, 'screenshots', `${name}.png`) });
  }
}
