import { describe, expect, test } from 'vitest';
import { PlanCurve } from '../../../shared/alignment/plan';
import { SampledLine } from '../../../shared/alignment/sampled-line';
import { Random } from '../../../shared/base/random';
import { conflictsIn } from '../../../shared/search/explain/conflicts';
import { mapCorridors } from '../../../shared/search/find-lines';
import { sweepLimit } from '../../../shared/search/sweep';
import { problemFor, rectangle } from '../../support/problems';
import { bestLine, endOn, landscape, mountainRules, requestFor } from '../../support/search';
import { hillsOf } from '../../support/steering';

const plain = landscape(7000, 5000, () => 100);
const zone = (name, ...corners) => ({ name, rings: [rectangle(...corners)] });
const via = (x, y, more) => ({ name: 'Col', x, y, tolerance: 20, levelTolerance: 0.5, ...more });

function across(ground, changes = {}) {
  return problemFor({
    from: endOn(ground, -2500, 0),
    to: endOn(ground, 2500, 0),
    rules: mountainRules(),
    ...changes,
  });
}

describe('on a plain', () => {
  test('a via point is passed at the near edge of its tolerance', async () => {
    const { evaluation } = await bestLine(plain, across(plain, { vias: [via(0, 1500, { tolerance: 300 })] }));
    expect(evaluation.length / (2 * Math.hypot(2500, 1200))).toBeCloseTo(1.005, 2);
  });

  test('a start that faces away turns round on the least radius', async () => {
    const from = { ...endOn(plain, -2500, 0), heading: Math.PI };
    const { alignment, evaluation } = await bestLine(plain, across(plain, { from }));
    // The shortest path is a circle of 300 m and its tangent; each transition adds half of its 60 m, and the way back.
    const shortest = 300 * (Math.PI + 2 * Math.atan(300 / 5000)) + 5000;
    expect(Math.cos(alignment.plan[0].start.heading)).toBeCloseTo(-1, 12);
    expect(evaluation.length - shortest).toBeGreaterThan(60);
    expect(evaluation.length - shortest).toBeLessThan(80);
  });

  test('a corridor is followed along its inner edge, and the line is said to press on it there', async () => {
    const corridors = [
      zone('West', -2800, -200, -2200, 1800),
      zone('North', -2800, 1200, 2800, 1800),
      zone('East', 2200, -200, 2800, 1800),
    ];
    const { evaluation, edgeContacts } = await bestLine(plain, across(plain, { corridors }));
    expect(evaluation.length / (2 * Math.hypot(300, 1200) + 4400)).toBeCloseTo(1.03, 1);
    expect(edgeContacts[0]).toMatchObject({ edge: 'corridor', from: expect.closeTo(1200, -2.5) });
    expect(edgeContacts.at(-1)).toMatchObject({
      edge: 'corridor',
      to: expect.closeTo(evaluation.length - 1200, -2.5),
    });
    expect((await bestLine(plain, across(plain))).edgeContacts).toEqual([]);
  });
});

test('a line that would go round by the far side of the terrain is said to press on its edge', async () => {
  const spur = landscape(7000, 3000, (x, y) => Math.max(0, 0.1 * (1700 - y) - 0.4 * Math.abs(x)));
  const { edgeContacts } = await bestLine(spur, across(spur));
  expect(edgeContacts).toMatchObject([{ edge: 'terrain' }]);
});

test.each([1, 2, 3])('on generated hills, via points and both joins are all kept, seed %i', async (seed) => {
  const [random, hills] = [new Random(seed), hillsOf(seed)];
  const joined = (x) => ({
    ...endOn(hills, x, 0),
    heading: random.between(-1.5, 1.5),
    gradient: random.between(-0.02, 0.02),
  });
  const [from, to] = [joined(-2500), joined(2500)];
  const level = (from.level + to.level) / 2 + random.between(-5, 5);
  const vias = [
    via(-1200, random.between(-900, 900), { tolerance: 2 }),
    via(300, random.between(-900, 900), { level, levelTolerance: 0.1 }),
  ];
  const { alignment } = await bestLine(hills, across(hills, { from, to, vias }));

  const line = new SampledLine(alignment, hills);
  const nearest = vias.map((point) => line.nearestTo(point));
  expect(nearest[0].away).toBeLessThan(2.01);
  expect(Math.abs(line.profile.levelAt(nearest[1].chainage) - level)).toBeLessThan(0.11);
  for (const [end, chainage] of [
    [from, 0],
    [to, line.length],
  ]) {
    expect(Math.cos(line.plan.poseAt(chainage).heading - end.heading)).toBeCloseTo(1, 12);
    expect(line.profile.gradientAt(chainage)).toBeCloseTo(end.gradient, 8);
  }
});

