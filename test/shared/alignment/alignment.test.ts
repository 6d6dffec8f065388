import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { labelledChainage } from '../../../shared/alignment/alignment';
import { lastAtOrBefore } from '../../../shared/alignment/chainage';
import { curvesOf } from '../../../shared/alignment/curves';
import { densify } from '../../../shared/alignment/densify';
import { endOf, PlanCurve, poseAlong, splitAtInflection } from '../../../shared/alignment/plan';
import { circularCurveLength, ProfileCurve } from '../../../shared/alignment/profile';
import { SampledLine } from '../../../shared/alignment/sampled-line';
import { distance } from '../../../shared/base/geometry';
import { formatChainage } from '../../../shared/text/chainage-text';
import { curve, groundFrom, lineOf, rectangle, straight } from '../../support/problems';

const origin = { x: 0, y: 0, heading: 0 };

describe('plan', () => {
  test('an arc goes on round its centre past a half turn', () => {
    const end = endOf({
      start: origin,
      length: 450 * Math.PI,
      startCurvature: -1 / 300,
      endCurvature: -1 / 300,
    });
    expect(distance(end, { x: -300, y: -300 })).toBeLessThan(1e-9);
    expect(end.heading).toBeCloseTo(-1.5 * Math.PI, 12);
  });

  // Abramowitz and Stegun, table 7.7.
  test.each([
    [1, 0.7798934, 0.4382591],
    [2, 0.4882534, 0.3434157],
  ])('a clothoid follows the Fresnel integrals at %d', (t, cosine, sine) => {
    const end = endOf({
      start: origin,
      length: 100 * t,
      startCurvature: 0,
      endCurvature: (Math.PI * t) / 100,
    });
    expect(distance(end, { x: 100 * cosine, y: 100 * sine })).toBeLessThan(1e-5);
  });

  test('any element, driven backwards, returns to its start', () => {
    const curvature = fc.integer({ min: -100, max: 100 }).map((value) => value / 1e4);
    const property = fc.property(
      curvature,
      curvature,
      fc.integer({ min: 1, max: 3000 }),
      (first, last, length) => {
        const end = endOf({ start: origin, length, startCurvature: first, endCurvature: last });
        const start = { ...end, heading: end.heading + Math.PI };
        return distance(endOf({ start, length, startCurvature: -last, endCurvature: -first }), origin) < 1e-6;
      },
    );
    fc.assert(property, { seed: 1 });
  });

  test('a clothoid that changes hand splits at its inflection', () => {
    const whole = { start: origin, length: 90, startCurvature: 0.002, endCurvature: -0.001 };
    const [first, second] = splitAtInflection(whole);
    expect([first.length, second.length]).toEqual([60, 30]);
    expect(distance(endOf(second), poseAlong(whole, 90))).toBeLessThan(1e-9);
  });

  test('curves are listed with their radius, turn and transitions', () => {
    const { plan } = lineOf([straight(100), curve(500, 200, 50), curve(-250, 0, 80)]);
    expect(curvesOf(new PlanCurve(plan))).toEqual([
      { from: 100, to: 400, radius: 500, turn: 0.5, entry: 50, exit: 50 },
      { from: 400, to: 560, radius: 250, turn: -0.32, entry: 80, exit: 80 },
    ]);
  });

  test('a clothoid that changes hand ends one curve and starts the next', () => {
    const [entry, arc] = curve(500, 100, 50);
    const between = { length: 90, startCurvature: 0.002, endCurvature: -0.001 };
    const { plan } = lineOf([entry, arc, between, curve(-1000, 200, 40).slice(1)]);
    expect(curvesOf(new PlanCurve(plan))).toEqual([
      { from: 0, to: 210, radius: 500, turn: expect.closeTo(0.31, 12), entry: 50, exit: 60 },
      { from: 210, to: 480, radius: 1000, turn: expect.closeTo(-0.235, 12), entry: 30, exit: 40 },
    ]);
  });
});

describe('profile', () => {
  const crest = (vertex) =>
    new ProfileCurve([
      { chainage: 0, level: 0, curveLength: 0 },
      { chainage: 1000, level: 20, ...vertex },
      { chainage: 2000, level: 0, curveLength: 0 },
    ]);

  test('a parabola passes its vertex by length × change / 8', () => {
    const profile = crest({ curveLength: 200 });
    expect(profile.levelAt(1000)).toBeCloseTo(20 - (200 * 0.04) / 8, 12);
    expect(profile.gradientAt(950)).toBeCloseTo(0.01, 12);
    expect(profile.levelAt(1500)).toBeCloseTo(10, 12);
    expect(profile.curves[1].radius).toBeCloseTo(5000, 9);
  });

  test('a circular curve keeps its radius from its centre', () => {
    const profile = crest({ curveLength: circularCurveLength(5000, 0.02, -0.02), circular: true });
    const centre = 20 - 5000 * Math.hypot(1, 0.02);
    for (const chainage of [910, 1000, 1080]) {
      expect(Math.hypot(chainage - 1000, profile.levelAt(chainage) - centre)).toBeCloseTo(5000, 8);
    }
  });
});

test('chords through the densified chainages stay within the tolerance', () => {
  const alignment = lineOf(
    [straight(500), curve(300, 400, 60), straight(50)],
    [
      [0, 0],
      [250, 5, 120],
      ['end', 0],
    ],
  );
  const [plan, profile] = [new PlanCurve(alignment.plan), new ProfileCurve(alignment.profile)];
  const chainages = densify(alignment, 0.005);
  for (const [index, to] of chainages.slice(1).entries()) {
    const [from, middle] = [chainages[index], (chainages[index] + to) / 2];
    const [a, b] = [plan.poseAt(from), plan.poseAt(to)];
    expect(distance(plan.poseAt(middle), { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 })).toBeLessThan(0.00501);
    expect(
      Math.abs(profile.levelAt(middle) - (profile.levelAt(from) + profile.levelAt(to)) / 2),
    ).toBeLessThan(0.00501);
  }
});

test('the trace finds the stretches in a polygon, but not in its hole', () => {
  const { trace } = new SampledLine(
    lineOf([straight(1000)]),
    groundFrom(() => 0),
  );
  const stretches = trace.stretchesInside([rectangle(-50, -50, 701, 50), rectangle(300, -10, 400.5, 10)]);
  expect(stretches.flatMap(({ from, to }) => [from, to])).toEqual(
    [0, 300, 400.5, 701].map((at) => expect.closeTo(at, 9)),
  );
  expect(
    trace.crossingsOf([
      { x: 502.5, y: -9 },
      { x: 502.5, y: 0 },
      { x: 502.5, y: 9 },
    ]),
  ).toEqual([502.5]);
});

test('a guess does not change which chainage is found, even among equal ones', () => {
  const small = fc.integer({ min: 0, max: 8 });
  const property = fc.property(fc.array(small, { minLength: 1 }), small, small, (list, at, guess) => {
    const chainages = list.toSorted((a, b) => a - b);
    const wanted = Math.max(
      0,
      chainages.findLastIndex((chainage) => chainage <= at),
    );
    expect(lastAtOrBefore(chainages, at, guess)).toBe(wanted);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('chainage is written as kilometres and metres, after any equation', () => {
  expect([formatChainage(12345.6), formatChainage(999.96, 1), formatChainage(-153.1, 1)]).toEqual([
    '12+346',
    '1+000.0',
    '-0+153.1',
  ]);
  const stationing = { start: -100, equations: [{ chainage: 500, ahead: 5000 }] };
  expect([200, 600].map((chainage) => labelledChainage({ stationing }, chainage))).toEqual([100, 5100]);
});
