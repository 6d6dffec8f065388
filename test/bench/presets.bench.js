// Every rule preset under the quantities model. The mountains are tried with those that allow 25 ‰ and 350 m.
import { printHeader, printRow, referenceCases, scratch, timedSearch, zeroline } from './timed-search.js';

const MOUNTAINS = ['gotthard', 'surselva'];
const NAMES = ['plain', 'franconia', ...MOUNTAINS];
const cases = referenceCases();
const presets = zeroline('rules')
  .match(/^\s*[a-z0-9]+(-[a-z0-9]+)+/gm)
  .map((name) => name.trim());

printHeader('Preset', ...NAMES.map((name) => `${name}: M, s`));
for (const preset of presets) {
  const { maxGradient, minRadius } = JSON.parse(zeroline('rules', preset, '--json'));
  const cells = [];
  for (const name of NAMES) {
    if (MOUNTAINS.includes(name) && (maxGradient < 25 || minRadius > 350)) {
      cells.push('');
      continue;
    }
    const { written } = cases.find((each) => each.name === name);
    const file = scratch('case.json', { ...written, rules: preset, costs: { model: 'quantities' } });
    const { summary, seconds } = await timedSearch(file, '--effort', 'quick');
    cells.push(summary ? `${(summary.cost / 1e6).toFixed(0)}, ${seconds.toFixed(1)}` : 'no line');
    if (!summary) process.exitCode = 1;
  }
  printRow(preset, ...cells);
}
