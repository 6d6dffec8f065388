import { describe, expect, test } from 'vitest';
import { FORCED_KINDS } from '../../../shared/alignment/alignment';
import { curvesOf } from '../../../shared/alignment/curves';
import { PlanCurve, planLength } from '../../../shared/alignment/plan';
import { SampledLine } from '../../../shared/alignment/sampled-line';
import { resolveCosts } from '../../../shared/document/written-costs';
import { distance } from '../../../shared/base/geometry';
import { evaluate } from '../../../shared/evaluation/evaluation';
import { Random } from '../../../shared/base/random';
import { lockConflicts } from '../../../shared/search/explain/lock-conflicts';
import { curve, endsOf, lineOf, problemFor, rectangle, straight } from '../../support/problems';
import { bestLine, endOn, landscape, mountainRules, search } from '../../support/search';
import { departure, hillsOf } from '../../support/steering';

const plain = landscape(7000, 5000, () => 0);
const WEST = { x: -3000, y: 0, heading: 0 };
const problemOf = (line, changes) => problemFor({ ...endsOf(line), rules: mountainRules(), ...changes });
const reworked = (ground, problem, rework) => bestLine(ground, problem, { rework });
const rulesOf = ({ violations }) => violations.map(({ rule }) => rule);

/** Whether all outside a stretch is as it was, to a tenth of a millimetre. */
function keepsAllBut(old, { from, to }, next) {
  const [length, growth] = [planLength(old.plan), planLength(next.plan) - planLength(old.plan)];
  return (
    Math.max(
      departure(old, { from: 0, to: from }, next),
      departure(old, { from: to, to: length }, next, to + growth),
    ) < 1e-4
  );
}

test.each([1, 2, 3, 4])(
  'on a short line, the profile costs what exhaustive search finds, seed %i',
  async (seed) => {
    const random = new Random(seed);
    const [phase, wave] = [random.between(0, 6), random.between(90, 200)];
    const ground = landscape(3000, 1000, (x) => 6 * Math.sin(x / wave + phase) + 2 * Math.sin(x / 41));
    const line = lineOf([straight(900)]);
    const problem = problemOf(line, { rules: mountainRules({ minGradeLength: 250 }) });
    // Such grade lines leave room for two vertices at most. Every pair on a grid of 50 m by 0.5 m is tried.
    const places = [250, 300, 350, 400, 450, 500, 550, 600, 650].flatMap((chainage) =>
      Array.from({ length: 25 }, (_, step) => [chainage, step / 2 - 6]),
    );
    const choices = places.flatMap((first) => [
      [first],
      ...places.filter(([chainage]) => chainage >= first[0] + 250).map((second) => [first, second]),
    ]);
    const costs = choices.map((inner) => {
      const all = [[0, 0], ...inner, [900, 0]];
      const gradient = (index) => (all[index + 1][1] - all[index][1]) / (all[index + 1][0] - all[index][0]);
      const vertices = all.map((vertex, index) =>
        index % (all.length - 1)
          ? [...vertex, 3000 * Math.abs(gradient(index) - gradient(index - 1))]
          : vertex,
      );
      const { cost, violations } = evaluate(lineOf([straight(900)], vertices), problem, ground);
      return violations.length > 0 ? Infinity : cost;
    });
    const { alignment, evaluation } = await bestLine(ground, problem, {
      effort: 'normal',
      rework: { kind: 'profile', line },
    });
    expect(alignment.plan).toEqual(line.plan);
    expect(evaluation.cost / Math.min(...costs)).toBeLessThan(1.001);
    expect(evaluation.cost / Math.min(...costs)).toBeGreaterThan(0.985);
  },
);

