import { expect, test } from 'vitest';
import { sharedFile } from '../support/referee';
import { PATIENTLY, readJson, savedProject, useWorkbenches } from './fixtures';

const { open, scratch } = useWorkbenches();

test('every panel shows the line in both themes and both languages, and the layout is remembered', async () => {
  const { file } = await savedProject(scratch('panels'), 'gotthard', { costs: { model: 'quantities' } });
  const home = scratch('one-user');
  const bench = await open(file, { home });
  const { page } = bench;
  await bench.lineShown();
  await bench.menu('Line', 'Import a LandXML line…');
  await bench.chooseFile(sharedFile('cases/best-known/gotthard.xml'));
  await expect
    .poll(() => bench.panel('layers').locator('.studied').innerText(), PATIENTLY)
    .not.toBe('Best known');
  await bench.lineShown();

  await bench.tab('Cross-section');
  const chart = bench.panel('profile').locator('.chart');
  await chart.hover({ position: { x: 200, y: 60 } });
  await bench.panel('section').locator('.design').waitFor({ state: 'attached' });
  const at = await bench.panel('section').locator('b').innerText();
  expect(await bench.panel('profile').locator('.readout').innerText()).toContain(at);
  expect(await page.locator('.plan-cursor').count()).toBe(1);
  await bench.screenshot('profile-light');
  await page.mouse.wheel(0, -900);

  const showsEach = async (titles, look) => {
    const figures = {
      alternatives: /\d+\.\d\d|\d+,\d\d/,
      costs: /\d+ %/,
      tables: /300[.,]0/,
      massHaul: /\d/,
    };
    for (const [index, [name, pattern]] of Object.entries(figures).entries()) {
      await bench.tab(titles.lower[index]);
      await bench.tab(titles.side[index % 3]);
      await expect.poll(() => bench.panel(name).innerText(), PATIENTLY).toMatch(pattern);
      await bench.screenshot(`${name}-${look}`);
    }
  };
  await showsEach(
    { lower: ['Alternatives', 'Costs', 'Tables', 'Mass haul'], side: ['Rules', 'Prices', 'Optimize'] },
    'light',
  );

  await bench.menu('Settings', 'Theme', 'Dark');
  await bench.menu('Settings', 'Chainage', 'Pickets: ПК 12+34');
  await bench.menu('Settings', 'Language', 'Русский');
  await bench.tab('Профиль');
  await chart
    .getByText(/^ПК \d+\+00$/)
    .first()
    .waitFor();
  await bench.screenshot('profile-dark');
  await chart.press('Home');
  const edges = await chart
    .locator('.chainage-axis text')
    .evaluateAll((labels) =>
      labels.map((label) => label.getBoundingClientRect()).flatMap(({ left, right }) => [left, right]),
    );
  expect(edges.length).toBeGreaterThan(8);
  expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  await showsEach(
    {
      lower: ['Варианты', 'Стоимость', 'Ведомости', 'Земляные массы'],
      side: ['Нормы', 'Цены', 'Оптимизация'],
    },
    'dark',
  );

  await bench.menu('Вид', 'Панели', 'Свойства');
  await expect
    .poll(() => readJson(`${home}/preferences.json`).layout?.panels, PATIENTLY)
    .not.toHaveProperty('properties');
  await bench.close();
  const again = await open(file, { home });
  // The imported line was never saved.
  await again.answer('Позже');
  await again.panel('massHaul').waitFor();
  expect(await again.panel('properties').count()).toBe(0);
  await again.menu('Вид', 'Сбросить расположение панелей');
  await again.panel('properties').getByText('WGS 84 / UTM zone 32N').waitFor();
});

test('a preset is changed, shows whose each value is, and is saved as a file', async () => {
  const { file } = await savedProject(scratch('rules'), 'gotthard');
  const bench = await open(file);
  const rules = bench.panel('rules');
  await bench.tab('Rules');
  await rules.getByLabel('Rule set', { exact: true }).selectOption('SP 119, category IV, difficult');
  await rules.getByText('does not certify').waitFor();
  const radius = rules.locator('.rule', { hasText: 'Least radius' });
  expect(await radius.innerText()).toMatch(/confirmed · SP 119/);
  await bench.panel('violations').getByText('Least radius').first().waitFor();
  await bench.screenshot('preset');

  await bench.type('Least radius', 'tight');
  await radius.getByText('Type a number').waitFor();
  await bench.type('Least radius', '250');
  await radius.getByText('your own value').waitFor();
  await bench.menu('Line', 'Save the rule set as…');
  await bench.chooseFile(scratch('mountain'));
  await bench.notice('Wrote');
  const saved = readJson(scratch('mountain.json'));
  expect(saved).toMatchObject({ minRadius: 250, maxGradient: 30 });
  expect(saved.sources).not.toHaveProperty('minRadius');

  await rules.getByLabel('Rule set', { exact: true }).selectOption('AREMA, freight');
  await bench.menu('Line', 'Open a rule set…');
  await bench.chooseFile(scratch('mountain.json'));
  await radius.getByText('your own value').waitFor();
});

