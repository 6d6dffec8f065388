// Checking and pricing a 50 km line beside the referee, and the full DXF of a 132 km line beside GDAL's copy of it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { refereeTimes } from './referee-times.js';
import { bundled, reference } from './timed-search.js';

const shared = (...names) => reference(names.join('/'));
const parts = await bundled('engine-parts');

function milliseconds(runs, work) {
  return Array.from({ length: runs }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
}

function printRow(title, times) {
  const median = times.toSorted((a, b) => a - b)[times.length >> 1];
  console.log(`| ${title} | ${times[0].toFixed(0)} | ${median.toFixed(0)} | ${times.length} |`);
}

async function bestKnown(name, changes) {
  const opened = await parts.openProject({
    ...(await parts.readProject(shared('cases', `${name}.json`))),
    ...changes,
  });
  const line = parts.readLandXml(readFileSync(shared('cases/best-known', `${name}.xml`), 'utf8'), name);
  return { opened, line };
}

const QUANTITIES = { costs: { model: 'quantities' }, detectWater: true };

console.log('| Task | First run, ms | Median, ms | Runs |\n| --- | --: | --: | --: |');
for (const [name, title, changes] of [
  ['franconia', 'bell', {}],
  ['franconia', 'quantities, sp119-iii-severe', { ...QUANTITIES, rules: { preset: 'sp119-iii-severe' } }],
  ['tujunga', 'quantities, sp119-iv-severe', { ...QUANTITIES, rules: { preset: 'sp119-iv-severe' } }],
]) {
  const { opened, line } = await bestKnown(name, changes);
  const problem = parts.problemForLine(opened.project, opened.ground, line.alignment);
  printRow(
    `Check and price ${name} (50 km): ${title}`,
    milliseconds(21, () => parts.evaluate(line.alignment, problem, opened.ground)),
  );
}
printRow('Peer: the referee on franconia, bell, reading its files too', refereeTimes('franconia'));

const folder = mkdtempSync(path.join(tmpdir(), 'zeroline-'));
const drawing = path.join(folder, 'long.dxf');
const { opened, line } = await bestKnown('long', QUANTITIES);
printRow(
  'Price, draw and write the full DXF of long (132 km)',
  milliseconds(3, () =>
    writeFileSync(drawing, parts.exportLine(parts.deliverableOf(line, opened.crs, opened), drawing)),
  ),
);
printRow(
  'Peer: ogr2ogr copies that drawing',
  milliseconds(1, () =>
    execFileSync('ogr2ogr', [path.join(folder, 'copy.dxf'), drawing], { stdio: 'ignore' }),
  ),
);
rmSync(folder, { recursive: true });
