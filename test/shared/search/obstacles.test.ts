import { describe, expect, test } from 'vitest';
import { SampledLine } from '../../../shared/alignment/sampled-line';
import { DEFAULT_COSTS } from '../../../shared/problem/prices';
import { evaluate } from '../../../shared/evaluation/evaluation';
import { PriceProbe } from '../../../shared/search/space/price-probe';
import { generateTerrain } from '../../../shared/terrain/diamond-square';
import { problemFor, rectangle } from '../../support/problems';
import { bestLine, endOn, landscape, mountainRules, spaceOn } from '../../support/search';

const plain = landscape(8000, 5000, () => 100);

function across(ground, changes = {}) {
  const ends = { from: endOn(ground, -3000, 0), to: endOn(ground, 3000, 0) };
  return problemFor({ ...ends, rules: mountainRules(), costs: DEFAULT_COSTS, ...changes });
}

function midway({ alignment }, ground) {
  const line = new SampledLine(alignment, ground);
  const index = line.x.findIndex((x) => x >= 0);
  return { y: line.y[index], height: line.height[index] };
}

describe('the land', () => {
  test('a lake is rounded', async () => {
    const waters = [{ name: 'lake', rings: [rectangle(-600, -500, 600, 900)], clearance: 4 }];
    const line = await bestLine(plain, across(plain, { waters }));
    expect(line.evaluation.structures).toEqual([]);
    expect(midway(line, plain).y).toBeCloseTo(-540, -2);
  });

  test('each of a thousand different prices reaches the search, and overlapping ones add up', () => {
    const pricedZones = Array.from({ length: 1000 }, (_, index) => {
      const [x, y] = [-2000 + 100 * (index % 40), -1200 + 100 * Math.floor(index / 40)];
      return { name: '', rings: [rectangle(x, y, x + 80, y + 80)], price: 1.01 ** index, landPrice: 0 };
    });
    const over = { name: '', rings: [rectangle(-3000, -2000, 3000, 2000)], price: 7, landPrice: 0 };
    const probe = new PriceProbe(spaceOn(plain, across(plain, { pricedZones: [...pricedZones, over] })));
    for (const { rings, price } of pricedZones) {
      probe.read(rings[0][0].x + 40, rings[0][0].y + 40, 1, 0);
      expect(probe.surcharge / (price + 7)).toBeCloseTo(1, 6);
    }
  });

  test('a river is bridged at its narrows, with its clearance', async () => {
    const banks = [
      [300, -3000],
      [300, 300],
      [25, 500],
      [25, 700],
      [300, 900],
      [300, 3000],
    ];
    const ring = [...banks, ...banks.map(([x, y]) => [-x, y]).reverse()].map(([x, y]) => ({ x, y }));
    const line = await bestLine(
      plain,
      across(plain, { waters: [{ name: 'river', rings: [ring], clearance: 4, level: 101 }] }),
    );
    const [bridge, ...others] = line.evaluation.structures;
    expect([bridge.kind, others]).toEqual(['bridge', []]);
    expect(bridge.to - bridge.from).toBeLessThan(80);
    expect(midway(line, plain).height).toBeCloseTo(5.4, 0);
  });

  test.each([
    [{ above: 7, below: 12 }, 7.4],
    [{ below: 8 }, -8.4],
  ])('a road with %j is passed the cheaper way that it allows', async (clearances, height) => {
    const crossings = [
      {
        name: 'road',
        points: [
          { x: 0, y: -3000 },
          { x: 0, y: 3000 },
        ],
        price: 5e5,
        ...clearances,
      },
    ];
    expect(midway(await bestLine(plain, across(plain, { crossings })), plain).height).toBeCloseTo(height, 0);
  });

  test.each([
    [100, 0],
    [5000, -620],
  ])('a zone at %i a metre is crossed or rounded, whichever is cheaper', async (price, y) => {
    const pricedZones = [{ name: 'peat', rings: [rectangle(-500, -600, 500, 1500)], price, landPrice: 0 }];
    expect(midway(await bestLine(plain, across(plain, { pricedZones })), plain).y).toBeCloseTo(y, -2);
  });
});

