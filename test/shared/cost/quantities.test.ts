import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_COSTS } from '../../../shared/problem/prices';
import { costModelOf } from '../../../shared/cost/models';
import { resolveCosts, resolveSection } from '../../../shared/document/written-costs';
import { crossSectionAt, studyLine } from '../../../shared/evaluation/line-study';
import {
  curve,
  endsOf,
  evaluateOn,
  groundFrom,
  lineOf,
  problemFor,
  rectangle,
  straight,
} from '../../support/problems';

const PLAIN = resolveSection({ formationWidth: 7, fillSlope: 1.5, cutSlope: 1 });
const kilometre = lineOf([straight(1000)]);
const priced = (ground, changes = {}, line = kilometre) =>
  evaluateOn(ground, line, { costs: DEFAULT_COSTS, section: PLAIN, ...changes });
const block = (height, from, to) => (x) => (x > from && x < to ? height : 0);
const stretchesOf = ({ structures }) => structures.map(({ kind, from, to }) => [kind, from, to]);
const total = (amounts) => amounts.reduce((sum, amount) => sum + amount, 0);

/** The textbook area of a whole bank or cutting of centre height h and slopes s, on ground of cross slope t. */
const sideHillArea = (h, s, t) => (s * (h + 3.5 / s) ** 2) / (1 - (s * t) ** 2) - 3.5 ** 2 / s;
/** And of a part that is w wide at formation level. */
const wedgeArea = (w, s, t) => (w * w * t) / (2 * (1 - s * t));

describe('volumes match closed forms', () => {
  test.each([
    ['level fill', () => -5, (7 + 1.5 * 5) * 5, 0],
    ['level cut', () => 8, 0, (7 + 8) * 8],
    ['side-hill fill', (_, y) => 0.25 * y - 6, sideHillArea(6, 1.5, 0.25), 0],
    ['side-hill cut', (_, y) => 6 - 0.4 * y, 0, sideHillArea(6, 1, 0.4)],
    [
      'cut and fill in one section',
      (_, y) => 0.4 * (y - 1),
      wedgeArea(4.5, 1.5, 0.4),
      wedgeArea(2.5, 1, 0.4),
    ],
    // The mean of 7h + 1.5h² as h runs from 0 to 10.
    ['a growing bank', (x) => -x / 100, 35 + 50, 0],
  ])('%s', (_, ground, fillArea, cutArea) => {
    const { fillVolume, cutVolume } = priced(ground).quantities;
    expect(fillVolume / 1000).toBeCloseTo(fillArea, 2);
    expect(cutVolume / 1000).toBeCloseTo(cutArea, 2);
  });

  test('sections stand square to the line at any bearing', () => {
    const line = lineOf([straight(1000)], undefined, { x: 0, y: 0, heading: 2 });
    const { fillVolume } = priced(
      (x, y) => 0.25 * (y * Math.cos(2) - x * Math.sin(2)) - 6,
      {},
      line,
    ).quantities;
    expect(fillVolume / 1000).toBeCloseTo(sideHillArea(6, 1.5, 0.25), 6);
  });

  test('ditches widen a cutting, and double track widens the formation', () => {
    const cutArea = (preset) =>
      priced(() => 4, { section: resolveSection({ preset }) }).quantities.cutVolume / 1000;
    expect(cutArea('single')).toBeCloseTo((7 + 2 * 2 + 4) * 4 + 2 * 0.6, 6);
    expect(cutArea('double') - cutArea('single')).toBeCloseTo(4.7 * 4, 6);
  });

  test('a wall stands where the slope would not meet the ground', () => {
    const cliff = (_, y) => 0.8 * y;
    const { quantities, breakdown } = priced(cliff);
    expect(quantities.wallArea).toBeCloseTo(2.8 * 1000, 6);
    expect(quantities.fillVolume).toBeCloseTo(((3.5 * 2.8) / 2) * 1000, 6);
    expect(breakdown.byItem.walls).toBeCloseTo(2.8 * (600 + 80 * 2.8) * 1000, 3);
    const { design } = crossSectionAt(kilometre, { section: PLAIN }, groundFrom(cliff), [], 500);
    expect(design.flat()).toEqual(
      [-17.5, 14, -3.5, 0, 3.5, 0, 3.5, -2.8].map((value) => expect.closeTo(value, 6)),
    );
  });
});

test('a level bank costs what its formulas say', () => {
  const { breakdown, cost } = priced(() => -4);
  const expected = {
    fill: 52_000 * 6,
    borrow: 52_000 * 12,
    track: 1_200_000,
    land: (19 + 6) * 1000 * 8,
    operatingLength: 1_500_000,
  };
  expect(breakdown.byItem).toEqual(
    Object.fromEntries(Object.entries(expected).map(([item, amount]) => [item, expect.closeTo(amount, 3)])),
  );
  expect(cost).toBeCloseTo(total(Object.values(expected)), 3);
});

