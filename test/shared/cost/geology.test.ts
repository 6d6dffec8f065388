import { sum } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { geologyOfFeatures } from '../../../shared/document/imported-geology';
import { changedInputs, inputsOf } from '../../../shared/document/inputs';
import { crossSectionAt } from '../../../shared/evaluation/cross-section';
import { studyLine } from '../../../shared/evaluation/line-study';
import { caseOf, judgedUnder } from '../../support/cases';
import { lineOf, rectangle, straight } from '../../support/problems';

const LENGTH = 1000;
const PLAIN = { formationWidth: 8, fillSlope: 1.5, cutSlope: 1 };
const GROUND = {
  section: PLAIN,
  materials: { clay: { cutSlope: 1.5 }, granite: { cutSlope: 0.25 } },
  geology: [{ layers: [{ material: 'clay', thickness: 4 }, { material: 'granite' }] }],
};
const level = lineOf([straight(LENGTH)]);
const inEarth = { ...level, works: [{ from: 0, to: LENGTH, kind: 'earthwork' }] };
const perMetre = (written, heightAt) => {
  const { cutByMaterial = {}, ...totals } = judgedUnder(written, heightAt, inEarth).quantities;
  const entries = Object.entries({ ...cutByMaterial, ...totals });
  return Object.fromEntries(entries.map(([name, volume]) => [name, volume / LENGTH]));
};

describe('a layered section meets its closed form', () => {
  test('on level ground: two trapezia', () => {
    const { clay, granite, cutVolume } = perMetre(GROUND, () => 10);
    expect(granite).toBeCloseTo(8 * 6 + 0.25 * 6 ** 2, 8);
    expect(clay).toBeCloseTo((8 + 2 * 0.25 * 6) * 4 + 1.5 * 4 ** 2, 8);
    expect(cutVolume).toBeCloseTo(clay + granite, 8);
  });

  test('a cutting that stays in the top layer has its slope alone', () => {
    expect(perMetre(GROUND, () => 3)).toMatchObject({ clay: expect.closeTo(8 * 3 + 1.5 * 9, 8), granite: 0 });
  });

  test('on any plane, with any layers', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const layer = fc.record({ cutSlope: between(0, 2), thickness: between(0.5, 6) });
    const property = fc.property(
      fc.array(layer, { minLength: 1, maxLength: 4 }),
      between(2, 18),
      between(-0.3, 0.3),
      (layers, depth, tilt) => {
        // Sheared so that the ground is level, a slope s becomes s / (1 − s t), and areas stay as they are.
        const expected = layers.map(() => 0);
        for (const t of [tilt, -tilt]) {
          let [bottom, width] = [Infinity, 4];
          for (let index = layers.length - 1; index >= 0; index--) {
            const top = sum(layers.slice(0, index), ({ thickness }) => thickness);
            const wedge = (under) => {
              const [near, far] = [depth - under, depth + 4 * t - under];
              if (near >= 0 && far >= 0) return 2 * (near + far);
              return near <= 0 && far <= 0 ? 0 : (2 * Math.max(near, far) ** 2) / Math.abs(far - near);
            };
            const rise = Math.max(0, Math.min(bottom, depth + 4 * t) - top);
            const run = (rise * layers[index].cutSlope) / (1 - layers[index].cutSlope * t);
            expected[index] += wedge(top) - wedge(bottom) + rise * (width - 4 + run / 2);
            [bottom, width] = [top, width + run];
          }
        }
        const written = {
          section: PLAIN,
          materials: Object.fromEntries(layers.map(({ cutSlope }, index) => [`m${index}`, { cutSlope }])),
          geology: [
            {
              layers: layers.map(({ thickness }, index) => ({
                material: `m${index}`,
                ...(index < layers.length - 1 && { thickness }),
              })),
            },
          ],
        };
        const found = perMetre(written, (_, y) => depth + tilt * y);
        expected.forEach((area, index) => expect(found[`m${index}`]).toBeCloseTo(area, 5));
      },
    );
    fc.assert(property, { seed: 18, numRuns: 60 });
  });

  test('benches: each adds its width times the depth over it', () => {
    const section = { ...PLAIN, benchHeight: 8, benchWidth: 3 };
    expect(perMetre({ section }, () => 20).cutVolume).toBeCloseTo(8 * 20 + 20 ** 2 + 2 * 3 * (12 + 4), 8);
    expect(perMetre({ section }, () => 16).cutVolume).toBeCloseTo(8 * 16 + 16 ** 2 + 2 * 3 * 8, 8);
  });

  test('a flatter toe', () => {
    const section = { ...PLAIN, toeDepth: 6, toeSlope: 2 };
    expect(perMetre({ section }, () => -10).fillVolume).toBeCloseTo(8 * 10 + 1.5 * 100 + 0.5 * 4 ** 2, 8);
    expect(perMetre({ section }, () => -5).fillVolume).toBeCloseTo(8 * 5 + 1.5 * 25, 8);
  });

  test('topsoil is stripped: a bank must replace it, and a cutting has that much less', () => {
    const section = { ...PLAIN, topsoilDepth: 0.3 };
    expect(perMetre({ section }, () => -4)).toMatchObject({
      topsoilVolume: expect.closeTo(20 * 0.3, 8),
      fillVolume: expect.closeTo(8 * 4 + 1.5 * 16 + 20 * 0.3, 8),
    });
    expect(perMetre({ section }, () => 4)).toMatchObject({
      cutVolume: expect.closeTo(8 * 3.7 + 3.7 ** 2, 8),
      fillVolume: 0,
    });
  });
});

