import { renameSync } from 'node:fs';
import { PbfReader } from 'pbf';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createBackend } from '../../../../electron/backend/app/backend';
import { signedArea } from '../../../../shared/gis/clip';
import { WEB_MERCATOR } from '../../../../shared/terrain/crs/coordinate-system';
import { createTransform } from '../../../../shared/terrain/crs/transform';
import { scratchFolder } from '../../../support/command';
import { OsmDrawing } from '../../../support/osm';
import { esriAscii, frameOf, geoTiff, UTM } from '../terrain/fixtures';

const scratch = scratchFolder();
const backend = createBackend({ userFolder: scratch('home'), quit: () => undefined });
afterAll(() => backend.close());

const site = 'site';
const at = (x, y) => [500_000 + x, 5_500_000 + y];
const ask = (route, options?) => backend.handle(new Request(`app://zeroline/${route}`, options));

async function call(name, input = {}) {
  const reply = await (await ask(`api/${name}`, { method: 'POST', body: JSON.stringify(input) })).json();
  if (reply.badInput ?? reply.fault) throw new Error(reply.badInput ?? reply.fault);
  return reply.output;
}

function allowed(name, content) {
  backend.allow([scratch(name, content)]);
  return scratch(name);
}

async function tileOver(route, point, zoom) {
  const { x, y } = createTransform(UTM, WEB_MERCATOR)(...point);
  const [column, row] = [x, -y].map((metres) => Math.floor((0.5 + metres / 40_075_016.686) * 2 ** zoom));
  return new Uint8Array(await (await ask(`${route}/${zoom}/${column}/${row}`)).arrayBuffer());
}

/** The paths of a vector tile's features, by layer. */
function pathsIn(tile) {
  const layers = {};
  function readGeometry(field, paths, pbf) {
    const numbers = field === 4 ? pbf.readPackedVarint() : [];
    const step = () => (numbers[0] >> 1) ^ -(numbers.shift() & 1);
    for (let [x, y] = [0, 0]; numbers.length > 0;) {
      const command = numbers.shift();
      if ((command & 7) === 1) paths.push([]);
      for (let count = (command & 7) === 7 ? 0 : command >> 3; count > 0; count--)
        paths.at(-1).push({ x: (x += step()), y: (y += step()) });
    }
  }
  function readLayer(field, layer, pbf) {
    if (field === 1) layers[pbf.readString()] = layer;
    else if (field === 2) pbf.readMessage(readGeometry, layer);
  }
  new PbfReader(tile).readFields((_, __, pbf) => pbf.readMessage(readLayer, []), undefined);
  return layers;
}

const osm = new OsmDrawing(UTM);
osm.rectangle(...at(1000, 990), 20, 20, { building: 'yes' });
// All three wind alike, and the island is listed before the lake that it lies in.
const [shore, island, pond] = [600, 300, 100].map((side) =>
  osm.rectangle(...at(1000 - side / 2, 1000 - side / 2), side, side),
);
osm.multipolygon([pond, shore], [island], { natural: 'water' });
const dem = allowed(
  'plain.tif',
  geoTiff(frameOf(101, 101, 20), () => 100),
);

beforeAll(() => call('openTerrain', { id: site, dem }));

test('tiles hold what their zoom shows, with holes wound against their outlines', async () => {
  const { tiles, counts } = await call('holdMaps', { site, maps: [allowed('lake.osm.pbf', osm.bytes())] });
  expect(counts).toEqual({ building: 1, lake: 1 });
  const [near, far] = await Promise.all(
    [12, 10].map(async (zoom) => pathsIn(await tileOver(tiles, at(1000, 1000), zoom))),
  );
  expect([Object.keys(near).sort(), Object.keys(far)]).toEqual([['building', 'lake'], ['lake']]);
  const areas = near.lake.map(signedArea);
  expect(areas[0]).toBeGreaterThan(0);
  expect(areas.map((area) => Math.round((36 * area) / areas[0]))).toEqual([36, -9, 1]);
});

test('a cancelled reading stays so until it is asked for again', async () => {
  const file = allowed('cancelled.osm.pbf', osm.bytes());
  const project = { from: at(200, 200), to: at(1800, 200), maps: [file] };
  const [reading] = await Promise.allSettled([call('readMap', { site, file }), call('cancelMaps')]);
  expect(reading.reason.message).toMatch(/cancelled.osm.pbf was cancelled/);
  await expect(call('conflicts', { site, project })).rejects.toThrow('was cancelled');
  expect(await call('readMap', { site, file, again: true })).toMatchObject({ count: 2 });
  expect(await call('conflicts', { site, project })).toEqual([]);
});

test('a project that the page makes up reaches no file that the user has not chosen', async () => {
  const path = scratch('unchosen.osm.pbf', osm.bytes());
  for (const project of [{ maps: [path] }, { costRasters: [{ path, kind: 'hazard' }] }])
    await expect(call('conflicts', { site, project })).rejects.toThrow(/unchosen.osm.pbf.*chosen/);
});

test('a lost extract is relinked only to an extract', async () => {
  const lost = allowed('lost.osm.pbf', osm.bytes());
  expect((await call('sortFiles', { files: [lost] })).map).toEqual([lost]);
  const found = allowed('found.osm.pbf', '');
  renameSync(lost, found);
  const project = { dem, maps: [lost] };
  await expect(call('relink', { project, lost, found: dem })).rejects.toThrow(/plain.tif/);
  expect((await call('relink', { project, lost, found })).project.maps).toMatchObject([{ path: found }]);
});

test('a raster that names no system stays where it was when the project changes its own', async () => {
  const path = allowed(
    'slides.asc',
    esriAscii(frameOf(40, 40, 50), (x) => (x < 501_000 ? 1 : 4)),
  );
  const { valueTiles, classes, hasSystem } = await call('readCostRaster', { site, path });
  expect([hasSystem, classes]).toEqual([
    false,
    [
      { value: 1, share: 0.5 },
      { value: 4, share: 0.5 },
    ],
  ]);
  expect(new Set(await tileOver(valueTiles, at(1000, 1000), 12))).toEqual(new Set([0, 127, 255]));
  const project = {
    dem,
    costRasters: [{ path, kind: 'hazard' }],
    geology: [{ layers: 'clay' }, { layers: 'clay', rings: [[at(0, 0), at(10, 0), at(0, 10)]] }],
    tips: [{ x: 500_000, y: 5_500_000 }],
  };
  const moved = await call('reproject', { site, project, wanted: 'EPSG:31467' });
  const corner = createTransform(UTM, 'EPSG:31467')(...at(0, 0));
  const there = { x: expect.closeTo(corner.x, 2), y: expect.closeTo(corner.y, 2) };
  expect(moved).toMatchObject({ costRasters: [{ crs: UTM }], tips: [there] });
  expect(moved.geology.map(({ rings }) => rings?.[0][0])).toEqual([undefined, there]);
});
