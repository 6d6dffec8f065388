import { describe, expect, test } from 'vitest';
import { openProject } from '../../../../electron/backend/project/open-project';
import { parseProject } from '../../../../shared/document/project';
import { resolveProblem } from '../../../../shared/document/resolve-problem';
import { mappedRiversOf } from '../../../../shared/document/written-rivers';
import { rasterPriceAt, valueAt } from '../../../../shared/land/cost-raster';
import { featureAt } from '../../../../shared/land/map/map-features';
import { english } from '../../../../shared/text/translate';
import { scratchFolder, zeroline } from '../../../support/command';
import { OsmDrawing } from '../../../support/osm';
import { esriAscii, frameOf, geoTiff, UTM } from '../terrain/fixtures';

const scratch = scratchFolder();
const at = (x, y) => [500_000 + x, 5_500_000 + y];
const dem = scratch(
  'plain.tif',
  geoTiff(frameOf(101, 101, 20), () => 100),
);
const CASE = { dem, crs: UTM, from: at(200, 1000), to: at(1800, 1000), rivers: false, detectWater: false };

const square = (x, y, side) => [at(x, y), at(x + side, y), at(x + side, y + side), at(x, y + side), at(x, y)];
const layer = (name, ...geometries) =>
  scratch(`${name}.geojson`, {
    type: 'FeatureCollection',
    crs: { type: 'name', properties: { name: UTM } },
    features: geometries.map(([type, coordinates]) => ({
      type: 'Feature',
      properties: { rock: 'Granite' },
      geometry: { type, coordinates },
    })),
  });
const plots = layer('plots', ['Polygon', [square(500, 500, 10)]], ['Polygon', [square(9000, 500, 10)]]);
const lanes = layer('lanes', ['LineString', [at(900, 0), at(900, 2000)]]);

const osm = new OsmDrawing(UTM);
osm.rectangle(...at(1000, 990), 20, 20, { building: 'yes' });
osm.way([at(0, 100), at(2000, 300)], { waterway: 'river' });
const extract = scratch('region.osm.pbf', osm.bytes());

async function opening(imports, more = {}) {
  const opened = await openProject(parseProject({ ...CASE, imports, ...more }, 'case'), {
    cacheRoot: scratch('cache'),
  });
  return {
    ...opened,
    notes: opened.notes.map(english),
    problem: resolveProblem(opened.project, opened.ground),
  };
}

test('an extract and a file of buildings stay in their files, and reach the problem as one map', async () => {
  const { project, problem, ground } = await opening([{ path: extract }, { path: plots, kind: 'building' }]);
  const fingerprint = expect.any(String);
  expect(project.imports).toBeUndefined();
  expect(project.maps).toEqual([
    { path: extract, fingerprint },
    { path: plots, class: 'building', fingerprint },
  ]);
  const { features } = problem.map;
  expect([0, 1, 2].map((number) => featureAt(features, number).class)).toEqual([
    'building',
    'river',
    'building',
  ]);
  expect([features.count, features.credits]).toEqual([3, ['© OpenStreetMap contributors']]);
  expect(features.coordinates.buffer).toBeInstanceOf(SharedArrayBuffer);
  expect(mappedRiversOf(project, ground.surroundings)).toHaveLength(1);
});

test('a building may be a closed line or a point', async () => {
  const outlines = async (file) => {
    const { features } = (await opening([{ path: file, kind: 'building' }])).problem.map;
    return Array.from({ length: features.count }, (_, number) =>
      featureAt(features, number).parts[0].map(({ x, y }) => [x, y]),
    );
  };
  const expected = [square(95, 95, 10).slice(0, -1)];
  expect(await outlines(layer('drawn', ['LineString', square(95, 95, 10)], ['Point', at(300, 300)]))).toEqual(
    expected,
  );
  expect(await outlines(layer('register', ['Point', at(100, 100)]))).toEqual(expected);
});

test('zones, crossings and geology carry their terms', async () => {
  const zone = { kind: 'avoid', strength: 'low', above: 20, below: 12, footprint: true };
  const road = { kind: 'road', above: null, regrading: 1, levelCrossing: 2, closure: 3, relocation: 4 };
  const { project, notes } = await opening(
    [
      { path: plots, ...zone },
      { path: lanes, ...road },
      { path: plots, kind: 'geology', attribute: 'rock' },
    ],
    { materials: { granite: {} } },
  );
  expect(project).toMatchObject({ zones: [zone, zone], crossings: [road] });
  expect(project.geology[1]).toMatchObject({ id: 'geology-2', layers: [{ material: 'granite' }] });
  expect(notes).toEqual([]);
});

