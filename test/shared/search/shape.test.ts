import { beforeAll, describe, expect, test } from 'vitest';
import { curvesOf } from '../../../shared/alignment/curves';
import { kindOf, PlanCurve } from '../../../shared/alignment/plan';
import { ProfileCurve } from '../../../shared/alignment/profile';
import { SampledLine } from '../../../shared/alignment/sampled-line';
import { resolveShape } from '../../../shared/document/written-shape';
import { DEFAULT_COSTS } from '../../../shared/problem/prices';
import { generateTerrain } from '../../../shared/terrain/diamond-square';
import { GridGround } from '../../../shared/terrain/grid-ground';
import { lineOf, problemFor, rectangle, straight } from '../../support/problems';
import { bestLine, endOn, landscape, mountainRules } from '../../support/search';

const shaped = (shape = true) => ({ costs: DEFAULT_COSTS, shape: resolveShape({ shape }) });
const offStep = (values, step) =>
  values.filter((value) => Math.abs(value / step - Math.round(value / step)) > 1e-5);

function hills(seed, changes) {
  const { frame, heights } = generateTerrain({ size: 257, cellSize: 40, relief: 110, seed });
  const ground = new GridGround(frame, heights);
  const at = (east, north) => endOn(ground, frame.west + east, frame.south + north);
  const rules = mountainRules({ minRadius: 410, minTransition: 45, minVerticalRadius: 3050 });
  return [ground, problemFor({ from: at(1500, 3000), to: at(8700, 7000), rules, ...shaped(), ...changes })];
}

/** `odd` is how many gradients the ends force. */
function expectRound({ alignment: { plan, profile }, evaluation }, chainageStep = 10, odd = 1) {
  const { gradients, curves } = new ProfileCurve(profile);
  const lengthsOf = (kind, valueOf) => plan.filter((element) => kindOf(element) === kind).map(valueOf);
  expect(evaluation.violations).toEqual([]);
  expect(offStep(gradients, 1e-4).length).toBeLessThanOrEqual(odd);
  expect(
    offStep(
      profile.slice(1, -1).map(({ chainage }) => chainage),
      chainageStep,
    ),
  ).toEqual([]);
  expect(
    offStep(
      curves.flatMap((curve) => curve?.radius ?? []),
      100,
    ),
  ).toEqual([]);
  expect(
    offStep(
      lengthsOf('arc', ({ startCurvature }) => 1 / startCurvature),
      50,
    ),
  ).toEqual([]);
  expect(
    offStep(
      lengthsOf('clothoid', ({ length }) => length),
      10,
    ),
  ).toEqual([]);
}

describe.each([1, 2])('on generated hills, seed %i', (seed) => {
  let line, plain;
  beforeAll(async () => {
    line = await bestLine(...hills(seed));
    plain = await bestLine(...hills(seed, { shape: undefined }));
  });

  test('the line is round, and has no slight curve', () => {
    expectRound(line);
    expect(
      curvesOf(new PlanCurve(line.alignment.plan)).filter(({ turn }) => Math.abs(turn) < (3 * Math.PI) / 180),
    ).toEqual([]);
  });

  test('it has far fewer grade lines, for little more money', () => {
    expect(line.alignment.profile.length).toBeLessThan(0.7 * plain.alignment.profile.length);
    expect(line.evaluation.cost).toBeLessThan(1.03 * plain.evaluation.cost);
  });

  test('an odd line is rounded where it lies', async () => {
    const rounded = await bestLine(...hills(seed), { rework: { kind: 'round', line: plain.alignment } });
    expectRound(rounded);
    const [old, plan] = [
      new SampledLine(plain.alignment, { heightAt: () => 0 }),
      new PlanCurve(rounded.alignment.plan),
    ];
    const levels = new ProfileCurve(rounded.alignment.profile);
    for (let chainage = 0; chainage < plan.length; chainage += 200) {
      const nearest = old.nearestTo(plan.poseAt(chainage));
      expect(nearest.away).toBeLessThan(15);
      expect(Math.abs(old.profile.levelAt(nearest.chainage) - levels.levelAt(chainage))).toBeLessThan(1);
    }
  });

  test('where borrow and spoil are dear, the earth balances within 2 %', async () => {
    const costs = { ...DEFAULT_COSTS, borrow: 120, spoil: 60, reusable: 1, haul: 0.5 };
    const { quantities } = (await bestLine(...hills(seed, { costs }))).evaluation;
    const { borrowVolume, spoilVolume, cutVolume, fillVolume } = quantities;
    expect((borrowVolume + spoilVolume) / Math.max(cutVolume, fillVolume)).toBeLessThan(0.02);
  });
});

