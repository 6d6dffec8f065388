import type { Command } from 'commander';
import { resolveTrain } from '../../shared/document/written-train';
import { plainText } from '../../shared/exchange/markup';
import { trainTitle } from '../../shared/exchange/named-traffic';
import { KMH, speedTable, stallsOf, traceOf } from '../../shared/exchange/speed-trace';
import { writeCsv } from '../../shared/exchange/tables/write-csv';
import { formatChainage } from '../../shared/text/chainage-text';
import { bothWays, energyOf, runningTimeOf, trailingLoadOf } from '../../shared/train/line-runs';
import { EXPORT_RANGES } from '../../shared/wire/export';
import { writeFilesAtomically } from '../backend/data-files/atomic-write';
import { InputFiles } from '../backend/project/input-files';
import { examples, givenPath, wholeNumber } from './arguments';
import { addTrainFlags } from './operation-flags';
import { EXIT, kilometres, printJson, tell, whole } from './report';
import { journeyOf, type InputOptions, type Journey } from './run-input';
import { runRows } from './traffic-report';

interface Options extends InputOptions {
  step: number;
  csv?: string;
  json?: true;
}

const DEFAULT_STEP = 50;

function summaryOf(journey: Journey) {
  const { name, from, to, runs } = journey;
  const train = resolveTrain(journey.train);
  return {
    ...{ name, from, to, length: Math.abs(to - from) },
    train: { name: trainTitle(train, journey.train), mass: train.mass / 1000, length: train.length },
    runningTime: bothWays((direction) => runningTimeOf(runs[direction])),
    energy: bothWays((direction) => energyOf(runs[direction])),
    trailingLoad: bothWays((direction) => trailingLoadOf(runs[direction], train)),
    topSpeed: bothWays((direction) => KMH * runs[direction].speed.reduce((a, b) => Math.max(a, b))),
    stalls: stallsOf(runs, journey),
  };
}

function printRun(summary: ReturnType<typeof summaryOf>, { kind }: Journey): void {
  const { name, length, train, topSpeed, stalls } = summary;
  const rows = {
    [kind === 'path' ? 'Path' : 'Line']: `${name}; ${kilometres(length)}`,
    Train: `${train.name}; ${whole(train.mass)} t${train.length > 0 ? `, ${whole(train.length)} m` : ''}`,
    ...runRows(summary),
    'Top speed': `${whole(topSpeed.forward)} km/h out, ${whole(topSpeed.back)} km/h back`,
    Stalls: stalls.length || 'none',
  };
  for (const [title, text] of Object.entries(rows)) console.log(plainText(`${title.padEnd(14)}${text}`));
  for (const { direction, from } of stalls)
    console.log(`  ${formatChainage(from)}  on the way ${direction === 'forward' ? 'out' : 'back'}`);
}

async function run(file: string, lineFile: string | undefined, options: Options): Promise<void> {
  const { csv, step } = options;
  const inputs = new InputFiles();
  const journey = await journeyOf(file, lineFile, options, inputs);
  const summary = summaryOf(journey);
  if (csv !== undefined) {
    await inputs.assertSpared([csv]);
    await writeFilesAtomically([{ path: csv, content: writeCsv(speedTable(journey.runs, journey, step)) }]);
    tell(`Wrote ${csv}.`);
  }
  if (options.json) {
    const { forward, back } = bothWays((direction) => traceOf(journey.runs, direction, journey, step));
    printJson({ ...summary, trace: forward, traceBack: back });
  } else printRun(summary, journey);
  // A running path describes one direction, and the way back is only inferred from it.
  if (summary.stalls.some(({ direction }) => journey.kind === 'line' || direction === 'forward'))
    process.exitCode = EXIT.illegal;
}

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description('run a train over a line or a running path, for its time, energy and speeds')
    .argument('<input>', 'a project or a case, or a railtoolkit running path (.yaml)')
    .argument('[alignment]', "a LandXML file, in place of the project's line");
  const { min, max } = EXPORT_RANGES.step;
  addTrainFlags(command)
    .option('--name <name>', "which line or path; by default the project's shown one, or the file's first")
    .option('--step <m>', 'metres between the points of the trace', wholeNumber(min, max), DEFAULT_STEP)
    .option('--csv <file>', 'write the speed trace of both directions', givenPath)
    .option('--json', 'print the result, with the speed trace, as JSON')
    .addHelpText(
      'after',
      examples(
        'run result/project.zeroline',
        'run result/project.zeroline --train freight --csv speeds.csv',
        'run case.json survey.xml --train intercity.yaml',
        'run path.yaml --train train.yaml --json',
      ),
    )
    .addHelpText('after', "\nWithout --train, the project's own runs. The exit code is 1 if it stalls.")
    .action(run);
}