describe('a conflict is named before any search', () => {
  const lake = { ...zone('Lake', -500, -500, 500, 500), clearance: 5 };
  test.each([
    [
      { vias: [via(0, 0)], zones: [zone('Park', -50, -50, 50, 50)] },
      /"Col" is in the no-go zone "Park"/,
      true,
    ],
    [{ vias: [via(0, 9000)] }, /"Col" is off the terrain/, true],
    [
      { vias: [via(0, 900)], corridors: [zone('Strip', -3000, -500, 3000, 500)] },
      /"Col" is outside the corridor/,
      true,
    ],
    [{ corridors: [zone('Strip', -3000, -500, 0, 500)] }, /end is outside the corridor/, true],
    [{ vias: [via(0, 0, { level: 190 })] }, /90 m over the ground, and the highest bridge is 80 m/, true],
    [{ vias: [via(0, 0, { level: 102 })], waters: [lake] }, /too low to clear the water "Lake"/, true],
    [
      { vias: [via(-2400, 0, { level: -200 })] },
      /300 m, which needs 12 km of line at 25 ‰, yet they are 100 m apart/,
      true,
    ],
    [{ vias: [via(-2000, 0, { level: 140 })] }, /1.58 km of line.*will have to wind/, false],
    [{ from: { ...endOn(plain, -2500, 0), gradient: -0.03 } }, /start has a gradient of 30 ‰.*25 ‰/, true],
  ])('%#', (changes, message, blocking) => {
    expect(conflictsIn(across(plain, changes), plain)[0]).toMatchObject({
      message: expect.stringMatching(message),
      blocking,
    });
  });

  test('but not a via point whose tolerance reaches out of a zone', () => {
    const changes = { vias: [via(0, 0, { tolerance: 200 })], zones: [zone('Park', -50, -50, 50, 50)] };
    expect(conflictsIn(across(plain, changes), plain)).toEqual([]);
  });
});

test('a lap of the gradient up a tilted plane costs about rise over gradient, and never more as it eases', async () => {
  const slope = landscape(4000, 6000, (x) => 0.04 * x);
  const problem = across(slope, { from: endOn(slope, -1500, 0), to: endOn(slope, 1500, 0) });
  const points = await sweepLimit(requestFor(slope, problem), {
    limit: 'maxGradient',
    values: [45, 0.5, 20, 50],
  });
  expect(points.map(({ value }) => value)).toEqual([0.5, 20, 45, 50]);
  expect(points[0].reason).toMatch(/needs 240 km/);
  const [eased, steep, steeper] = points.slice(1).map(({ line }) => line.evaluation.cost / 2000);
  expect(eased / (120 / 0.02)).toBeCloseTo(1.06, 1);
  expect(steep / 3000).toBeCloseTo(1, 3);
  expect(steeper).toBeLessThanOrEqual(steep);
  expect(new PlanCurve(points[1].line.alignment.plan).length).toBeGreaterThan(6000);
});

test('the corridor map of a plain follows the detour through each place', async () => {
  const { frame, excess } = await mapCorridors(requestFor(plain, across(plain)));
  const at = (x, y) =>
    excess[
      Math.round((y - frame.south) / frame.cellSize) * frame.columns +
        Math.round((x - frame.west) / frame.cellSize)
    ];
  for (const [x, y] of [
    [0, 0],
    [0, 800],
    [1000, -1500],
    [-1500, 1200],
  ]) {
    const detour = 100 * ((Math.hypot(x + 2500, y) + Math.hypot(x - 2500, y)) / 5000 - 1);
    // The lattice has sixteen headings, and nodes 80 m apart.
    expect(Math.abs(at(x, y) - detour)).toBeLessThan(3);
  }
  expect(at(3000, 2300)).toBeNull();
});
