// A country's extract of any size. As in a real one, nodes with neighbouring ids lie together only in short runs.
import { appendFileSync, closeSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { encodeGeoTiff } from '../../electron/backend/terrain/tiff/write-geotiff';
import { Random } from '../../shared/base/random';
import { GridGround } from '../../shared/terrain/grid-ground';
import { dataBlock, headerBlock } from '../support/osm';

/** About 250 km square. */
export const REGION = { west: 7.3, east: 10.7, south: 48.5, north: 50.75 };
const PER_BLOCK = 8000;
const DEGREES_PER_METRE = { lon: 1.39e-5, lat: 9e-6 };

/** Level ground in the middle of the region, so many metres square. */
export function writeTerrain(file, side) {
  const frame = {
    west: 500_000 - side / 2,
    south: 5_497_000 - side / 2,
    cellSize: side / 500,
    columns: 501,
    rows: 501,
  };
  writeFileSync(
    file,
    Buffer.concat(
      encodeGeoTiff(
        GridGround.from(frame, () => 300),
        32632,
      ),
    ),
  );
}

/** Writes at least so many bytes, and counts what they hold. */
export function writeExtract(file, bytes) {
  const random = new Random(1);
  const between = (low, high) => low + (high - low) * (random.below(1e6) / 1e6);
  writeFileSync(file, headerBlock({ box: REGION }));
  // Each kind goes to a file of its own, as all nodes come before all ways.
  const kinds = Object.fromEntries(
    ['nodes', 'ways', 'relations'].map((kind) => {
      const path = kind === 'nodes' ? file : `${file}.${kind}`;
      return [kind, { path, descriptor: openSync(path, 'a'), waiting: [], count: 0, id: 0 }];
    }),
  );
  let written = 0;
  function flush(kind) {
    const { descriptor, waiting } = kinds[kind];
    if (waiting.length > 0) written += writeSync(descriptor, dataBlock({ [kind]: waiting.splice(0) }));
  }
  function add(kind, element) {
    const list = kinds[kind];
    list.count++;
    element.id = list.id += random.below(8) === 0 ? 1 + random.below(1000) : 1;
    if (list.waiting.push(element) === PER_BLOCK) flush(kind);
    return element.id;
  }

  while (written < bytes) {
    const [lon, lat] = [between(REGION.west, REGION.east), between(REGION.south, REGION.north)];
    const node = (x, y, tags?) =>
      add('nodes', { lon: lon + x * DEGREES_PER_METRE.lon, lat: lat + y * DEGREES_PER_METRE.lat, tags });
    const ring = (count, radius, [x, y] = [between(-300, 300), between(-300, 300)]) => {
      const nodes = Array.from({ length: count }, (_, corner) => {
        const [angle, reach] = [(2 * Math.PI * corner) / count, radius * between(0.8, 1)];
        return node(x + reach * Math.cos(angle), y + reach * Math.sin(angle));
      });
      return [...nodes, nodes[0]];
    };
    const line = (count) => {
      let [x, y] = [between(-300, 300), between(-300, 300)];
      return Array.from({ length: count }, () => node((x += between(-10, 40)), (y += between(-25, 25))));
    };
    const way = (nodes, tags?) => add('ways', { nodes, tags });
    const name = `Street ${random.below(50_000)}`;
    for (let house = 1; house <= 20; house++) {
      const address = { 'addr:street': name, 'addr:housenumber': String(random.below(200)) };
      way(ring(4 + random.below(4), 9), { building: 'yes', ...(house % 2 && address) });
    }
    for (const highway of ['residential', 'secondary', 'track', 'track', 'path', 'service'])
      way(line(4 + random.below(14)), {
        highway,
        surface: 'asphalt',
        ...(highway === 'residential' && { name }),
      });
    for (const landuse of ['meadow', 'farmland', 'farmland', 'grass']) way(ring(20, 120), { landuse });
    for (const tags of [{ waterway: 'stream' }, { barrier: 'fence' }, { power: 'line' }]) way(line(20), tags);
    for (let tree = 0; tree < 10; tree++) node(between(-300, 300), between(-300, 300), { natural: 'tree' });
    if (random.below(2) === 0) way(ring(30, 200), { landuse: random.below(3) ? 'forest' : 'residential' });
    else {
      const outline = ring(60, 400, [0, 0]);
      const halves = [outline.slice(0, 31), outline.slice(30)].map((half) => [way(half), 'outer']);
      const members = [...halves, [way(ring(8, 50, [0, 0])), 'inner']];
      add('relations', { members, tags: { type: 'multipolygon', landuse: 'forest' } });
    }
    if (random.below(20) === 0) node(0, 0, { place: 'village', name: `Village ${random.below(10_000)}` });
  }
  for (const [kind, { path, descriptor }] of Object.entries(kinds)) {
    flush(kind);
    closeSync(descriptor);
    if (path === file) continue;
    appendFileSync(file, readFileSync(path));
    rmSync(path);
  }
  return Object.fromEntries(Object.entries(kinds).map(([kind, { count }]) => [kind, count]));
}
