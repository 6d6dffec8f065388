import { pairs } from 'd3-array';
import { expect, test } from 'vitest';
import { ProfileCurve } from '../../../shared/alignment/profile';
import { resolveProblem } from '../../../shared/document/resolve-problem';
import { evaluate } from '../../../shared/evaluation/evaluation';
import { findFront } from '../../../shared/search/front';
import { caseOf } from '../../support/cases';
import { bestLine, landscape, requestFor, search } from '../../support/search';

const RULES = {
  maxGradient: 25,
  minRadius: 400,
  minTransition: 50,
  minGradeLength: 200,
  minVerticalRadius: 4000,
  stationLength: 400,
};
/** A ridge across the way, which is lower to the north, among small hills. */
const hills = landscape(
  9000,
  5000,
  (x, y) =>
    100 + 45 * Math.exp(-((x / 1300) ** 2)) * (1 - y / 4000) + 7 * Math.sin(x / 260) * Math.cos(y / 330),
);
const problemOn = (ground, written) =>
  resolveProblem(caseOf({ from: [-4000, 0], to: [4000, 0], rules: RULES, shape: false, ...written }), ground);
const lineUnder = (written, ground = hills) => bestLine(ground, problemOn(ground, written));
const gradientsOf = ({ alignment }) => new ProfileCurve(alignment.profile).gradients;
const riseAndFall = ({ alignment }) =>
  pairs(alignment.profile).reduce((sum, [a, b]) => sum + Math.abs(b.level - a.level), 0);

test('heavy traffic buys a flatter, shorter line', async () => {
  // A cheap line winds between the knolls, and follows the swell.
  const ground = landscape(
    9000,
    5000,
    (x, y) => 100 + 12 * Math.cos(x / 350) * Math.cos(y / 250) + 12 * Math.cos(x / 800),
  );
  const under = (pairs) =>
    lineUnder({ section: 'double', train: { preset: 'freight', mass: 1000 }, traffic: { pairs } }, ground);
  const [light, heavy] = [await under(1), await under(200)];
  expect(riseAndFall(heavy)).toBeLessThan(0.7 * riseAndFall(light));
  expect(heavy.evaluation.length).toBeLessThan(light.evaluation.length);
  expect(heavy.evaluation.breakdown.construction).toBeGreaterThan(light.evaluation.breakdown.construction);
});

test('the search keeps to what a heavy train can climb, says so, and repairs a line on which it stalls', async () => {
  const train = {
    mass: 5000,
    tractiveEffort: 400,
    power: 3000,
    maxSpeed: 40,
    rollingResistance: 1.2,
    airResistance: 1,
  };
  const [free, problem] = [await lineUnder({}), problemOn(hills, { train })];
  expect(evaluate(free.alignment, problem, hills).violations.map(({ rule }) => rule)).toContain(
    'stallForward',
  );
  const line = await bestLine(hills, problem);
  expect(line.evaluation).toEqual(evaluate(line.alignment, problem, hills));
  expect([line.evaluation.violations, line.notes]).toEqual([
    [],
    [expect.stringMatching(/can hold only 5\.9 ‰/)],
  ]);
  const repaired = await bestLine(hills, problem, { rework: { kind: 'repair', line: free.alignment } });
  expect(repaired.evaluation.violations).toEqual([]);
});

test.each([
  [{ train: { mass: 30_000 } }, /can climb only 0 ‰/],
  [{ traffic: { pairs: 140 } }, /Single track cannot carry 140 pairs/],
  [{ train: 'freight', rules: { ...RULES, maxStationSpacing: 5000 } }, /600 m long, and a loop only 400 m/],
])('%j is refused at once', async (written, reason) => {
  expect(await search(hills, problemOn(hills, written))).toMatchObject({
    found: false,
    reason: expect.stringMatching(reason),
  });
});

test('each direction keeps its own ruling gradient', async () => {
  const gradients = gradientsOf(await lineUnder({ rules: { ...RULES, maxGradientForward: 8 } }));
  expect(Math.max(...gradients)).toBeLessThanOrEqual(0.008 + 1e-9);
  expect(Math.min(...gradients)).toBeLessThan(-0.015);
});

test('loops for the traffic, a station at its level and both termini are built on fit ground', async () => {
  const { evaluation } = await lineUnder({
    train: { maxSpeed: 40 },
    traffic: { pairs: 66 },
    stations: [{ name: 'Low', x: -2600, y: 200, level: 104 }],
    stationWorks: { termini: true },
  });
  const { violations, stations, capacity } = evaluation;
  expect([violations, stations[0]]).toMatchObject([[], { name: 'Low', level: expect.closeTo(104, 0) }]);
  expect(stations.slice(1).map(({ kind }) => kind)).toContain('loop');
  expect(capacity.pairs).toBeGreaterThanOrEqual(66);
  for (const { depth } of stations) expect(depth).toBeLessThan(12.25);
});

test.each(['time', 'energy', 'carbon'])(
  'a front against %s has lines of which none beats another',
  async (against) => {
    const problem = problemOn(hills, {
      train: { preset: 'freight', mass: 900, power: 4000, efficiency: 0.32, regeneration: 0 },
      traffic: { pairs: 20 },
    });
    const { points } = await findFront(requestFor(hills, problem), { against, count: 3 });
    expect(points).toHaveLength(3);
    for (const [cheaper, dearer] of pairs(points)) {
      expect(dearer.construction).toBeGreaterThan(cheaper.construction);
      expect(dearer.measure).toBeLessThan(cheaper.measure);
    }
    for (const { line } of points)
      expect(line.evaluation).toEqual({ ...evaluate(line.alignment, problem, hills), violations: [] });
  },
);
