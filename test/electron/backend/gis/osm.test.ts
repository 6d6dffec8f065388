import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { NodeStore } from '../../../../electron/backend/gis/osm/node-store';
import { mergeMaps, readMap } from '../../../../electron/backend/gis/read-map';
import { ringsContain } from '../../../../shared/alignment/trace';
import { polylineLength } from '../../../../shared/base/geometry';
import { Random } from '../../../../shared/base/random';
import { signedArea } from '../../../../shared/gis/clip';
import { featureAt } from '../../../../shared/land/map/map-features';
import { scratchFolder } from '../../../support/command';
import { dataBlock, headerBlock, OsmDrawing } from '../../../support/osm';
import { expectClearEnd, mangled, UTM } from '../terrain/fixtures';

const scratch = scratchFolder();
const [X, Y] = [500_000, 5_500_000];
const bounds = { west: X, south: Y, east: X + 4000, north: Y + 4000 };
const extent = { crs: UTM, bounds, cacheRoot: scratch('cache') };
const at = (x, y) => [X + x, Y + y];
const listed = (features) =>
  Array.from({ length: features.count }, (_, number) => featureAt(features, number));
const covers = ({ parts }, x, y) => ringsContain(parts, { x: X + x, y: Y + y });
const areaOf = ({ parts }) => parts.map((ring) => Math.abs(signedArea(ring)));

let serial = 0;
const readBytes = (bytes, over = extent) => readMap({ path: scratch(`${++serial}.osm.pbf`, bytes) }, over);

async function drawn(draw, options?) {
  const osm = new OsmDrawing(UTM);
  draw(osm);
  const { features, notes } = await readBytes(osm.bytes(options));
  return Object.assign(listed(features), { notes: notes.map(({ key }) => key) });
}

function village(osm) {
  osm.node(at(500, 500), { place: 'village', name: 'Заречье <b>' });
  osm.rectangle(...at(100, 100), 12, 9, {
    building: 'house',
    'addr:street': 'Lane',
    'addr:housenumber': '4',
  });
  osm.way([at(0, 0), at(300, 400)], { highway: 'primary', ref: 'B 1' });
  const [outer, inner] = [
    osm.rectangle(...at(1000, 1000), 900, 900),
    osm.rectangle(...at(1200, 1200), 100, 100),
  ];
  osm.multipolygon([outer], [inner], { landuse: 'forest' });
}

test.each([{}, { dense: false }, { packing: 'raw' }, { perBlock: 2 }])(
  'a village is read, written with %o',
  async (options) => {
    const features = await drawn(village, options);
    expect(features.map(({ key, class: kind, detail, name }) => [key, kind, detail, name])).toEqual([
      ['n1', 'place', 'village', 'Заречье <b>'],
      ['w1', 'building', 'house', 'Lane 4'],
      ['w2', 'mainRoad', 'primary', 'B 1'],
      ['r1', 'forest', 'forest', ''],
    ]);
    const [, house, road, wood] = features;
    expect(house.parts[0][2]).toEqual({ x: expect.closeTo(X + 112, 1), y: expect.closeTo(Y + 109, 1) });
    expect(polylineLength(road.parts[0])).toBeCloseTo(500, 1);
    expect(areaOf(wood)).toEqual([expect.closeTo(810_000, -2), expect.closeTo(10_000, -1)]);
  },
);

test('tags decide the class, and what is no obstacle is left out', async () => {
  // prettier-ignore
  const cases = [
    ['building=yes', 'building'], ['building=no'], ['building=yes location=underground'],
    ['landuse=industrial', 'settlement'], ['amenity=grave_yard', 'settlement'], ['landuse=meadow'],
    ['natural=wood leisure=nature_reserve', 'forest', 'protected'], ['boundary=national_park', 'protected'],
    ['natural=water', 'lake'], ['landuse=reservoir', 'lake'], ['natural=water water=river'],
    ['natural=water waterway=riverbank'], ['leisure=swimming_pool natural=water'],
    ['waterway=canal', 'river'], ['waterway=stream'], ['highway=trunk_link', 'motorway'],
    ['highway=tertiary', 'mainRoad'], ['highway=living_street', 'street'], ['highway=cycleway', 'track'],
    ['highway=footway footway=sidewalk'], ['highway=steps'], ['highway=service service=driveway'],
    ['highway=motorway tunnel=yes'], ['highway=residential tunnel=building_passage', 'street'], ['highway=constructor'],
    ['railway=narrow_gauge', 'railway'], ['railway=abandoned'], ['railway=rail disused=yes'],
  ];
  const features = await drawn((osm) => {
    for (const [name] of cases)
      osm.rectangle(...at(100, 100), 100, 100, {
        name,
        ...Object.fromEntries(name.split(' ').map((tag) => tag.split('='))),
      });
    osm.rectangle(...at(100, 100), 30, 30, { natural: 'water', name: 'pond' });
  });
  const classesOf = (name) =>
    features.filter((feature) => feature.name === name).map((feature) => feature.class);
  expect(cases.map(([name]) => [name, ...classesOf(name)])).toEqual(cases);
  expect(classesOf('pond')).toEqual([]);
  expect(new Set(features.map(({ key }) => key)).size).toBe(features.length);
});

