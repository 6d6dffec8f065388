import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hillProject, PATIENTLY, readJson, useWorkbenches } from './fixtures';

const { open, scratch } = useWorkbenches();

const ROLLING_STOCK = `
schema: https://railtoolkit.org/schema/rolling-stock.json
schema_version: "2022.05"
trains:
  - { name: Stone train, id: stone, formation: [engine, wagon, wagon] }
vehicles:
  - name: Engine
    id: engine
    vehicle_type: traction unit
    length: 20
    mass: 80
    speed_limit: 80
    base_resistance: 2.5
    tractive_effort: [[0, 250000], [80, 90000]]
  - { name: Hopper, id: wagon, vehicle_type: freight, length: 15, mass: 60, base_resistance: 1.4 }
`;

const RULES = {
  ...{ maxGradient: 25, minRadius: 300, minTransition: 40, minGradeLength: 150, minVerticalRadius: 3000 },
  ...{ stationLength: 300, maxStationSpacing: 4000 },
};
const TERMS = { section: { preset: 'single' }, costs: { model: 'quantities' }, rivers: false, shape: false };

test('a train and its traffic price the line, whose loop stands in every view', async () => {
  const file = await hillProject(scratch('loops'), { ...TERMS, rules: RULES });
  writeFileSync(scratch('stone.yaml'), ROLLING_STOCK);
  const bench = await open(file);
  await bench.page.getByRole('button', { name: 'Build stations and check the train' }).click();

  await bench.tab('Prices');
  const prices = bench.panel('prices');
  await bench.menu('Line', 'Load a train…');
  await bench.chooseFile(scratch('stone.yaml'));
  await prices.getByText(/2\s×\s60\st/).waitFor();
  await prices.getByText('Traffic', { exact: true }).click();
  await bench.type('Pairs of trains a day', '20');
  await prices.getByText('Not in use: the traffic').waitFor();

  await bench.tool('Optimize');
  await bench.notice('Found a legal line');
  await bench.panel('profile').getByText('Loop 1').waitFor();
  expect((await bench.drawn('station-sites')).map(({ kind }) => kind)).toContain('loop');
  await bench.save();
  const saved = readJson(file);
  expect([saved.operation, saved.traffic, saved.train.name]).toEqual([
    undefined,
    { pairs: 20 },
    'Stone train',
  ]);

  await bench.tab('Costs');
  for (const row of ['Stations and loops', 'Train hours', 'CO₂e of operation'])
    await bench.panel('costs').getByText(row).waitFor();
  await bench.screenshot('traffic-costs');
  await bench.tab('Tables');
  const tables = bench.panel('tables');
  await tables.getByRole('radio', { name: 'Sections' }).check();
  const limiting = await tables.locator('tr.marked td').allInnerTexts();
  const [out, back, pairs] = limiting.slice(2, 5).map(Number);
  // Of 1,200 minutes, a pair takes its two runs and two meetings of 4. The times are shown to 0.1 minute.
  expect(Math.abs(1200 / pairs - (out + back + 8))).toBeLessThan(0.15);
  await bench.screenshot('traffic-sections');
  await tables.getByRole('radio', { name: 'Stations' }).check();
  await tables.getByText('Loop 1').click();
  await bench.tab('Cross-section');
  await bench.panel('section').getByText('Loop 1, tracks: 2').waitFor();

  await bench.tab('Speed');
  const speed = bench.panel('speed');
  await speed.getByText(/limit 80\skm\/h/).waitFor();
  await speed.getByRole('button', { name: 'Dock under the profile' }).click();
  await speed.locator('.chart').dblclick();
  const [above, below] = [await bench.panel('profile').boundingBox(), await speed.boundingBox()];
  expect([below.x, below.width]).toEqual([above.x, above.width]);
  expect(below.y).toBeGreaterThan(above.y + above.height);
  expect(below.height).toBeGreaterThan(120);
  await bench.screenshot('traffic-speed');

  await bench.menu('Settings', 'Language', 'Русский');
  await speed.getByText('Разъезд 1').waitFor();
  await bench.screenshot('traffic-speed-ru');
});

test('a point of the trade-off front shows its line, which can be kept', async () => {
  const rules = { ...RULES, maxStationSpacing: undefined };
  const file = await hillProject(scratch('front'), { ...TERMS, rules, train: 'freight', operation: true });
  const bench = await open(file);
  await bench.tab('Sweep');
  const panel = bench.panel('sweep');
  await panel.getByRole('radio', { name: 'Trade-off' }).check();
  await panel.getByLabel('Construction cost against').selectOption('energy');
  await bench.type('Lines, at most', '3');
  await panel.getByRole('button', { name: 'Find the front' }).click();
  await panel.getByText('Click a point').waitFor();

  const dots = panel.locator('.dot');
  const labels = await dots.evaluateAll((all) => all.map((dot) => dot.ariaLabel.replaceAll(',', '')));
  const [first, last] = [labels[0], labels.at(-1)].map((label) => label.split(':').map(parseFloat));
  expect(last[0]).toBeLessThan(first[0]);
  expect(last[1]).toBeGreaterThan(first[1]);

  await dots.last().click();
  await bench.page.getByText('From the sweep:').waitFor();
  await bench.screenshot('front');
  await bench.menu('Settings', 'Language', 'Русский');
  await bench.screenshot('front-ru');
  await panel.getByRole('button', { name: 'Сохранить вариант' }).click();
  await bench.save();
  const names = () => readJson(file).alternatives.map(({ name }) => parseFloat(name.replace(/\D/g, '')));
  await expect.poll(names, PATIENTLY).toEqual([last[0]]);
});
