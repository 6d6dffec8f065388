import { z } from 'zod';
import type { Alignment } from '../alignment/alignment';
import { endOf } from '../alignment/plan';
import { STOP_ORDERS } from '../problem/stop-order';
import { ruleSetSchema, type RuleSet } from '../rules/rule-set';
import { terrainSourceSchema } from '../terrain/terrain-source';
import { InputError } from '../text/input-error';
import { say } from '../text/message';
import { alternativeSchema, settingsSchema } from './alternative';
import {
  coordinateSchema,
  crossingSchema,
  importSchema,
  joinsSchema,
  levelSchema,
  referenceLineSchema,
  stationSchema,
  viaSchema,
  zoneSchema,
} from './features';
import { startSchema } from './rework-schema';
import { parseWith } from './schema-errors';
import { viewSchema } from './view';
import { costsSchema, sectionSchema } from './written-costs';
import { geologySchema, materialsSchema } from './written-geology';
import { earthSiteSchema, haulageSchema } from './written-haulage';
import { costRasterSchema, mapFileSchema, mapTermsSchema } from './written-map';
import { riversSchema } from './written-rivers';
import { shapeSchema } from './written-shape';
import { carbonSchema, stationWorksSchema, trafficSchema } from './written-traffic';
import { trainSchema } from './written-train';

export const PROJECT_EXTENSION = '.zeroline';
/** Raise it with any change that an earlier release could not read, and convert the older form in `migrated`. */
export const PROJECT_VERSION = 2;

/** Models that came after a project was saved. It opens without them, and is offered each until the user decides. */
export const OFFERS = ['rivers', 'shape', 'operation'] as const;

/** A path is absolute in memory, and relative to the project on disk. */
const dataFileSchema = z.preprocess(
  (written) => (typeof written === 'string' ? { path: written } : written),
  z.strictObject({ ...terrainSourceSchema.shape, fingerprint: z.string().optional() }),
);

const dataFilesSchema = z.preprocess(
  (written) => (typeof written === 'string' ? [written] : written),
  z.array(dataFileSchema).default([]),
);

/** Easting, northing and level; without a level the end is on the ground. */
const endSchema = z.tuple([coordinateSchema, coordinateSchema, levelSchema.optional()]);

export const projectSchema = z.strictObject({
  format: z.literal('zeroline').default('zeroline'),
  version: z.literal(PROJECT_VERSION).default(PROJECT_VERSION),
  name: z.string().optional(),
  description: z.string().optional(),

  dem: dataFilesSchema,
  crs: z
    .preprocess((code) => (typeof code === 'number' ? `EPSG:${code}` : code), z.string().min(1))
    .optional(),
  from: endSchema.optional(),
  to: endSchema.optional(),
  joins: joinsSchema.optional(),
  rules: z
    .preprocess((written) => (typeof written === 'string' ? { preset: written } : written), ruleSetSchema)
    .optional(),
  costs: costsSchema.optional(),
  section: sectionSchema.optional(),
  train: trainSchema.optional(),
  traffic: trafficSchema.optional(),
  carbon: carbonSchema.optional(),
  stationWorks: stationWorksSchema.optional(),
  operation: z.boolean().optional(),
  rivers: riversSchema.optional(),
  shape: shapeSchema.optional(),
  offers: z.array(z.enum(OFFERS)).optional(),
  zones: z.array(zoneSchema).default([]),
  crossings: z.array(crossingSchema).default([]),
  materials: materialsSchema.optional(),
  geology: z.array(geologySchema).optional(),
  pits: z.array(earthSiteSchema).optional(),
  tips: z.array(earthSiteSchema).optional(),
  haulage: haulageSchema.optional(),
  maps: z.array(mapFileSchema).optional(),
  mapTerms: mapTermsSchema.optional(),
  costRasters: z.array(costRasterSchema).optional(),
  stations: z.array(stationSchema).default([]),
  vias: z.array(viaSchema).default([]),
  stopOrder: z.enum(STOP_ORDERS).optional(),
  search: settingsSchema.optional(),
  /** Opening takes this out, and adds the line that it names. */
  start: startSchema.optional(),

  // Opening turns these three into the project's own features and files.
  avoid: z.string().min(1).optional(),
  imports: z.array(importSchema).optional(),
  detectWater: z.boolean().optional(),

  referenceLines: z.array(referenceLineSchema).default([]),
  backdrops: dataFilesSchema,
  alternatives: z.array(alternativeSchema).default([]),
  view: viewSchema.optional(),

  /** For benchmarks; ignored. */
  bestKnownCost: z.number().optional(),
});

/** Plain JSON. It may be unfinished: `resolveProblem` says what is still wanted. */
export type Project = z.infer<typeof projectSchema>;
export type DataFile = z.infer<typeof dataFileSchema>;

