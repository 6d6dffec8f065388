import { describe, expect, test } from 'vitest';
import { SampledLine } from '../../../shared/alignment/sampled-line';
import { DEFAULT_COSTS } from '../../../shared/problem/prices';
import { conflictsIn } from '../../../shared/search/explain/conflicts';
import { PriceProbe } from '../../../shared/search/space/price-probe';
import { evaluateOn, lineOf, problemFor, straight } from '../../support/problems';
import { bestLine, endOn, landscape, mountainRules, search, spaceOn } from '../../support/search';

/** A broad swell of 50 m across the direct way, which dies out 2 km to either side. */
const swell = landscape(
  9000,
  7000,
  (x, y) => 1000 + 50 * Math.max(0, 1 - Math.abs(x) / 2800) * Math.max(0, 1 - (y / 2000) ** 2),
);
const over = (rules = {}, costs = {}, more = {}) =>
  problemFor({
    from: endOn(swell, -3000, 0),
    to: endOn(swell, 3000, 0),
    rules: mountainRules(rules),
    costs: { ...DEFAULT_COSTS, operatingRiseAndFall: 0, ...costs },
    ...more,
  });
const summitOf = ({ alignment }) => Math.max(...new SampledLine(alignment, swell).level);

describe('the evaluator', () => {
  // It is above 110 m from 1,000 to 3,000 m.
  const roof = lineOf(
    [straight(4000)],
    [
      [0, 100],
      [2000, 120],
      ['end', 100],
    ],
  );
  const onRoof = (x) => 120 - Math.abs(x - 2000) / 100;

  test('finds where a line is above a hard or an advisory highest level', () => {
    const broken = {
      rule: 'maxLevel',
      from: expect.closeTo(1000, -1.2),
      to: expect.closeTo(3000, -1.2),
      actual: expect.closeTo(120, 1),
      limit: 110,
    };
    expect(evaluateOn(onRoof, roof, { rules: { maxLevel: 110 } }).violations).toEqual([broken]);
    expect(evaluateOn(onRoof, roof, { rules: { maxLevel: 120, advisory: { maxLevel: 110 } } })).toMatchObject(
      { violations: [], warnings: [broken] },
    );
  });

  test('charges for snow above the snow line, but not in a tunnel, nor without one', () => {
    const hill = (x) => onRoof(x) + (Math.abs(x - 2000) < 400 ? 60 : 0);
    const costs = { ...DEFAULT_COSTS, snowLine: 110, snowProtection: 1000 };
    const snow = (ground, prices) =>
      evaluateOn(ground, roof, { costs: prices }).breakdown.byItem.snowProtection;
    expect(snow(onRoof, costs) / 2e6).toBeCloseTo(1, 2);
    expect(snow(hill, costs) / 1.2e6).toBeCloseTo(1, 1);
    expect(snow(onRoof, DEFAULT_COSTS)).toBeUndefined();
  });

  test('takes a cutting into tunnel where that is cheaper than its protection', () => {
    const tunnels = (snowProtection) =>
      evaluateOn((x) => onRoof(x) + 5, roof, { costs: { ...DEFAULT_COSTS, snowLine: 110, snowProtection } })
        .structures;
    expect(tunnels(1000)).toEqual([]);
    expect(tunnels(60_000)).toMatchObject([
      { kind: 'tunnel', from: expect.closeTo(1000, -1.4), to: expect.closeTo(3000, -1.4) },
    ]);
  });
});

describe('the search', () => {
  test('prices snow on high ground alone, and a level above the highest as a fault', () => {
    const priceAt = (problem, x, level) => {
      const probe = new PriceProbe(spaceOn(swell, problem));
      probe.read(x, 0, 1, 0);
      return probe.priceAt(level);
    };
    const [plain, snowy, capped] = [over(), over({}, { snowLine: 1020 }), over({ maxLevel: 1010 })];
    const extra = (problem, x, level) => priceAt(problem, x, level) - priceAt(plain, x, level);
    expect([extra(snowy, 0, 1051), extra(snowy, 0, 1000), extra(snowy, 2900, 1001)]).toEqual([
      expect.closeTo(DEFAULT_COSTS.snowProtection, 1),
      0,
      0,
    ]);
    expect(extra(over({ advisory: { maxLevel: 1020 } }), 0, 1051)).toBeGreaterThan(500);
    expect([extra(capped, 0, 1009), extra(capped, 2900, 1005)]).toEqual([0, 0]);
    expect(Math.min(extra(capped, 0, 1014), extra(capped, 2900, 1014))).toBeGreaterThan(100_000);
  });

  test('goes over a swell, and round it under a highest level or a snow line', async () => {
    expect(summitOf(await bestLine(swell, over()))).toBeGreaterThan(1040);
    for (const problem of [over({ maxLevel: 1015 }), over({}, { snowLine: 1015 })]) {
      const line = await bestLine(swell, problem);
      expect(summitOf(line)).toBeLessThan(problem.rules.maxLevel ? 1015.01 : 1018);
      expect(line.evaluation.structures).toEqual([]);
    }
  });

  test('names what stands above the highest level beforehand', () => {
    const top = { x: 0, y: 0, tolerance: 50, levelTolerance: 0.5 };
    const more = {
      to: { x: 3000, y: 0, level: 1020 },
      vias: [
        { ...top, name: 'Col', level: 1040 },
        { ...top, name: 'Under', level: 1015.4 },
      ],
      stations: [{ ...top, name: 'Summit' }],
    };
    const found = conflictsIn(over({ maxLevel: 1015 }, {}, more), swell).filter(({ message }) =>
      message.includes('maxLevel'),
    );
    expect(found).toMatchObject([
      { blocking: true, message: expect.stringMatching(/^The end is at 1,?020 m.*1,?015 m/) },
      { blocking: true, message: expect.stringContaining('"Col"') },
      { blocking: false, message: expect.stringMatching(/"Summit".*beneath/) },
    ]);
  });

  test('names the highest level when it leaves no line', async () => {
    const wall = landscape(7000, 3000, (x) => 1000 + 50 * Math.max(0, 1 - Math.abs(x) / 2800));
    const outcome = await search(wall, over({ maxLevel: 1010, maxTunnelLength: 200 }));
    expect([outcome.found, outcome.reason]).toEqual([false, expect.stringContaining('maxLevel')]);
  }, 120_000);
});