describe('a needless bow on a plain', () => {
  const bow = [
    curve(400, 100, 60),
    straight(100),
    curve(-400, 260, 60),
    straight(100),
    curve(400, 100, 60),
  ].flat();
  const line = lineOf([straight(800), bow, straight(1500), bow, straight(800)], undefined, WEST);
  const problem = problemOf(line);
  const curves = ({ alignment }) => curvesOf(new PlanCurve(alignment.plan)).length;

  test('is straightened', async () => {
    expect(curves(await reworked(plain, problem, { kind: 'optimize', line }))).toBe(0);
  });

  test('is straightened in the chosen stretch alone', async () => {
    const stretch = { from: 500, to: 2300 };
    const result = await reworked(plain, problem, { kind: 'optimize', line, stretch });
    expect(result.alignment.plan).toHaveLength(13);
    expect(keepsAllBut(line, stretch, result.alignment)).toBe(true);
  });

  test('stays where it is locked, and the lock and its forced works go with it', async () => {
    const locks = [{ from: 3300, to: 4350 }];
    const works = [{ from: 3400, to: 3600, kind: 'bridge' }];
    const result = await reworked(plain, problem, { kind: 'optimize', line: { ...line, works }, locks });
    const shift = result.locks[0].from - 3300;
    expect(shift).toBeLessThan(-10);
    expect(departure(line, locks[0], result.alignment, 3300 + shift)).toBeLessThan(1e-4);
    expect(result.alignment.works).toEqual([
      { from: expect.closeTo(3400 + shift, 6), to: expect.closeTo(3600 + shift, 6), kind: 'bridge' },
    ]);
  });

  test('is left, with the reason, where all is locked', async () => {
    const outcome = await search(plain, problem, {
      rework: { kind: 'optimize', line, locks: [{ from: 0, to: 9000 }] },
    });
    expect(outcome).toMatchObject({ found: false, reason: expect.stringMatching(/unlock/) });
  });
});

test.each([1, 2])(
  'on generated hills, any rework of a legal line is legal, no dearer, and keeps to its stretch, seed %i',
  async (seed) => {
    const [random, hills] = [new Random(seed), hillsOf(seed)];
    const problem = problemFor({
      from: endOn(hills, -2800, 0),
      to: endOn(hills, 2800, 0),
      rules: mountainRules(),
    });
    const first = await bestLine(hills, problem, { method: 'midpoint' });
    let { alignment: line, evaluation } = first;
    for (const kind of ['profile', 'optimize', 'optimize', 'profile']) {
      const from = random.between(0, 3000);
      const stretch = { from, to: from + random.between(1500, 2500) };
      const { alignment } = await reworked(hills, problem, { kind, line, stretch });
      const judged = evaluate(alignment, problem, hills);
      expect([
        judged.violations,
        judged.cost <= evaluation.cost,
        keepsAllBut(line, stretch, alignment),
      ]).toEqual([[], true, true]);
      [line, evaluation] = [alignment, judged];
    }
    expect(evaluation.cost).toBeLessThan(first.evaluation.cost);
  },
);

describe('forced works', () => {
  const bow = [curve(400, 100, 60), straight(100), curve(-400, 260, 60), straight(100), curve(400, 100, 60)];
  const bowed = lineOf([straight(500), ...bow, straight(2000), ...bow, straight(1200)], undefined, WEST);
  const ends = ({ plan, works }) =>
    works.flatMap(({ from, to }) => [from, to]).map((at) => new PlanCurve(plan).poseAt(at));
  const shift = (old, next) => Math.max(...ends(old).map((end, index) => distance(end, ends(next)[index])));
  /** What the evaluator builds in the middle of the forced stretch. */
  function built({ alignment, evaluation }) {
    const middle = (alignment.works[0].from + alignment.works[0].to) / 2;
    return evaluation.structures.find(({ from, to }) => from < middle && middle < to)?.kind ?? 'earthwork';
  }

  test.each(FORCED_KINDS.flatMap((kind) => ['optimize', 'profile'].map((action) => [kind, action])))(
    'a forced %s stays on its ground through "%s"',
    async (kind, action) => {
      const line = { ...bowed, works: [{ from: 2200, to: 2500, kind }] };
      const result = await reworked(plain, problemOf(line), { kind: action, line });
      expect([built(result), result.evaluation.violations]).toEqual([kind, []]);
      expect(shift(line, result.alignment)).toBeLessThan(0.5);
      expect(curvesOf(new PlanCurve(result.alignment.plan))).toHaveLength(action === 'optimize' ? 0 : 6);
    },
  );

  test('a forced bridge on a needless bow keeps the bow, and the other bow goes', async () => {
    const line = { ...bowed, works: [{ from: 900, to: 1100, kind: 'bridge' }] };
    const { alignment } = await reworked(plain, problemOf(line), { kind: 'optimize', line });
    expect(shift(line, alignment)).toBeLessThan(1e-4);
    expect(planLength(alignment.plan)).toBeLessThan(planLength(line.plan) - 10);
  });

  test.each(FORCED_KINDS.flatMap((kind) => ['repair', 'optimize'].map((action) => [kind, action])))(
    'a forced %s on a curve that is too sharp moves with it through "%s"',
    async (kind, action) => {
      const sharp = lineOf([straight(1500), curve(200, 100, 60), straight(1500)], undefined, WEST);
      const line = { ...sharp, works: [{ from: 1450, to: 1750, kind }] };
      const result = await reworked(plain, problemOf(line), { kind: action, line });
      expect([built(result), result.evaluation.violations]).toEqual([kind, []]);
      if (action === 'repair') expect(shift(line, result.alignment)).toBeLessThan(10);
    },
  );

  test.each(['repair', 'profile', 'optimize'])(
    '"%s" lowers a forced tunnel into the ground',
    async (kind) => {
      const raised = lineOf(
        [straight(4000)],
        [
          [0, 0],
          [2000, 8, 100],
          ['end', 0],
        ],
        WEST,
      );
      const line = { ...raised, works: [{ from: 1800, to: 2200, kind: 'tunnel' }] };
      expect(rulesOf(evaluate(line, problemOf(line), plain))).toEqual(['tunnelAboveGround']);
      const result = await reworked(plain, problemOf(line), { kind, line });
      expect([built(result), result.evaluation.violations]).toEqual(['tunnel', []]);
      expect(shift(line, result.alignment)).toBeLessThan(1e-4);
    },
  );

  test('the profile of a forced cutting through a ridge is no dearer than any plain hump', async () => {
    const ridge = landscape(7000, 3000, (x) => 90 * Math.exp(-((x / 300) ** 2)));
    const works = [{ from: 2000, to: 4000, kind: 'earthwork' }];
    const hump = (level, half) => ({
      ...lineOf(
        [straight(6000)],
        [
          [0, 0],
          [3000 - half, 0, 100],
          [3000, level, 200],
          [3000 + half, 0, 100],
          ['end', 0],
        ],
        WEST,
      ),
      works,
    });
    const line = hump(0, 1000);
    const problem = problemOf(line, { costs: resolveCosts('quantities') });
    const humps = [400, 800, 1200, 1600, 2000, 2400].map((half) =>
      evaluate(hump(0.024 * half, half), problem, ridge),
    );
    const { evaluation } = await reworked(ridge, problem, { kind: 'profile', line });
    expect(evaluation.cost).toBeLessThan(Math.min(...humps.map(({ cost }) => cost)));
  });
});

