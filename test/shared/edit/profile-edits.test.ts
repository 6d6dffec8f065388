import { describe, expect, test } from 'vitest';
import { PlanCurve } from '../../../shared/alignment/plan';
import { ProfileCurve } from '../../../shared/alignment/profile';
import {
  insertVertex,
  moveVertex,
  removeVertex,
  setGradient,
  setVerticalRadius,
} from '../../../shared/edit/profile-edits';
import { sketchProfile } from '../../../shared/edit/sketch-profile';
import { snapLevel, snapRadius, snapTransition } from '../../../shared/edit/snap';
import { curve, lineOf, straight } from '../../support/problems';
import { brokenRules, expectContinuous, RULES, WINDING } from './lines';

/** Gradients of 10, 0, −10 and 0 ‰. The middle curve has a radius of 20 km, the others the least. */
const LINE = lineOf(
  [straight(4000)],
  [
    [0, 100],
    [1000, 110, 50],
    [2000, 110, 200],
    [3000, 100, 50],
    ['end', 100],
  ],
);
const radii = ({ profile }) =>
  new ProfileCurve(profile).curves.slice(1, -1).map(({ radius }) => Math.round(radius));
const perMille = ({ profile }) =>
  new ProfileCurve(profile).gradients.map((gradient) => Math.round(gradient * 1e5) / 100);

test('a moved vertex and its neighbours keep their radii', () => {
  const moved = moveVertex(LINE, 2, { chainage: 1800, level: 112 }, RULES);
  expect(perMille(moved)).toEqual([10, 2.5, -10, 0]);
  expect(radii(moved)).toEqual([5000, 20_000, 5000]);
  expect(brokenRules(moved)).toEqual([]);
});

test('a curve without room gives up first what the rules do not ask for', () => {
  const close = moveVertex(LINE, 2, { chainage: 1060 }, RULES);
  expect(close.profile[2].curveLength).toBeCloseTo(70);
  expect(brokenRules(close)).toEqual([]);
  const closer = moveVertex(LINE, 2, { chainage: 1020 }, RULES);
  expectContinuous(closer);
  expect(brokenRules(closer)).toEqual(['minVerticalRadius', 'minVerticalRadius']);
});

test('an end moves only up and down', () => {
  expect(moveVertex(LINE, 4, { chainage: 3900, level: 95 }, RULES).profile[4]).toEqual({
    chainage: 4000,
    level: 95,
    curveLength: 0,
  });
});

test('an inserted vertex gets the least curve, and deleting it gives the profile back', () => {
  const inserted = insertVertex(LINE, 3, { chainage: 3500, level: 102 }, RULES);
  expect(perMille(inserted)).toEqual([10, 0, -10, 4, -4]);
  expect(radii(inserted)).toEqual([5000, 20_000, 5000, 5000]);
  expect(removeVertex(inserted, 4, RULES)).toEqual(LINE);
  expect(insertVertex(LINE, 0, { chainage: 400 }, RULES).profile[1].level).toBeCloseTo(104);
});

test('a gradient swings a vertex about either neighbour, and one too steep is a violation', () => {
  expect(setGradient(LINE, 2, 1, 0.004, RULES).profile[2].level).toBeCloseTo(114);
  expect(setGradient(LINE, 2, 3, -0.004, RULES).profile[2].level).toBeCloseTo(104);
  expect(brokenRules(setGradient(LINE, 1, 0, 0.025, RULES))).toEqual(['maxGradient']);
});

test('a vertical radius sets the length of a parabola or a circle', () => {
  expect(setVerticalRadius(LINE, 1, 12_000).profile[1].curveLength).toBeCloseTo(120);
  const circular = { ...LINE, profile: LINE.profile.with(1, { ...LINE.profile[1], circular: true }) };
  expect(setVerticalRadius(circular, 1, 12_000).profile[1].curveLength).toBeCloseTo(
    12_000 * Math.sin(Math.atan(0.01)),
    6,
  );
  expect(brokenRules(setVerticalRadius(LINE, 1, 0))).toEqual(['minVerticalRadius']);
});