test('the drawn section encloses the measured area, and names both levels', () => {
  const written = { ...GROUND, section: { ...PLAIN, benchHeight: 5, trackDepth: 0.7 } };
  const { problem, ground } = judgedUnder(written, () => 12, inEarth);
  const { design, cutArea, layers, railLevel } = crossSectionAt(inEarth, problem, ground, [], 500);
  const area = sum(design.slice(1), ([x, z], at) => (x - design[at][0]) * (12 - (z + design[at][1]) / 2));
  expect(area).toBeCloseTo(cutArea, 8);
  // Granite to a bench at 5 m and on to 8 m, then clay to a bench at 10 m and on to the ground.
  expect(design.slice(design.length / 2)).toEqual(
    // prettier-ignore
    [[4, 0], [5.25, 5], [8.25, 5], [9, 8], [12, 10], [15, 10], [18, 12]].map((point) => point.map((value) => expect.closeTo(value, 8))),
  );
  expect([railLevel, sum(layers, (layer) => layer.cutArea)]).toEqual([0.7, expect.closeTo(cutArea, 8)]);
});

test('each material has its own prices, and a later zone lies over an earlier one', () => {
  const written = {
    section: PLAIN,
    costs: { model: 'quantities', spoil: 1, haul: 0 },
    materials: { soft: { cut: 5, bulking: 1, reusable: 0 }, hard: { cut: 40, bulking: 1.5 } },
    geology: [
      { rings: [rectangle(200, -50, 800, 50)], layers: 'soft' },
      { rings: [rectangle(700, -50, 2000, 50)], layers: 'hard' },
    ],
  };
  const { quantities, breakdown } = judgedUnder(written, () => 2, inEarth);
  const closeTo = (value) => expect.closeTo(value, 5);
  expect(quantities.cutByMaterial).toEqual({
    soft: closeTo(10_000),
    hard: closeTo(6000),
    unclassified: closeTo(4000),
  });
  expect(breakdown.byItem).toMatchObject({
    cut: closeTo(10_000 * 5 + 6000 * 40 + 4000 * 12),
    spoil: closeTo(10_000 + 6000 * 1.5 + 4000 * 1.1),
  });
});

test('a tunnel pays for the layer that it lies in', () => {
  const written = {
    materials: { clay: { tunnel: 60_000 }, granite: { tunnel: 10_000 } },
    geology: [{ layers: [{ material: 'clay', thickness: 50 }, { material: 'granite' }] }],
    costs: { model: 'quantities', tunnelPerKm: 0 },
  };
  const { breakdown } = judgedUnder(written, (x) => (x < 300 ? 40 : 90), level);
  expect(breakdown.byItem.tunnels).toBeCloseTo(300 * 60_000 + 700 * 10_000, 3);
});

