import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { SampledLine } from '../../../shared/alignment/sampled-line';
import { DEFAULT_COSTS } from '../../../shared/problem/prices';
import { evaluate } from '../../../shared/evaluation/evaluation';
import { Random } from '../../../shared/base/random';
import { RULE_PRESETS } from '../../../shared/rules/presets';
import { resolveRules } from '../../../shared/rules/resolve-rules';
import { different } from '../../../shared/search/methods/alternatives';
import { generateTerrain } from '../../../shared/terrain/diamond-square';
import { problemFor, rectangle } from '../../support/problems';
import { bestLine, endOn, landscape, mountainRules, search } from '../../support/search';

const AT_GRADE = 2000;
const plain = landscape(8000, 5000, () => 100);
const hump = (x, y, width) => Math.exp(-(x * x + y * y) / width ** 2);

function across(ground, changes = {}) {
  return problemFor({
    from: endOn(ground, -3000, 0),
    to: endOn(ground, 3000, 0),
    rules: mountainRules(),
    ...changes,
  });
}

describe('where the optimum is known', () => {
  test.each(['corridor', 'midpoint'])('%s crosses a plain in one straight', async (method) => {
    const { alignment, evaluation } = await bestLine(plain, across(plain), { method });
    expect([alignment.plan.length, alignment.profile.length]).toEqual([1, 2]);
    expect(evaluation.cost / (6000 * AT_GRADE)).toBeCloseTo(1, 5);
  });

  test.each([1, 2, 3])(
    'a plane too steep is climbed at little over the least length: seed %i',
    async (seed) => {
      const slope = landscape(6000, 9000, (x) => 0.05 * x);
      const problem = problemFor({
        from: endOn(slope, -2000, 0),
        to: endOn(slope, 2000, 0),
        rules: mountainRules(),
      });
      const { evaluation } = await bestLine(slope, problem, { seed });
      // No line reaches this bound: its hairpin needs earthworks, and eases the gradient.
      const bound = (200 / 0.025) * AT_GRADE;
      expect(evaluation.cost).toBeGreaterThan(bound);
      expect(evaluation.cost).toBeLessThan(1.1 * bound);
    },
  );

  test('the one pass in a ridge is found, far from the direct line', async () => {
    const ridge = landscape(8000, 8000, (x, y) => 300 * hump(x, 0, 500) * (1 - hump(0, y - 2500, 400)));
    const { evaluation } = await bestLine(ridge, across(ridge));
    expect(evaluation.structures).toEqual([]);
    expect(evaluation.cost).toBeLessThan(1.05 * 2 * Math.hypot(3000, 2500) * AT_GRADE);
  });

  test('a gap in a wall thinner than a cell is found', async () => {
    const zones = [rectangle(0, -3000, 4, 1300), rectangle(0, 1500, 4, 3000)].map((ring) => ({
      name: 'wall',
      rings: [ring],
    }));
    const { evaluation } = await bestLine(plain, across(plain, { zones }));
    expect(evaluation.length / (2 * Math.hypot(3000, 1300))).toBeCloseTo(1, 1);
  });

  test('a void is passed closely', async () => {
    const holed = landscape(8000, 5000, (x, y) => (Math.hypot(x, y) < 500 ? NaN : 100));
    const { evaluation } = await bestLine(holed, across(holed));
    const tightest = 2 * (Math.sqrt(3000 ** 2 - 500 ** 2) + 500 * Math.asin(500 / 3000));
    expect(evaluation.length).toBeGreaterThan(tightest);
    expect(evaluation.length).toBeLessThan(tightest + 40);
  });

  test('a long way round a ridge is preferred to a base tunnel, though it lies beyond the first window', async () => {
    const ridge = landscape(3000, 8000, (x, y) => (Math.abs(x) < 1200 && y < 3500 ? 150 : 0));
    const problem = problemFor({
      from: endOn(ridge, -1350, -3800),
      to: endOn(ridge, 1350, -3800),
      rules: mountainRules({ maxBridgeHeight: 10, maxGradient: 10 }),
    });
    const { evaluation } = await bestLine(ridge, problem, { effort: 'normal' });
    expect(evaluation.cost / ((2 * 7300 + 2400) * AT_GRADE)).toBeCloseTo(1.02, 1);
  });

  test('a zone wider than the first window is rounded', async () => {
    const wide = landscape(6000, 20_000, () => 0);
    const zones = [{ name: 'reserve', rings: [rectangle(-200, -11_000, 200, 8000)] }];
    const problem = problemFor({
      from: endOn(wide, -1500, 0),
      to: endOn(wide, 1500, 0),
      rules: mountainRules(),
      zones,
    });
    expect(
      (await bestLine(wide, problem)).evaluation.length / (2 * Math.hypot(1300, 8000) + 400),
    ).toBeCloseTo(1.02, 1);
  });
});

test('on generated terrain, every preset under either cost model gives a line that the checker passes', async () => {
  const random = new Random(11);
  const presets = [...RULE_PRESETS.keys()].filter((_, index) => index % 4 === 0);
  for (const [index, preset] of presets.entries()) {
    const rules = resolveRules({ preset });
    const ground = generateTerrain({
      size: 257,
      cellSize: 40,
      relief: 8000 * rules.maxGradient,
      seed: index,
    });
    const { west, south } = ground.bounds;
    const [from, to] = [1500, 8700].map((east) =>
      endOn(ground, west + east, south + random.between(1500, 8700)),
    );
    const problem = problemFor({ from, to, rules, ...(index % 2 && { costs: DEFAULT_COSTS }) });
    const line = await bestLine(ground, problem, { seed: index });
    expect(evaluate(line.alignment, problem, ground), preset).toMatchObject({
      violations: [],
      cost: line.evaluation.cost,
    });
  }
});

