import { describe, expect, test } from 'vitest';
import { endOf } from '../../../shared/alignment/plan';
import { writtenViolation } from '../../../shared/evaluation/summary';
import { resolveRules } from '../../../shared/rules/resolve-rules';
import { LIMIT_NAMES, RULE_FIELDS } from '../../../shared/rules/rule-fields';
import { curve, evaluateOn, lineOf, rectangle, straight } from '../../support/problems';

const level = () => 0;
const block = (height, from, to) => (x) => (x > from && x < to ? height : 0);
const flat = lineOf([straight(3000)]);
const oneCurve = lineOf([straight(500), curve(500, 100, 50), straight(500)]);
const twoCurves = (radius) =>
  lineOf([straight(500), curve(500, 100, 50), straight(40), curve(radius, 100, 50), straight(500)]);
const graded = (...vertices) => lineOf([straight(3000)], vertices);
const canted = (...points) => ({
  ...oneCurve,
  cant: points.map(([chainage, mm]) => ({ chainage, cant: mm / 1000 })),
});
const steepThenGentle = canted([500, 0], [550, 100], [600, 100], [700, 0]);
const loop = (rise) =>
  lineOf(
    [straight(600), curve(300, 450 * Math.PI, 0), straight(600)],
    [
      [0, 0],
      ['end', rise],
    ],
  );

