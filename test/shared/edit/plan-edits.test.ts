import { describe, expect, test } from 'vitest';
import { curvesOf } from '../../../shared/alignment/curves';
import { endOf, PlanCurve, planLength } from '../../../shared/alignment/plan';
import { ProfileCurve } from '../../../shared/alignment/profile';
import { layoutOf } from '../../../shared/alignment/layout';
import {
  insertCorner,
  moveCorner,
  planThrough,
  removeCorner,
  setRadius,
  setTransition,
} from '../../../shared/edit/plan-edits';
import { distance } from '../../../shared/base/geometry';
import { cantOf, cantReader } from '../../../shared/rules/cant';
import { resolveRules } from '../../../shared/rules/resolve-rules';
import { curve, lineOf, straight } from '../../support/problems';
import { brokenRules, expectContinuous, IMPORTED, LOOPED, RULES, WINDING } from './lines';

const cornersOf = ({ plan }) => layoutOf(plan).corners;
const curves = ({ plan }) => curvesOf(new PlanCurve(plan));
const sizes = (alignment) =>
  curves(alignment).map(({ radius, entry, exit }) => [radius, entry, exit].map(Math.round));
const placeOf = ({ plan }, chainage) => new PlanCurve(plan).poseAt(chainage);
const nudged = (design, index, east, north, rules = RULES) => {
  const { x, y } = cornersOf(design.alignment)[index];
  return moveCorner(design, index, { x: x + east, y: y + north }, rules);
};
const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const drawn = (pairs, rules = RULES) => {
  const plan = planThrough(points(...pairs), rules);
  return {
    plan,
    profile: [0, planLength(plan)].map((chainage) => ({ chainage, level: 100, curveLength: 0 })),
  };
};

describe('corners', () => {
  test('an intersection point lies at the surveyor’s tangent length', () => {
    const [radius, transition, turn] = [500, 100, 1];
    const line = lineOf([
      straight(1000),
      curve(radius, radius * turn - transition, transition),
      straight(500),
    ]);
    const shift = transition ** 2 / (24 * radius) - transition ** 4 / (2688 * radius ** 3);
    const setback = transition / 2 - transition ** 3 / (240 * radius ** 2);
    const { x, y } = cornersOf(line)[1];
    expect(x).toBeCloseTo(1000 + setback + (radius + shift) * Math.tan(turn / 2), 4);
    expect(y).toBeCloseTo(0, 9);
  });

  test('a hairpin is held by its centre', () => {
    const { kind, x, y } = cornersOf(
      lineOf([straight(900), curve(-300, 300 * Math.PI, 0), straight(500)]),
    )[1];
    expect([kind, x, y]).toEqual(['centre', expect.closeTo(900), expect.closeTo(-300)]);
  });
});

describe('moving a corner', () => {
  test('keeps the other corners, every radius and transition, and the elements out of reach', () => {
    const { alignment } = nudged({ alignment: WINDING }, 3, 120, -200);
    expectContinuous(alignment);
    expect(sizes(alignment)).toEqual(sizes(WINDING));
    const moves = cornersOf(alignment).map((corner, index) => distance(corner, cornersOf(WINDING)[index]));
    expect(moves).toEqual([0, 0, 0, Math.hypot(120, 200), 0, 0, 0].map((move) => expect.closeTo(move, 6)));
    expect(alignment.plan.slice(0, 4)).toEqual(WINDING.plan.slice(0, 4));
    expect(alignment.plan.slice(-4)).toEqual(WINDING.plan.slice(-4));
  });

  test('across its neighbours’ line changes the hand, and flattens the curve on the way', () => {
    const alignment = drawn([
      [0, 0],
      [2000, 400],
      [4000, 0],
    ]);
    const at = (y) => moveCorner({ alignment }, 1, { x: 2000, y }, RULES).alignment;
    expect(curves(at(-400))[0].turn).toBeCloseTo(2 * Math.atan(0.2));
    // 60 m of transition and 30 m of arc, over a turn of 0.02.
    expect(sizes(at(20))).toEqual([[4510, 60, 60]]);
    expect(brokenRules(at(20))).toEqual([]);
    expect(curves(at(0))).toEqual([]);
  });

  test.each([2, 3])('carries hairpin or loop %i whole', (index) => {
    const { alignment } = nudged({ alignment: LOOPED }, index, -90, 140);
    expectContinuous(alignment);
    expect(sizes(alignment)).toEqual(sizes(LOOPED));
    expect(Math.abs(curves(alignment)[index - 1].turn - curves(LOOPED)[index - 1].turn)).toBeLessThan(0.2);
    const [was, is] = [LOOPED, alignment].map((line) => cornersOf(line)[index]);
    expect([is.x - was.x, is.y - was.y]).toEqual([expect.closeTo(-90, 6), expect.closeTo(140, 6)]);
  });

  test('keeps a compound curve compound', () => {
    const { alignment } = nudged({ alignment: IMPORTED }, 1, 0, -60);
    expectContinuous(alignment);
    const forms = ({ plan }) => plan.slice(1, 6).map(({ length, endCurvature }) => [length, endCurvature]);
    expect(forms(alignment).toSpliced(3, 1)).toEqual(forms(IMPORTED).toSpliced(3, 1));
    expect(forms(alignment)[3][0]).not.toBeCloseTo(300);
  });
});

