import { existsSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { titleOfLine } from '../../shared/document/line-title';
import type { Deliverable } from '../../shared/exchange/deliverable';
import {
  DEFAULT_EXPORT_OPTIONS,
  EXPORT_FORMATS,
  exportLine,
  formatOf,
  type ExportOptions,
} from '../../shared/exchange/formats';
import { LANDXML_NAME } from '../../shared/exchange/landxml/read-landxml';
import { InputError } from '../../shared/text/input-error';
import { EXPORT_RANGES, TABLE_NAMES } from '../../shared/wire/export';
import { writeFilesAtomically } from '../backend/data-files/atomic-write';
import { deliverableOf } from '../backend/project/deliverable';
import { InputFiles } from '../backend/project/input-files';
import { readProject } from '../backend/project/project-file';
import { readTextFile } from '../backend/project/read-text';
import { examples, positiveNumber, wholeNumber } from './arguments';
import { chosenLine } from './chosen-line';
import { CommandError } from './command-error';
import { importLine, openCaseForLine } from './imported-line';
import { openAloud, tellStrayEdits } from './open-aloud';
import { addOperationFlags, withOperationFlags, type OperationOptions } from './operation-flags';
import { EXIT, tell } from './report';
import { addRiverFlags, withRiverFlag, type RiverOptions } from './river-flags';

interface Options extends Partial<ExportOptions>, RiverOptions, OperationOptions {
  name?: string;
  case?: string;
  crs?: string;
}

async function fromProject(file: string, options: Options, inputs: InputFiles): Promise<Deliverable> {
  const project = await withOperationFlags(
    withRiverFlag(await readProject(file, inputs), options),
    options,
    inputs,
  );
  const unused = (['case', 'crs'] as const).find((flag) => options[flag] !== undefined);
  if (unused) {
    throw new CommandError(
      `--${unused} is for a LandXML file, and ${file} is a project: leave it out, or export the line as .xml first.`,
    );
  }
  const { name, alignment } = chosenLine(project, file, options.name);
  const line = { name: titleOfLine(project, name), alignment };
  const missing = project.dem.find(({ path }) => !existsSync(path));
  if (missing) {
    tell(
      `Note: ${missing.path} is missing, so the line is exported unchecked, without ground, works or prices.`,
    );
    return deliverableOf(line, project.crs);
  }
  const opened = await openAloud(project);
  return deliverableOf(line, opened.crs, opened);
}

async function fromLandXml(file: string, options: Options, inputs: InputFiles): Promise<Deliverable> {
  inputs.add(file);
  const line = await importLine(file, options.name);
  if (options.case !== undefined) {
    if (options.crs !== undefined)
      throw new CommandError('--case names the coordinate system itself: leave --crs out.');
    const opened = await openCaseForLine(options.case, line, options, inputs);
    return deliverableOf(line, opened.crs, opened);
  }
  if (options.rivers) throw new CommandError('--rivers needs the terrain: add --case.');
  if (options.operation ?? options.train)
    throw new CommandError('--train and --operation need the terrain and the rules: add --case.');
  if (options.crs !== undefined || !line.epsg) return deliverableOf(line, options.crs);
  try {
    return deliverableOf(line, `EPSG:${line.epsg}`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A code that is not known here is still handed on.
    return { ...deliverableOf(line), system: { name: 'As in the source file', epsg: line.epsg } };
  }
}

async function exportFile(input: string, output: string, options: Options): Promise<void> {
  formatOf(output);
  const isXml = (await readTextFile(input)).trimStart().startsWith('<') || LANDXML_NAME.test(input);
  const inputs = new InputFiles();
  const deliverable = await (isXml ? fromLandXml : fromProject)(input, options, inputs);
  if (deliverable.setting) tellStrayEdits(deliverable.setting.problem);
  await inputs.assertSpared([output]);
  await writeFilesAtomically([{ path: output, content: exportLine(deliverable, output, options) }]);
  const violations = deliverable.setting?.study.evaluation.violations.length ?? 0;
  tell(
    violations > 0
      ? `Wrote ${output}, but the line is not legal (violations: ${violations}).`
      : `Wrote ${output}.`,
  );
  if (violations > 0) process.exitCode = EXIT.illegal;
}

const within = ({ min, max }: { min: number; max: number }) => wholeNumber(min, max);

export function addExportCommand(program: Command): void {
  const { scale, verticalScale, sectionInterval, table, step } = DEFAULT_EXPORT_OPTIONS;
  const formats = EXPORT_FORMATS.map(({ extensions, title }) => `  .${extensions[0]!.padEnd(9)}${title}`);
  addOperationFlags(addRiverFlags(program.command('export')))
    .description('write a line in another format')
    .argument('<input>', 'a project, or a LandXML file')
    .argument('<output>', 'its extension chooses the format')
    .option('--name <name>', "which line; by default the project's selected one, or the file's first")
    .option('--case <case>', 'for LandXML: a case or project that adds ground, works and prices')
    .option('--crs <system>', "for LandXML: the line's coordinate system, if the file names none")
    .option('--scale <n>', 'DXF: the plot scale of the plan, 1:n', within(EXPORT_RANGES.scale), scale)
    .option(
      '--vertical-scale <n>',
      'DXF: of levels and cross-sections, 1:n',
      within(EXPORT_RANGES.verticalScale),
      verticalScale,
    )
    .option(
      '--section-interval <m>',
      'DXF: metres between cross-sections; 0 for none',
      within(EXPORT_RANGES.sectionInterval),
      sectionInterval,
    )
    .option('--r12', 'DXF: plain R12 in place of R2007')
    .addOption(new Option('--table <table>', 'CSV: which table').choices(TABLE_NAMES).default(table))
    .option('--step <m>', 'CSV and XLSX: metres between setting-out points, and speeds', positiveNumber, step)
    .addHelpText('after', `\nFormats:\n${formats.join('\n')}`)
    .addHelpText(
      'after',
      examples(
        'export result/project.zeroline drawing.dxf --scale 2000 --vertical-scale 200',
        'export result/project.zeroline points.csv --step 25',
        'export survey.xml report.html --case case.json',
      ),
    )
    .action(exportFile);
}
