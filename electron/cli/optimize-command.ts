import { Option, type Command } from 'commander';
import { DEFAULT_PRESET } from '../../shared/rules/presets';
import { EFFORTS, METHODS } from '../../shared/search/search';
import { createDemo } from '../backend/project/demo';
import { examples, givenPath, lineEnd, wholeNumber } from './arguments';
import { projectOf, type CaseOptions } from './case-flags';
import { runOptimization, type RunOptions } from './run-optimization';
import { addSourceFlags } from './terrain-options';

function withRunOptions(command: Command): Command {
  return command
    .requiredOption(
      '--out <dir>',
      'the folder for alignment.xml, alignment.dxf, project.zeroline and summary.json',
      givenPath,
    )
    .addOption(
      new Option('--method <method>', "corridor (the default), or the paper's midpoint").choices(METHODS),
    )
    .addOption(new Option('--effort <effort>', 'how long to search; normal by default').choices(EFFORTS))
    .option('--alternatives <n>', 'the most different lines to give; 1 by default', wholeNumber(1, 20))
    .option('--seed <n>', 'the same seed gives the same line; 1 by default', wholeNumber(0, 2 ** 32 - 1))
    .option('--threads <n>', 'all cores by default; the line does not depend on it', wholeNumber(1, 256))
    .option('--json', 'print the summary as JSON');
}

export function addOptimizeCommand(program: Command): void {
  const command = program
    .command('optimize')
    .description('find the cheapest legal line; Ctrl+C stops and keeps the best so far')
    .argument('[case]', 'a case or project file; the flags override it')
    .option('--dem <file...>', 'elevation files that form one surface')
    .option('--from <x,y[,z]>', 'the start, in metres; on the ground if no level is given', lineEnd)
    .option('--to <x,y[,z]>', 'the end', lineEnd)
    .option(
      '--crs <system>',
      "the system of the ends and the line; by default the terrain's own, or its UTM zone",
    )
    .option(
      '--rules <preset>',
      `a preset from "zeroline rules", or a .json rule file; ${DEFAULT_PRESET} by default`,
    )
    .addOption(
      new Option('--costs <model>', 'the cost model; quantities by default').choices(['quantities', 'bell']),
    )
    .option('--avoid <file>', 'polygons that the line may not enter')
    .option('--no-detect-water', 'do not take flat hollows for lakes');
  withRunOptions(addSourceFlags(command))
    .addHelpText(
      'after',
      examples(
        'optimize case.json --out result',
        'optimize case.json --out result --effort thorough --alternatives 3',
        'optimize --dem N46E008.hgt --from 473302,5185332 --to 468483,5168131 --rules sp119-iv-severe --out result',
      ),
    )
    .action((file: string | undefined, options: CaseOptions & RunOptions) =>
      runOptimization(() => projectOf(file, options), options),
    );
}

export function addDemoCommand(program: Command): void {
  withRunOptions(
    program.command('demo').description('generate terrain, find a line across it, and export it'),
  )
    .addHelpText('after', examples('demo --out demo', 'demo --out demo --effort quick'))
    .action((options: RunOptions) => runOptimization(() => createDemo(options.out), options));
}
