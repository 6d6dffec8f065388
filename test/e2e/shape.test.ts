import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ProfileCurve } from '../../shared/alignment/profile';
import { inputsOf } from '../../shared/document/inputs';
import { lineOf, straight } from '../support/problems';
import { EAST_END, hillProject, PATIENTLY, readJson, useWorkbenches, WEST_END } from './fixtures';

const { open, scratch } = useWorkbenches();

test('a format 1 project is offered the shape; simplicity shows its prices, and what it costs', async () => {
  const file = await hillProject(scratch('old'), { costs: { model: 'quantities' }, rivers: false });
  const bench = await open(file);
  const section = bench.page.locator('[data-shape]');
  const prices = async () =>
    (await section.locator('dd').allInnerTexts()).map((text) => Number(text.replace(/\D/g, '')));
  await bench.notice('before searches drew round, calm lines');
  await bench.page.getByRole('button', { name: 'Draw round, calm lines' }).click();
  await section.getByRole('radio', { name: '1', exact: true }).waitFor();
  const [usual] = await prices();
  await section.getByRole('radio', { name: 'Simplest' }).check();
  expect((await prices())[0] / usual).toBeCloseTo(4, 3);
  await section.getByRole('radio', { name: 'Cheapest' }).check();
  expect(await prices()).toEqual([0, 0, 0]);

  await section.getByRole('button', { name: 'Its cost' }).click();
  const sweep = bench.panel('sweep');
  await sweep.getByText('Click a point').waitFor({ timeout: 240_000 });
  expect(await sweep.getByRole('button', { name: /^Simplicity / }).count()).toBe(5);
  expect(await sweep.getByText(/^\d+\/\d+\/\d+$/).count()).toBe(5);
  await sweep.getByRole('button', { name: /^Simplicity 2:/ }).click();
  await sweep.getByText('Grade lines', { exact: true }).waitFor();
  await sweep.getByRole('button', { name: 'Keep it, and adopt its simplicity' }).click();
  await bench.screenshot('shape');
  await section.getByText('Steps').click();
  await bench.type('Vertex step', '50');
  await bench.save();
  const { shape, offers, alternatives } = readJson(file);
  expect([shape, offers, alternatives[0].inputs.shape.simplicity]).toEqual([
    { simplicity: 2, chainageStep: 50 },
    ['operation'],
    2,
  ]);

  await bench.tab('Alternatives');
  const table = bench.panel('alternatives');
  expect(
    await table
      .getByRole('row', { name: /^Grade lines/ })
      .locator('td')
      .innerText(),
  ).toBe(String(alternatives[0].alignment.profile.length - 1));
  expect(await table.getByText('stale').count()).toBe(0);
  await bench.menu('Settings', 'Language', 'Русский');
  await bench.screenshot('shape-russian');
}, 400_000);

/** A straight of odd gradients, with a warning at each of its two vertices. */
async function projectWithOddLine(name) {
  const rules = { maxGradient: 25, advisory: { maxGradeChange: 2 } };
  const file = await hillProject(scratch(name), { rules, from: [...WEST_END, 80], to: [...EAST_END, 80] });
  const project = readJson(file);
  const start = { x: WEST_END[0], y: WEST_END[1], heading: 0 };
  const alignment = lineOf(
    [straight(5600)],
    [
      [0, 80],
      [1703.3, 91.27, 40],
      [3811.7, 74.13, 40],
      ['end', 80],
    ],
    start,
  );
  const adviceCosts = [
    { rule: 'maxGradeChange', from: 1690, to: 1720, cost: 123_456 },
    { rule: 'maxGradeChange', from: 3800, to: 3830, cost: null },
  ];
  const inputs = inputsOf({ zones: [], crossings: [], stations: [], vias: [], ...project });
  writeFileSync(
    file,
    JSON.stringify({ ...project, alternatives: [{ name: 'Odd', alignment, inputs, adviceCosts }] }),
  );
  return file;
}

test('a warning says what keeping its limit would cost, until the line is edited', async () => {
  const file = await projectWithOddLine('advice');
  const bench = await open(file);
  await bench.lineShown();
  const panel = bench.panel('violations');
  await panel.locator('.advisory > button').first().click();
  await panel.getByText(/Keeping it would cost about 120\s000/).waitFor();
  await panel.getByText('No profile on this plan keeps it').waitFor();
  await bench.screenshot('advice-costs');
  await bench.menu('Edit', 'Reverse the line');
  await bench.save();
  expect(readJson(file).alternatives[0].adviceCosts).toBeUndefined();
  await expect.poll(() => panel.getByText('Keeping it').count(), PATIENTLY).toBe(0);
});

test('Round this line sets a given line on the steps, and leaves the project’s shape off', async () => {
  const file = await projectWithOddLine('round');
  const bench = await open(file);
  await bench.lineShown();
  await bench.menu('Line', 'Round this line');
  await bench.notice('against “Odd”');
  await bench.save();
  const { shape, alternatives } = readJson(file);
  const { profile } = alternatives[1].alignment;
  expect([shape, alternatives[1].inputs.shape.on]).toEqual([false, true]);
  for (const { chainage } of profile.slice(1, -1))
    expect(chainage / 10).toBeCloseTo(Math.round(chainage / 10), 3);
  for (const gradient of new ProfileCurve(profile).gradients.slice(1, -1))
    expect(gradient * 1e4).toBeCloseTo(Math.round(gradient * 1e4), 2);
});

test('stops are put in order, and a snow line and a highest level are set', async () => {
  const file = await hillProject(scratch('stops'), {
    ...{ costs: { model: 'quantities' }, rivers: false, shape: false },
    vias: [{ name: 'Col', x: 505_000, y: 5_504_500 }],
    stations: [{ name: 'Halt', x: 502_500, y: 5_503_000 }],
  });
  const bench = await open(file);
  await bench.tab('Prices');
  await bench.type('Snow line', '120');
  await bench.tab('Rules');
  await bench.type('Highest level', '-5');
  await bench.tab('Steer');
  const steer = bench.panel('steer');
  await steer.getByText(/The start is at .* the highest level is [-−]5 m/).waitFor();
  await steer.getByLabel('Pass them in my order').check();
  expect(await steer.locator('li .grow').allInnerTexts()).toEqual(['Halt', 'Col']);
  await steer.getByRole('button', { name: 'Pass “Col” earlier' }).click();
  await bench.screenshot('stop-order');
  await bench.save();
  expect(readJson(file)).toMatchObject({
    stopOrder: 'listed',
    vias: [{ order: 1 }],
    stations: [{ order: 2 }],
    costs: { snowLine: 120 },
    rules: { maxLevel: -5 },
  });

  await steer.getByLabel('Pass them in my order').uncheck();
  await bench.tab('Prices');
  await bench.type('Snow line', '');
  await bench.save();
  expect(JSON.stringify(readJson(file))).not.toMatch(/stopOrder|"order":1|snowLine/);
});