/** Rule, its limits as in a case, line, ground, and then from, to, actual and limit. */
// prettier-ignore
const LIMIT_CASES = [
  ['minRadius', { minRadius: 600 }, oneCurve, level, [500, 700, 500, 600]],
  ['maxRadius', { minRadius: 600 }, lineOf([straight(500), curve(60_000, 100, 50), straight(500)]), level, [500, 700, 60_000, 50_000]],
  ['minTransition', { minTransition: 60 }, lineOf([straight(500), curve(500, 100, 50).slice(0, 2), curve(500, 0, 60)[1], straight(9)]), level, [500, 550, 50, 60]],
  ['missingTransition', { minTransition: 50 }, lineOf([straight(500), curve(500, 100, 50).slice(1), straight(9)]), level, [500, 500, 0, 50]],
  ['minArc', { minArc: 120 }, oneCurve, level, [550, 650, 100, 120]],
  ['minArc', { minArc: 20 }, lineOf([straight(500), curve(500, 0, 50), straight(9)]), level, [550, 550, 0, 20]],
  ['minTangent', { minTangent: 50 }, twoCurves(500), level, [700, 740, 40, 50]],
  ['minTangent', { minTangent: 50 }, lineOf([straight(500), curve(500, 100, 50), curve(-500, 100, 50), straight(9)]), level, [700, 700, 0, 50]],
  ['minReverseTangent', { minReverseTangent: 75, minSameWayTangent: 100 }, twoCurves(-500), level, [700, 740, 40, 75]],
  ['minSameWayTangent', { minReverseTangent: 75, minSameWayTangent: 100 }, twoCurves(500), level, [700, 740, 40, 100]],
  ['radiusSeries', { radiusSeries: [400, 550] }, oneCurve, level, [550, 650, 500, 550]],
  ['maxCant', { maxCant: 90 }, steepThenGentle, level, [545, 610, 100, 90]],
  // 11.8 × 120² / 500 = 339.84 mm, less the 160 mm of cant.
  ['maxCantDeficiency', { designSpeed: 120, maxCant: 160, maxCantDeficiency: 130 }, oneCurve, level, [536.143, 663.857, 179.84, 130]],
  ['maxCantGradient', { maxCantGradient: 1.5 }, steepThenGentle, level, [500, 550, 2, 1.5]],
  ['maxCantRate', { designSpeed: 90, maxCantRate: 35 }, steepThenGentle, level, [500, 550, 50, 35]],
  // 11.8 × 90² / 500 = 191.16 mm. The way out has no cant, and takes 2 s.
  ['maxDeficiencyRate', { designSpeed: 90, maxDeficiencyRate: 55 }, canted([500, 0], [550, 100], [650, 0], [700, 0]), level, [650, 700, 95.58, 55]],
  ['maxGradient', { maxGradient: 20 }, graded([0, 0], [1000, 0], [2000, -25], ['end', -25]), level, [1000, 2000, 25, 20]],
  ['maxGradient', { maxGradient: 20 }, graded([0, 0], [1000, 0], [1001, 1], ['end', 1]), level, [1000, 1001, 1000, 20]],
  ['maxGradient', { maxGradient: 20, curveCompensation: 700 }, lineOf([straight(500), curve(500, 100, 0), straight(400)], [[0, 0], ['end', 19]]), level, [500, 600, 20.4, 20]],
  ['maxGradientForward', { maxGradientForward: 20 }, graded([0, 0], [1000, -25], [2000, 0], ['end', 0]), level, [1000, 2000, 25, 20]],
  ['maxGradientBack', { maxGradientBack: 20 }, graded([0, 0], [1000, -25], [2000, 0], ['end', 0]), level, [0, 1000, 25, 20]],
  ['minGradeLength', { minGradeLength: 200 }, graded([0, 0], [1000, 0], [1150, 1], ['end', 1]), level, [1000, 1150, 150, 200]],
  ['maxGradeChange', { maxGradeChange: 13 }, graded([0, 0], [1000, 10, 100], ['end', 0]), level, [950, 1050, 15, 13]],
  ['minVerticalRadius', { minVerticalRadius: 5000 }, graded([0, 0], [1000, 10, 60], ['end', 0]), level, [970, 1030, 4000, 5000]],
  ['minVerticalCurveLength', { minVerticalCurveLength: 80 }, graded([0, 0], [1000, 10, 60], ['end', 0]), level, [970, 1030, 60, 80]],
  ['verticalCurvesClearOfTransitions', { verticalCurvesClearOfTransitions: true }, lineOf([oneCurve.plan], [[0, 0], [480, 4, 100], ['end', 0]]), level, [500, 530, 30, 0]],
  ['minTunnelGradient', { minTunnelGradient: 3, tunnelDepth: 25 }, graded([0, 0], ['end', 6]), block(60, 1000, 1500), [1000, 1500, 2, 3]],
  ['longTunnelGradient', { maxGradient: 20, longTunnelGradient: [{ length: 300, factor: 0.9 }, { length: 1000, factor: 0.8 }] }, graded([0, 0], ['end', 57]), block(200, 1000, 1500), [1000, 1500, 19, 18]],
  ['noTunnelSag', { noTunnelSag: true }, graded([0, 0], [1502.5, -15.025], [3000, -0.05]), block(60, 1000, 2500), [1005, 2000, 5, 0]],
  ['maxTunnelLength', { maxTunnelLength: 400 }, flat, block(60, 1000, 1500), [1000, 1500, 500, 400]],
  ['maxBridgeLength', { maxBridgeLength: 400 }, flat, block(-60, 1000, 1500), [1000, 1500, 500, 400]],
  ['maxBridgeHeight', { maxBridgeHeight: 50 }, flat, block(-60, 1000, 1500), [1000, 1500, 60, 50]],
  ['maxLevel', { maxLevel: 10 }, graded([0, 0], [1502.5, 15.025], [3000, 0.05]), level, [1000, 2005, 15.025, 10]],
  ['minCuttingGradient', { minCuttingGradient: 2, longCuttingLength: 400 }, flat, (x) => block(5, 1000, 1500)(x) + block(5, 2000, 2300)(x), [1000, 1500, 0, 2]],
  ['minEmbankmentHeight', { minEmbankmentHeight: 2 }, flat, (x) => (x > 1400 && x < 1600 ? -1 : 20), [1400, 1600, 1, 2]],
  // The loop meets itself 600 + 450π m on, in a line of 1200 + 450π m that rises 10 m.
  ['minCrossingClearance', { minCrossingClearance: 8 }, loop(10), level, [expect.closeTo(290, -1), expect.closeTo(310, -1), expect.closeTo(7.66, 1), 8]],
  ['maxStationSpacing', { maxStationSpacing: 2000, stationLength: 400, maxStationGradient: 2 }, graded([0, 0], [2400, 24], ['end', 24]), level, [0, 2600, 2600, 2000]],
];