describe('a rule that the free line breaks is kept once it is named', () => {
  const hump = (distance, width) => Math.exp(-((distance / width) ** 2));
  const rolling = generateTerrain({ size: 257, relief: 150, seed: 4 });
  const hills = landscape(7000, 5000, (x, y) =>
    rolling.heightAt(rolling.bounds.west + 3800 + x, rolling.bounds.south + 3800 + y),
  );
  const incline = landscape(8000, 6000, (x, y) => 0.022 * x + 6 * Math.sin(y / 300 + x / 700));
  const ridge = landscape(8000, 5000, (x) => 0.02 * x + 200 * hump(x, 600));
  const saddle = landscape(8000, 8000, (x, y) => (90 - 75 * hump(y - 3500, 500)) * hump(x, 70));
  const valley = landscape(
    8000,
    5000,
    (x, y) => 0.003 * x + Math.min(60, Math.max(0, 0.3 * (Math.abs(y) - 120))),
  );
  // Too close together for a grade line to follow, so the free line runs level through them.
  const dunes = landscape(8000, 5000, (x) => (Math.abs(x) < 900 ? 6 * Math.sin((2 * Math.PI * x) / 180) : 0));

  test.each([
    ['stationPlace', hills, { stations: [{ name: 'Halt', x: 0, y: 1200, tolerance: 60 }] }, {}],
    ['stationLength', incline, { stations: [{ name: 'Halt', x: 0, y: 0, tolerance: 800, length: 500 }] }, {}],
    ['maxStationSpacing', incline, {}, { maxStationSpacing: 3500, stationLength: 400 }],
    ['radiusSeries', hills, {}, { radiusSeries: [350, 600, 1000, 2000] }],
    ['verticalCurvesClearOfTransitions', hills, {}, { verticalCurvesClearOfTransitions: true }],
    ['longTunnelGradient', ridge, {}, { longTunnelGradient: [{ length: 300, factor: 0.7 }] }],
    ['maxTunnelLength', saddle, {}, { maxTunnelLength: 100 }],
    ['minCuttingGradient', dunes, {}, { minCuttingGradient: 6, longCuttingLength: 40 }],
  ])('%s', async (rule, ground, land, limits) => {
    const problem = across(ground, { ...land, rules: mountainRules(limits) });
    const free = await bestLine(ground, across(ground));
    expect(evaluate(free.alignment, problem, ground).violations.map((each) => each.rule)).toContain(rule);
    const { alignment } = await bestLine(ground, problem);
    expect(evaluate(alignment, problem, ground).violations).toEqual([]);
  });

  test.each([2, 6])('even if a coarse lattice could step over the ridge, with seed %i', async (seed) => {
    const problem = across(saddle, { rules: mountainRules({ maxTunnelLength: 100 }) });
    expect(midway(await bestLine(saddle, problem, { seed }), saddle).y).toBeGreaterThan(2500);
  });

  test('and mostly kept, at little cost, when it is only advice', async () => {
    const problem = across(hills, {
      rules: mountainRules({ advisory: { verticalCurvesClearOfTransitions: true } }),
    });
    const free = evaluate((await bestLine(hills, across(hills))).alignment, problem, hills);
    const advised = (await bestLine(hills, problem)).evaluation;
    expect(advised.warnings.length).toBeLessThan(free.warnings.length / 2);
    expect(advised.cost / free.cost).toBeLessThan(1.01);
  });

  test('minEmbankmentHeight', async () => {
    const ends = {
      from: { ...endOn(valley, -3000, 0), level: -7 },
      to: { ...endOn(valley, 3000, 0), level: 11 },
    };
    const line = await bestLine(
      valley,
      across(valley, { ...ends, rules: mountainRules({ minEmbankmentHeight: 1.2 }) }),
    );
    expect(midway(line, valley).height).toBeCloseTo(1.6, 0);
  });
});