describe('radius and transitions', () => {
  test('change one curve and the lengths of its two straights', () => {
    let design = setRadius({ alignment: WINDING }, 2, 450, RULES);
    design = setTransition(setTransition(design, 2, 'entry', 130, RULES), 2, 'exit', 0, RULES);
    const { alignment } = design;
    expectContinuous(alignment);
    expect(sizes(alignment)).toEqual(sizes(WINDING).with(1, [450, 130, 0]));
    expect(curves(alignment)[1].turn).toBeCloseTo(curves(WINDING)[1].turn, 12);
    expect(alignment.plan.slice(-12)).toEqual(WINDING.plan.slice(-12));
    expect(brokenRules(alignment)).toEqual(['missingTransition']);
  });

  test('a loop grows about its centre', () => {
    const { alignment } = setRadius({ alignment: LOOPED }, 3, 420, RULES);
    expectContinuous(alignment);
    expect(sizes(alignment)[2]).toEqual([420, 70, 70]);
    expect(distance(cornersOf(alignment)[3], cornersOf(LOOPED)[3])).toBeLessThan(1e-6);
  });

  test('either arc of a compound curve takes a radius, and the transition between them follows', () => {
    const { plan } = setRadius({ alignment: IMPORTED }, 1, 1200, RULES, 1).alignment;
    expect(plan.slice(1, 6).map(({ endCurvature }) => Math.round(1 / endCurvature))).toEqual([
      1200,
      1200,
      500,
      500,
      Infinity,
    ]);
    expect(plan[3].startCurvature).toBeCloseTo(1 / 1200, 12);
  });

  test('an angle point is rounded by giving it a radius', () => {
    const [first] = lineOf([straight(1000)]).plan;
    const plan = [first, { ...first, start: { x: 1000, y: 0, heading: 0.4 } }];
    const kinked = { plan, profile: lineOf([straight(2000)]).profile };
    const { alignment } = setRadius({ alignment: kinked }, 1, 800, RULES);
    expectContinuous(alignment);
    expect(alignment.plan[0].length).toBeCloseTo(1000 - 800 * Math.tan(0.2));
  });

  test('a radius under the least is allowed, and is a violation', () => {
    expect(brokenRules(setRadius({ alignment: WINDING }, 2, 200, RULES).alignment)).toEqual(['minRadius']);
  });
});

test('an inserted curve is legal, and deleting it gives the line back', () => {
  const { x, y } = placeOf(WINDING, 4700);
  const inserted = insertCorner({ alignment: WINDING }, 2, { x: x + 30, y: y + 150 }, RULES);
  expectContinuous(inserted.alignment);
  expect(curves(inserted.alignment)).toHaveLength(6);
  expect(brokenRules(inserted.alignment)).toEqual([]);
  const { plan } = removeCorner(inserted, 3, RULES).alignment;
  expect(plan.map(({ length }) => length)).toEqual(
    WINDING.plan.map(({ length }) => expect.closeTo(length, 6)),
  );
});

test('curves that a move would make overlap take smaller radii, down to half', () => {
  const design = {
    alignment: drawn(
      [
        [0, 0],
        [1000, 0],
        [1000, 1000],
        [3000, 1000],
      ],
      { minRadius: 200 },
    ),
  };
  const movedTo = (y) => moveCorner(design, 2, { x: 1000, y }, {}).alignment;
  // The turns are 90° and 78.7°, so the tangents take 1.82 radii of the 600 m between the corners.
  expect(sizes(movedTo(600))).toEqual([
    [320, 0, 0],
    [320, 0, 0],
  ]);
  expect(cornersOf(movedTo(600))[2]).toMatchObject({ x: expect.closeTo(1000), y: expect.closeTo(600) });
  expect(sizes(movedTo(800))).toEqual(sizes(design.alignment));
  expect(() => movedTo(300)).toThrow('would overlap by 383.8 m');
});

test('what is impossible is refused with its reason', () => {
  const design = {
    alignment: drawn(
      [
        [0, 0],
        [1000, 0],
        [1000, 1000],
        [3000, 1000],
      ],
      { minRadius: 200 },
    ),
  };
  expect(sizes(design.alignment)).toEqual([
    [400, 0, 0],
    [400, 0, 0],
  ]);
  expect(() => setRadius(design, 2, 700, {})).toThrow('The two curves at 1+328 would overlap by 100 m');
  expect(() => setRadius(design, 1, 1200, {})).toThrow('would run 200 m past the end');
  expect(() => setTransition(design, 1, 'entry', 1300, {})).toThrow(
    'turns too little for its transitions, by 21.7 m',
  );
  expect(() => setRadius(design, 1, 0, {})).toThrow('A radius must be from 10 m');
  expect(() => setTransition(design, 1, 'exit', -5, {})).toThrow('negative');
  expect(() => removeCorner(design, 0, {})).toThrow('An end of the line');
  expect(() => insertCorner(design, 2, { x: 2000, y: 1000 }, {})).toThrow('makes no curve');
  expect(() => moveCorner(design, 3, { x: 1e8, y: 1000 }, {})).toThrow('1000 km');
  expect(() => moveCorner({ alignment: LOOPED }, 4, cornersOf(LOOPED)[3], {})).toThrow(
    'No straight can join',
  );
  expect(() => planThrough(points([0, 0], [100, 0], [0, 1]), RULES)).toThrow('No curve fits');
  expect(() => planThrough(points([5, 5], [5, 5]), RULES)).toThrow('from 1 m');
});

