import { parseProject, PROJECT_EXTENSION, type Project } from '../../shared/document/project';
import { describeSystem } from '../../shared/terrain/crs/coordinate-system';
import type { InputFiles } from '../backend/project/input-files';
import { readProject, withRuleFile } from '../backend/project/project-file';
import { CommandError } from './command-error';
import { withOperationFlags, type OperationOptions } from './operation-flags';
import { withRiverFlag, type RiverOptions } from './river-flags';
import { withShapeFlags, type ShapeOptions } from './shape-flags';
import { sourcesOf, type SourceFlags } from './terrain-options';
import path from 'node:path';

export interface CaseOptions
  extends
    Pick<Project, 'from' | 'to' | 'crs' | 'avoid'>,
    SourceFlags,
    RiverOptions,
    ShapeOptions,
    OperationOptions {
  dem?: string[];
  rules?: string;
  costs?: 'quantities' | 'bell';
  detectWater: boolean;
}

function assertWholeCase(options: CaseOptions): void {
  const missing = (['dem', 'from', 'to'] as const).filter((flag) => !options[flag]);
  if (missing.length === 0) return;
  const swallowed = options.dem?.find((name) => ['.json', PROJECT_EXTENSION].includes(path.extname(name)));
  throw new CommandError(
    swallowed
      ? `--dem takes every name that follows it, ${swallowed} too: put the case before --dem.`
      : `There is nothing to optimize: name a case file, or add ${missing.map((flag) => `--${flag}`).join(', ')}.`,
  );
}

/** Coordinates are not converted, so what a project has drawn would land elsewhere in another system. */
function assertSystemFits(project: Project, crs: string, file: string): void {
  const { zones, crossings, stations, vias, referenceLines, alternatives } = project;
  if (!project.crs || [zones, crossings, stations, vias, referenceLines, alternatives].flat().length === 0)
    return;
  const [own, wanted] = [describeSystem(project.crs), describeSystem(crs)];
  if (project.crs === crs || own.kind === 'local' || (own.epsg && own.epsg === wanted.epsg)) return;
  throw new CommandError(
    `${file} holds zones or lines in ${own.name}, which --crs would misplace: leave --crs out, or start from a case without them.`,
  );
}

/** The flags on how to read terrain hold for the case's files too. */
function terrainOf(project: Project | undefined, options: CaseOptions): Project['dem'] {
  const files = options.dem?.map((name) => ({ path: path.resolve(name) })) ?? project?.dem ?? [];
  return files.map((file) => {
    const flags = Object.entries<unknown>(sourcesOf([file.path], options)[0]!);
    return { ...file, ...Object.fromEntries(flags.filter(([, value]) => value !== undefined)) };
  });
}

/** The case file, if there is one, with the flags laid over it. */
export async function projectOf(
  file: string | undefined,
  options: CaseOptions,
  inputs?: InputFiles,
): Promise<Project> {
  const { from, to, crs, avoid, rules, costs, detectWater } = options;
  if (file === undefined) assertWholeCase(options);
  const written = file === undefined ? undefined : await readProject(file, inputs);
  const flags = parseProject({ dem: terrainOf(written, options), from, to, crs, costs }, 'The command line');
  const project = written ?? flags;
  if (file && crs) assertSystemFits(project, crs, file);
  const newModel = costs && costs !== (project.costs?.model ?? 'quantities');
  const flagged: Project = {
    ...project,
    name: project.name ?? (file && path.parse(file).name),
    dem: flags.dem,
    ...(from && { from }),
    ...(to && { to }),
    ...(crs && { crs }),
    ...(avoid && { imports: [...(project.imports ?? []), { path: path.resolve(avoid), kind: 'avoid' }] }),
    ...(rules !== undefined && { rules: await withRuleFile({ preset: rules }, '.', inputs) }),
    ...(newModel && {
      costs: flags.costs,
      detectWater: flags.detectWater && !project.zones.some(({ kind }) => kind === 'water'),
    }),
    ...(!detectWater && { detectWater }),
  };
  return withOperationFlags(withShapeFlags(withRiverFlag(flagged, options), options), options, inputs);
}