test('any mix of rules on any small terrain ends in a legal line or a reason, never in a fault', async () => {
  const random = new Random(5);
  const pick = (...options) => options[random.below(options.length)];
  const choices = {
    maxGradient: [0, 12, 60, 200],
    curveCompensation: [0, 700],
    minRadius: [0, 150, 7000],
    minTransition: [0, 20, 200],
    minArc: [0, 150],
    minTangent: [0, 400],
    minGradeLength: [0, 50, 200],
    maxGradeChange: [2, 100],
    minVerticalRadius: [0, 25_000],
    minTunnelGradient: [0, 3],
    maxBridgeHeight: [12, 80],
  };
  let found = 0;
  for (let seed = 0; seed < 40; seed++) {
    const cellSize = pick(2, 20, 30);
    const ground = generateTerrain({ size: 33, cellSize, relief: pick(0.01, cellSize), seed });
    const anywhere = () => 32 * cellSize * pick(random.next(), random.next(), random.next() / 200);
    const [from, to] = [0, 1].map(() =>
      endOn(ground, ground.bounds.west + anywhere(), ground.bounds.north - anywhere()),
    );
    const named = Object.entries(choices).filter(() => random.next() < 0.8);
    const rules = resolveRules(Object.fromEntries(named.map(([name, values]) => [name, pick(...values)])));
    const problem = problemFor({ from, to, rules });
    const outcome = await search(ground, problem, { seed, method: pick('corridor', 'corridor', 'midpoint') });
    if (outcome.found) expect(evaluate(outcome.lines[0].alignment, problem, ground).violations).toEqual([]);
    else expect(outcome.reason).toMatch(/(Raise|Ease|Move|Add) /);
    found += Number(outcome.found);
  }
  expect(found).toBeGreaterThan(20);
});

test('alternatives go round either side of a mountain, and a plain has no more than one', async () => {
  const mountain = landscape(8000, 8000, (x, y) => 600 * hump(x, y - 150, 700));
  const { lines } = await search(mountain, across(mountain), { alternatives: 2 });
  const sides = lines.map(({ alignment }) => {
    const line = new SampledLine(alignment, mountain);
    return Math.sign(line.y[line.count >> 1]);
  });
  expect(sides).toEqual([-1, 1]);
  expect(lines[0].evaluation.cost).toBeLessThan(lines[1].evaluation.cost);
  expect((await search(plain, across(plain), { alternatives: 3 })).lines).toHaveLength(1);
});

test('a short cut is an alternative to a line, but that line with a detour added is not', () => {
  const polyline = (...points) => points.map(([x, y]) => ({ x, y, level: 0 }));
  const direct = polyline([-3000, 0], [3000, 0]);
  const looping = polyline([-3000, 0], [0, 0], [0, 2000], [200, 2000], [200, 0], [3000, 0]);
  const chosen = (...routes) => different(across(plain), routes, (route) => route, 2);
  expect(chosen(looping, direct)).toEqual([looping, direct]);
  expect(chosen(direct, looping)).toEqual([direct]);
});

test('a task that fails while others run fails the search, and leaves no rejection unhandled', async () => {
  const failScout = ({ name }) =>
    name === 'scout' ? Promise.reject(new Error('The worker died')) : setTimeout(5);
  await expect(search(plain, across(plain), {}, failScout)).rejects.toThrow('The worker died');
});

describe('where there is no line, the reason names the limit', () => {
  const reasonFor = async (ground, problem, settings) => {
    const outcome = await search(ground, problem, settings);
    expect(outcome.found).toBe(false);
    return outcome.reason;
  };
  const slope = landscape(8000, 5000, (x) => (650 * x) / 6000);

  test('a climb out of all proportion', async () => {
    expect(await reasonFor(slope, across(slope, { rules: mountainRules({ maxGradient: 2 }) }))).toMatch(
      /^The ends are 650 m apart in height, which needs 325 km of line at 2 ‰.*Raise maxGradient/,
    );
  });

  test('a climb that the midpoint method cannot make', async () => {
    const problem = across(slope, { rules: mountainRules({ maxGradient: 27 }) });
    expect(await reasonFor(slope, problem, { method: 'midpoint' })).toMatch(
      /needs 24.1 km of line at 27 ‰.*corridor method/,
    );
  });

  test('a zone across the whole terrain', async () => {
    const zones = [{ name: 'Reserve', rings: [rectangle(-100, -9000, 100, 9000)] }];
    expect(await reasonFor(plain, across(plain, { zones }))).toMatch(
      /no-go zone "Reserve".* 20\d m in it at km (2\+9|3\+0)/,
    );
  });

  test('a void across the whole terrain', async () => {
    const torn = landscape(8000, 5000, (x) => (Math.abs(x) < 100 ? NaN : 100));
    expect(await reasonFor(torn, across(torn))).toMatch(/terrain has no heights.*fill the voids/);
  });

  test('ends nearer than one grade line', async () => {
    expect(await reasonFor(plain, across(plain, { to: endOn(plain, -2900, 0) }))).toMatch(
      /100 m apart.*minGradeLength/,
    );
  });
});

test('a line far longer than the direct way says why', async () => {
  const ground = landscape(7000, 5000, (x) => 0.06 * x);
  const ends = { from: endOn(ground, -700, 0), to: endOn(ground, 700, 0) };
  const { notes } = await bestLine(ground, problemFor({ ...ends, rules: mountainRules() }));
  expect(notes).toEqual([
    expect.stringMatching(/the direct way 1\.4 km\. The ends are 84 m apart in height/),
  ]);
});
