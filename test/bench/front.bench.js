// A front of six lines beside one normal search of the same case. ZEROLINE_BENCH_CASE names another case.
import { existsSync } from 'node:fs';
import { printHeader, printRow, reference, scratch, timedSearch, zeroline } from './timed-search.js';

const MOST_SEARCHES = 3;
const caseFile = process.env.ZEROLINE_BENCH_CASE ?? reference('studies/freight.json');
if (!existsSync(caseFile)) {
  console.log(`Skipped: there is no ${caseFile}.`);
  process.exit(0);
}

const search = await timedSearch(caseFile, '--effort', 'normal');
printHeader('Run', 'Lines', 'Seconds', 'Normal searches', 'Construction, millions', 'Measure');
printRow('optimize', search.summary ? 1 : 0, search.seconds.toFixed(1), '1.00', '', '');
for (const against of (process.env.ZEROLINE_BENCH_AGAINST ?? 'time').split(',')) {
  // Like the search, it reads its terrain as if for the first time.
  process.env.ZEROLINE_CACHE = scratch(`cache-${against}`);
  const flags = [
    '--against',
    against,
    '--lines',
    6,
    '--effort',
    'normal',
    '--out',
    scratch(against),
    '--json',
  ];
  const started = performance.now();
  const { points, unit } = JSON.parse(zeroline('front', caseFile, ...flags));
  const seconds = (performance.now() - started) / 1000;
  const span = (valueOf) => [points[0], points.at(-1)].map((point) => point && valueOf(point)).join(' to ');
  printRow(
    `front against ${against}`,
    points.length,
    seconds.toFixed(1),
    (seconds / search.seconds).toFixed(2),
    span(({ construction }) => (construction / 1e6).toFixed(1)),
    `${span(({ measure }) => measure.toFixed(0))} ${unit}`,
  );
  if (seconds > MOST_SEARCHES * search.seconds) process.exitCode = 1;
}