export function emptyProject(): Project {
  return projectSchema.parse({});
}

/** In format 1, the profile limits of SP 119 were those of the preset's own loops, whatever the loops' length. */
function withOwnLoops<Holder extends { rules?: RuleSet }>(holder: Holder): Holder {
  // The file is not validated yet, so a damaged one may have null here.
  const { preset, stationLength } = (holder as Holder | null)?.rules ?? {};
  const follows = typeof preset === 'string' && /^\s*sp119/i.test(preset) && stationLength !== undefined;
  return follows ? { ...holder, rules: { ...holder.rules, followsLoops: false } } : holder;
}

/** Format 1 knew neither rivers, the shape nor operation, and its lines keep their figures. */
function migrated(old: object): object {
  const { alternatives } = old as { alternatives?: unknown };
  const offers = OFFERS.filter((model) => !(model in old));
  return {
    ...Object.fromEntries(offers.map((model) => [model, false])),
    ...(offers.length > 0 && { offers }),
    ...withOwnLoops(old),
    ...(Array.isArray(alternatives) && {
      alternatives: alternatives.map((line?: { inputs?: object }) =>
        line?.inputs ? { ...line, inputs: withOwnLoops(line.inputs) } : line,
      ),
    }),
    version: PROJECT_VERSION,
  };
}

/** Reads a project, or a case: a project without version, layers, alternatives and view. */
export function parseProject(json: unknown, fileName: string): Project {
  const { version } = (json ?? {}) as { version?: unknown };
  if (typeof version === 'number' && version > PROJECT_VERSION) {
    throw new InputError(say('json.newerFormat', { file: fileName, version, newest: PROJECT_VERSION }));
  }
  const project = parseWith(projectSchema, version === 1 ? migrated(json as object) : json, fileName);
  if (version === undefined && project.costs?.model !== 'bell') project.detectWater ??= true;
  return withIdentities(project);
}

/** Gives every feature and alternative a name, and an id that no other of its kind has. */
export function withIdentities(project: Project): Project {
  const numbered = <Item extends { id: string; name: string; origin?: string }>(
    items: Item[],
    title: string,
  ): Item[] => {
    // A new line must not pass for the removed origin of another.
    const written = new Set(items.flatMap(({ id, origin }) => [id, origin]));
    const used = new Set(['']);
    const names = new Set(items.map(({ name }) => name));
    const freeName = (number: number): string => {
      while (names.has(`${title} ${number}`)) number++;
      names.add(`${title} ${number}`);
      return `${title} ${number}`;
    };
    let serial = 0;
    return items.map((item, index) => {
      let { id } = item;
      while (used.has(id) || (id !== item.id && written.has(id))) id = `${title.toLowerCase()}-${++serial}`;
      used.add(id);
      return { ...item, id, name: item.name || freeName(index + 1) };
    });
  };
  return {
    ...project,
    zones: numbered(project.zones, 'Zone'),
    crossings: numbered(project.crossings, 'Crossing'),
    ...(project.geology && { geology: numbered(project.geology, 'Geology') }),
    ...(project.pits && { pits: numbered(project.pits, 'Pit') }),
    ...(project.tips && { tips: numbered(project.tips, 'Tip') }),
    stations: numbered(project.stations, 'Station'),
    vias: numbered(project.vias, 'Via'),
    referenceLines: numbered(project.referenceLines, 'Reference'),
    alternatives: numbered(project.alternatives, 'Line'),
  };
}

/** A line's own ends, for a project that has none. It must have a profile. */
export function endsOf({ plan, profile }: Alignment): Pick<Project, 'from' | 'to'> {
  const [first, last] = [plan[0]!.start, endOf(plan.at(-1)!)];
  return { from: [first.x, first.y, profile[0]!.level], to: [last.x, last.y, profile.at(-1)!.level] };
}

export function dataFilesOf(project: Project): DataFile[] {
  return [...project.dem, ...project.backdrops, ...(project.maps ?? []), ...(project.costRasters ?? [])];
}

/** Changes every reference to a file: to relink, to pack, or to make paths relative. */
export function mapFiles(project: Project, change: <File extends DataFile>(file: File) => File): Project {
  const { avoid, imports, start, maps, costRasters } = project;
  return {
    ...project,
    dem: project.dem.map(change),
    backdrops: project.backdrops.map(change),
    ...(maps && { maps: maps.map(change) }),
    ...(costRasters && { costRasters: costRasters.map(change) }),
    ...(avoid !== undefined && { avoid: change({ path: avoid }).path }),
    ...(start?.file !== undefined && { start: { ...start, file: change({ path: start.file }).path } }),
    ...(imports && { imports: imports.map(change) }),
  };
}