test.each([
  [{ path: plots }, /plots.geojson has no "kind".*avoid, priced/],
  [{ path: extract, kind: 'avoid' }, /is an OpenStreetMap extract.*leave out its "kind"/],
  [{ path: extract, price: 5 }, /gives "price".*"mapTerms"/],
  [
    { path: lanes, kind: 'road', strength: 'low' },
    /gives "strength", which the kind "road" does not use; its terms are: above/,
  ],
  [{ path: plots, kind: 'corridor', footprint: true }, /"corridor" has no terms/],
  [{ path: lanes, kind: 'building' }, /holds no polygons/],
  [
    { path: layer('far', ['Polygon', [square(9000, 0, 10)]]), kind: 'building' },
    /far.geojson has nothing on the terrain/,
  ],
])('a bad import is refused: %#', async (written, message) => {
  await expect(opening([written])).rejects.toThrow(message);
});

test('a price on a zone to avoid is remarked on, and the case still opens', async () => {
  const { notes } = await opening([{ path: plots, kind: 'avoid', price: 5 }]);
  expect(notes).toEqual([expect.stringMatching(/gives "price", which the kind "avoid" does not use/)]);
});

describe('a cost raster', () => {
  const frame = frameOf(60, 30, 50, -475, 25);
  const cover = scratch(
    'cover.tif',
    geoTiff(frame, (x) => (x < 501_000 ? 10 : 20)),
  );
  const value = scratch(
    'value.asc',
    esriAscii(frame, (x, y) => (x - 499_000) / 100 + (y - 5_500_000) / 1000),
  );

  test('keeps its own cells, as far as they lie on the terrain', async () => {
    const { problem, notes } = await opening([{ path: value, kind: 'landValue', factor: 2 }]);
    const [raster] = problem.costRasters;
    expect(raster.grid.frame).toMatchObject({ cellSize: 50, rows: 30, south: 5_500_025 });
    expect(raster.grid.frame.columns).toBeLessThanOrEqual(42);
    expect(rasterPriceAt(raster, 'landPrice', ...at(1001, 149))).toBeCloseTo(2 * 20.375, 4);
    expect(valueAt(raster.grid, ...at(1000, 1600))).toBeNaN();
    expect(notes).toEqual([expect.stringMatching(/value.asc: no coordinate system is named/)]);
  });

  test('has the values named that its table lacks', async () => {
    const { problem, notes } = await opening([
      { path: cover, kind: 'landCover', classes: { 10: { price: 7 } } },
    ]);
    expect([999, 1001].map((x) => rasterPriceAt(problem.costRasters[0], 'price', ...at(x, 500)))).toEqual([
      7, 0,
    ]);
    expect(notes).toEqual([
      expect.stringMatching(/cover.tif has values that its table of classes lacks.*: 20\.$/),
    ]);
  });

  test.each([
    [{ path: cover, kind: 'landCover' }, /without "classes".*: 10, 20\.$/],
    [{ path: value, kind: 'landCover', classes: {} }, /holds fractions/],
    [{ path: cover, kind: 'hazard', crs: 'EPSG:32633' }, /cover.tif has no values on the terrain/],
    [{ path: cover, kind: 'landValue', classes: {} }, /gives "classes"/],
  ])('is refused: %#', async (written, message) => {
    await expect(opening([written])).rejects.toThrow(message);
  });
});

test('the command tells of its reading, and saves a project that checks alike', async () => {
  const file = scratch('case.json', { ...CASE, imports: [{ path: 'region.osm.pbf' }] });
  const found = await zeroline([
    'optimize',
    file,
    '--effort',
    'quick',
    '--threads',
    1,
    '--out',
    scratch('out'),
    '--json',
  ]);
  expect([found.status, found.stderr]).toEqual([0, expect.stringContaining('% Reading region.osm.pbf')]);
  const checked = await zeroline([
    'check',
    scratch('out/project.zeroline'),
    scratch('out/alignment.xml'),
    '--json',
  ]);
  expect(checked.json().cost).toBeCloseTo(found.json().cost, -2);
});
