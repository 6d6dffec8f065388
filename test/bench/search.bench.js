// Each reference case by each method, from file to exported line, beside GRASS's two-dimensional least-cost path.
import { grassPeer, printHeader, printRow, refereed, referenceCases, timedSearch } from './timed-search.js';

const cases = referenceCases();
printHeader('Case', 'Method', 'Cost, M', 'Over best known', 'Seconds', 'Peak MB', 'Referee');
for (const { name, file, written } of cases) {
  const costCells = (cost) => [(cost / 1e6).toFixed(1), (cost / written.bestKnownCost).toFixed(3)];
  for (const [method, effort] of [
    ['corridor', 'quick'],
    ['corridor', 'normal'],
    ['midpoint', 'normal'],
  ]) {
    const { summary, seconds, megabytes } = await timedSearch(file, '--method', method, '--effort', effort);
    const verdict = summary && refereed(file);
    const faults = verdict?.violations.map(({ rule }) => rule).join(', ');
    const cost = summary ? costCells(verdict?.cost ?? summary.cost) : ['no line', ''];
    printRow(
      name,
      `${method}, ${effort}`,
      ...cost,
      seconds.toFixed(1),
      megabytes.toFixed(0),
      verdict ? faults || 'passes' : '',
    );
  }
  const peer = written.avoid ? undefined : grassPeer(file);
  if (peer) {
    const cost = typeof peer.cost === 'number' ? costCells(peer.cost) : ['too steep', ''];
    printRow(name, 'GRASS', ...cost, peer.seconds.toFixed(1), '', 'has no curves');
  }
}
