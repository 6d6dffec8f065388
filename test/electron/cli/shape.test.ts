import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { generateTerrainFile } from '../../../electron/backend/terrain/generate';
import { ELEMENT_WORTH } from '../../../shared/problem/shape';
import { scratchFolder, zeroline } from '../../support/command';

const file = scratchFolder();
const CASE = {
  ...{ dem: ['hills.tif'], from: [500_500, 5_500_900], to: [503_200, 5_502_900], rivers: false },
  rules: { maxGradient: 30, minRadius: 300, minTransition: 40 },
};
const run = (folder, ...args) =>
  zeroline([...args, '--out', file(folder), '--effort', 'quick', '--threads', 1]);
const jsonIn = (name) => JSON.parse(readFileSync(file(name), 'utf8'));

let old;
beforeAll(async () => {
  await generateTerrainFile(file('hills.tif'), { size: 129, relief: 40 });
  old = await run('old', 'optimize', file('old.json', { ...CASE, version: 1 }));
});

test('a format 1 project is searched without the shape, and told of it', () => {
  expect(old.stderr).toMatch(/Note: the shape is off in this project.*--shape/);
  expect(old.stdout).toMatch(/^Elements +\d+ curves?.*, \d+ grade lines?, \d+ short reversals?$/m);
  expect(jsonIn('old/summary.json').shape).toMatchObject({ simplicity: null, prices: null });
  expect(jsonIn('old/project.zeroline')).toMatchObject({ shape: false, offers: ['shape', 'operation'] });
});

test('--simplicity turns the shape on, answers the offer, and gives its prices', async () => {
  const { stdout, stderr } = await run(
    'simple',
    'optimize',
    file('old.json'),
    '--costs',
    'bell',
    '--simplicity',
    '2',
  );
  expect(stderr).not.toMatch(/shape is off/);
  // Level line costs 2,000 a metre under the bell.
  const { prices } = jsonIn('simple/summary.json').shape;
  expect(prices.curve).toBeCloseTo(2 * 2000 * ELEMENT_WORTH.curve);
  expect(prices.shortReversal).toBeCloseTo(2 * 2000 * ELEMENT_WORTH.shortReversal);
  expect(stdout).toMatch(/^Simplicity +2: the search priced a curve at/m);
  const { shape, offers } = jsonIn('simple/project.zeroline');
  expect([shape, offers]).toEqual([{ simplicity: 2 }, ['operation']]);
});

test('round has the shape on for its run alone, and says what it cost', async () => {
  const { status, stdout } = await run('round', 'round', file('old/project.zeroline'));
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^Rounding +(cost|saved) [\d,]+ EUR$/m)]);
  const { shape, alternatives } = jsonIn('round/project.zeroline');
  expect([shape, alternatives[1].origin, alternatives[1].inputs.shape.on]).toEqual([
    false,
    alternatives[0].id,
    true,
  ]);
});

test('a sweep of simplicity gives the counts beside each cost', async () => {
  const { stdout } = await run(
    'swept',
    'sweep',
    file('old.json'),
    '--limit',
    'simplicity',
    '--values',
    '4,0',
  );
  expect(stdout).toMatch(/^0 +[\d,]+, .* \+[\d.]+ %, \d+ curves?.*grade line.*\n4 /);
  expect(readFileSync(file('swept/sweep.csv'), 'utf8')).toMatch(
    /simplicity,cost,.*,curves,slightCurves,gradeLines,shortReversals/,
  );
  expect(
    jsonIn('swept/sweep.zeroline').alternatives.map(({ name, inputs }) => [name, inputs.shape.simplicity]),
  ).toEqual([
    ['Simplicity 0', 0],
    ['Simplicity 4', 4],
  ]);
});

test.each([
  [['optimize', '--simplicity', '5'], /from 0, the cheapest line, to 4/],
  [['optimize', '--simplicity', '1', '--no-shape'], /--no-shape turns off/],
  [['round', '--no-shape'], /--no-shape turns off/],
  [['sweep', '--limit', 'minRadius'], /Add --values/],
  [['sweep', '--limit', 'minRadius', '--values', '0,300'], /numbers over 0/],
  [['sweep', '--limit', 'simplicity', '--values', '1,9'], /at most 4 for simplicity/],
])('bad input exits 2: %j', async ([command, ...flags], message) => {
  const { status, stderr } = await run('bad', command, file('old.json'), ...flags);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
