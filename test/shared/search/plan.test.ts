import { describe, expect, test } from 'vitest';
import { endOf, PlanCurve, planLength } from '../../../shared/alignment/plan';
import { distance } from '../../../shared/base/geometry';
import { Random } from '../../../shared/base/random';
import { designLimits } from '../../../shared/search/request/design-limits';
import { splitPoint } from '../../../shared/search/corridor/midpoint';
import { bendAt, endBend, linkBends, planOf } from '../../../shared/search/plan/bends';
import { fitRoute } from '../../../shared/search/plan/fit-route';
import { anneal } from '../../../shared/search/refine/anneal';
import { PlanMoves } from '../../../shared/search/refine/plan-moves';
import { PricedLine } from '../../../shared/search/refine/priced-line';
import { rejoined, portionsOf, WHOLE_LINE } from '../../../shared/search/refine/portions';
import { generateTerrain } from '../../../shared/terrain/diamond-square';
import { curve, evaluateOn, lineOf, problemFor, straight } from '../../support/problems';
import { endOn, mountainRules, spaceOn } from '../../support/search';

const rules = mountainRules();
const limits = designLimits(rules);

function violationsOf(plan) {
  const profile = [0, planLength(plan)].map((chainage) => ({ chainage, level: 0, curveLength: 0 }));
  return evaluateOn(() => 0, { plan, profile }, { rules: { ...rules, minCrossingClearance: 0 } }).violations;
}

function routeAlong(plan, spacing) {
  const line = new PlanCurve(plan);
  const count = Math.ceil(line.length / spacing);
  return Array.from({ length: count + 1 }, (_, index) => ({
    ...line.poseAt((line.length * index) / count),
    level: 0,
  }));
}

describe('bends', () => {
  test('make a hairpin whose length has a closed form', () => {
    const bend = bendAt(1000, 0, 300, limits);
    const plan = planOf(
      [endBend({ x: 0, y: -bend.offset }), bend, endBend({ x: 0, y: bend.offset })],
      limits,
    );
    // The textbook shift L²/24R and setback L/2 − L³/240R².
    expect(bend.offset).toBeCloseTo(300.5, 3);
    expect(planLength(plan)).toBeCloseTo(2 * (1000 - 29.99) + 300 * Math.PI + 60, 3);
    expect(distance(endOf(plan.at(-1)), { x: 0, y: bend.offset })).toBeLessThan(1e-6);
  });

  test('have no links where a straight or an arc would be too short', () => {
    const [start, end] = [endBend({ x: -2000, y: 0 }), endBend({ x: 2000, y: 0 })];
    expect(
      linkBends([start, bendAt(-40, 0, -300, limits), bendAt(40, 0, -300, limits), end], limits),
    ).toBeUndefined();
    expect(linkBends([start, bendAt(0, -280, -300, limits), end], limits)).toBeUndefined();
  });
});

describe('fitting a route', () => {
  test('follows a line with a loop to within a sixth of the least radius', () => {
    const shapes = [
      straight(600),
      curve(400, 300, 60),
      straight(200),
      curve(-330, 1500, 60),
      straight(900),
      curve(800, 400, 60),
      straight(500),
    ];
    const route = routeAlong(lineOf(shapes).plan, 10);
    const plan = planOf(fitRoute(route, limits).bends, limits);
    const gaps = routeAlong(plan, 25).map((point) => Math.min(...route.map((near) => distance(point, near))));
    expect(violationsOf(plan)).toEqual([]);
    expect(Math.max(...gaps)).toBeLessThan(50);
    expect(planLength(plan) / (10 * route.length)).toBeCloseTo(1, 1);
  });

  test('gives legal geometry between the ends of any scribble', () => {
    const random = new Random(3);
    for (let trial = 0; trial < 25; trial++) {
      const reach = random.logBetween(200, 3000);
      const route = Array.from({ length: 2 + random.below(8) }, (_, index) => ({
        x: index * 250 + random.between(-reach, reach) * Math.min(1, index),
        y: random.between(-reach, reach),
        level: 0,
      }));
      const plan = planOf(fitRoute(route, limits).bends, limits);
      expect(violationsOf(plan).filter(({ rule }) => rule !== 'minGradeLength')).toEqual([]);
      expect(distance(endOf(plan.at(-1)), route.at(-1))).toBeLessThan(1e-4);
    }
  });
});

test('local changes keep the plan legal, and their prices add up to the change in the whole cost', () => {
  const ground = generateTerrain({ size: 257, relief: 120, seed: 5 });
  const { west, south } = ground.bounds;
  const [from, to] = [endOn(ground, west + 900, south + 2000), endOn(ground, west + 6800, south + 5500)];
  const space = spaceOn(ground, problemFor({ from, to, rules }));
  const line = new PricedLine(space, fitRoute([from, to], limits));
  const random = new Random(1);
  const moves = new PlanMoves(line, limits, random);
  const first = line.cost();
  let booked = first;
  for (let trial = 0; trial < 4000; trial++) {
    const change = moves.propose(1 + random.below(line.links.length));
    const dearer = change ? line.price(change) : Infinity;
    if (dearer > -20_000) continue;
    line.accept();
    booked += dearer;
  }
  expect(line.bends.length).toBeGreaterThan(5);
  expect(violationsOf(planOf(line.bends, limits))).toEqual([]);
  expect(Math.abs(line.cost() - booked)).toBeLessThan(0.05 * (first - booked));
  const draft = line.toDraft();
  expect(new PricedLine(space, draft).cost() / draft.estimate).toBeCloseTo(1, 5);
});

test('portions that are annealed apart join into a legal plan, at about the sum of their costs', () => {
  const ground = generateTerrain({ size: 513, relief: 250, seed: 5 });
  const { west, south } = ground.bounds;
  const [from, to] = [endOn(ground, west + 900, south + 900), endOn(ground, west + 14_400, south + 14_400)];
  const space = spaceOn(ground, problemFor({ from, to, rules }));
  const annealed = (draft, portion, seed) => {
    const line = new PricedLine(space, draft, limits.gradient, portion);
    anneal(line, space, { laps: 12, hottest: 20, coldest: 2 }, new Random(seed));
    return line.toDraft();
  };
  const draft = annealed(fitRoute([from, to], limits), WHOLE_LINE, 1);
  const portions = portionsOf(draft, 3, 0.5);
  expect(portions.length).toBeGreaterThan(1);
  const results = portions.map((portion, index) => annealed(draft, portion, 2 + index));
  const joined = rejoined(draft, portions, results);
  expect(violationsOf(planOf(joined.bends, limits))).toEqual([]);
  expect(joined.estimate).toBeLessThan(draft.estimate);
  expect(new PricedLine(space, joined).cost() / joined.estimate).toBeCloseTo(1, 2);
});

describe('the midpoint split', () => {
  const [a, b] = [
    { x: 0, y: 0, level: 10 },
    { x: 800, y: 0, level: 26 },
  ];

  test('follows the published formulas', () => {
    // AC = BC = 500, so 20 ‰ reaches 10 m: zHigh = min(20, 36, 26) and zLow = max(0, 16, 10).
    expect(splitPoint(a, b, 0.02, 0.75, 0.5)).toEqual({ x: 400, y: -300, level: 19 });
  });

  test('never leaves the levels of its ends, and fails where the gradient cannot join them', () => {
    expect([-1, 1].map((up) => splitPoint(a, b, 0.2, 0, up).level)).toEqual([10, 26]);
    expect(splitPoint(a, b, 0.01, 0, 0)).toBeUndefined();
  });
});