describe('repair', () => {
  const sharp = lineOf(
    [straight(1500), curve(200, 100, 60), straight(2500), curve(-250, 100, 60), straight(1200)],
    undefined,
    { ...WEST, y: -1000 },
  );
  const radii = ({ plan }) => curvesOf(new PlanCurve(plan)).map(({ radius }) => Math.round(radius));
  const furthest = (old, next) => {
    const [before, after] = [old, next].map((line) => new SampledLine(line, plain));
    return Math.max(
      ...Array.from(
        { length: 300 },
        (_, step) => after.nearestTo(before.plan.poseAt((before.length * step) / 300)).away,
      ),
    );
  };

  test('eases curves that are too sharp, by no more than the larger radius needs', async () => {
    const { alignment } = await reworked(plain, problemOf(sharp), { kind: 'repair', line: sharp });
    expect(radii(alignment)).toEqual([300, 300]);
    expect(furthest(sharp, alignment)).toBeLessThan(100 * (1 / Math.cos(0.4) - 1) + 0.5);
  });

  test('of one violation leaves the other, and says so', async () => {
    const problem = problemOf(sharp);
    const [stretch] = evaluate(sharp, problem, plain).violations;
    const { alignment, evaluation } = await reworked(plain, problem, {
      kind: 'repair',
      line: sharp,
      stretch,
    });
    expect([radii(alignment), rulesOf(evaluation)]).toEqual([[300, 250], ['minRadius']]);
  });

  test('mends a steep hump in the profile alone, and nearby', async () => {
    const line = lineOf(
      [straight(6000)],
      [
        [0, 0],
        [2700, 0, 100],
        [3000, 9, 200],
        [3300, 0, 100],
        ['end', 0],
      ],
      WEST,
    );
    const { alignment, evaluation } = await reworked(plain, problemOf(line), { kind: 'repair', line });
    expect([alignment.plan, evaluation.violations]).toEqual([line.plan, []]);
    expect(keepsAllBut(line, { from: 1500, to: 4500 }, alignment)).toBe(true);
    expect(new SampledLine(alignment, plain).profile.levelAt(3000)).toBeGreaterThan(5);
  });

  test('takes a line round the nearer side of a zone', async () => {
    const line = lineOf([straight(6000)], undefined, WEST);
    const zones = [{ name: 'Park', rings: [rectangle(-100, -60, 100, 400)] }];
    const { alignment } = await reworked(plain, problemOf(line, { zones }), { kind: 'repair', line });
    expect(furthest(line, alignment)).toBeGreaterThan(60);
    expect(furthest(line, alignment)).toBeLessThan(125);
    expect(keepsAllBut(line, { from: 1500, to: 4500 }, alignment)).toBe(true);
  });

  test('mends the curve that is free, and names the one that is locked', async () => {
    const outcome = await search(plain, problemOf(sharp), {
      rework: { kind: 'repair', line: sharp, locks: [{ from: 1400, to: 1600 }] },
    });
    const [{ evaluation, alignment, notes }] = outcome.lines;
    expect(evaluation.violations).toMatchObject([{ rule: 'minRadius', from: 1500 }]);
    expect(alignment.plan.slice(0, 2)).toEqual(sharp.plan.slice(0, 2));
    expect(notes).toEqual([expect.stringMatching(/minRadius at km 1\+500 is in a locked stretch/)]);
  });

  test('does not touch a lock', async () => {
    const outcome = await search(plain, problemOf(sharp), {
      rework: {
        kind: 'repair',
        line: sharp,
        locks: [{ from: 1400, to: 1600 }],
        stretch: { from: 1500, to: 1550 },
      },
    });
    expect(outcome).toMatchObject({
      found: false,
      reason: expect.stringMatching(/minRadius at km 1\+500 is in a locked stretch/),
    });
  });
});

