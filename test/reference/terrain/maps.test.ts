import { beforeAll, expect, test } from 'vitest';
import { readMap } from '../../../electron/backend/gis/read-map';
import { readValueGrid } from '../../../electron/backend/gis/value-grid';
import { ringsContain } from '../../../shared/alignment/trace';
import { boundsOf } from '../../../shared/base/bounds';
import { polylineLength } from '../../../shared/base/geometry';
import { Random } from '../../../shared/base/random';
import { signedArea } from '../../../shared/gis/clip';
import { valueAt } from '../../../shared/land/cost-raster';
import { featureAt } from '../../../shared/land/map/map-features';
import { SHAPE_OF_CLASS } from '../../../shared/wire/maps';
import { scratchFolder } from '../../support/command';
import { sharedFile } from '../../support/referee';
import { askGdal } from './gdal';

const scratch = scratchFolder();
const crs = 'EPSG:32632';
const path = sharedFile('data/context/liechtenstein-2013.osm.pbf');
const extent = {
  crs,
  bounds: { west: 520_000, south: 5_170_000, east: 560_000, north: 5_270_000 },
  cacheRoot: scratch('cache'),
};
let [ours, theirs] = [[], []];

async function read(over) {
  const { features } = await readMap({ path }, over);
  return Array.from({ length: features.count }, (_, number) => featureAt(features, number));
}

function sizeOf({ class: kind, parts }) {
  if (SHAPE_OF_CLASS[kind] !== 'polygon') return polylineLength(parts[0]);
  const isHole = (ring) => {
    const others = parts.filter((other) => other !== ring);
    return ring.filter((point) => ringsContain(others, point)).length > ring.length / 2;
  };
  return parts.reduce((sum, ring) => sum + (isHole(ring) ? -1 : 1) * Math.abs(signedArea(ring)), 0);
}

beforeAll(async () => {
  ours = await read(extent);
  theirs = askGdal('extract', { path, crs }, 'gdal_maps.py');
});

/** GDAL drops a multipolygon that lacks one of its holes, and gives its outer way, which we give as the multipolygon. */
const OUTER_WAYS = { r11: 'w383', r31: 'w187', r77: 'w385' };
/** To GDAL, r5 has a stray note for its only tag, and the street w3164 is a car park. */
const DIFFERING = ['r5', 'w3164', ...Object.entries(OUTER_WAYS).flat()];

test('a multipolygon that lacks a hole keeps its outline', () => {
  for (const [relation, way] of Object.entries(OUTER_WAYS)) {
    const [outline] = ours.find(({ key }) => key === relation).parts;
    expect(Math.abs(signedArea(outline)) / theirs.find(({ key }) => key === way).size).toBeCloseTo(1, 4);
  }
});

const isAbove = ({ other_tags: others = '' }) => !/"tunnel"=>"(?!no|building_passage)/.test(others);

test.each([
  ['building', 'multipolygons', (tags) => tags.building && tags.building !== 'no'],
  ['forest', 'multipolygons', (tags) => tags.landuse === 'forest' || tags.natural === 'wood'],
  [
    'protected',
    'multipolygons',
    (tags) => tags.leisure === 'nature_reserve' || tags.boundary === 'protected_area',
  ],
  ['mainRoad', 'lines', (tags) => /^(primary|secondary|tertiary)/.test(tags.highway) && isAbove(tags)],
  [
    'street',
    'lines',
    (tags) => /^(residential|unclassified|living_street|road)$/.test(tags.highway) && isAbove(tags),
  ],
  [
    'railway',
    'lines',
    (tags) => /"railway"=>"rail"/.test(`"railway"=>"${tags.railway}"${tags.other_tags}`) && isAbove(tags),
  ],
  ['river', 'lines', (tags) => /^(river|canal)$/.test(tags.waterway) && isAbove(tags)],
  ['place', 'points', (tags) => /^(city|town|suburb|village|hamlet)$/.test(tags.place)],
])('each %s is one that GDAL finds, with its name, size and place', (kind, layer, isOfKind) => {
  const expected = theirs.filter(
    (feature) => feature.layer === layer && isOfKind(feature.tags) && !DIFFERING.includes(feature.key),
  );
  const found = new Map(
    ours
      .filter((feature) => feature.class === kind && !DIFFERING.includes(feature.key))
      .map((feature) => [feature.key.replace(/-.*/, ''), feature]),
  );
  expect(expected.length).toBeGreaterThan(2);
  expect([...found.keys()].sort()).toEqual(expected.map(({ key }) => key).sort());
  const differing = expected.filter(({ key, tags, size, box }) => {
    const feature = found.get(key);
    const { west, east, south, north } = boundsOf(feature.parts.flat());
    const isMoved = [west, east, south, north].some((side, index) => Math.abs(side - box[index]) > 0.01);
    return (
      isMoved ||
      Math.abs(sizeOf(feature) - size) > 0.2 + 1e-4 * size ||
      feature.name !== (tags.name ?? feature.name)
    );
  });
  expect(differing).toEqual([]);
});

test('a small terrain has the same ground in each class as the whole extract has there', async () => {
  const bounds = { west: 538_500, south: 5_222_500, east: 541_000, north: 5_225_000 };
  const part = await read({ ...extent, bounds });
  const areas = (features) => features.filter((feature) => SHAPE_OF_CLASS[feature.class] === 'polygon');
  const keysAt = (features, point) =>
    features
      .filter(({ parts }) => ringsContain(parts, point))
      .map(({ key }) => key)
      .sort();
  const random = new Random(1);
  const points = Array.from({ length: 300 }, () => ({
    x: bounds.west + random.below(2500),
    y: bounds.south + random.below(2500),
  }));
  const [few, all] = [areas(part), areas(ours)];
  const expected = points.map((point) => keysAt(all, point));
  expect(expected.flat().length).toBeGreaterThan(150);
  expect(points.map((point) => keysAt(few, point))).toEqual(expected);
  expect(part.length).toBeLessThan(ours.length / 4);
});

test.each([
  ['EPSG:4326', [9.4, 47.0, 9.7, 47.3]],
  ['EPSG:3035', [4_275_000, 2_660_000, 4_295_000, 2_685_000]],
  [crs, [530_000, 5_215_000, 550_000, 5_235_000]],
])('paletted land cover in %s has the values that GDAL finds', async (own, covered) => {
  const bounds = { west: 537_000, south: 5_218_000, east: 543_000, north: 5_226_000 };
  const file = scratch(`cover-${own.slice(5)}.tif`);
  const random = new Random(2);
  const points = Array.from({ length: 2000 }, () => [
    bounds.west + 0.5 + random.below(6000),
    bounds.south + 0.5 + random.below(8000),
  ]);
  const expected = askGdal('land_cover', { path: file, own, bounds: covered, crs, points }, 'gdal_maps.py');
  const { grid, classes } = await readValueGrid({ path: file }, { ...extent, bounds });
  const wrong = points.filter(([x, y], index) => !Object.is(valueAt(grid, x, y), expected[index] || NaN));
  // In another system, an edge moves by up to a quarter of a cell, and one cell in ten begins a new class.
  expect(wrong.length).toBeLessThanOrEqual(own === crs ? 0 : 0.03 * points.length);
  expect(classes.map(([value]) => value)).toEqual([10, 20, 30, 40, 50]);
});
