// The river network beside GRASS r.watershed, and the time that it adds on a large raster.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  bundled,
  largeCase,
  printHeader,
  printRow,
  reference,
  referenceCases,
  scratch,
  timedSearch,
} from './timed-search.js';

referenceCases();
const { againstWatershed, HILLY_TERRAINS, watershedOf } = await bundled('engine-parts');
const script = fileURLToPath(new URL('../support/watershed.py', import.meta.url));
/** The median of three, and the first in brackets. */
const timeOf = (three) => `${three.toSorted((a, b) => a - b)[1].toFixed(2)} (${three[0].toFixed(2)})`;
const percent = ({ share }) => (100 * share).toFixed(0);

printHeader(
  'Terrain',
  'Network, s',
  'r.watershed, s',
  'Agree on the same cells, %',
  'From the file itself, %',
);
for (const [name, crs] of HILLY_TERRAINS) {
  const [dem, grid] = [reference(`data/dem/${name}`), scratch(`${name}.tif`)];
  const grass = watershedOf(script, dem, crs, grid, 3);
  const own = [];
  for (let time = 0; time < 3; time++) own.push(await againstWatershed(dem, crs, grass));
  const same = await againstWatershed(grid, crs, grass);
  printRow(
    name,
    timeOf(own.map(({ seconds }) => seconds)),
    timeOf(grass.seconds),
    percent(same),
    percent(own[0]),
  );
}

const dem = largeCase(8193, 'DEFLATE');
const written = JSON.parse(readFileSync(dem.replace(/tif$/, 'json'), 'utf8'));
const large = scratch('large.json', { ...written, dem, costs: { model: 'quantities' } });
const runs = { '--no-rivers': [], '--rivers': [] };
for (let time = 0; time < 3; time++) {
  for (const flag in runs) runs[flag].push(await timedSearch(large, '--effort', 'quick', flag));
}
console.log();
printHeader('8193² cells, quick', 'From file to export, s', 'Peak, MB');
for (const [flag, three] of Object.entries(runs)) {
  printRow(
    flag,
    timeOf(three.map(({ seconds }) => seconds)),
    Math.max(...three.map((run) => run.megabytes)).toFixed(0),
  );
}
