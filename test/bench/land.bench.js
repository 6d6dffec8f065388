// What 100,000 buildings add to a search, from file to export; and the Liechtenstein study with and without its map.
import { readFileSync, writeFileSync } from 'node:fs';
import { median, range } from 'd3-array';
import {
  bundled,
  printHeader,
  printRow,
  reference,
  referenceCases,
  scratch,
  timedSearch,
} from './timed-search.js';

const BUILDINGS = { villages: 400, inEach: 225, apart: 10_000 };
/** They stand within this distance of the straight line, where every search meets them. */
const BAND = 6000;

referenceCases();
const { buildingsNear, OsmDrawing, Random } = await bundled('engine-parts');

function study(name, changes = {}) {
  const written = JSON.parse(readFileSync(reference(`studies/${name}.json`), 'utf8'));
  return { ...written, dem: written.dem.map((dem) => reference(`studies/${dem}`)), ...changes };
}

function villagesRound({ from, to, crs }) {
  const [osm, random] = [new OsmDrawing(crs), new Random(1, 0)];
  const anywhere = () => {
    const [along, across] = [random.between(-0.1, 1.1), random.between(-BAND, BAND)];
    const [east, north] = [to[0] - from[0], to[1] - from[1]];
    const side = across / Math.hypot(east, north);
    return [from[0] + along * east - side * north, from[1] + along * north + side * east];
  };
  const build = (x, y) =>
    osm.rectangle(x, y, random.between(8, 16), random.between(8, 16), { building: 'yes' });
  const row = Math.sqrt(BUILDINGS.inEach);
  for (const [x, y] of range(BUILDINGS.villages).map(anywhere)) {
    for (const plot of range(BUILDINGS.inEach))
      build(
        x + 26 * (plot % row) + random.between(0, 8),
        y + 26 * Math.floor(plot / row) + random.between(0, 8),
      );
  }
  for (const place of range(BUILDINGS.apart).map(anywhere)) build(...place);
  writeFileSync(scratch('villages.osm.pbf'), osm.bytes());
  return scratch('villages.osm.pbf');
}

const plain = study('franconia');
const files = {
  without: scratch('without.json', plain),
  with: scratch('with.json', { ...plain, imports: [{ path: villagesRound(plain) }] }),
};
printHeader('franconia', 'Without, s', 'With 100,000 buildings, s', 'Ratio', 'Peak, MB', 'Buildings taken');
for (const [effort, times] of [
  ['quick', 3],
  ['normal', 1],
]) {
  const runs = { without: [], with: [] };
  for (let time = 0; time < times; time++) {
    for (const kind in runs) runs[kind].push(await timedSearch(files[kind], '--effort', effort));
  }
  const [bare, built] = Object.values(runs).map((all) => median(all, ({ seconds }) => seconds));
  const [{ megabytes, summary }] = runs.with;
  printRow(
    effort,
    bare.toFixed(1),
    built.toFixed(1),
    (built / bare).toFixed(2),
    megabytes.toFixed(0),
    summary.landTake.buildings.length,
  );
}

console.log();
printHeader(
  'liechtenstein',
  'Time, s',
  'Cost, M',
  'Buildings within 8 m, by GDAL',
  'Bridges for roads and railways',
  'Tracks closed',
);
const extract = reference('data/context/liechtenstein-2013.osm.pbf');
for (const effort of ['quick', 'normal']) {
  for (const [title, changes] of [
    ['without the map', {}],
    ['with it', { imports: [{ path: extract }] }],
  ]) {
    const written = study('liechtenstein', changes);
    const { seconds, summary } = await timedSearch(scratch('case.json', written), '--effort', effort);
    const count = (pattern) => summary.crossings.filter(({ kind }) => pattern.test(kind)).length;
    const near = buildingsNear(extract, scratch('out/alignment.dxf'), written.crs, 8, scratch('near.gpkg'));
    printRow(
      `${effort}, ${title}`,
      seconds.toFixed(0),
      (summary.cost / 1e6).toFixed(1),
      near,
      count(/bridge$/),
      count(/closure/),
    );
  }
}
