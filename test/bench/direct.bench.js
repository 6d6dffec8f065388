// Random problems on real terrain, each searched and beside that solved by repairing its straight.
// Every other one has rivers, and those after the hundredth have the shape. DIRECT_SEEDS=101,120 runs only those.
// Fails if the search costs over 1.02 times the repair, or refuses where that exists.
import { bundled, printHeader, printRow, reference, referenceCases, scratch } from './timed-search.js';

referenceCases();
const { againstStraight, randomCase, WorkerPool } = await bundled('engine-parts');
const pool = new WorkerPool();
const results = [];
const [first, last] = (process.env.DIRECT_SEEDS ?? '1,200').split(',').map(Number);
for (let seed = first; seed <= last; seed++) {
  const written = { ...randomCase(seed), rivers: seed % 2 === 0, shape: seed > 100 };
  const dem = [reference(`data/dem/${written.dem}`)];
  const result = await againstStraight({ ...written, dem }, scratch('case.json'), pool);
  const ratio = result?.straightCost && (result.cost ?? Infinity) / result.straightCost;
  results.push({ written, ratio, ...result });
  const verdict = result?.search.reason ?? (ratio ? ratio.toFixed(3) : result ? 'no repair' : 'in conflict');
  console.error(`${seed}: ${verdict}`);
  if (ratio > 1.02) process.exitCode = 1;
}
await pool.close();

printHeader(
  'Problems',
  'Count',
  'In conflict',
  'Solved',
  'Straight repaired',
  'Refused though repaired',
  'Median ratio',
  'Worst ratio',
);
for (const key of [undefined, 'stations', 'vias', 'joins', 'zones', 'rivers', 'shape']) {
  const some = results.filter(({ written }) => !key || written[key]);
  const ratios = some.flatMap(({ ratio }) => ratio ?? []).sort((a, b) => a - b);
  const count = (test) => some.filter(test).length;
  printRow(
    key ? `With ${key}` : 'All',
    some.length,
    count(({ search }) => !search),
    count(({ cost }) => cost),
    ratios.length,
    count(({ ratio }) => ratio === Infinity),
    ratios[ratios.length >> 1]?.toFixed(3),
    ratios.at(-1)?.toFixed(3),
  );
}