test('what is impossible is refused with its reason', () => {
  expect(() => moveVertex(LINE, 2, { chainage: 3100 }, RULES)).toThrow('pass its neighbour at 3+000');
  expect(() => insertVertex(LINE, 1, { chainage: 1000 }, RULES)).toThrow('pass its neighbour at 1+000');
  expect(() => moveVertex(LINE, 2, { level: NaN }, RULES)).toThrow('A level must be');
  expect(() => removeVertex(LINE, 4, RULES)).toThrow('An end of the line');
  expect(() => setVerticalRadius(LINE, 1, 190_000)).toThrow(/greatest radius that fits is (180000|179999) m/);
  expect(() => setVerticalRadius(insertVertex(LINE, 3, { chainage: 3500 }, RULES), 4, 5000)).toThrow(
    'does not change',
  );
});

describe('snapping', () => {
  const plan = new PlanCurve(lineOf([straight(1000), curve(500, 300, 0), straight(1000)]).plan);
  const neighbours = [
    { chainage: 0, level: 100 },
    { chainage: 2000, level: 140 },
  ];
  const around = { neighbours, ground: 105, plan, rules: { maxGradient: 0.02, curveCompensation: 0.7 } };
  const snapped = (level) => snapLevel({ chainage: 500, level }, around, 1);

  test('finds the ground, a level line, and the ruling gradient less its compensation', () => {
    expect(snapped(105.8)).toEqual({ level: 105, to: 'ground' });
    expect(snapped(99.5)).toMatchObject({ level: 100, to: 'level' });
    expect(snapped(109.2)).toEqual({ level: 110, to: 'ruling', from: neighbours[0] });
    expect(snapped(112.5)).toEqual({
      level: expect.closeTo(140 - 1500 * 0.0186),
      to: 'ruling',
      from: neighbours[1],
    });
    expect(snapped(107.123)).toEqual({ level: 107.12 });
  });

  test('rounds radii and transitions, and is caught by the least', () => {
    expect([437, 2230, 3].map((radius) => snapRadius(radius, {}))).toEqual([440, 2250, 10]);
    expect(snapRadius(407, { minRadius: 413 })).toBe(413);
    expect([470, 200].map((radius) => snapRadius(radius, { radiusSeries: [300, 400, 500] }))).toEqual([
      500, 200,
    ]);
    expect([61, 83].map((length) => snapTransition(length, 500, { minTransition: 62 }))).toEqual([62, 85]);
  });
});

describe('the first profile of a drawn plan', () => {
  const plan = new PlanCurve(WINDING.plan);
  const rules = { ...RULES, curveCompensation: 0.7, maxGradeChange: 0.012, minGradeLength: 250 };
  const sketched = (groundAt, ends = [groundAt(0), groundAt(plan.length)]) => ({
    plan: WINDING.plan,
    profile: sketchProfile(plan, groundAt, ends, rules),
  });

  test('follows gentle ground', () => {
    const groundAt = (at) => 200 + 8 * Math.sin(at / 1200);
    const profile = new ProfileCurve(sketched(groundAt).profile);
    for (let at = 0; at < plan.length; at += 100)
      expect(Math.abs(profile.levelAt(at) - groundAt(at))).toBeLessThan(0.5);
  });

  test('is legal through mountains and over a void', () => {
    const groundAt = (at) => (at > 3000 && at < 4200 ? NaN : 500 + 150 * Math.sin(at / 700) + at / 500);
    const line = sketched(groundAt);
    expect(brokenRules(line, rules)).toEqual([]);
    expect([line.profile[0].level, line.profile.at(-1).level]).toEqual([groundAt(0), groundAt(plan.length)]);
  });

  test('is one even grade where the ends are too far apart in level', () => {
    expect(sketched(() => 0, [0, 400]).profile.map(({ level }) => level)).toEqual([0, 400]);
  });
});
