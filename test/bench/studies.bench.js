// The studies with every default, before three independent judges; beside them, the same without the shape, and
// without rivers. Fails if a line dams a river or lies in one.
import { readdirSync } from 'node:fs';
import {
  drainageOf,
  printHeader,
  printRow,
  reference,
  referenceCases,
  shapeOfLine,
  timedSearch,
  volumesOf,
} from './timed-search.js';

referenceCases();
const millions = ({ summary }) => (summary.cost / 1e6).toFixed(1);
const ratio = (one, other) => (one / other).toFixed(3);

async function judged(file, effort) {
  const run = await timedSearch(file, '--effort', effort);
  const { crosses, dammed, flooded, length } = drainageOf(file);
  if (dammed > 0 || flooded > 0.01 * length) process.exitCode = 1;
  return { ...run, cells: [millions(run), run.seconds.toFixed(0), `${crosses}, ${dammed}, ${flooded} m`] };
}

const shapes = [];
printHeader(
  'Study',
  ...['quick', 'normal'].flatMap((effort) => [`${effort}, M`, 's', 'Rivers crossed, dammed, bed']),
  'Peak, MB',
  'Cut and fill over the judge’s',
  'Time over that without rivers',
);
for (const fileName of readdirSync(reference('studies'))) {
  const [name, file] = [fileName.replace('.json', ''), reference(`studies/${fileName}`)];
  const quick = await judged(file, 'quick');
  const normal = await judged(file, 'normal');
  const [shape, volumes] = [shapeOfLine(), volumesOf(file)];
  const dry = await timedSearch(file, '--no-rivers');
  const odd = await timedSearch(file, '--no-shape');
  shapes.push({
    name,
    shape,
    before: shapeOfLine(),
    cost: ratio(normal.summary.cost, odd.summary.cost),
    time: normal.seconds / odd.seconds,
  });
  const earth = ['cutVolume', 'fillVolume'].map((key) => ratio(volumes[key].summary, volumes[key].referee));
  printRow(
    name,
    ...quick.cells,
    ...normal.cells,
    normal.megabytes.toFixed(0),
    earth.join(', '),
    (normal.seconds / dry.seconds).toFixed(2),
  );
}

console.log();
printHeader(
  'Study, normal',
  'Least round share',
  'Slight curves',
  'Grade lines a km',
  'Short reversals',
  'Cost over that without',
  'Time',
);
for (const { name, shape, before, cost, time } of shapes) {
  const shares = Object.entries(shape).flatMap(([key, share]) =>
    key.startsWith('round') ? (share ?? []) : [],
  );
  const counts = ['slightCurves', 'gradesPerKm', 'shortReversals'].map(
    (key) => `${shape[key]} (${before[key]})`,
  );
  printRow(name, Math.min(...shares), ...counts, cost, time.toFixed(2));
}