describe('what is held by chainage', () => {
  const design = {
    alignment: {
      ...WINDING,
      works: [
        { from: 200, to: 500, kind: 'earthwork' },
        { from: 9500, to: 9800, kind: 'bridge' },
      ],
      stationing: { start: 12_000, equations: [{ chainage: 9000, ahead: 30_000 }] },
    },
    locks: [{ from: 8600, to: 10_000 }],
  };
  const marks = ({ alignment: { profile, works, stationing }, locks }) => [
    ...profile.map(({ chainage }) => chainage),
    ...[...works, ...locks].flatMap(({ from, to }) => [from, to]),
    stationing.equations[0].chainage,
  ];
  const drifts = (after) =>
    marks(design).map((at, index) => ({
      at,
      drift: distance(placeOf(WINDING, at), placeOf(after.alignment, marks(after)[index])),
    }));

  test('stays exactly where the line has not moved, and abreast where it has', () => {
    const after = nudged(design, 2, 0, 300);
    expect(planLength(after.alignment.plan) - planLength(WINDING.plan)).toBeGreaterThan(100);
    for (const { at, drift } of drifts(after))
      expect(drift).toBeLessThan(at < 1300 || at > 5600 ? 1e-6 : 330);
    expect(after.alignment.profile.map(({ level }) => level)).toEqual(
      WINDING.profile.map(({ level }) => level),
    );
    expect(brokenRules(after.alignment)).toEqual([]);
  });

  test('stays on the straights when only a radius changes', () => {
    const after = setRadius(design, 2, 300, RULES);
    const onStraights = drifts(after).filter(({ at }) => at < 3300 || at > 3960);
    expect(Math.max(...onStraights.map(({ drift }) => drift))).toBeLessThan(1e-6);
  });

  test('stays when the start is drawn in along its straight, which cuts the profile', () => {
    const { alignment, locks } = moveCorner(design, 0, placeOf(WINDING, 1000), RULES);
    expectContinuous(alignment);
    const [was, is] = [WINDING, alignment].map(({ profile }) => new ProfileCurve(profile));
    for (const at of [0, 250, 3000]) expect(is.levelAt(at)).toBeCloseTo(was.levelAt(at + 1000), 6);
    expect(alignment.works).toEqual([
      { from: expect.closeTo(8500), to: expect.closeTo(8800), kind: 'bridge' },
    ]);
    expect(locks[0].from).toBeCloseTo(7600);
    expect(alignment.stationing.start).toBeCloseTo(13_000);
  });

  test('a line’s own cant follows its curves', () => {
    const rules = { ...RULES, designSpeed: 25, maxCant: 0.15, maxCantDeficiency: 0.1 };
    const cant = cantOf(WINDING, rules).map((point) => ({ ...point, cant: point.cant / 2 }));
    const { alignment } = setRadius(
      nudged({ alignment: { ...WINDING, cant } }, 1, 0, -100, rules),
      4,
      500,
      rules,
    );
    const [cantAt, plan] = [cantReader(alignment.cant), new PlanCurve(alignment.plan)];
    const byRules = cantReader(cantOf({ plan: alignment.plan }, rules));
    const resized = curves(alignment)[3];
    for (let at = 0; at < plan.length; at += 20) {
      expect(cantAt(at)).toBeCloseTo(byRules(at) / (at > resized.from && at < resized.to ? 1 : 2), 6);
    }
  });
});

describe('a drawn plan', () => {
  const route = [
    [0, 0],
    [2500, 300],
    [4000, 2500],
    [4800, 2700],
    [8000, 2000],
    [8000, 2000],
    [9000, 4000],
  ];

  test.each(['en13803-mixed-100', 'sp119-iv-severe'])('is legal under %s where there is room', (preset) => {
    const rules = resolveRules({ preset, maxStationSpacing: null, minEmbankmentHeight: null });
    const alignment = drawn(route, rules);
    expect(brokenRules(alignment, rules)).toEqual([]);
    const corners = cornersOf(alignment).map(({ x, y }) => [Math.round(x) + 0, Math.round(y) + 0]);
    expect(corners).toEqual(route.toSpliced(4, 1));
    expect(distance(endOf(alignment.plan.at(-1)), { x: 9000, y: 4000 })).toBeLessThan(1e-6);
  });

  test('takes sharper curves than the rules allow where there is none', () => {
    const alignment = drawn([
      [0, 0],
      [1000, 0],
      [1000, 400],
      [2000, 400],
    ]);
    expectContinuous(alignment);
    expect(brokenRules(alignment)).toEqual(['minRadius', 'minRadius']);
  });
});