test('only the terrain is kept, even of what has no node near it', async () => {
  const [road, hairpin, park, ...others] = await drawn(
    (osm) => {
      osm.rectangle(...at(9000, 100), 10, 10, { building: 'yes' });
      osm.way([at(-9000, 2000), at(13_000, 2000)], { highway: 'motorway' });
      osm.way([at(3000, 0), at(3000, 1000)], { highway: 'track' });
      const corners = [at(-2e4, -2e4), at(2e4, -2e4), at(2e4, 2e4), at(-2e4, 2e4)].map((place) =>
        osm.node(place),
      );
      const sides = corners.map((corner, index) => osm.way([corner, corners[(index + 1) % 4]]));
      osm.multipolygon(sides, [], { type: 'boundary', boundary: 'protected_area' });
    },
    { perBlock: 3 },
  ).then((features) =>
    ['motorway', 'track', 'protected', 'building'].flatMap((kind) =>
      features.filter((each) => each.class === kind),
    ),
  );
  expect(others).toEqual([]);
  expect([road, hairpin].map(({ parts }) => Math.round(polylineLength(parts[0])))).toEqual([4200, 1000]);
  expect(areaOf(park)).toEqual([expect.closeTo(4200 ** 2, -1)]);
});

describe('a multipolygon', () => {
  /** An octagon in eight ways, every other one backwards. */
  function octagon(osm) {
    const corners = Array.from({ length: 8 }, (_, corner) =>
      osm.node(
        at(2000 + 1000 * Math.cos((corner * Math.PI) / 4), 2000 + 1000 * Math.sin((corner * Math.PI) / 4)),
      ),
    );
    return corners.map((corner, index) => {
      const ends = [corner, corners[(index + 1) % 8]];
      return osm.way(index % 2 ? ends.reverse() : ends);
    });
  }
  const lake = (pick) =>
    drawn((osm) => {
      village(osm);
      osm.multipolygon(pick(octagon(osm)), [osm.rectangle(...at(1900, 1900), 200, 200)], {
        natural: 'water',
      });
    }).then((features) => ({
      notes: features.notes,
      found: features.find((feature) => feature.class === 'lake'),
    }));

  test('is put together from ways in any order and direction', async () => {
    const { found } = await lake((ways) => [5, 0, 3, 7, 1, 6, 2, 4].map((index) => ways[index]));
    expect(areaOf(found)).toEqual([expect.closeTo(2e6 * Math.SQRT2, -2), expect.closeTo(40_000, -1)]);
    expect([covers(found, 2000, 2000), covers(found, 2500, 2000)]).toEqual([false, true]);
  });

  test('is closed across members that the extract lacks', async () => {
    const { found } = await lake((ways) => ways.with(1, 900).with(5, 901));
    expect(areaOf(found)[0]).toBeCloseTo(2e6 * Math.SQRT2, -2);
  });

  test('is left out with its holes, and with a note, if little of it is there', async () => {
    expect(await lake((ways) => [ways[0], ways[1], 900])).toEqual({
      found: undefined,
      notes: ['osm.brokenAreas'],
    });
  });

  test('may have its tags on its outer way, which then does not count again', async () => {
    const features = await drawn((osm) => {
      const outer = osm.rectangle(...at(100, 100), 50, 50, { building: 'yes', name: 'Court' });
      osm.multipolygon([outer], [osm.rectangle(...at(110, 110), 20, 20)], {});
    });
    expect(features.map(({ key, name, parts }) => [key, name, parts.length])).toEqual([['r1', 'Court', 2]]);
  });
});

test('a way is broken where the extract lacks its nodes', async () => {
  const features = await drawn((osm) =>
    osm.way([at(0, 0), at(100, 0), 999, at(300, 0), at(350, 0)], { highway: 'path' }),
  );
  expect(features.map(({ key, parts }) => [key, Math.round(polylineLength(parts[0]))])).toEqual([
    ['w1', 100],
    ['w1', 50],
  ]);
});

