// The river network beside GRASS r.watershed, the studies' lines against its rivers, and the time that rivers add.
// Fails if a line dams a river or lies in one.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  bundled,
  drained,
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
  const grass = watershedOf(script, dem, crs, grid);
  const [own, same] = [await againstWatershed(dem, crs, grass), await againstWatershed(grid, crs, grass)];
  printRow(name, own.seconds.toFixed(1), grass.seconds.toFixed(1), percent(same), percent(own));
}

console.log();
printHeader(
  'Study',
  'Effort',
  'Cost, M',
  'Rivers crossed',
  'Dammed',
  'In a bed, m',
  'Time, s',
  'Without rivers, s',
  'Ratio',
);
for (const name of readdirSync(reference('studies'))) {
  const file = reference(`studies/${name}`);
  for (const effort of ['quick', 'normal']) {
    const { seconds, summary } = await timedSearch(file, '--effort', effort);
    const { crosses, dammed, flooded, length } = drained(file);
    if (dammed > 0 || flooded > 0.01 * length) process.exitCode = 1;
    const dry = (await timedSearch(file, '--effort', effort, '--no-rivers')).seconds;
    const times = [seconds.toFixed(1), dry.toFixed(1), (seconds / dry).toFixed(2)];
    printRow(
      name.replace('.json', ''),
      effort,
      (summary.cost / 1e6).toFixed(1),
      crosses,
      dammed,
      flooded,
      ...times,
    );
  }
}

const dem = largeCase(8193, 'DEFLATE');
const written = JSON.parse(readFileSync(dem.replace(/tif$/, 'json'), 'utf8'));
const large = scratch('large.json', { ...written, dem, costs: { model: 'quantities' } });
const runs = { '--no-rivers': [], '--rivers': [] };
for (let time = 0; time < 3; time++) {
  for (const flag in runs) runs[flag].push(await timedSearch(large, '--effort', 'quick', flag));
}
console.log();
printHeader('8193² cells, quick', 'Median of three, s', 'Peak, MB');
for (const [flag, three] of Object.entries(runs)) {
  const seconds = three.map((run) => run.seconds).sort((a, b) => a - b)[1];
  printRow(flag, seconds.toFixed(1), Math.max(...three.map((run) => run.megabytes)).toFixed(0));
}
