import { range, sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { summarize } from '../../../shared/evaluation/summary';
import { judgedUnder } from '../../support/cases';
import { gridOf, house, surroundingsOf, way } from '../../support/maps';
import { lineOf, rectangle, straight } from '../../support/problems';

const section = { formationWidth: 8, fillSlope: 1.5, cutSlope: 1 };
const level = lineOf([straight(1000)]);
/** The line runs east along y = 0, `height` over level ground. */
const at = (height, written) => judgedUnder({ section, ...written }, () => -height, level);
const onMap = (height, features, mapTerms) =>
  judgedUnder({ section, maps: ['map.osm.pbf'], mapTerms }, () => -height, level, surroundingsOf(features));
const close = (value) => expect.closeTo(value, 3);

describe('a building', () => {
  test('is taken within its setback, or where the works and their margin reach it', () => {
    // Their near walls are 9, 14 and 21 m from the line.
    const houses = [house(200, 14), house(400, -19), house(600, 26)];
    const taken = (height) => onMap(height, houses).landTake.buildings.map(({ offset }) => offset);
    expect(taken(0)).toEqual([close(-9)]);
    expect(taken(5)).toEqual([close(-9), close(14)]);
    expect(taken(-15)).toEqual([close(-9), close(14), close(-21)]);
  });

  test('is paid for once, by its size, and not over a deep tunnel', () => {
    const { landTake, breakdown } = onMap(0, [house(500, 0, 20)]);
    expect(landTake.buildings).toMatchObject([{ key: 'w0', x: 500, y: 0, offset: 0 }]);
    expect(breakdown.byItem.buildings).toBeCloseTo(400_000 + 2500 * 1600, 3);
    expect(onMap(-40, [house(500, 0)]).landTake.buildings).toEqual([]);
  });

  test('is not missed for being smaller than a sample', () => {
    expect(onMap(0, [house(500, 3, 0.5)]).landTake.buildings).toHaveLength(1);
  });

  test('can be switched off or priced, by class or singly', () => {
    const cost = (terms) => onMap(0, [house(300, 0), house(600, 0)], terms).breakdown.byItem.buildings;
    expect(cost({ building: { on: false } })).toBeUndefined();
    expect(cost({ building: { price: 7, areaPrice: 0 }, features: { w1: { price: 100 } } })).toBeCloseTo(
      107,
      6,
    );
    expect(cost({ building: { price: 7, areaPrice: 0 }, features: { w1: { on: false } } })).toBeCloseTo(7, 6);
  });

  test('keeps a bank off it, if a bridge costs less', () => {
    const { structures, landTake } = onMap(14, [house(500, 30, 10)], { building: { price: 5e6 } });
    expect([structures.map(({ kind }) => kind), landTake.buildings]).toEqual([['bridge'], []]);
  });
});

describe('a crossing', () => {
  const road = (terms) => ({
    crossings: [
      {
        name: 'B 12',
        points: [
          [500, -99],
          [500, 99],
        ],
        ...terms,
      },
    ],
  });

  test.each([
    [7, {}, { kind: 'underbridge', clearance: 7, cost: 800_000 }],
    [-9, {}, { kind: 'overbridge', clearance: 9, cost: 800_000 }],
    [40, {}, { kind: 'underViaduct', clearance: 40, cost: 0 }],
    [-40, {}, { kind: 'overTunnel', clearance: 40, cost: 0 }],
    [0.5, { levelCrossing: 300_000 }, { kind: 'levelCrossing', clearance: 0, cost: 300_000 }],
    [3, { closure: 20_000 }, { kind: 'closure', cost: 20_000 }],
    [-2, { regrading: 1000 }, { kind: 'overbridge', clearance: 8, raised: 6, level: 8, cost: 806_000 }],
    [5.5, { regrading: 1000 }, { kind: 'underbridge', clearance: 6.5, raised: -1, cost: 801_500 }],
  ])('at %d m with %j is %j', (height, terms, expected) => {
    const judged = at(height, road(terms));
    expect(summarize(judged, judged.problem).crossings).toMatchObject([
      { chainage: close(500), name: 'B 12', way: 'road', skew: close(0), ...expected },
    ]);
    expect([judged.violations, judged.breakdown.byItem.crossings ?? 0]).toEqual([[], close(expected.cost)]);
  });

  test('without room is a violation, and is still listed', () => {
    const { violations, crossings } = at(3, road({ levelCrossing: 1 }));
    expect(violations).toMatchObject([{ rule: 'crossingClearance', subject: 'B 12', actual: 3, limit: 6.5 }]);
    expect(crossings).toMatchObject([{ kind: 'underbridge', clearance: 3 }]);
  });

  test('over the line must clear the rails', () => {
    const { violations } = at(-8.2, { ...road({}), section: { ...section, trackDepth: 0.75 } });
    expect(violations).toMatchObject([{ rule: 'crossingClearance', limit: -8.75 }]);
  });

  test('of a mapped road grows with its skew, and a road along the line is moved', () => {
    const { crossings } = onMap(7, [way('mainRoad', [400, -100], [600, 100])]);
    expect(crossings).toMatchObject([
      { way: 'mainRoad', skew: close(45), cost: close(1_200_000 * Math.SQRT2) },
    ]);
    const { landTake, breakdown } = onMap(2, [
      way('street', [101, 6], [399, 6]),
      way('street', [0, 9], [900, 9]),
    ]);
    expect([landTake.relocated, breakdown.byItem.relocation]).toEqual([300, close(300 * 800)]);
  });
});

describe('a zone', () => {
  const across = { name: 'Fen', rings: [rectangle(300, -200, 500, 200)] };
  const beside = { name: 'Fen', rings: [rectangle(300, 10, 500, 200)] };

  test('to avoid softly costs by its strength, and is no violation', () => {
    const levelMetre = at(0, {}).cost / 1000;
    for (const [strength, factor] of Object.entries({ low: 1, medium: 4, high: 20 })) {
      const { violations, breakdown } = at(0, { zones: [{ ...across, strength }] });
      expect([violations, breakdown.byItem.avoidance]).toEqual([[], close(200 * factor * levelMetre)]);
    }
  });

  test.each(['quantities', 'bell'])('lets a bridge or a tunnel pass if it says so, under %s', (costs) => {
    const judged = (height, terms) => at(height, { costs, zones: [{ ...across, ...terms }] });
    const isLegal = (...given) => judged(...given).violations.length === 0;
    expect([isLegal(6, { above: 5 }), isLegal(4, { above: 5 }), isLegal(-30, { above: 5 })]).toEqual([
      true,
      false,
      false,
    ]);
    expect([isLegal(-12, { below: 10 }), isLegal(-9, { below: 10 }), isLegal(30, { below: 10 })]).toEqual([
      true,
      false,
      false,
    ]);
    expect(judged(6, { above: 5 }).structures).toMatchObject([{ kind: 'bridge', from: 300, to: 500 }]);
    expect(judged(-12, { below: 10 }).structures).toMatchObject([{ kind: 'tunnel', from: 300, to: 500 }]);
  });

  test('meets the slopes only when asked to', () => {
    expect(at(6, { zones: [beside] })).toMatchObject({ violations: [], structures: [] });
    const kept = at(6, { zones: [{ ...beside, footprint: true }] });
    expect(kept).toMatchObject({ violations: [], structures: [{ kind: 'bridge', from: 300, to: 500 }] });
    const bank = { ...level, works: [{ from: 0, to: 1000, kind: 'earthwork' }] };
    const { violations } = judgedUnder({ section, zones: [{ ...beside, footprint: true }] }, () => -6, bank);
    expect(violations).toMatchObject([{ rule: 'avoid', subject: 'Fen', from: 300, to: 500 }]);
  });

  test('with a price of land is paid for by the part of the works that is in it', () => {
    const priced = (footprint) => at(6, { zones: [{ ...beside, kind: 'priced', landPrice: 10, footprint }] });
    expect(priced(false).breakdown.byItem.zones).toBeUndefined();
    expect(priced(true).breakdown.byItem.zones).toBeCloseTo(200 * (4 + 9 + 3 - 10) * 10, 3);
  });
});

test('the hectares of each kind are those under the works, holes and overlaps allowed for', () => {
  const forest = { class: 'forest', parts: [rectangle(0, -500, 600, 500), rectangle(100, -50, 200, 50)] };
  const reserve = { class: 'protected', parts: [rectangle(500, 0, 800, 500)] };
  const { landTake, quantities } = onMap(2, [forest, forest, reserve], { protected: { avoid: 'no' } });
  expect(landTake.hectares).toEqual({ forest: close(1), protected: close(0.3), other: close(0.8) });
  expect(quantities.landArea).toBeCloseTo(20_000, 3);
});

test('a mapped lake must be bridged', () => {
  const lake = { class: 'lake', name: 'Mere', parts: [rectangle(300, -90, 400, 90)] };
  expect(onMap(1, [lake]).violations).toMatchObject([{ rule: 'waterClearance', subject: 'Mere' }]);
  expect(onMap(3, [lake])).toMatchObject({ violations: [], structures: [{ from: 300, to: 400 }] });
});

test('cost rasters price land by value or by class, and a hazard the open line', () => {
  const frame = { west: 5, south: -95, cellSize: 10, columns: 80, rows: 20 };
  const grid = gridOf(frame, (x) => (x < 100 ? NaN : x < 500 ? 2 : 3));
  const zones = (raster, height = 2) =>
    judgedUnder({ section, costRasters: [{ path: 'a.tif', ...raster }] }, () => -height, level, {
      grids: [grid],
    }).breakdown.byItem.zones;
  expect(zones({ kind: 'landValue' })).toBeCloseTo(20 * (400 * 2 + 300 * 3), 3);
  expect(zones({ kind: 'landCover', classes: { 3: { landPrice: 5, price: 1 } } })).toBeCloseTo(300 * 101, 3);
  expect(zones({ kind: 'hazard', factor: 100 })).toBeCloseTo(100 * (400 * 2 + 300 * 3), 3);
  expect(zones({ kind: 'hazard' }, -50)).toBeUndefined();
});

test('with all of it, the breakdowns still add up', () => {
  const features = [
    house(200, 0),
    way('street', [300, -50], [320, 50]),
    { class: 'settlement', parts: [rectangle(100, -80, 400, 80)] },
  ];
  const { cost, breakdown } = onMap(3, features);
  expect(Object.keys(breakdown.byItem)).toEqual(
    expect.arrayContaining(['buildings', 'crossings', 'avoidance', 'zones']),
  );
  expect([sum(Object.values(breakdown.byItem)), sum(breakdown.byKilometre)]).toEqual([
    close(cost),
    close(cost),
  ]);
});

test('beyond its map a line is warned of, and pays what the mapped roads usually cost', () => {
  // A grid of streets 200 m apart, which ends at x = 400.
  const streets = range(-4000, 401, 200).flatMap((at) => [
    way('street', [at, -2000], [at, 2400]),
    way('street', [-4000, at + 2050], [400, at + 2050]),
  ]);
  const { warnings, breakdown } = onMap(7, streets);
  expect(warnings).toMatchObject([{ rule: 'offMap', to: 1000, actual: expect.closeTo(650, -2) }]);
  const blind = (2 / Math.PI) * (2 / 200) * 900_000;
  expect(breakdown.byItem.beyondMap / warnings[0].actual / blind).toBeCloseTo(1.1, 0.7);
  expect(onMap(7, streets, { beyondPrice: 10 }).breakdown.byItem.beyondMap).toBeCloseTo(
    10 * warnings[0].actual,
    3,
  );
  expect(onMap(7, [house(0, 50)]).warnings).toEqual([]);
});
