import { readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { Option, type Command } from 'commander';
import { range } from 'd3-array';
import { recordedSettings } from '../../shared/document/alternative';
import { inputsOf } from '../../shared/document/inputs';
import { withIdentities } from '../../shared/document/project';
import { sweepPlot } from '../../shared/exchange/sweep-plot';
import { writeCsv } from '../../shared/exchange/tables/write-csv';
import { findFront } from '../../shared/search/front';
import { FRONT_MEASURES, type FrontMeasure, type FrontPoint } from '../../shared/search/request/search';
import { onPool, type Optimization } from '../backend/pool/run-search';
import { withPool, type WorkerPool } from '../backend/pool/worker-pool';
import type { OpenedProject } from '../backend/project/open-project';
import { examples, wholeNumber } from './arguments';
import { projectOf, type CaseOptions } from './case-flags';
import { EXIT, kilometres, LINE_COLUMNS, printJson, tell, whole } from './report';
import { addCaseFlags, addRunFlags } from './search-flags';
import { withSearch, type RunOptions } from './with-search';

interface Options extends CaseOptions, RunOptions {
  against: FrontMeasure;
  lines: number;
}

const LINES = { least: 2, most: 20, usual: 6 };
/** The measure's unit; its axis, and how many units make one on that; and its words. */
const MEASURES = {
  time: {
    ...{ unit: 's', axis: 'Running time, mean of both ways, min', scale: 60 },
    worded: (seconds: number) => `${(seconds / 60).toFixed(2)} min`,
  },
  energy: {
    ...{ unit: 'kWh', axis: 'Energy of one run each way, kWh', scale: 1 },
    worded: (kWh: number) => `${whole(kWh)} kWh`,
  },
  carbon: {
    ...{ unit: 't CO₂e', axis: 'Carbon by planning figures, thousand t CO₂e', scale: 1000 },
    worded: (tonnes: number) => `${whole(tonnes)} t CO₂e`,
  },
};

const filesOfLine = (index: number): string[] => ['xml', 'dxf'].map((end) => `front-${index + 1}.${end}`);

/** The files of the lines that an earlier front left in a folder, by that front's own table. */
async function earlierFiles(folder: string): Promise<string[]> {
  const table = await readFile(path.join(folder, 'front.csv'), 'utf8').catch(() => '');
  return range(LINES.most)
    .map(filesOfLine)
    .flatMap((names) => (table.includes(`,${names[0]!}`) ? names : []));
}

/** A point's figures, its files, and its line as an alternative. */
async function resultOf(
  { construction, measure, line: { alignment } }: FrontPoint,
  index: number,
  { project, ground }: OpenedProject,
  { pool, terrain, crs, settings }: Optimization,
  { against, out }: Options,
) {
  const name = `Front ${index + 1}: ${MEASURES[against].worded(measure)}`;
  const names = filesOfLine(index);
  const { files, summary } = await pool.run('deliverLine', {
    ...{ terrain, crs, surroundings: ground.surroundings, project },
    line: { name, alignment },
    paths: names.map((file) => path.join(out, file)),
  });
  const { cost, length, bridgeLength, tunnelLength, steepestGradient, leastRadius } = summary;
  const { runningTime, energy, carbon, violations } = summary;
  return {
    row: {
      ...{ name, construction, measure, cost, length, bridgeLength, tunnelLength },
      ...{ steepestGradient, leastRadius, runningTime, energy, carbon, violations, file: names[0]! },
    },
    files,
    alternative: {
      ...{ id: '', name, alignment, cost },
      ...{ inputs: inputsOf(project), settings: recordedSettings(settings, false) },
    },
  };
}

async function front(pool: WorkerPool, file: string | undefined, options: Options): Promise<void> {
  const { against, lines, out } = options;
  const { unit, axis, scale, worded } = MEASURES[against];
  const { opened, request, result, folder } = await withSearch(
    pool,
    (inputs) => projectOf(file, options, inputs),
    options,
    (search) => onPool(search, (pooled) => findFront(pooled, { against, count: lines })),
    {
      project: 'front',
      files: async () => [
        ...['front.svg', 'front.csv'],
        ...range(lines).flatMap(filesOfLine),
        ...(await earlierFiles(out)),
      ],
    },
  );
  const points: FrontPoint[] = result.points;
  const results = await Promise.all(points.map((point, at) => resultOf(point, at, opened, request, options)));
  const rows = results.map(({ row }) => row);
  const stopped = request.signal!.aborted;
  const reason = 'reason' in result ? result.reason : undefined;
  if (options.json) printJson({ against, unit, stopped, settings: request.settings, reason, points: rows });
  if (rows.length === 0) {
    tell(`No legal line was found, and nothing was written. ${reason ?? ''}`);
    process.exitCode = EXIT.illegal;
    return;
  }
  for (const { construction, measure, length, file: name } of options.json ? [] : rows) {
    const more = (100 * (construction / rows[0]!.construction - 1)).toFixed(1);
    console.log(
      `${worded(measure).padEnd(18)}${whole(construction)} to build (+${more} %), ${kilometres(length)}, in ${name}`,
    );
  }
  const { costs } = request.problem;
  const plot = sweepPlot(
    rows.map((row, at) => ({ value: row.measure / scale, cost: row.construction, remark: String(at + 1) })),
    {
      limit: axis,
      cost: `Construction, millions${costs.model === 'quantities' ? ` of ${costs.currency}` : ''}`,
      remarks: "under each point, its line's number",
    },
  );
  const table = {
    title: 'Front',
    columns: ['line', 'construction', against, ...LINE_COLUMNS, 'file'],
    rows: rows.map((row, at) => [
      at + 1,
      row.construction,
      row.measure,
      ...LINE_COLUMNS.map((key) => row[key]),
      row.file,
    ]),
  };
  const kept = range(rows.length).flatMap(filesOfLine);
  const stale = (await earlierFiles(out)).filter((name) => !kept.includes(name));
  const alternatives = [...opened.project.alternatives, ...results.map(({ alternative }) => alternative)];
  await folder.write(
    [
      ...results.flatMap(({ files }) => files),
      { path: path.join(out, 'front.svg'), content: plot },
      { path: path.join(out, 'front.csv'), content: writeCsv(table) },
    ],
    withIdentities({ ...opened.project, alternatives }),
  );
  await Promise.all(stale.map((name) => rm(path.join(out, name), { force: true })));
  if (!stopped && rows.length < lines)
    tell(
      `Note: the front has ${rows.length} of ${lines} lines. The others found were beaten in both measures.`,
    );
  tell(`${stopped ? 'Stopped early. ' : ''}The chart, front.svg, and the lines are in ${out}.`);
}

export function addFrontCommand(program: Command): void {
  const command = program
    .command('front')
    .description('find the lines that are best between construction cost and running time, energy or carbon')
    .argument('[case]', 'a case or project file; the flags override it')
    .addOption(
      new Option('--against <measure>', 'what construction cost is traded against')
        .choices(FRONT_MEASURES)
        .makeOptionMandatory(),
    )
    .option('--lines <n>', 'the most lines to give', wholeNumber(LINES.least, LINES.most), LINES.usual);
  addCaseFlags(addRunFlags(command, 'front.svg, front.csv, front.zeroline and each line'))
    .addHelpText(
      'after',
      examples(
        'front case.json --against time --out front',
        'front case.json --against energy --train heavy-freight --lines 4 --out front',
      ),
    )
    .action((file: string | undefined, options: Options) =>
      withPool(options.threads, (pool) => front(pool, file, options)),
    );
}
