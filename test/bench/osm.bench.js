// A generated extract of 500 MB, read by the window's backend for terrains of four sizes, beside GDAL's reader.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { bundle, bundled, printHeader, printRow, scratch } from './timed-search.js';

const MEGABYTES = Number(process.env.OSM_MEGABYTES ?? 500);
/** In km. The third has nearly the most features that a map may, and the last covers all of the extract. */
const SIDES = [30, 110, 180, 260];

process.env.ZEROLINE_CACHE = scratch('cache');
const { writeExtract, writeTerrain } = await bundled('made-extract');
const opener = await bundle('map-opening');

const folder = process.env.ZEROLINE_BENCH_DATA ?? scratch('data');
const extract = path.join(folder, `made-${MEGABYTES}.osm.pbf`);
mkdirSync(folder, { recursive: true });
if (!existsSync(extract)) console.log(JSON.stringify(writeExtract(extract, MEGABYTES * 1e6)));
console.log(`The extract has ${(statSync(extract).size / 1e6).toFixed(0)} MB.\n`);

function open(terrain, env) {
  const args = [opener, terrain, extract, scratch('user')];
  return JSON.parse(execFileSync(process.execPath, args, { env: { ...process.env, ...env } }));
}

/** GDAL assembles the areas within the terrain, and keeps none. Undefined where it is missing. */
function gdal(side) {
  const box = [500_000, 5_497_000].flatMap((middle) => [middle - 500 * side, middle + 500 * side]);
  const command = [
    ...['ogr2ogr', '-f', 'CSV', '/vsistdout/', extract, 'multipolygons', '-select', 'osm_id'],
    ...['-spat', box[0], box[2], box[1], box[3], '-spat_srs', 'EPSG:32632'],
  ];
  const env = { ...process.env, CPL_TMPDIR: scratch('') };
  const { stderr, status } = spawnSync('/usr/bin/time', ['-f', '%e %M', ...command.map(String)], {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    env,
  });
  const [, seconds, kilobytes] = /([\d.]+) (\d+)\s*$/.exec(stderr ?? '') ?? [];
  return status === 0 ? { seconds: Number(seconds), megabytes: kilobytes / 1024 } : undefined;
}

printHeader('Terrain, km', 'Features', 'Read, s', 'Peak, MB', 'From the cache, s', 'Densest tile, s');
for (const side of SIDES) {
  const terrain = scratch(`${side}.tif`);
  writeTerrain(terrain, 1000 * side);
  rmSync(scratch('cache'), { recursive: true, force: true });
  const first = open(terrain);
  const second = first.badInput ? undefined : open(terrain);
  printRow(
    `${side} × ${side}`,
    first.badInput ? 'refused' : first.features,
    first.seconds.toFixed(1),
    Math.max(first.megabytes, second?.megabytes ?? 0).toFixed(0),
    second?.seconds.toFixed(2) ?? '',
    second?.tileSeconds.toFixed(2) ?? '',
  );
}

const { seconds } = open(scratch(`${SIDES[0]}.tif`), { CANCEL: '1', ZEROLINE_CACHE: scratch('other-cache') });
console.log(`\nCancel ends the reading in ${seconds.toFixed(2)} s.`);
const peer = gdal(SIDES[0]);
if (peer) {
  console.log(
    `ogr2ogr lists the areas alone on the first terrain in ${peer.seconds.toFixed(1)} s, with ${peer.megabytes.toFixed(0)} MB and its index on disk.`,
  );
}
