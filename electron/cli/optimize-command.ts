import type { Command } from 'commander';
import type { Stretch } from '../../shared/alignment/chainage';
import { DEFAULT_FIT_TOLERANCE } from '../../shared/search/request/search';
import { withPool } from '../backend/pool/worker-pool';
import { examples, positiveNumber, stretch } from './arguments';
import type { CaseOptions } from './case-flags';
import { addCaseFlags, addMethodFlags, addRunFlags } from './search-flags';
import { withStart, type StartAction, type StartOptions } from './start-flags';
import type { LoadProject, RunOptions } from './with-search';

interface Options extends CaseOptions, RunOptions, StartOptions {
  start?: string;
  profileOnly?: true;
}

const CASE_HELP = 'a case or project file; the flags override it';
const LINE_HELP = "a LandXML file, or one of the project's lines by name; the shown one by default";
const NAME_HELP = 'which line of that file; its first alignment, or its longest polyline, by default';

/** The engine is imported only once the pool has started, so that all threads load theirs at the same time. */
function optimizeOnPool(loadProject: LoadProject, options: RunOptions): Promise<void> {
  return withPool(options.threads, async (pool) => {
    const { runOptimization } = await import('./run-optimization');
    await runOptimization(pool, loadProject, options);
  });
}

function run(
  file: string | undefined,
  line: string | undefined,
  action: StartAction,
  options: Options,
): Promise<void> {
  return optimizeOnPool(async (inputs) => {
    const { projectOf } = await import('./case-flags');
    return withStart(await projectOf(file, options, inputs), line, action, options);
  }, options);
}

function addLockFlag(command: Command): Command {
  const more = (text: string, locks: Stretch[] = []): Stretch[] => [...locks, stretch(text)];
  return command.option('--lock <from,to>', 'a stretch of that line to keep as it is; may be repeated', more);
}

export function addOptimizeCommands(program: Command): void {
  const optimize = program
    .command('optimize')
    .description('find the cheapest legal line; Ctrl+C stops and keeps the best so far')
    .argument('[case]', CASE_HELP);
  addMethodFlags(addRunFlags(addCaseFlags(optimize)))
    .option(
      '--start <line>',
      "look near this line only: a LandXML file, or one of the project's lines by name",
    )
    .option('--name <name>', NAME_HELP)
    .option('--profile-only', 'keep the plan of that line')
    .option('--stretch <from,to>', 'change only this stretch of it', stretch);
  addLockFlag(optimize)
    .addHelpText(
      'after',
      examples(
        'optimize case.json --out result',
        'optimize case.json --out result --effort thorough --alternatives 3',
        'optimize --dem N46E008.hgt --from 473302,5185332 --to 468483,5168131 --rules sp119-iv-severe --out result',
        'optimize case.json --start old.xml --stretch 12+000,17+000 --out result',
      ),
    )
    .action((file: string | undefined, options: Options) =>
      run(file, options.start, options.profileOnly && 'profile', options),
    );

  const repair = program
    .command('repair')
    .description('make a line legal by a small change')
    .argument('<case>', CASE_HELP)
    .argument('[line]', LINE_HELP)
    .option('--name <name>', NAME_HELP)
    .option('--stretch <from,to>', 'mend only the violations that touch this stretch', stretch);
  addCaseFlags(addRunFlags(addLockFlag(repair)))
    .addHelpText(
      'after',
      examples(
        'repair case.json drawn.xml --out result',
        'repair line.zeroline --rules en13803-mixed-120 --out result',
      ),
    )
    .action((file: string, line: string | undefined, options: Options) => run(file, line, 'repair', options));

  const round = program
    .command('round')
    .description('set a line out again on round gradients, chainages and radii, and say what that costs')
    .argument('<case>', CASE_HELP)
    .argument('[line]', LINE_HELP)
    .option('--name <name>', NAME_HELP)
    .option('--stretch <from,to>', 'round only this stretch', stretch);
  addCaseFlags(addRunFlags(addLockFlag(round)))
    .addHelpText(
      'after',
      examples(
        'round case.json drawn.xml --out result',
        'round line.zeroline "Line 2" --lock 0,1+200 --out result',
      ),
    )
    .action((file: string, line: string | undefined, options: Options) => run(file, line, 'round', options));

  const fit = program
    .command('fit')
    .description('turn a rough polyline into a legal line that stays close to it')
    .argument('<case>', `${CASE_HELP}. Without ends, the polyline's own serve`)
    .argument(
      '<polyline>',
      "a GIS, GPX, DXF or LandXML file, or one of the project's reference lines by name",
    )
    .option('--name <name>', NAME_HELP)
    .option(
      '--tolerance <metres>',
      `how far the line may stray for a saving; ${DEFAULT_FIT_TOLERANCE} by default`,
      positiveNumber,
    );
  addCaseFlags(addRunFlags(fit))
    .addHelpText(
      'after',
      examples(
        'fit case.json built.geojson --out result',
        'fit case.json ride.gpx --tolerance 30 --out result',
      ),
    )
    .action((file: string, line: string, options: Options) => run(file, line, 'fit', options));
}

export function addDemoCommand(program: Command): void {
  const command = program
    .command('demo')
    .description('generate terrain, find a line across it, and export it');
  addMethodFlags(addRunFlags(command))
    .addHelpText('after', examples('demo --out demo', 'demo --out demo --effort quick'))
    .action((options: RunOptions) =>
      optimizeOnPool(async () => (await import('../backend/project/demo')).createDemo(options.out), options),
    );
}
