import { endsOf } from '../../shared/document/project';
import { readLandXml, type ImportedLine } from '../../shared/exchange/landxml/read-landxml';
import { describeSystem } from '../../shared/terrain/crs/coordinate-system';
import type { InputFiles } from '../backend/project/input-files';
import type { OpenedProject } from '../backend/project/open-project';
import { readProject } from '../backend/project/project-file';
import { readTextFile } from '../backend/project/read-text';
import { CommandError } from './command-error';
import { openAloud } from './open-aloud';
import { withOperationFlags, type OperationOptions } from './operation-flags';
import { tell } from './report';
import { withRiverFlag, type RiverOptions } from './river-flags';

export async function importLine(file: string, name?: string): Promise<ImportedLine> {
  const line = readLandXml(await readTextFile(file), file, name);
  for (const note of line.notes) tell(`Note on ${file}: ${note}`);
  return line;
}

/** A case opened for judging an imported line. Ends that the case leaves out are the line's own. */
export async function openCaseForLine(
  caseFile: string,
  { name, alignment, epsg }: ImportedLine,
  options: RiverOptions & OperationOptions,
  inputs?: InputFiles,
): Promise<OpenedProject> {
  const project = await withOperationFlags(
    withRiverFlag(await readProject(caseFile, inputs), options),
    options,
    inputs,
  );
  if (alignment.profile.length === 0) {
    throw new CommandError(
      `The alignment "${name}" has no profile (ProfAlign), so it cannot be checked or priced: export it with one.`,
    );
  }
  const own = endsOf(alignment);
  project.from ??= own.from;
  project.to ??= own.to;
  const opened = await openAloud(project);
  if (epsg && epsg !== describeSystem(opened.crs).epsg) {
    tell(
      `Note: the line names EPSG:${epsg}, which is not the case's system; its coordinates are taken as they stand.`,
    );
  }
  return opened;
}
