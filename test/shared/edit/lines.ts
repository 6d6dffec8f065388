import { expect } from 'vitest';
import { planLength } from '../../../shared/alignment/plan';
import { alignmentSchema } from '../../../shared/document/alternative';
import { curve, evaluateOn, lineOf, straight } from '../../support/problems';

export const RULES = {
  minRadius: 300,
  minTransition: 60,
  minArc: 30,
  minTangent: 50,
  maxGradient: 0.02,
  minVerticalRadius: 5000,
};

const START = { x: 650_000, y: 5_480_000, heading: 0.3 };
const shape = (length, startCurvature, endCurvature) => [{ length, startCurvature, endCurvature }];

/** A vertex every 700 m, the gradient changing by 10 ‰ at each. */
function profiled(shapes) {
  const count = Math.floor(planLength(shapes.flat()) / 700);
  const inner = Array.from({ length: count - 1 }, (_, index) => [
    700 * (index + 1),
    index % 2 ? 100 : 103.5,
    80,
  ]);
  return lineOf(shapes, [[0, 100], ...inner, ['end', 101]], START);
}

export const WINDING = profiled([
  ...[straight(1500), curve(800, 400, 100), straight(1200), curve(-600, 500, 80), straight(1400)],
  ...[curve(1000, 300, 100), straight(1000), curve(700, 350, 60), straight(900), curve(-900, 250, 90)],
  straight(1500),
]);

/** A hairpin of exactly 180°, and a loop of 270°. */
export const LOOPED = profiled([
  ...[
    straight(2000),
    curve(500, 200, 80),
    straight(1500),
    curve(400, 400 * Math.PI - 80, 80),
    straight(2500),
  ],
  ...[curve(-350, 525 * Math.PI - 70, 70), straight(1800), curve(600, 300, 60), straight(1200)],
]);

/** A compound curve, a curve without an arc, one without transitions, and reverse curves that touch. */
export const IMPORTED = profiled([
  straight(1200),
  ...[shape(80, 0, 1 / 900), shape(200, 1 / 900, 1 / 900), shape(50, 1 / 900, 1 / 500)],
  ...[shape(300, 1 / 500, 1 / 500), shape(120, 1 / 500, 0), straight(1300)],
  ...[curve(-700, 0, 150), straight(1100), curve(1500, 400, 0), straight(1000)],
  ...[curve(600, 200, 70), curve(-600, 200, 70), straight(1400)],
]);

const BREAKS = ['gap', 'kink', 'elementEnd', 'profileExtent', 'verticalCurveOverlap'];

/** By the checker, which shares no code with the edits; and the line must be fit to save. */
export function expectContinuous(alignment) {
  const { violations } = evaluateOn(() => 100, alignment);
  expect(violations.filter(({ rule }) => BREAKS.includes(rule))).toEqual([]);
  expect(alignmentSchema.parse(JSON.parse(JSON.stringify(alignment)))).toEqual(alignment);
}

export const brokenRules = (alignment, rules = RULES) =>
  evaluateOn(() => 100, alignment, { rules }).violations.map(({ rule }) => rule);