test('a noisy track of a line with a spiral, given backwards, is fitted with its spiral', async () => {
  const line = lineOf(
    [straight(1500), curve(350, 1750, 60), straight(1200), curve(800, 700, 60), straight(800)],
    [
      [0, -20],
      ['end', 30],
    ],
    { ...WEST, y: 1500 },
  );
  const [random, plan] = [new Random(3), new PlanCurve(line.plan)];
  const points = Array.from({ length: 121 }, (_, step) => plan.poseAt(plan.length * (1 - step / 120))).map(
    ({ x, y }) => ({ x: x + random.between(-5, 5), y: y + random.between(-5, 5) }),
  );
  const { alignment } = await reworked(plain, problemOf(line), { kind: 'fit', points });
  const fitted = new SampledLine(alignment, plain);
  const curves = curvesOf(fitted.plan);
  expect(curves.length).toBeLessThan(6);
  expect(curves.find(({ turn }) => turn > 5).radius).toBeCloseTo(350, -1.5);
  expect(Math.max(...points.map((point) => fitted.nearestTo(point).away))).toBeLessThan(12);
});

test('a fit says where it has left a spike of its sketch, and by how far', async () => {
  const points = [
    [-3000, 0],
    [-100, 0],
    [0, 1500],
    [100, 0],
    [3000, 0],
  ].map(([x, y]) => ({ x, y }));
  const rules = mountainRules({ minRadius: 1000 });
  const line = await reworked(plain, problemOf(lineOf([straight(6000)], undefined, WEST), { rules }), {
    kind: 'fit',
    points,
  });
  const [, away, unit] = /([\d.,]+) (k?m)/.exec(line.notes[0]);
  const worst = Math.max(
    ...points.map((point) => new SampledLine(line.alignment, plain).nearestTo(point).away),
  );
  expect(Number(away.replace(',', '')) * (unit === 'km' ? 1000 : 1)).toBeGreaterThan(0.9 * worst);
  expect(line.notes[0]).toMatch(/km \d+\+\d{3}/);
});

test('a via point beside a locked stretch is a conflict that names the lock', () => {
  const line = lineOf([straight(6000)], undefined, WEST);
  const vias = [{ name: 'Mill', x: 0, y: 730, tolerance: 20, levelTolerance: 1 }];
  const { violations } = evaluate(line, problemOf(line, { vias }), plain);
  expect(lockConflicts(line.plan, [{ from: 0, to: 1000 }], violations)).toEqual([]);
  expect(lockConflicts(line.plan, [{ from: 2000, to: 4000 }], violations)).toMatchObject([
    { message: expect.stringMatching(/"Mill".*2\+000.*4\+000/) },
  ]);
});

test('a profile that cannot make its climb is not advised to take sharper curves', async () => {
  const line = lineOf(
    [straight(2000)],
    [
      [0, 0],
      ['end', 150],
    ],
    WEST,
  );
  const { reason } = await search(plain, problemOf(line), { rework: { kind: 'profile', line } });
  expect(reason).toMatch(/gradient/i);
  expect(reason).not.toMatch(/sharper/);
});
