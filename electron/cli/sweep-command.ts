import path from 'node:path';
import { Option, type Command } from 'commander';
import { range } from 'd3-array';
import { recordedSettings } from '../../shared/document/alternative';
import { inputsOf } from '../../shared/document/inputs';
import { withIdentities } from '../../shared/document/project';
import {
  assertSweepable,
  projectToSweep,
  sweptField,
  sweptProject,
} from '../../shared/document/swept-project';
import { SIMPLICITIES } from '../../shared/document/written-shape';
import type { ElementCounts } from '../../shared/evaluation/element-counts';
import { sweepPlot } from '../../shared/exchange/sweep-plot';
import { writeCsv } from '../../shared/exchange/tables/write-csv';
import { radiiWorthSweeping, radiusFloor } from '../../shared/rules/radius-floor';
import type { Limits } from '../../shared/rules/rules';
import { SWEPT_LIMITS, type SweepPoint, type SweptLimit } from '../../shared/search/request/search';
import { sweepLimit } from '../../shared/search/sweep';
import { onPool, type Optimization } from '../backend/pool/run-search';
import { withPool, type WorkerPool } from '../backend/pool/worker-pool';
import type { OpenedProject } from '../backend/project/open-project';
import { examples, numbersFromZero } from './arguments';
import { projectOf, type CaseOptions } from './case-flags';
import { CommandError } from './command-error';
import { describeCounts, EXIT, kilometres, LINE_COLUMNS, printJson, tell, whole } from './report';
import { addCaseFlags, addRunFlags } from './search-flags';
import { withSearch, type RunOptions } from './with-search';

interface Options extends CaseOptions, RunOptions {
  limit: SweptLimit;
  values?: number[];
}

const TITLES = { maxGradient: 'Ruling gradient', minRadius: 'Least radius', simplicity: 'Simplicity' };
const COUNTS = ['curves', 'slightCurves', 'gradeLines', 'shortReversals'] as const;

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
  const { alignment, adviceCosts = [] } = point.line;
  const project = sweptProject(opened.project, limit, value);
  const name = `${TITLES[limit]} ${value} ${sweptField(limit).unit}`.trim();
  const names = filesOfPoint(limit, value);
  const paths = names.map((file) => path.join(out, file));
  const { files, summary } = await pool.run('deliverLine', {
    terrain,
    crs,
    surroundings: opened.ground.surroundings,
    project,
    line: { name, alignment },
    paths,
  });
  const { cost, length, bridgeLength, tunnelLength, steepestGradient, leastRadius, shape } = summary;
  return {
    row: {
      value,
      cost,
      length,
      bridgeLength,
      tunnelLength,
      steepestGradient,
      leastRadius,
      shape,
      file: names[0]!,
    },
    files,
    alternatives: [
      {
        id: '',
        name,
        alignment,
        ...(adviceCosts.length > 0 && { adviceCosts }),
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
  const { limit, values = limit === 'simplicity' ? SIMPLICITIES : undefined, out } = options;
  if (!values) throw new CommandError(`Add --values, with the values of ${limit} to try.`);
  if (limit === 'simplicity' && (options.shape === false || options.simplicity !== undefined))
    throw new CommandError(
      'A sweep of simplicity sets the shape itself: leave out --no-shape and --simplicity.',
    );
  assertSweepable(limit, values);
  const { unit, greatest } = sweptField(limit);
  const withUnit = (value: number): string => `${value} ${unit}`.trim();
  if (values.some((value) => value > greatest))
    throw new CommandError(`--values must be at most ${withUnit(greatest)} for ${limit}.`);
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
    (project) => projectToSweep(project, limit),
  );
  const results = await Promise.all(result.map((point) => resultOf(point, opened, request, options)));
  const rows = results.map(({ row }) => row);
  const alternatives = results.flatMap((each) => each.alternatives);
  const summary = { limit, unit, stopped: request.signal!.aborted, settings: request.settings, points: rows };
  if (options.json) printJson(summary);
  const cheapest = Math.min(...rows.map(({ cost }) => cost ?? Infinity));
  const besides = (cost: number, counts: ElementCounts): string =>
    limit === 'simplicity'
      ? ` +${(100 * (cost / cheapest - 1)).toFixed(2)} %, ${describeCounts(counts)},`
      : '';
  for (const row of options.json ? [] : rows) {
    const outcome =
      row.cost === null
        ? `no line. ${row.reason}`
        : `${whole(row.cost)}, ${kilometres(row.length)},${besides(row.cost, row.shape)} in ${row.file}`;
    console.log(`${withUnit(row.value).padEnd(14)}${outcome}`);
  }
  if (alternatives.length === 0) {
    tell('No legal line was found at any value, and nothing was written.');
    process.exitCode = EXIT.illegal;
    return;
  }
  const { costs } = request.problem;
  const titles = {
    limit: unit ? `${TITLES[limit]}, ${unit}` : TITLES[limit],
    remarks: limit === 'simplicity' ? 'curves / grade lines / short reversals' : undefined,
    cost: `Cost, millions${costs.model === 'quantities' ? ` of ${costs.currency}` : ''}`,
  };
  const table = {
    title: 'Sweep',
    columns: [limit, ...LINE_COLUMNS, ...COUNTS],
    rows: rows.map((row) => [
      row.value,
      ...LINE_COLUMNS.map((column) => row[column] ?? null),
      ...COUNTS.map((count) => row.shape?.[count] ?? null),
    ]),
  };
  const plotted = rows.map(({ value, cost, shape }) => ({
    value,
    cost,
    remark:
      shape && limit === 'simplicity'
        ? `${shape.curves}/${shape.gradeLines}/${shape.shortReversals}`
        : undefined,
  }));
  await folder.write(
    [
      ...results.flatMap(({ files }) => files),
      { path: path.join(out, 'sweep.svg'), content: sweepPlot(plotted, titles) },
      { path: path.join(out, 'sweep.csv'), content: writeCsv(table) },
    ],
    withIdentities({ ...opened.project, alternatives: [...opened.project.alternatives, ...alternatives] }),
  );
  tell(`${summary.stopped ? 'Stopped early. ' : ''}The plot, sweep.svg, and the lines are in ${out}.`);
}

export function addSweepCommand(program: Command): void {
  const command = program
    .command('sweep')
    .description('plot what a limit or simplicity costs, with the line at each of its values')
    .argument('[case]', 'a case or project file; the flags override it')
    .addOption(
      new Option('--limit <rule>', 'the ruling gradient, the least radius, or simplicity')
        .choices(SWEPT_LIMITS)
        .makeOptionMandatory(),
    )
    .option(
      '--values <list>',
      `in per mille, or metres; for simplicity, ${SIMPLICITIES.join()} by default`,
      numbersFromZero,
    );
  addCaseFlags(addRunFlags(command, 'sweep.svg, sweep.csv, sweep.zeroline and each line'))
    .addHelpText(
      'after',
      examples(
        'sweep case.json --limit maxGradient --values 12.5,15,20,25 --out sweep',
        'sweep case.json --limit minRadius --values 300,600,1200 --effort quick --out sweep',
        'sweep case.json --limit simplicity --out sweep',
      ),
    )
    .action((file: string | undefined, options: Options) =>
      withPool(options.threads, (pool) => sweep(pool, file, options)),
    );
}