const moved = (index, change) => ({
  ...oneCurve,
  plan: oneCurve.plan.with(index, { ...oneCurve.plan[index], ...change(oneCurve.plan[index]) }),
});
const acrossAt = (x) => [
  { x, y: -50 },
  { x, y: 50 },
];

/** Rule, changes to the problem, line, ground, and then from, to, actual and limit. */
// prettier-ignore
const OTHER_CASES = [
  ['from', { from: { x: 0, y: 3, level: 0 } }, flat, level, [0, 0, 3, 0]],
  ['to', { to: { x: 3000, y: 0, level: 2 } }, flat, level, [3000, 3000, 2, 0]],
  ['endsInCurve', {}, lineOf([straight(500), curve(500, 100, 50).slice(0, 2)]), level, [650, 650, 2, 0]],
  ['gap', {}, moved(0, () => ({ start: { x: 0, y: 1, heading: 0 } })), level, [500, 500, 1, 0]],
  ['kink', {}, moved(4, ({ start }) => ({ start: { ...start, heading: start.heading + Math.PI / 180 } })), level, [700, 700, 1, 0]],
  ['elementEnd', {}, moved(0, (element) => ({ start: { x: 0, y: 1, heading: 0 }, statedEnd: endOf(element) })), level, [0, 500, 1, 0]],
  ['profileExtent', {}, graded([0, 0], [2900, 0]), level, [3000, 3000, 2900, 3000]],
  ['verticalCurveOverlap', {}, graded([0, 0], [1000, 1, 300], [1200, 0, 200], ['end', 0]), level, [1000, 1200, 50, 0]],
  ['offTerrain', {}, flat, block(NaN, 1000, 1100), [1000, 1100, 100, 0]],
  ['avoid', { zones: [{ name: 'Park', rings: [rectangle(1003, -5, 1004, 5)] }] }, flat, level, [1003, 1004, 1, 0]],
  ['waterClearance', { waters: [{ name: 'Lake', rings: [rectangle(1000, -5, 1400, 5)], clearance: 5 }] }, flat, () => -2, [1000, 1400, 2, 5]],
  ['crossingClearance', { crossings: [{ name: 'Road', points: acrossAt(1234), above: 6, below: 8, price: 0 }] }, flat, () => -2, [1234, 1234, 2, 6]],
  ['crossingClearance', { crossings: [{ name: 'Road', points: acrossAt(1234), above: 6, below: 8, price: 0 }] }, flat, () => 5, [1234, 1234, -5, -8]],
  ['crossingClearance', { crossings: [{ name: 'River', points: acrossAt(1234), above: 4, price: 0 }] }, flat, () => 30, [1234, 1234, -30, 4]],
  ['via', { vias: [{ name: 'Col', x: 1001, y: 80, tolerance: 50 }] }, flat, level, [1001, 1001, 80, 50]],
  ['viaLevel', { vias: [{ name: 'Col', x: 1001, y: 30, tolerance: 50, level: 4, levelTolerance: 0.5 }] }, flat, level, [1001, 1001, 0, 3.5]],
  ['corridor', { corridors: [[-10, 1000], [800, 1500], [1600, 3010]].map(([west, east]) => ({ name: '', rings: [rectangle(west, -5, east, 5)] })) }, flat, level, [1500, 1600, 100, 0]],
  ['joinBearing', { to: { x: 3000, y: 0, level: 0, heading: Math.PI / 90 } }, flat, level, [3000, 3000, 2, 0]],
  ['joinGradient', { from: { x: 0, y: 0, level: 0, gradient: 0.004 } }, flat, level, [0, 0, 0, 4]],
  ['stationPlace', { stations: [{ name: 'Town', x: 1002.5, y: 800, tolerance: 500 }] }, flat, level, [1002.5, 1002.5, 800, 500]],
  ['stationLength', { stations: [{ name: 'Town', x: 1202.5, y: 0, tolerance: 100, length: 600 }] }, graded([0, 0], [1000, 10], [1405, 10], ['end', 30]), level, [902.5, 1502.5, 405, 600]],
];

