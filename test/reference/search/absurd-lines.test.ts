// Short problems on real terrain that once gave loops, refusals or silence.
import { afterAll, expect, test } from 'vitest';
import { optimize } from '../../../electron/backend/pool/run-search';
import { WorkerPool } from '../../../electron/backend/pool/worker-pool';
import { openProject } from '../../../electron/backend/project/open-project';
import { readProject } from '../../../electron/backend/project/project-file';
import { resolveProblem } from '../../../shared/document/resolve-problem';
import { againstStraight } from '../../support/against-straight';
import { scratchFolder, zeroline } from '../../support/command';
import { randomCase } from '../../support/random-cases';
import { sharedFile } from '../../support/referee';

const file = scratchFolder();
const pool = new WorkerPool(1);
afterAll(() => pool.close());
const faultFile = (name) => sharedFile('faults/search', `${name}.json`);

async function searched(name, settings = {}, listener = undefined, changes = {}) {
  const { project, ground, terrain, crs } = await openProject(await readProject(faultFile(name)));
  const problem = resolveProblem({ ...project, ...changes }, ground);
  const all = { method: 'corridor', effort: 'quick', seed: 1, alternatives: 1, ...settings };
  return optimize({ pool, problem, terrain, crs, settings: all, listener });
}

test.each([
  ['station-loop-1', 23e6],
  ['station-loop-2', 14e6],
  ['station-loop-3', 44e6],
  ['straight-missed', 87e6],
])('%s costs no more than its repaired straight', async (name, straight) => {
  // These prices are of a straight whose station costs nothing, and may lie on any ground.
  expect((await searched(name, {}, undefined, { operation: false })).lines[0].evaluation.cost).toBeLessThan(
    straight,
  );
});

test.each([
  ['station-loop-1', 5300],
  ['station-loop-2', 2600],
  ['station-loop-3', 3500],
])('%s finds fit ground for its station without a loop', async (name, straight) => {
  const { violations, length, stations } = (await searched(name)).lines[0].evaluation;
  expect([violations, stations]).toMatchObject([[], [{ name: 'S' }]]);
  expect(length).toBeLessThan(1.2 * straight);
});

test.each([
  ['refused-1', 1],
  ['refused-2', 2],
])('%s has a legal line with seed %i', async (name, seed) => {
  expect((await searched(name, { seed })).lines[0].evaluation.violations).toEqual([]);
});

test.each([
  ['station-not-named', /The station ".*" falls in a tunnel/],
  ['close-ends', /minGradeLength/],
])('the refusal of %s names what is in the way', async (name, reason) => {
  expect((await searched(name)).reason).toMatch(reason);
});

test('the cheapest line that a search for alternatives shows is delivered', async () => {
  const shown = [];
  const listener = { onLine: ({ evaluation }) => shown.push(evaluation.cost) };
  const { lines } = await searched('best-dropped', { seed: 4, alternatives: 3 }, listener);
  expect(lines[0].evaluation.cost).toBe(Math.min(...shown));
});

test('an end in a lake is remarked on', async () => {
  const run = await zeroline([
    'optimize',
    faultFile('end-in-lake'),
    '--effort',
    'quick',
    '--out',
    file('lake'),
  ]);
  expect(run.stderr).toMatch(/The start lies on a flat that looks like water/);
});

test.each([4, 12, 14, 27])('random problem %i does not lose to its repaired straight', async (seed) => {
  const written = randomCase(seed);
  const dem = [sharedFile('data/dem', written.dem)];
  const { cost, straightCost } = await againstStraight({ ...written, dem }, file(`${seed}.json`), pool);
  expect(cost).toBeLessThanOrEqual(1.02 * straightCost);
});

test('a line with round radii gives way to a straight that finer ones repair for much less', async () => {
  const written = { ...randomCase(185), rivers: false, shape: true };
  const dem = [sharedFile('data/dem', written.dem)];
  const { cost, straightCost, search } = await againstStraight({ ...written, dem }, file('185.json'), pool);
  expect(cost).toBeLessThanOrEqual(1.02 * straightCost);
  expect(search.lines[0].notes.join(' ')).toContain('finer steps');
});