test('the store gives back every node within the box, and the side of every other', () => {
  const random = new Random(1);
  const store = new NodeStore();
  let id = 2 ** 33;
  const nodes = Array.from({ length: 150_000 }, (_, index) => ({
    id: (id += 1 + random.below(3) ** 9),
    x: random.below(3.6e9) - 1.8e9,
    y: random.below(1000),
    side: index % 50 < 35 ? 0 : [1, 6][random.below(2)],
  }));
  for (const { id, x, y, side } of nodes) store.add(id, x, y, side);
  store.close();
  const isFound = ({ id, x, y, side }) =>
    store.find(id) === side && (side > 0 || (store.x === x && store.y === y));
  expect(
    nodes.filter((node, index) => !isFound(node) || !isFound(nodes[(index * 7919) % nodes.length])),
  ).toEqual([]);
  expect(store.find(5)).toBe(-1);
});

test('a second reading comes from the cache, unless the file has changed or the cache is spoilt', async () => {
  const osm = new OsmDrawing(UTM);
  village(osm);
  const file = { path: scratch('cached.osm.pbf', osm.bytes()) };
  const own = { ...extent, cacheRoot: scratch('own-cache') };
  const read = async () => {
    let isFresh = false;
    const { features } = await readMap(file, own, () => (isFresh = true));
    return { isFresh, credits: features.credits, features: listed(features) };
  };
  const first = await read();
  expect(first).toMatchObject({ isFresh: true, credits: ['© OpenStreetMap contributors'] });
  expect(await read()).toEqual({ ...first, isFresh: false });
  writeFileSync(path.join(own.cacheRoot, readdirSync(own.cacheRoot)[0], 'coordinates'), 'spoilt');
  expect(await read()).toEqual(first);
  utimesSync(file.path, 1, 1);
  expect(await read()).toEqual(first);
});

test('overlapping extracts give each feature once, from the one that has all of it', async () => {
  const osm = new OsmDrawing(UTM);
  village(osm);
  osm.way([at(0, 900), at(100, 900), at(200, 900)], { railway: 'rail' });
  const whole = (await readBytes(osm.bytes())).features;
  osm.nodes.pop();
  const cut = (await readBytes(osm.bytes())).features;
  const byKey = (features) => listed(features).sort((a, b) => a.key.localeCompare(b.key));
  expect(byKey(mergeMaps([cut, whole], bounds))).toEqual(byKey(whole));
});

describe('bad input', () => {
  const osm = new OsmDrawing(UTM);
  village(osm);
  const whole = osm.bytes();
  const spoilt = Buffer.from(whole).fill(7, whole.length - 20, whole.length - 10);

  test.each([
    ['cut in a block', whole.subarray(0, -9), /is cut off/],
    [
      'cut after its nodes',
      Buffer.concat([headerBlock(), dataBlock({ nodes: osm.nodes })]),
      /ends before its first way/,
    ],
    ['damaged', spoilt, /is damaged \(the block at byte \d+ cannot be decoded\)/],
    ['with a history', osm.bytes({ required: ['HistoricalInformation'] }), /uses "HistoricalInformation"/],
    ['with locations on ways', osm.bytes({ optional: ['LocationsOnWays'] }), /uses "LocationsOnWays"/],
    ['packed by LZ4', osm.bytes({ packing: 'lz4' }), /compressed with LZ4/],
    ['unsorted', Buffer.concat([headerBlock(), dataBlock({ nodes: osm.nodes.toReversed() })]), /osmium sort/],
    [
      'of another region',
      osm.bytes({ box: { west: 30, east: 31, south: 59, north: 60 } }),
      /longitude 30 to 31.*misses the terrain \(longitude 9 to 9.06/,
    ],
    ['in XML', '<osm version="0.6"/>', /not an OpenStreetMap extract in PBF/],
    ['empty', '', /is empty/],
  ])('a file that is %s is refused', async (_, bytes, message) => {
    await expect(readBytes(bytes)).rejects.toThrow(message);
  });

  test('so is one with nothing on the terrain, and a terrain with no place on the globe', async () => {
    const far = { ...extent, bounds: { ...bounds, west: X + 50_000, east: X + 54_000 } };
    await expect(readBytes(whole, far)).rejects.toThrow(/has no building, way or area on the terrain/);
    await expect(readBytes(whole, { ...extent, crs: 'local' })).rejects.toThrow(/local grid/);
  });

  test.each(['raw', 'zlib'])(
    'mangled copies in %s blocks are read, or refused in one sentence',
    async (packing) => {
      let refused = 0;
      for (const bytes of mangled(osm.bytes({ packing }), 300)) {
        await expectClearEnd(async () => {
          refused++;
          const points = listed((await readBytes(bytes)).features).flatMap(({ parts }) => parts.flat());
          refused--;
          expect(points.filter(({ x, y }) => !Number.isFinite(x + y))).toEqual([]);
        });
      }
      expect(refused).toBeGreaterThan(150);
    },
  );
});
