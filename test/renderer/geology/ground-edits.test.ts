import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  firstLayers,
  freeName,
  isTypical,
  layerChoices,
  materialNames,
  soundLayers,
  usesOf,
  withCover,
  withMaterial,
  withMaterialRenamed,
  withoutMaterial,
} from '../../../renderer/geology/ground-edits';
import { parseProject } from '../../../shared/document/project';
import { resolveCosts, resolveSection } from '../../../shared/document/written-costs';
import { resolveGeology, TYPICAL_MATERIALS } from '../../../shared/document/written-geology';

const ground = {
  materials: { clay: { cutSlope: 2 }, granite: { cutSlope: 0.25 } },
  geology: [{ layers: [{ material: 'clay', thickness: 4 }, { material: 'granite' }] }],
};
const layersOf = ({ geology }) => geology[0].layers;

test('a renamed material keeps its place, and its layers follow', () => {
  const renamed = withMaterialRenamed(ground, 'clay', 'till');
  expect(Object.entries(renamed.materials)).toEqual([
    ['till', { cutSlope: 2 }],
    ['granite', { cutSlope: 0.25 }],
  ]);
  expect(layersOf(renamed)).toEqual([{ material: 'till', thickness: 4 }, { material: 'granite' }]);
});

test.each([
  ['granite', 'granite (2)'],
  ['unclassified', 'unclassified (2)'],
  ['__proto__', '__proto__ (2)'],
  ['constructor', 'constructor'],
  ['', 'clay'],
])('renaming to "%s" gives "%s", and swallows no other material', (wanted, name) => {
  expect(materialNames(withMaterialRenamed(ground, 'clay', wanted))).toEqual([name, 'granite']);
});

test('a removed material hands its layers to its successor', () => {
  expect(usesOf(ground, 'granite')).toBe(1);
  const left = withoutMaterial(ground, 'granite', 'clay');
  expect(materialNames(left)).toEqual(['clay']);
  expect(layersOf(left)).toEqual([{ material: 'clay', thickness: 4 }, { material: 'clay' }]);
});

test('the first layers are soil over rock, whose figures count as typical until one is changed', () => {
  const { materials, layers } = firstLayers({}, (name) => name);
  expect(layers).toEqual([{ material: 'clay', thickness: 4 }, { material: 'softRock' }]);
  expect(isTypical(materials.clay)).toBe(true);
  expect(isTypical({ ...materials.clay, cut: 11 })).toBe(false);
  expect(firstLayers({ materials: { sand: {} } }, String)).toEqual({
    materials: { sand: {} },
    layers: [{ material: 'sand' }],
  });
});

test('after any edits the project can be saved, read back and priced', () => {
  const one = (items, pick) => items[pick % items.length];
  const withLayers = (now, layers) => ({ ...now, geology: [{ layers }] });
  const edits = [
    (now, _, name) => withMaterial(now, freeName(now, name || 'new'), TYPICAL_MATERIALS.gravel),
    (now, pick, name) => withMaterialRenamed(now, one(materialNames(now), pick) ?? 'none', name),
    (now, pick) => {
      const name = one(materialNames(now), pick);
      return withoutMaterial(now, name, one(layerChoices(withoutMaterial(now, name)), pick));
    },
    (now) => withLayers(now, withCover(layersOf(now), layerChoices(now))),
    (now, pick) => {
      const { length } = layersOf(now);
      return length > 1 ? withLayers(now, soundLayers(layersOf(now).toSpliced(pick % length, 1))) : now;
    },
  ];
  const names = fc.constantFrom('clay', 'granite', '', '7', '__proto__', 'unclassified', 'toString', '<b>');
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(9), names)), (steps) => {
      const edited = steps.reduce((now, [edit, pick, name]) => edit(now, pick, name), ground);
      const saved = parseProject(JSON.parse(JSON.stringify(edited)), 'saved');
      const { columns, materials } = resolveGeology(saved, resolveCosts(), resolveSection());
      expect(columns[0].map(({ material }) => materials[material].name)).toEqual(
        layersOf(edited).map(({ material }) => material),
      );
    }),
    { seed: 1 },
  );
});
