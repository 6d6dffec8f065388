import { greatest, range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { SampledLine } from '../../../shared/alignment/sampled-line';
import { Random } from '../../../shared/base/random';
import { resolveProblem } from '../../../shared/document/resolve-problem';
import { evaluate } from '../../../shared/evaluation/evaluation';
import { caseOf } from '../../support/cases';
import { gridOf, house, surroundingsOf, way } from '../../support/maps';
import { rectangle } from '../../support/problems';
import { bestLine, landscape } from '../../support/search';

const RULES = {
  maxGradient: 20,
  minRadius: 400,
  minTransition: 50,
  minGradeLength: 200,
  minVerticalRadius: 4000,
};
const flat = () => 100;

/** A line across 4 km of made ground, from west to east. */
async function lineUnder(written, heightAt, surroundings) {
  const ground = Object.assign(landscape(5000, 3600, heightAt), { surroundings });
  const project = caseOf({ from: [-2000, 0], to: [2000, 0], rules: RULES, shape: false, ...written });
  const problem = resolveProblem(project, ground);
  const { alignment, evaluation } = await bestLine(ground, problem);
  const { x, y } = new SampledLine(alignment, ground);
  const northAt = (east) => y[x.findIndex((each) => each >= east)];
  return { ...evaluation, alignment, problem, ground, northAt, furthest: greatest(y, Math.abs) };
}
const onMap = (features, heightAt = flat, written = {}) =>
  lineUnder({ maps: ['map.osm.pbf'], ...written }, heightAt, surroundingsOf(features));

describe('the ground steers the line', () => {
  const ridge = (x) => 100 + 70 * Math.exp(-((x / 350) ** 2));
  const materials = { bad: { cut: 60, tunnel: 90_000, cutSlope: 2 }, good: {} };

  test.each([1, -1])('to the cheaper rock, on side %d', async (side) => {
    const band = { layers: 'good', rings: [rectangle(-3000, side * 500, 3000, side * 900)] };
    const line = await lineUnder({ materials, geology: [{ layers: 'bad' }, band] }, ridge);
    expect(side * line.northAt(0)).toBeGreaterThan(500);
    expect(line.breakdown.byItem.tunnels / (line.structures[0].to - line.structures[0].from)).toBeLessThan(
      27_000,
    );
  });

  test.each([1, -1])('to the nearer pit, on side %d', async (side) => {
    // A reserve parts two like ways, and either needs a bank all along.
    const written = {
      ...{ from: [-2000, 0, 110], to: [2000, 0, 110], rules: { ...RULES, maxGradient: 1 } },
      zones: [{ rings: [rectangle(-200, -500, 200, 500)] }],
      costs: { model: 'quantities', borrow: 30, haul: 6 },
    };
    const [near, far] = [side, -side].map((each) => ({
      ...written,
      pits: [{ x: 0, y: each * 1200, price: 1 }],
    }));
    const line = await lineUnder(near, flat);
    expect(side * line.northAt(0)).toBeGreaterThan(500);
    expect(line.quantities.pits[0].volume).toBeGreaterThan(100_000);
    expect(
      evaluate(line.alignment, resolveProblem(caseOf(far), line.ground), line.ground).cost,
    ).toBeGreaterThan(line.cost);
  });
});

describe('a gap of 30 m is found', () => {
  const SEEDS = range(2);
  const placeOf = (seed) => {
    const random = new Random(seed, 0);
    return { x: random.between(-500, 500), y: random.between(-800, 800), depth: random.between(20, 400) };
  };

  test.each(SEEDS)('between two zones: %d', async (seed) => {
    const { x, y, depth } = placeOf(seed);
    const zones = [1, -1].map((side) => ({
      rings: [rectangle(x, y + side * 15, x + depth, y + side * 9000)],
    }));
    const line = await lineUnder({ zones }, (x, y) => 100 + 3 * Math.sin(x / 300) * Math.cos(y / 250));
    expect(Math.abs(line.northAt(x + depth / 2) - y)).toBeLessThan(15);
  });

  test.each(SEEDS)('between buildings: %d', async (seed) => {
    const { x, y } = placeOf(seed);
    const rows = range(3).flatMap((row) =>
      range(-100, 100).map((at) => house(x + 25 * row, y + (at < 0 ? -23 + 20 * (at + 1) : 23 + 20 * at), 8)),
    );
    expect((await onMap(rows)).landTake.buildings).toEqual([]);
  });
});

test('a soft zone is crossed if it is weak, and avoided if it is strong', async () => {
  const under = (strength) =>
    lineUnder({ zones: [{ strength, rings: [rectangle(-100, -900, 100, 900)] }] }, flat);
  expect((await under('low')).furthest).toBeLessThan(50);
  expect((await under('high')).breakdown.byItem.avoidance).toBeUndefined();
});

test.each([
  ['tunnel', { below: 12 }],
  ['bridge', { above: 6 }],
])('a zone from edge to edge is passed by the %s that it allows', async (kind, terms) => {
  const { structures } = await lineUnder(
    { zones: [{ rings: [rectangle(-150, -9000, 150, 9000)], ...terms }] },
    flat,
  );
  expect(structures).toMatchObject([{ kind }]);
  expect(structures[0].to - structures[0].from).toBeLessThan(400);
});

test('a town on a hill is tunnelled under, and none of its houses is taken', async () => {
  const town = range(-8, 9).flatMap((column) => range(-90, 91).map((row) => house(22 * column, 20 * row)));
  const line = await onMap(town, (x) => 100 + 45 * Math.exp(-((x / 420) ** 2)));
  expect([line.landTake.buildings, line.structures.map(({ kind }) => kind)]).toEqual([[], ['tunnel']]);
  expect(line.length).toBeLessThan(4020);
});

test('a winding road is not crossed where the line can keep to one side, and never buried', async () => {
  const road = way(
    'mainRoad',
    ...range(-2400, 2401, 20).map((x) => [x, -150 - 260 * Math.cos((x * Math.PI) / 1000)]),
  );
  const line = await onMap([road]);
  expect([line.crossings, line.landTake.relocated]).toEqual([[], 0]);
});

test('a level crossing is used where it is allowed, and a mapped railway is flown over', async () => {
  const crossings = [
    {
      points: [
        [-900, -9000],
        [-900, 9000],
      ],
      levelCrossing: 100_000,
    },
  ];
  const line = await onMap([way('railway', [700, -9000], [700, 9000])], flat, { crossings });
  expect(line.crossings.map(({ kind }) => kind)).toEqual(['levelCrossing', expect.stringMatching(/bridge$/)]);
  expect(line.crossings[1].clearance).toBeGreaterThanOrEqual(8.5);
});

test('a line goes round dear land on a cost raster', async () => {
  const frame = { west: -2500, south: -1800, cellSize: 50, columns: 100, rows: 72 };
  const grid = gridOf(frame, (x, y) => (Math.hypot(x, y + 100) < 500 ? 400 : 0));
  const line = await lineUnder({ costRasters: [{ path: 'value.tif', kind: 'landValue' }] }, flat, {
    grids: [grid],
  });
  expect(line.northAt(0)).toBeGreaterThan(370);
  expect(line.breakdown.byItem.zones ?? 0).toBeLessThan(0.01 * line.cost);
});
