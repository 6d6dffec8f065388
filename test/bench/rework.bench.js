// Reworking a 50 km line on a pool that stays up, as in the window, beside a search of the whole line from its ends.
import { readFileSync } from 'node:fs';
import { bundled, printHeader, printRow, reference, referenceCases } from './timed-search.js';

referenceCases();
const parts = await bundled('engine-parts');
const pool = new parts.WorkerPool();
const { project, ground, terrain, crs } = await parts.openProject(
  await parts.readProject(reference('cases/franconia.json')),
  { pool },
);
const problem = parts.resolveProblem(project, ground);
const { alignment: line } = parts.readLandXml(
  readFileSync(reference('cases/best-known/franconia.xml'), 'utf8'),
  'franconia',
);
const given = parts.evaluate(line, problem, ground).cost;

printHeader('Task', 'Effort', 'First run, s', 'Slowest of two more, s', 'Cost over the given line');
for (const [title, effort, rework] of [
  ['Profile only', 'normal', () => ({ kind: 'profile', line })],
  [
    'A stretch of 5 km',
    'normal',
    (run) => ({ kind: 'optimize', line, stretch: { from: 5000 + 15_000 * run, to: 10_000 + 15_000 * run } }),
  ],
  ['Peer: a search from the ends', 'quick', () => undefined],
]) {
  const runs = [];
  for (const run of [0, 1, 2]) {
    const started = performance.now();
    const settings = { method: 'corridor', effort, seed: 1 + run, alternatives: 1 };
    const { lines } = await parts.optimize({ pool, problem, terrain, crs, settings, rework: rework(run) });
    runs.push({ seconds: (performance.now() - started) / 1000, cost: lines[0].evaluation.cost });
  }
  const [first, ...later] = runs.map(({ seconds }) => seconds);
  printRow(title, effort, first.toFixed(2), Math.max(...later).toFixed(2), (runs[0].cost / given).toFixed(4));
}
await pool.close();