test('what was typed outlasts a switch, and nothing goes ahead with a refused field', async () => {
  const { file } = await savedProject(scratch('typed'), 'gotthard', {
    costs: { model: 'quantities' },
    view: { styles: { contours: { visible: false }, hillshade: { visible: false } } },
  });
  const { rules } = readJson(file);
  const bench = await open(file);
  const { page } = bench;
  const prices = bench.panel('prices');
  await bench.lineShown();

  await bench.type('seed', '-1');
  await page.keyboard.press('Control+Enter');
  await bench.notice('has refused its value');
  expect(await page.getByRole('button', { name: 'Stop', disabled: false }).count()).toBe(0);
  await page.keyboard.press('Escape');

  // Left by a click on another tab, with no Enter.
  await bench.tab('Rules');
  const radius = bench.panel('rules').getByRole('textbox', { name: 'Least radius' });
  await radius.fill('tight');
  await bench.tab('Optimize');
  await bench.panel('optimize').getByRole('button', { name: 'Optimize' }).click();
  await bench.notice('“Least radius” has refused its value');
  expect(await radius.evaluate((field) => field.matches(':focus'))).toBe(true);
  expect(await page.getByRole('button', { name: 'Stop', disabled: false }).count()).toBe(0);
  await page.keyboard.press('Escape');
  await bench.tab('Optimize');

  const sets = bench.panel('optimize').getByLabel('Rule set', { exact: true });
  await sets.selectOption('The project’s own rules');
  expect(await page.title()).not.toMatch(/^\*/);
  await sets.selectOption('AREMA, freight');
  await sets.selectOption('Earlier 1: The project’s own rules');

  await bench.tab('Prices');
  await bench.type('Currency label', 'CHF');
  await bench.type('Fill slope', '2');
  await bench.type('Fill slope', '3');
  await page.keyboard.press('Control+z');
  await prices.getByRole('radio', { name: 'Double track' }).click();
  const model = prices.getByLabel('Cost model');
  await model.selectOption('bell');
  await prices.getByText('change only the drawings').waitFor();
  await bench.screenshot('prices-bell');
  await model.selectOption('quantities');
  await model.selectOption('bell');
  await model.press('Control+z');
  await bench.save();
  const saved = readJson(file);
  expect([saved.rules, saved.costs, saved.section]).toEqual([
    rules,
    { model: 'quantities', currency: 'CHF' },
    { preset: 'double', fillSlope: 2 },
  ]);

  await page.keyboard.press('Control+e');
  const scale = bench.dialog.getByRole('textbox').first();
  await scale.fill('0');
  await scale.press('Enter');
  await bench.dialog.locator('.primary').click();
  await bench.dialog.getByText('At least').waitFor();
  expect(await page.getByRole('dialog').count()).toBe(1);
  expect(await scale.evaluate((field) => field.matches(':focus'))).toBe(true);
});

test('the map comes back after its WebGL context is lost, and rises in 3D', async () => {
  const { file } = await savedProject(scratch('context'), 'gotthard');
  const bench = await open(file, { viewport: { width: 1100, height: 640 } });
  await bench.lineShown();
  await bench.onMap((map) =>
    map.getCanvas().getContext('webgl2').getExtension('WEBGL_lose_context').loseContext(),
  );
  await bench.notice('drawn anew');
  await expect
    .poll(async () => (await bench.drawn('works:tunnels')).map(({ kind }) => kind), PATIENTLY)
    .toContain('tunnel');

  await bench.panel('layers').getByRole('checkbox', { name: 'Show Contours' }).uncheck();
  await bench.page.keyboard.press('3');
  const heightInMiddle = () =>
    bench.onMap((map) => map.queryTerrainElevation(map.getCenter()) / map.getTerrain().exaggeration);
  await expect.poll(heightInMiddle, PATIENTLY).toBeGreaterThan(500);
  await bench.screenshot('3d');
});
