import { expect, test } from 'vitest';
import { attributesOf, polygonsOf, valuesOf, zonesOf } from '../../../renderer/geology/geological-map';
import { rectangle } from '../../support/problems';

const TITLES = { name: 'Name', layer: 'Layer' };
const square = (serial) => rectangle(10 * serial, 0, 10 * serial + 10, 10);
const groupOf = (features) => ({
  layer: 'units',
  shape: 'polygon',
  features: features.map((feature, serial) => ({ name: '', parts: [square(serial)], ...feature })),
});
const polygons = polygonsOf(
  [
    groupOf(
      [
        { id: '1', LITHO: 'Moraine' },
        { id: '2', LITHO: '__proto__' },
        { id: '3', LITHO: ' Moraine ' },
        { id: '4' },
      ].map((attributes) => ({ attributes })),
    ),
    { layer: 'faults', shape: 'line', features: [{ name: '', parts: [square(9)] }] },
  ],
  TITLES,
);

test('the attribute that names materials is offered first, and then one that sounds like ground', () => {
  expect(attributesOf(polygons, () => false)).toEqual(['LITHO', 'id', 'Layer']);
  expect(attributesOf(polygons, (value) => value === '2')[0]).toBe('id');
});

test('values are counted without their spaces, and polygons that lack one are counted too', () => {
  expect(valuesOf(polygons, 'LITHO')).toEqual([
    ['Moraine', 2],
    ['__proto__', 1],
    ['', 1],
  ]);
});

test('each polygon gets the material of its value, and those without one are left out', () => {
  const materials = new Map([
    ['__proto__', 'granite'],
    ['', 'clay'],
  ]);
  expect(zonesOf(polygons, 'map.shp', 'LITHO', materials)).toEqual([
    { id: '', name: '__proto__', rings: [square(1)], layers: [{ material: 'granite' }] },
    { id: '', name: '', rings: [square(3)], layers: [{ material: 'clay' }] },
  ]);
});

test('polygons without attributes are told apart by their names', () => {
  const named = polygonsOf([groupOf([{ name: 'Flysch' }, { name: 'Scree' }])], TITLES);
  expect(attributesOf(named, () => false)).toEqual(['Name', 'Layer']);
});