const hills = (x, y) => 14 * Math.sin(x / 90) + 0.3 * y * Math.cos(x / 130);

test('a material that says nothing of its own changes no figure', () => {
  const plain = judgedUnder({}, hills, level);
  const named = judgedUnder({ materials: { soil: {} }, geology: [{ layers: 'soil' }] }, hills, level);
  expect(named.cost / plain.cost).toBeCloseTo(1, 12);
  expect(named.quantities.cutByMaterial.soil / plain.quantities.cutVolume).toBeCloseTo(1, 12);
});

test('an earlier study changes no layered result', () => {
  const { problem, ground } = judgedUnder({ ...GROUND, section: 'single-benched' }, hills, level);
  // prettier-ignore
  const raised = lineOf([straight(LENGTH)], [[0, 0], [500, 0], ['end', 5]]);
  const reused = studyLine(raised, problem, ground, studyLine(level, problem, ground));
  expect(reused.evaluation.cost / studyLine(raised, problem, ground).evaluation.cost).toBeCloseTo(1, 12);
});

test('a line goes stale by its ground, and not by a name', () => {
  const inputs = inputsOf(caseOf(GROUND));
  const changed = (written) => changedInputs({ inputs }, caseOf({ ...GROUND, ...written }));
  expect(changed({ geology: [{ ...GROUND.geology[0], name: 'Moraine' }] })).toEqual([]);
  expect(changed({ materials: { ...GROUND.materials, clay: { cutSlope: 2 } } })).toEqual(['ground']);
  expect(changed({ pits: [{ x: 0, y: 0 }] })).toEqual(['ground']);
});

test.each([
  [[{ name: 'Moraine', layers: 'sand' }], /Layer 1 of "Moraine".*"sand".*clay, granite/],
  [[{ layers: [{ material: 'clay' }, { material: 'granite' }] }], /Layer 1 of "Geology 1".*no "thickness"/],
  [[{ layers: [{ material: 'clay', thickness: 3 }] }], /is the last and has a "thickness"/],
  [[{ layers: 'clay' }, { layers: 'granite' }], /Both "Geology 1" and "Geology 2"/],
  [[{ layers: [{ material: 'clay', thickness: -1 }] }], /geology\[0\].layers\[0\].thickness/],
])('bad geology is named: %j', (geology, message) => {
  expect(() => judgedUnder({ ...GROUND, geology }, () => 0, level)).toThrow(message);
});

describe('a geological map', () => {
  const ring = [...rectangle(0, 0, 1, 1), { x: 0, y: 0 }].map(({ x, y }) => [x, y]);
  const polygon = (attributes) => ({ kind: 'polygon', rings: [ring], name: '', layer: '', attributes });
  const read = (terms, ...all) =>
    geologyOfFeatures(all.map(polygon), { path: 'map.shp', ...terms }, ['clay']).map(
      ({ layers }) => layers[0].material,
    );

  test('takes its types from an attribute, in any letter case', () => {
    const types = { Granit: [{ material: 'granite' }] };
    expect(read({ attribute: 'rock', types }, { ROCK: ' GRANIT' })).toEqual(['granite']);
    expect(
      read({ attribute: 'rock', layers: [{ material: 'rest' }] }, { rock: 'Clay' }, { rock: 'x' }, {}),
    ).toEqual(['clay', 'rest', 'rest']);
  });

  test('names the feature and the attribute that it cannot read', () => {
    expect(() => read({ attribute: 'rock' }, { rock: 'clay' }, { rock: 'gneiss' })).toThrow(
      /feature 2 has "gneiss" in its attribute "rock"/,
    );
    expect(() => read({ attribute: 'rock' }, { type: 'clay' })).toThrow(
      /feature 1 has no attribute "rock".*type/,
    );
  });
});