test('cut is hauled to a fill nearby, and tipped when the fill is too far', () => {
  const hauled = (gap) =>
    priced((x) => block(5, 0, 200)(x) + block(-5, gap, gap + 200)(x), {}, lineOf([straight(gap + 200)]))
      .quantities;
  const [cut, fill] = [60 * 200, 72.5 * 200];
  const usable = cut * 1.1 * 0.8;
  expect(hauled(2000).borrowVolume).toBeCloseTo(fill - usable, 3);
  expect(hauled(2000).spoilVolume).toBeCloseTo(cut * 1.1 * 0.2, 3);
  expect(hauled(2000).haul / usable).toBeCloseTo(2, 1);
  // Borrow and spoil together cost as much as 12 km of haul.
  expect(hauled(13_000)).toMatchObject({
    haul: 0,
    borrowVolume: expect.closeTo(fill, 3),
    spoilVolume: expect.closeTo(cut * 1.1, 3),
  });
});

describe('structures', () => {
  test('a bridge costs more with height, and a tunnel with length', () => {
    expect(priced(block(-30, 300, 500)).breakdown.byItem).toMatchObject({
      bridges: 200 * (14_000 + 300 * 30),
      abutments: 500_000,
    });
    expect(priced(block(60, 100, 900)).breakdown.byItem).toMatchObject({
      tunnels: 800 * (25_000 + 500 * 0.8),
      portals: 1_500_000,
    });
  });

  test('price chooses between a high bank and a bridge', () => {
    expect(stretchesOf(priced(block(-15, 300, 700)))).toEqual([]);
    expect(stretchesOf(priced(block(-15, 300, 700), { costs: resolveCosts({ fill: 60 }) }))).toEqual([
      ['bridge', 300, 700],
    ]);
  });

  test('there is no 20 m tunnel, and no short gap between two', () => {
    const [tunnel] = priced(block(60, 500, 520)).structures;
    expect(tunnel.to - tunnel.from).toBe(100);
    expect(
      stretchesOf(
        priced((x) => block(60, 200, 400)(x) + block(60, 430, 600)(x), {
          costs: resolveCosts({ portal: 0 }),
        }),
      ),
    ).toEqual([['tunnel', 200, 600]]);
  });

  test('a tunnel may open straight onto a bridge', () => {
    expect(stretchesOf(priced((x) => block(60, 200, 400)(x) + block(-60, 400, 600)(x)))).toEqual([
      ['tunnel', 200, 400],
      ['bridge', 400, 600],
    ]);
  });

  test('water is bridged, however low the line', () => {
    const evaluation = priced(() => -5, {
      waters: [{ name: 'Lake', rings: [rectangle(300, -9, 500, 9)], clearance: 5 }],
    });
    expect(stretchesOf(evaluation)).toEqual([['bridge', 300, 500]]);
    expect(evaluation.breakdown.byItem.bridges).toBeCloseTo(200 * (14_000 + 300 * 5 + 10_000), 3);
  });

  test('a tunnel chosen by price above tunnelDepth warns of a flat gradient', () => {
    const { violations, warnings } = priced(block(20, 100, 900), {
      costs: resolveCosts({ cut: 100 }),
      rules: { minTunnelGradient: 0.003 },
    });
    expect(violations).toEqual([]);
    expect(warnings).toMatchObject([{ rule: 'minTunnelGradient', from: 100, to: 900 }]);
  });
});

test('a culvert lies at the bottom of each dip that is not bridged', () => {
  const dip = (centre, depth) => (x) => -depth * Math.exp(-(((x - centre) / 40) ** 2));
  const { quantities } = priced((x) => dip(202.5, 4)(x) + dip(500, 1)(x) + dip(800, 50)(x));
  expect(quantities.culverts).toEqual([202.5]);
});

test('priced zones and crossings add their prices', () => {
  const pricedZones = [{ name: 'Bog', rings: [rectangle(101, -9, 302, 9)], price: 1000, landPrice: 50 }];
  const crossings = [
    {
      name: 'Road',
      points: [
        { x: 700, y: -9 },
        { x: 700, y: 9 },
      ],
      above: 4,
      price: 800_000,
    },
  ];
  const { byItem } = priced(() => -4, { pricedZones, crossings }).breakdown;
  expect(byItem.zones).toBeCloseTo(201 * (1000 + 50 * 25), 3);
  expect(byItem.crossings).toBeCloseTo(800_000, 3);
});