test('joined gradients and a via point’s level are met on pickets', async () => {
  const [ground, problem] = hills(3, shaped({ chainageStep: 50 }));
  const middle = endOn(ground, (problem.from.x + problem.to.x) / 2, (problem.from.y + problem.to.y) / 2);
  const line = await bestLine(ground, {
    ...problem,
    from: { ...problem.from, gradient: 0.00123 },
    to: { ...problem.to, gradient: -0.002 },
    vias: [{ ...middle, level: middle.level + 2.34, name: 'V', tolerance: 50, levelTolerance: 0.5 }],
  });
  expectRound(line, 50, 2);
});

test('a simpler line has fewer elements than the cheapest', async () => {
  const [cheapest, simplest] = await Promise.all(
    [0, 4].map((simplicity) => bestLine(...hills(4, shaped({ simplicity })))),
  );
  expect(simplest.alignment.profile.length).toBeLessThan(cheapest.alignment.profile.length / 2);
  expect(simplest.alignment.plan.length).toBeLessThan(cheapest.alignment.plan.length);
  expect(simplest.evaluation.cost).toBeGreaterThan(cheapest.evaluation.cost);
});

test('a climb that only the odd limit can make is made', async () => {
  const ground = landscape(6000, 1000, (x) => 0.01234 * x);
  const problem = problemFor({
    from: endOn(ground, 0, 0),
    to: endOn(ground, 2000, 0),
    rules: mountainRules({ maxGradient: 12.35 }),
    ...shaped(),
  });
  const line = lineOf(
    [straight(2000)],
    [
      [0, 0],
      [1000, 0],
      ['end', problem.to.level],
    ],
  );
  const { evaluation } = await bestLine(ground, problem, { rework: { kind: 'profile', line } });
  expect(evaluation.violations).toEqual([]);
});

test('where no round radius fits, a finer one is taken, with a note', async () => {
  // A U-turn inside a walled yard that is 880 m wide.
  const ground = landscape(4000, 3000, () => 0);
  const line = await bestLine(
    ground,
    problemFor({
      from: { x: 0, y: -415, level: 0, heading: 0 },
      to: { x: 0, y: 415, level: 0, heading: Math.PI },
      rules: mountainRules({ minRadius: 401 }),
      corridors: [{ name: 'Yard', rings: [rectangle(-200, -440, 1500, 440)] }],
      ...shaped(),
    }),
  );
  expect(line.evaluation.leastRadius).toBeCloseTo(410, 6);
  expect(line.notes.join()).toMatch(/radii on steps of 50 m/);
});

describe('an advisory gradient of 10 ‰', () => {
  const over = (height) => {
    const ground = landscape(8000, 1000, (x) => Math.max(0, height * (1 - Math.abs(x - 1500) / 1000)));
    const rules = mountainRules({ advisory: { maxGradient: 10 } });
    const problem = problemFor({ from: endOn(ground, 0, 0), to: endOn(ground, 3000, 0), rules, ...shaped() });
    return bestLine(ground, problem, { rework: { kind: 'profile', line: lineOf([straight(3000)]) } });
  };

  test('is kept over a hill where that costs little', async () => {
    expect((await over(10.3)).evaluation.warnings).toEqual([]);
  });

  test('is broken over a steep one, and each warning says what keeping it would cost', async () => {
    const { evaluation, adviceCosts } = await over(24);
    expect(evaluation.warnings.length).toBeGreaterThan(0);
    expect(adviceCosts).toMatchObject(evaluation.warnings.map(({ rule, from, to }) => ({ rule, from, to })));
    // A cutting of 9 m at the summit, through half of the hill.
    for (const { cost } of adviceCosts) expect(cost).toBeGreaterThan(200_000);
  });
});
