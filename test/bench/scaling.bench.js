// How the search's time grows with threads, model, length and raster; and its cost where more is known of the optimum.
import { writeFileSync } from 'node:fs';
import { replayOnThreads } from './replay-threads.js';
import {
  bundled,
  grassPeer,
  largeCase,
  printHeader,
  printRow,
  referenceCases,
  scratch,
  timedSearch,
  zeroline,
} from './timed-search.js';

const franconia = referenceCases().find(({ name }) => name === 'franconia');
const { rules, costs } = franconia.written;
const QUICK = ['--effort', 'quick'];
const secondsOf = async (...run) => (await timedSearch(...run)).seconds;
const pair = (title, first, second) =>
  printRow(title, first.toFixed(1), second.toFixed(1), (second / first).toFixed(2));

printHeader('Comparison', 'First, s', 'Second, s', 'Ratio');
const onTwo = await secondsOf(franconia.file, '--threads', 2);
const onOne = await secondsOf(franconia.file, '--threads', 1);
pair('franconia, normal: two threads, then one', onTwo, onOne);
// No sharing of the work can beat two searches that share nothing.
const twoAtOnce = Math.max(
  ...(await Promise.all([0, 1].map(() => secondsOf(franconia.file, '--threads', 1)))),
);
pair('Peer: half the time of two one-thread searches at once, then one alone', twoAtOnce / 2, onOne);
const full = scratch('full.json', {
  ...franconia.written,
  rules: 'sp119-iii-severe',
  costs: { model: 'quantities' },
});
pair(
  'franconia, normal: the bell, then quantities under sp119-iii-severe',
  onTwo,
  await secondsOf(full, '--threads', 2),
);
const large = largeCase(8193, 'DEFLATE').replace(/tif$/, 'json');
pair('8193² raster: quick, then GRASS', await secondsOf(large, ...QUICK), grassPeer(large)?.seconds ?? NaN);

const parts = await bundled('engine-parts');
const pool = new parts.WorkerPool(1);
const opened = await parts.openProject(await parts.readProject(franconia.file), { pool });
const optimization = {
  pool,
  problem: parts.resolveProblem(opened.project, opened.ground),
  terrain: opened.terrain,
  crs: opened.crs,
  settings: { method: 'corridor', effort: 'normal', seed: 1, alternatives: 1 },
};
console.log();
printHeader('Threads, replayed', 'franconia, normal, s');
for (const threads of [1, 2, 4, 8, 16]) {
  const replay = (request) => replayOnThreads(threads, parts.findLines, request);
  printRow(threads, (await parts.onPool(optimization, replay)).toFixed(1));
}
await pool.close();

const generated = new Set();

/** A case across 8193² cells of generated terrain, 328 km square, along its diagonal from near a corner. */
function generatedCase(relief, kilometres) {
  const dem = scratch(`relief-${relief}.tif`);
  if (!generated.has(relief))
    zeroline('terrain', 'generate', dem, '--size', 8193, '--cell-size', 40, '--relief', relief);
  generated.add(relief);
  const along = (1000 * kilometres) / Math.SQRT2;
  return scratch('generated.json', {
    dem,
    from: [520_000, 5_520_000],
    to: [520_000 + along, 5_520_000 + along],
    rules,
    costs,
  });
}

console.log();
printHeader('Ends apart, km', 'quick, s', 'Peak, MB');
for (const kilometres of [25, 50, 100, 200, 400]) {
  const { seconds, megabytes, summary } = await timedSearch(generatedCase(2000, kilometres), ...QUICK);
  printRow(kilometres, summary ? seconds.toFixed(1) : 'no line', megabytes.toFixed(0));
}

console.log();
printHeader('Relief, m', 'normal, M', 'quick over normal', 'midpoint over normal');
for (const relief of [500, 2000, 5000]) {
  const file = generatedCase(relief, 25);
  const costOf = async (...flags) => (await timedSearch(file, ...flags)).summary?.cost;
  const [normal, ...others] = [await costOf(), await costOf(...QUICK), await costOf('--method', 'midpoint')];
  printRow(
    relief,
    (normal / 1e6).toFixed(1),
    ...others.map((cost) => (cost ? (cost / normal).toFixed(3) : 'no line')),
  );
}

console.log();
printHeader('Plane, ends 10 km apart up its slope', 'Bound, M', 'quick', 'normal', 'midpoint');
for (const slope of [0, 1.5 * rules.maxGradient]) {
  const row = Array.from({ length: 241 }, (_, column) => (column * slope) / 10).join(' ');
  writeFileSync(
    scratch('plane.asc'),
    `ncols 241\nnrows 241\nxllcenter 0\nyllcenter 0\ncellsize 100\n${`${row}\n`.repeat(241)}`,
  );
  const file = scratch('plane.json', {
    dem: scratch('plane.asc'),
    crs: 'local',
    from: [7000, 12_000],
    to: [17_000, 12_000],
    rules,
    costs,
  });
  // No line is shorter than the direct one, or than its climb at the ruling gradient.
  const bound = costs.atGrade * 10_000 * Math.max(1, slope / rules.maxGradient);
  const cells = [];
  for (const flags of [QUICK, [], ['--method', 'midpoint']]) {
    const { summary } = await timedSearch(file, ...flags);
    cells.push(summary ? (summary.cost / bound).toFixed(3) : 'no line');
  }
  printRow(`${slope} ‰`, (bound / 1e6).toFixed(1), ...cells);
}
