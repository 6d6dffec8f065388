// Each effort over the reference cases and three seeds, as the referee judges the exported lines.
import { printHeader, printRow, refereed, referenceCases, timedSearch } from './timed-search.js';

const SEEDS = { quick: [1, 2, 3], normal: [1, 2, 3], thorough: [1] };
const cases = referenceCases();
printHeader(
  'Effort',
  'Runs',
  'Failed',
  'Mean ratio',
  'Worst ratio',
  'Slowest, s per 50 km',
  'Latest first line, s per 50 km',
  'Peak MB',
);
for (const [effort, seeds] of Object.entries(SEEDS)) {
  const runs = [];
  for (const { file, written } of cases) {
    const span = Math.max(
      1,
      Math.hypot(written.to[0] - written.from[0], written.to[1] - written.from[1]) / 50_000,
    );
    for (const seed of seeds) {
      const { summary, seconds, firstLine, megabytes } = await timedSearch(
        file,
        '--effort',
        effort,
        '--seed',
        seed,
      );
      const { cost = Infinity, violations } = (summary && refereed(file)) ?? summary ?? {};
      const failed = violations?.length !== 0;
      runs.push({
        ratio: cost / written.bestKnownCost,
        seconds: seconds / span,
        firstLine: firstLine / span,
        megabytes,
        failed,
      });
    }
  }
  const worst = (key, digits) => Math.max(...runs.map((run) => run[key])).toFixed(digits);
  const mean = runs.reduce((sum, { ratio }) => sum + ratio, 0) / runs.length;
  const failures = runs.filter(({ failed }) => failed).length;
  printRow(
    effort,
    runs.length,
    failures,
    mean.toFixed(3),
    worst('ratio', 3),
    worst('seconds', 1),
    worst('firstLine', 1),
    worst('megabytes', 0),
  );
}
