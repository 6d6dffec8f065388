import path from 'node:path';
import { Option, type Command } from 'commander';
import { range } from 'd3-array';
import { recordedSettings } from '../../shared/document/alternative';
import { inputsOf } from '../../shared/document/inputs';
import { withIdentities, type Project } from '../../shared/document/project';
import { sweepPlot } from '../../shared/exchange/sweep-plot';
import { writeCsv } from '../../shared/exchange/tables/write-csv';
import { DEFAULT_PRESET } from '../../shared/rules/presets';
import { radiiWorthSweeping, radiusFloor } from '../../shared/rules/radius-floor';
import { RULE_FIELDS } from '../../shared/rules/rule-fields';
import type { Limits } from '../../shared/rules/rules';
import { SWEPT_LIMITS, type SweepPoint, type SweptLimit } from '../../shared/search/request/search';
import { sweepLimit } from '../../shared/search/sweep';
import { onPool, type Optimization } from '../backend/pool/run-search';
import { withPool, type WorkerPool } from '../backend/pool/worker-pool';
import type { OpenedProject } from '../backend/project/open-project';
import { examples, positiveNumbers } from './arguments';
import { projectOf, type CaseOptions } from './case-flags';
import { CommandError } from './command-error';
import { EXIT, kilometres, printJson, tell, whole } from './report';
import { addCaseFlags, addRunFlags } from './search-flags';
import { withSearch, type RunOptions } from './with-search';

interface Options extends CaseOptions, RunOptions {
  limit: SweptLimit;
  values: number[];
}

const TITLES = { maxGradient: 'Ruling gradient', minRadius: 'Least radius' };
const COLUMNS = [
  'cost',
  'length',
  'bridgeLength',
  'tunnelLength',
  'steepestGradient',
  'leastRadius',
] as const;

const filesOfPoint = (limit: SweptLimit, value: number): string[] =>
  ['xml', 'dxf'].map((extension) => `${limit}-${value}.${extension}`);

/** A point's figures, its files, and its line as an alternative that remembers the limit it was made under. */
async function resultOf(
  point: SweepPoint,
  opened: OpenedProject,
  { pool, terrain, crs, settings }: Optimization,
  { limit, out }: Options,
) {
  const { value } = point;
  if ('reason' in point)
    return { row: { value, cost: null, reason: point.reason }, files: [], alternatives: [] };
  const { alignment } = point.line;
  const project: Project = {
    ...opened.project,
    rules: { ...(opened.project.rules ?? { preset: DEFAULT_PRESET }), [limit]: value },
  };
  const name = `${TITLES[limit]} ${value} ${RULE_FIELDS[limit].unit}`;
  const names = filesOfPoint(limit, value);
  const paths = names.map((file) => path.join(out, file));
  const { files, summary } = await pool.run('deliverLine', {
    terrain,
    crs,
    project,
    line: { name, alignment },
    paths,
  });
  const { cost, length, bridgeLength, tunnelLength, steepestGradient, leastRadius } = summary;
  return {
    row: { value, cost, length, bridgeLength, tunnelLength, steepestGradient, leastRadius, file: names[0]! },
    files,
    alternatives: [
      {
        id: '',
        name,
        alignment,
        inputs: inputsOf(project),
        settings: recordedSettings(settings, false),
        cost,
      },
    ],
  };
}

function noteIdleRadii(values: number[], rules: Limits): void {
  const floor = radiusFloor(rules);
  const idle = values.filter((value) => value < floor);
  if (idle.length === 0) return;
  const { from, to, step } = radiiWorthSweeping(floor);
  tell(
    `Note: the design speed or the series of radii allows no radius under ${Math.ceil(floor)} m, which holds in place of ${idle.join(', ')} m; try --values ${range(from, to + step / 2, step).join()}.`,
  );
}

async function sweep(pool: WorkerPool, file: string | undefined, options: Options): Promise<void> {
  const { limit, values, out } = options;
  const { unit, greatest = Infinity } = RULE_FIELDS[limit];
  if (values.some((value) => value > greatest))
    throw new CommandError(`--values must be at most ${greatest} ${unit} for ${limit}.`);
  const { opened, request, result, folder } = await withSearch(
    pool,
    (inputs) => projectOf(file, options, inputs),
    options,
    (search) => {
      if (limit === 'minRadius') noteIdleRadii(values, search.problem.rules);
      return onPool(search, (pooled) => sweepLimit(pooled, { limit, values }));
    },
    {
      project: 'sweep',
      files: () => ['sweep.svg', 'sweep.csv', ...values.flatMap((value) => filesOfPoint(limit, value))],
    },
  );
  const results = await Promise.all(result.map((point) => resultOf(point, opened, request, options)));
  const rows = results.map(({ row }) => row);
  const alternatives = results.flatMap((each) => each.alternatives);
  const summary = { limit, unit, stopped: request.signal!.aborted, settings: request.settings, points: rows };
  if (options.json) printJson(summary);
  for (const row of options.json ? [] : rows) {
    const outcome =
      row.cost === null
        ? `no line. ${row.reason}`
        : `${whole(row.cost)}, ${kilometres(row.length)}, in ${row.file}`;
    console.log(`${`${row.value} ${unit}`.padEnd(14)}${outcome}`);
  }
  if (alternatives.length === 0) {
    tell('No legal line was found at any value, and nothing was written.');
    process.exitCode = EXIT.illegal;
    return;
  }
  const { costs } = request.problem;
  const titles = {
    limit: `${TITLES[limit]}, ${unit}`,
    cost: `Cost, millions${costs.model === 'quantities' ? ` of ${costs.currency}` : ''}`,
  };
  const table = {
    title: 'Sweep',
    columns: [limit, ...COLUMNS],
    rows: rows.map((row) => [row.value, ...COLUMNS.map((column) => row[column] ?? null)]),
  };
  await folder.write(
    [
      ...results.flatMap(({ files }) => files),
      { path: path.join(out, 'sweep.svg'), content: sweepPlot(rows, titles) },
      { path: path.join(out, 'sweep.csv'), content: writeCsv(table) },
    ],
    withIdentities({ ...opened.project, alternatives: [...opened.project.alternatives, ...alternatives] }),
  );
  tell(`${summary.stopped ? 'Stopped early. ' : ''}The plot, sweep.svg, and the lines are in ${out}.`);
}

export function addSweepCommand(program: Command): void {
  const command = program
    .command('sweep')
    .description('plot what a limit costs, with the cheapest line at each of its values')
    .argument('[case]', 'a case or project file; the flags override it')
    .addOption(
      new Option('--limit <rule>', 'the ruling gradient, or the least radius')
        .choices(SWEPT_LIMITS)
        .makeOptionMandatory(),
    )
    .requiredOption('--values <list>', 'in per mille, or metres', positiveNumbers);
  addCaseFlags(addRunFlags(command, 'sweep.svg, sweep.csv, sweep.zeroline and each line'))
    .addHelpText(
      'after',
      examples(
        'sweep case.json --limit maxGradient --values 12.5,15,20,25 --out sweep',
        'sweep case.json --limit minRadius --values 300,600,1200 --effort quick --out sweep',
      ),
    )
    .action((file: string | undefined, options: Options) =>
      withPool(options.threads, (pool) => sweep(pool, file, options)),
    );
}