test('operating cost counts length, turning, and rise and fall, apart from construction', () => {
  const line = lineOf(
    [straight(200), curve(500, 200, 50), straight(500)],
    [
      [0, 0],
      [500, 5],
      ['end', 2],
    ],
  );
  const { breakdown } = priced(() => 0, {}, line);
  expect(breakdown.operating).toBeCloseTo(1000 * 1500 + ((0.5 * 180) / Math.PI) * 1500 + 8 * 20_000, 3);
});

const rollingGround = fc
  .record({
    height: fc.integer({ min: 1, max: 70 }),
    wave: fc.integer({ min: 15, max: 300 }),
    tilt: fc.integer({ min: 0, max: 12 }),
  })
  .map(
    ({ height, wave, tilt }) =>
      (x, y) =>
        height * Math.sin(x / wave) * Math.cos(x / 777) + (tilt * y) / 10,
  );

test('on any ground the breakdowns add up, and structures keep their least lengths and gaps', () => {
  const property = fc.property(rollingGround, fc.constantFrom('quantities', 'bell'), (ground, model) => {
    const { cost, breakdown, structures } = priced(
      ground,
      { costs: resolveCosts({ model }) },
      lineOf([straight(4321)]),
    );
    const byStructure =
      total(structures.map((structure) => structure.cost)) + breakdown.openLine + breakdown.operating;
    for (const sum of [total(Object.values(breakdown.byItem)), total(breakdown.byKilometre), byStructure])
      expect(sum / cost).toBeCloseTo(1, 10);
    for (const [index, { kind, from, to }] of model === 'bell' ? [] : structures.entries()) {
      expect(to - from).toBeGreaterThanOrEqual(kind === 'bridge' ? 30 : 100);
      const gap = from - (structures[index - 1]?.to ?? -Infinity);
      expect(gap === 0 || gap >= 50).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('the prices that the search uses add up to about the evaluator’s cost', () => {
  const line = lineOf(
    [straight(9000)],
    [
      [0, 0],
      ['end', 20],
    ],
  );
  const ground = (x, y) => x / 450 + 28 * Math.sin(x / 250) * Math.sin(x / 1400) + 0.3 * y;
  const problem = problemFor({ ...endsOf(line), costs: DEFAULT_COSTS });
  const study = studyLine(line, problem, groundFrom(ground));
  const model = costModelOf(problem);
  const metres = total(
    [...study.level].map((level, index) => 5 * model.metrePrice(level - study.ground[index], 0.3)),
  );
  expect(Math.abs((metres + 20 * model.perMetreOfRise) / study.evaluation.cost - 1)).toBeLessThan(0.08);
  expect(model.perRadian).toBeCloseTo((1500 * 180) / Math.PI, 6);
});

test.each(['bell', 'quantities'])(
  'under %s, an earlier study saves readings of the ground and changes nothing',
  (model) => {
    const lineWith = (levels, length = 2000) =>
      lineOf(
        [straight(length)],
        [[0, 0], ...levels.map((level, index) => [500 * (index + 1), level]), ['end', 0]],
      );
    const problem = problemFor({ ...endsOf(lineWith([])), costs: resolveCosts({ model }) });
    let readings = 0;
    const ground = groundFrom((x, y) => (readings++, 30 * Math.sin(x / 150) + 0.7 * y * Math.sin(x / 400)));
    const readingsFor = (...study) => ((readings = 0), studyLine(...study), readings);
    const level = fc.constantFrom(-20, 0, 7, 25);
    const line = fc
      .tuple(fc.tuple(level, level, level), fc.constantFrom(2000, 2000, 1990, 2001))
      .map((of) => lineWith(...of));
    const property = fc.property(line, line, (before, after) => {
      const earlier = studyLine(before, problem, ground);
      expect(studyLine(after, problem, ground, earlier)).toEqual(studyLine(after, problem, ground));
      expect(readingsFor(before, problem, ground, earlier)).toBeLessThan(
        readingsFor(before, problem, ground),
      );
    });
    fc.assert(property, { seed: 6, numRuns: 30 });
  },
);

test('the bell is its formula, and its study still has catch points and a mass haul', () => {
  const study = studyLine(
    kilometre,
    problemFor(endsOf(kilometre)),
    groundFrom(() => -9),
  );
  expect(study.evaluation.cost).toBeCloseTo(1000 * (20_000 - 18_000 * Math.exp(-0.25)), 3);
  expect(study.leftOffset[7]).toBeCloseTo(3.5 + 13.5, 6);
  expect(study.massHaul.at(-1)).toBeCloseTo(-(7 + 13.5) * 9 * 1000, 3);
});
