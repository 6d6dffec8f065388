// Each reference case by each method, from file to exported line, beside GRASS's two-dimensional least-cost path.
import { grassPeer, printHeader, printRow, refereed, referenceCases, timedSearch } from './timed-search.js';

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const most = (runs, key) => Math.max(...runs.map((run) => run[key]));

async function judgedRun({ file, written }, method, seed) {
  const flags = method === 'midpoint' ? ['--method', method] : ['--effort', method];
  const { summary, ...run } = await timedSearch(file, ...flags, '--seed', seed);
  const { cost, violations } = (summary && refereed(file)) ?? summary ?? {};
  const span = Math.max(
    1,
    Math.hypot(written.to[0] - written.from[0], written.to[1] - written.from[1]) / 50_000,
  );
  return {
    ...run,
    cost,
    ratio: cost / written.bestKnownCost,
    faults: violations?.length,
    scaledSeconds: run.seconds / span,
    scaledFirstLine: run.firstLine / span,
  };
}

function cellFor(runs) {
  if (runs.some(({ cost }) => cost === undefined)) return 'no line';
  const [cost, ratio, seconds] = ['cost', 'ratio', 'seconds'].map((key) => mean(runs.map((run) => run[key])));
  const verdict = most(runs, 'faults') > 0 ? ', ILLEGAL' : '';
  return `${(cost / 1e6).toFixed(1)} M (${ratio.toFixed(3)}), ${seconds.toFixed(1)} s, ${most(runs, 'megabytes').toFixed(0)} MB${verdict}`;
}

function grassCell({ file, written }) {
  const peer = written.avoid ? undefined : grassPeer(file);
  if (!peer) return '';
  const cost =
    typeof peer.cost === 'number'
      ? `${(peer.cost / 1e6).toFixed(1)} M (${(peer.cost / written.bestKnownCost).toFixed(3)})`
      : 'too steep';
  return `${cost}, ${peer.seconds.toFixed(1)} s`;
}

/** `seeds` lists those to run for each effort, and for `midpoint`. */
export async function compareMethods(seeds) {
  const methods = Object.keys(seeds);
  const all = Object.fromEntries(methods.map((method) => [method, []]));
  printHeader('Case', ...methods, 'GRASS');
  for (const each of referenceCases()) {
    const cells = [];
    for (const method of methods) {
      const runs = [];
      for (const seed of seeds[method]) runs.push(await judgedRun(each, method, seed));
      all[method].push(...runs);
      cells.push(cellFor(runs));
    }
    printRow(each.name, ...cells, grassCell(each));
  }
  console.log();
  printHeader(
    'Effort',
    'Runs',
    'Illegal or none',
    'Mean ratio',
    'Worst ratio',
    'Slowest, s',
    'Latest first line, s',
  );
  for (const [effort, runs] of Object.entries(all).filter(([method]) => method !== 'midpoint')) {
    printRow(
      effort,
      runs.length,
      runs.filter(({ faults }) => faults !== 0).length,
      mean(runs.map(({ ratio }) => ratio)).toFixed(3),
      most(runs, 'ratio').toFixed(3),
      most(runs, 'scaledSeconds').toFixed(1),
      most(runs, 'scaledFirstLine').toFixed(1),
    );
  }
}
