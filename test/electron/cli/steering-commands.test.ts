import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { generateTerrainFile } from '../../../electron/backend/terrain/generate';
import { scratchFolder, zeroline } from '../../support/command';

const file = scratchFolder();
const CASE = {
  dem: ['hills.tif'],
  rules: { maxGradient: 30, minRadius: 300, minTransition: 40 },
  costs: { model: 'bell' },
};
const SKETCH = [
  [500_500, 5_500_900],
  [501_800, 5_501_000],
  [502_100, 5_502_400],
  [503_200, 5_502_900],
];
const run = (folder, ...args) =>
  zeroline([...args, '--out', file(folder), '--effort', 'quick', '--threads', 1, '--json']);
const projectIn = (name) => JSON.parse(readFileSync(file(name), 'utf8'));

let fitted;
beforeAll(async () => {
  await generateTerrainFile(file('hills.tif'), { size: 129, relief: 40 });
  const crs = { type: 'name', properties: { name: 'EPSG:32632' } };
  const sketch = file('sketch.geojson', { type: 'LineString', crs, coordinates: SKETCH });
  fitted = await run('fitted', 'fit', file('case.json', CASE), sketch);
});

test('fit takes its ends from the polyline, and keeps that as a reference line', () => {
  expect([fitted.status, fitted.json().violations]).toEqual([0, []]);
  expect(fitted.json().offset.mean).toBeLessThan(15);
  expect(projectIn('fitted/project.zeroline')).toMatchObject({
    from: SKETCH[0],
    to: SKETCH[3],
    referenceLines: [{ name: 'sketch' }],
  });
});

test('a case starts from a LandXML line with a lock, and the project links the result to it', async () => {
  const start = { file: 'fitted/alignment.xml', locks: [[0, 600]] };
  const result = await run('cheaper', 'optimize', file('start.json', { ...CASE, start }));
  expect(result.json().origin.cost / fitted.json().cost).toBeCloseTo(1, 6);
  expect(result.json().cost).toBeLessThan(0.97 * fitted.json().cost);
  const { alternatives, start: left } = projectIn('cheaper/project.zeroline');
  expect([alternatives[1], left]).toMatchObject([
    { origin: alternatives[0].id, locks: [{ from: 0, to: 600 }] },
    undefined,
  ]);
});

test('repair of one stretch exits 1 while other violations remain', async () => {
  const stricter = file('strict.json', { ...CASE, rules: { ...CASE.rules, minRadius: 450 } });
  const result = await run(
    'mended',
    'repair',
    stricter,
    file('fitted/alignment.xml'),
    '--stretch',
    '0+900,1+500',
  );
  expect(result.status).toBe(1);
  expect(result.json().violations.length).toBeGreaterThan(0);
  expect(result.json().violations.length).toBeLessThan(result.json().origin.violations);
});

test('sweep writes its plot, its table and a line for each value', async () => {
  const result = await run(
    'swept',
    'sweep',
    file('fitted/project.zeroline'),
    '--limit',
    'minRadius',
    '--values',
    '300,2000',
  );
  const [strict, eased] = result.json().points;
  expect([strict.value, strict.leastRadius >= 2000, eased.cost <= strict.cost]).toEqual([2000, true, true]);
  const { alternatives } = JSON.parse(readFileSync(file('swept/sweep.zeroline'), 'utf8'));
  expect(Object.keys(alternatives.at(-1).settings)).toEqual(['effort', 'seed']);
  expect(readdirSync(file('swept')).sort()).toEqual([
    'minRadius-2000.dxf',
    'minRadius-2000.xml',
    'minRadius-300.dxf',
    'minRadius-300.xml',
    'sweep.csv',
    'sweep.svg',
    'sweep.zeroline',
  ]);
});

test.each([
  [{ vias: [{ name: 'Col', x: 509_000, y: 5_501_000 }] }, [], /via point "Col" is off the terrain/],
  [{}, ['--profile-only'], /no line to start from/],
  [{ start: { file: 'fitted/alignment.xml' } }, ['--stretch', '9000,9500'], /9000 to 9500 is not on/],
  [{ start: { file: 'sketch.geojson' } }, ['--profile-only'], /can only be fitted/],
])('bad steering exits 2: %#', async (changes, flags, message) => {
  const result = await run(
    'bad',
    'optimize',
    file('bad.json', { ...CASE, from: SKETCH[0], to: SKETCH[3], ...changes }),
    ...flags,
  );
  expect([result.status, result.stderr]).toEqual([2, expect.stringMatching(message)]);
});