const rowsOf = (violations) =>
  violations
    .map(writtenViolation)
    .map(({ rule, from, to, actual, limit }) => [rule, from, to, actual, limit]);

describe('a line that breaks one rule has that violation alone', () => {
  test.each(LIMIT_CASES)('%s', (rule, limits, line, ground, expected) => {
    expect(rowsOf(evaluateOn(ground, line, { rules: resolveRules(limits) }).violations)).toEqual([
      [rule, ...expected],
    ]);
  });

  test.each(OTHER_CASES)('%s', (rule, changes, line, ground, expected) => {
    expect(rowsOf(evaluateOn(ground, line, changes).violations)).toEqual([[rule, ...expected]]);
  });

  test('and every limit has such a line', () => {
    const limits = LIMIT_NAMES.filter((name) => !RULE_FIELDS[name].parameter);
    expect(LIMIT_CASES.map(([rule]) => rule)).toEqual(expect.arrayContaining(limits));
  });
});

test.each(LIMIT_CASES)(
  '%s is off unless named, and only warns when advisory',
  (rule, limits, line, ground, expected) => {
    const { violations, warnings } = evaluateOn(ground, line, { rules: resolveRules({ advisory: limits }) });
    expect(violations).toEqual([]);
    expect(rowsOf(warnings)).toEqual([[rule, ...expected]]);
  },
);

// prettier-ignore
test.each([
  ['at its limits', { rules: resolveRules({ minRadius: 500, minTransition: 50, minArc: 100, minTangent: 40, radiusSeries: [500] }) }, twoCurves(-500), level],
  ['with a small change of gradient and no curve', { rules: resolveRules({ minVerticalRadius: 5000, verticalCurveThreshold: 2 }) }, graded([0, 0], [1000, 1], ['end', 0]), level],
  ['with a crest in its tunnel', { rules: resolveRules({ noTunnelSag: true }) }, graded([0, 0], [1500, 15], ['end', 0]), block(90, 1000, 2500)],
  ['high over its own loop', { rules: resolveRules({ minCrossingClearance: 8 }) }, loop(12), level],
  ['on a plain, which is no valley floor', { rules: resolveRules({ minEmbankmentHeight: 2 }) }, flat, level],
  ['with a site at its station', { stations: [{ name: 'Town', x: 1000, y: 100, tolerance: 500 }] }, flat, level],
  ['with sites often enough', { rules: resolveRules({ maxStationSpacing: 1500, stationLength: 400 }) }, graded([0, 0], [1200, 12], [1700, 12], ['end', 30]), level],
])('a line %s is legal', (_, changes, line, ground) => {
  expect(evaluateOn(ground, line, changes).violations).toEqual([]);
});

test('a violation cites its clause and status, unless the user changed the value', () => {
  const cited = (ruleSet) =>
    evaluateOn(level, oneCurve, { rules: resolveRules(ruleSet) }).violations.find(
      ({ rule }) => rule === 'minRadius',
    );
  expect(cited({ preset: 'sp119-iv' })).toMatchObject({
    limit: 1000,
    clause: expect.stringContaining('SP 119'),
    confirmed: false,
  });
  expect(cited({ preset: 'sp119-iv', minRadius: 700 })).toEqual({
    rule: 'minRadius',
    from: 500,
    to: 700,
    actual: 500,
    limit: 700,
  });
});
