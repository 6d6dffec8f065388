import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cantOf, designCant } from '../../../shared/rules/cant';
import {
  leastRadius,
  leastTangent,
  leastTransition,
  leastVerticalCurve,
} from '../../../shared/rules/least-geometry';
import { limitRows } from '../../../shared/rules/limit-rows';
import { RULE_PRESETS } from '../../../shared/rules/presets';
import { expandRuleSet, resolveRules } from '../../../shared/rules/resolve-rules';
import { ruleSetSchema } from '../../../shared/rules/rule-set';
import { curve, evaluateOn, lineOf, straight } from '../../support/problems';

const FOOT = 0.3048;
const INCH = 0.0254;
const preset = (name, changes) => resolveRules({ preset: name, ...changes });

describe('cant and transitions agree with the codes’ own formulas', () => {
  test('EN 13803 at 160 km/h', () => {
    const rules = preset('en13803-mixed-160');
    expect(leastRadius(rules)).toBeCloseTo((11.8 * 160 ** 2) / (160 + 130), 6);
    // At 2000 m the equilibrium is 151.04 mm, of which 160 / 290 is cant; it may grow by 50 mm a second.
    expect(designCant(rules, 1 / 2000) * 1000).toBeCloseTo(83.332, 3);
    expect(leastTransition(rules, 2000)).toBeCloseTo(74.073, 3);
    expect(leastTransition(rules, 40_000)).toBe(20);
    expect(rules.minVerticalRadius).toBe(8960);
  });

  test('SP 119: cant × speed / 100 on category I, and the cant ramp on category III', () => {
    // 12.5 × 160² / 2500 = 128 mm, and 12.5 × 120² / 1200 = 150 mm; 150 / 264 of each is cant.
    expect(leastTransition(preset('sp119-i'), 2500)).toBeCloseTo((72.727 * 160) / 100, 1);
    expect(leastTransition(preset('sp119-iii'), 1200)).toBeCloseTo(85.227 / 1.4, 2);
    expect([
      leastTangent(preset('sp119-iii'), 'reverse'),
      leastTangent(preset('sp119-iii'), 'sameWay'),
    ]).toEqual([75, 100]);
  });

  // The table in the appendix to 49 CFR 213, for 3 in of unbalance.
  test.each([
    [1, 0, 65],
    [1, 6, 113],
    [4, 0, 33],
    [4, 6, 57],
  ])('AREMA: %d° with %d in allows %d mph', (degrees, inches, mph) => {
    const radiusAt = (speed) =>
      leastRadius(
        preset('arema-freight', { minRadius: null, maxCant: inches * 25.4, designSpeed: speed * 1.609344 }),
      );
    const radius = (50 / Math.sin((degrees * Math.PI) / 360)) * FOOT;
    expect(radiusAt(mph - 0.5)).toBeLessThan(radius);
    expect(radiusAt(mph + 0.5)).toBeGreaterThan(radius);
  });

  test('AREMA: spirals and vertical curves', () => {
    const [freight, passenger] = [preset('arema-freight'), preset('arema-passenger')];
    expect(designCant(freight, 1 / leastRadius(freight)) / INCH).toBeCloseTo(4, 6);
    expect(leastTransition(freight, leastRadius(freight)) / FOOT).toBeCloseTo(62 * 4, 1);
    expect(leastTransition(passenger, leastRadius(passenger)) / FOOT).toBeCloseTo(1.63 * 3 * 79, 1);
    expect(leastVerticalCurve(freight, 0.01) / FOOT).toBeCloseTo((2.15 * 50 ** 2 * 0.01) / 0.1, 1);
    expect(leastVerticalCurve(passenger, 0.001) / FOOT).toBeCloseTo(100, 6);
  });

  test('cant runs up along the clothoids, with the hand of the curve', () => {
    const points = cantOf(
      lineOf([straight(100), curve(-1000, 50, 80)]),
      resolveRules({ designSpeed: 100, maxCant: 150 }),
    );
    expect(points.map(({ chainage, cant }) => [chainage, Math.round(cant * 1000) + 0])).toEqual([
      [0, 0],
      [100, 0],
      [180, -118],
      [230, -118],
      [310, 0],
    ]);
  });
});

test.each([...RULE_PRESETS.keys()])('%s is whole, sourced, and met by its own least geometry', (name) => {
  const written = expandRuleSet({ preset: name });
  expect(resolveRules(ruleSetSchema.parse(JSON.parse(JSON.stringify(written))))).toEqual(preset(name));
  expect(limitRows(written).filter(({ status }) => status === 'own')).toEqual([]);

  const rules = preset(name);
  const violationsWith = (radius, shortfall) => {
    const bend = (sign) => curve(sign * radius, rules.minArc, leastTransition(rules, radius) - shortfall);
    const inserts = ['reverse', 'sameWay'].map((turns) => straight(leastTangent(rules, turns)));
    return evaluateOn(
      () => 0,
      lineOf([straight(400), bend(1), inserts[0], bend(-1), inserts[1], bend(-1), straight(9)]),
      { rules },
    ).violations;
  };
  const property = fc.property(fc.integer({ min: 100, max: 800 }), (percent) => {
    const radius = (leastRadius(rules) * percent) / 100;
    expect(violationsWith(radius, 0)).toEqual([]);
    expect(violationsWith(radius, 1)).not.toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 5, examples: [[100]] });
  expect(violationsWith(0.99 * leastRadius(rules), -50)).not.toEqual([]);
});

test('a preset can be changed, have a rule switched off, or take another speed', () => {
  const rules = preset('SP119-II', { maxGradient: 18, minArc: null, advisory: { noTunnelSag: null } });
  expect(rules.maxGradient).toBeCloseTo(0.018, 12);
  expect([rules.minArc, rules.advisory.noTunnelSag, rules.sources.maxGradient]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(rules.name).toMatch(/category II.*changed$/);
  expect(preset('en13803-mixed-140').minVerticalRadius).toBe(6860);
  expect(leastRadius(preset('en13803-mixed-100', { radiusSeries: [400, 600, 500] }))).toBe(500);
});

test.each([
  [{ preset: 'sp119' }, /no rule preset "sp119"/],
  [{ preset: 'en13803-mixed-300' }, /speed from 40 to 200/],
  [{ minRadius: 600, radiusSeries: [300, 400] }, /radiusSeries needs a radius of at least 600 m/],
])('%j is refused', (ruleSet, message) => {
  expect(() => resolveRules(ruleSet)).toThrow(message);
});
