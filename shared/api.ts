import { z } from 'zod';
import type { Point } from './base/geometry';
import { alignmentSchema } from './document/alternative';
import { pointSchema } from './document/features';
import { type Project, projectSchema } from './document/project';
import { reworkSchema } from './document/rework-schema';
import { sectionSchema } from './document/written-costs';
import { mapFileSchema } from './document/written-map';
import type { WrittenTrain } from './document/written-train';
import type { CrossSection } from './evaluation/line-study';
import type { ImportedLine } from './exchange/landxml/read-landxml';
import type { StreamFacts } from './land/rivers/stream-facts';
import type { WaterBody } from './land/water-detection';
import { type RuleSet, ruleSetSchema } from './rules/rule-set';
import {
  type Conflict,
  type CorridorMap,
  type FoundLine,
  FRONT_MEASURES,
  type FrontPoint,
  type SearchOutcome,
  type SearchProgress,
  type SweepPoint,
  SWEPT_LIMITS,
} from './search/request/search';
import type { SystemMatch } from './terrain/crs/system-search';
import type { Message } from './text/message';
import type { Reason } from './text/said';
import { type ExportChoices, exportOptionsSchema } from './wire/export';
import {
  fileRequestSchema,
  type FileKind,
  type FolderEntry,
  type FolderListing,
  type LayerKind,
} from './wire/files';
import type { HeldBackdrop, LandFile } from './wire/land';
import type { HeldMaps, HeldRaster, ReadMapFile } from './wire/maps';
import type { Packed } from './wire/packed';
import { preferencesSchema } from './wire/preferences';
import {
  type OpenedProject,
  type ProjectFile,
  type RecentProject,
  type Recovery,
  type Startup,
  workSchema,
} from './wire/session';
import type { InspectedFile, Placement, PointsPreview, SiteDescription } from './wire/site';
import type { Study } from './wire/study';

function takes<Input extends z.ZodType>(input: Input) {
  return {
    gives: <Output = undefined>(): { input: Input; output?: (output: Output) => Output } => ({ input }),
  };
}
const fields = <Shape extends z.ZodRawShape>(shape: Shape) => takes(z.strictObject(shape));

/** Chosen by the page. It ends up in routes and file names. */
const id = z.string().regex(/^[\w-]{1,64}$/);
const path = z.string().min(1);
const files = z.array(path);
const project = projectSchema;
const alignment = alignmentSchema;
const bounds = z.object({ west: z.number(), south: z.number(), east: z.number(), north: z.number() });
const structure = z.object({
  kind: z.enum(['bridge', 'tunnel']),
  from: z.number(),
  to: z.number(),
  height: z.number(),
  cost: z.number(),
});
const stationSite = z.object({
  kind: z.enum(['station', 'loop']),
  name: z.string(),
  ...{ from: z.number(), to: z.number(), level: z.number(), tracks: z.number(), widening: z.number() },
  ...{ height: z.number(), depth: z.number(), cost: z.number() },
});

/** Every call that the page can make, as `POST api/<name>`. */
export const CALLS = {
  start: fields({}).gives<Startup>(),
  savePreferences: takes(preferencesSchema).gives(),
  quit: fields({}).gives(),

  /** Electron's native dialog. The next three serve the chooser that stands in for it in a browser. */
  showFileDialog: takes(fileRequestSchema).gives<string[]>(),
  listFolder: fields({ folder: z.string().optional() }).gives<FolderListing>(),
  findFile: fields({ folder: z.string(), name: z.string() }).gives<{ path: string; entry?: FolderEntry }>(),
  chooseFiles: fields({ files }).gives<string[]>(),
  fileExtensions: fields({}).gives<Record<LayerKind, string[]>>(),
  sortFiles: fields({ files }).gives<Record<FileKind, string[]>>(),
  inspectFiles: fields({ files }).gives<InspectedFile[]>(),

  /** A case, or a project's previous version, opens without a file of its own. */
  openProject: fields({ path, previous: z.boolean().optional() }).gives<OpenedProject>(),
  hasPreviousVersion: fields({ path }).gives<boolean>(),
  openDemo: fields({}).gives<OpenedProject>(),
  /** Without a `stamp`, the user has agreed to replace the file. */
  saveProject: fields({ path, project, stamp: z.string().optional() }).gives<ProjectFile | 'conflict'>(),
  recentProjects: fields({}).gives<RecentProject[]>(),
  autosave: fields({ id, work: workSchema }).gives(),
  discardAutosave: fields({ id }).gives(),
  /** With `of`, only the work on that project file. */
  recoveries: fields({ of: path.optional() }).gives<Recovery[]>(),
  recover: fields({ id }).gives<OpenedProject>(),
  relink: fields({ project, lost: path, found: path }).gives<OpenedProject>(),
  packProject: fields({ project, folder: path, title: z.string() }).gives<string>(),
  readRules: fields({ path }).gives<RuleSet>(),
  /** Of a railtoolkit rolling-stock file. */
  readTrain: fields({ path }).gives<WrittenTrain>(),
  saveRules: fields({ path, rules: ruleSetSchema }).gives(),

  /** Replaces the terrain that is held. Undefined if it was closed or replaced before it was read. */
  openTerrain: fields({ id, dem: project.shape.dem, crs: z.string().optional() }).gives<
    SiteDescription | undefined
  >(),
  closeTerrain: fields({}).gives(),
  placeOnMap: fields({ crs: z.string(), bounds }).gives<Placement>(),
  searchSystems: fields({ query: z.string(), near: pointSchema.optional() }).gives<SystemMatch[]>(),
  findWater: fields({ site: id, zoned: project.shape.zones }).gives<WaterBody[]>(),
  previewPoints: fields({ path }).gives<PointsPreview>(),
  surfaceNames: fields({ path }).gives<string[]>(),
  surveyPoints: fields({ site: id }).gives<Point[]>(),
  readLand: fields({ site: id, path, sourceCrs: z.string().optional() }).gives<LandFile>(),
  openBackdrop: fields({ site: id, path, crs: z.string().optional() }).gives<HeldBackdrop>(),
  reproject: fields({ site: id, project, wanted: z.string() }).gives<Project>(),
  heightAt: fields({ site: id, x: z.number(), y: z.number() }).gives<number>(),

  /** Each file is read once for a terrain. With `again`, one that failed or was cancelled is tried once more. */
  readMap: fields({ site: id, file: mapFileSchema, again: z.boolean().optional() }).gives<ReadMapFile>(),
  holdMaps: fields({ site: id, maps: z.array(mapFileSchema).min(1) }).gives<HeldMaps>(),
  readCostRaster: fields({
    site: id,
    path,
    crs: z.string().optional(),
    fingerprint: z.string().optional(),
    again: z.boolean().optional(),
  }).gives<HeldRaster>(),
  cancelMaps: fields({}).gives(),

  /** Derives them if need be. Gives the number by which their tiles and the next two calls name them, if they are on. */
  holdRivers: fields({ site: id, project }).gives<number | undefined>(),
  /** The nearest stream, or with a `catchment` the one that an opening there passes. */
  streamAt: fields({ site: id, rivers: z.number(), at: pointSchema, catchment: z.number().optional() }).gives<
    StreamFacts | undefined
  >(),
  /** The outline of the land whose water makes the nearest stream's flood. */
  catchmentAt: fields({ site: id, rivers: z.number(), at: pointSchema }).gives<Point[][]>(),

  /** What lines are to be checked and priced against. Gives the number by which `study` names it. */
  holdBrief: fields({ project }).gives<number>(),
  /** Gives nothing if later briefs have pushed that one out. */
  study: fields({ site: id, brief: z.number(), alignment }).gives<Study | undefined>(),
  /** Under a `brief`, as `study` is; or else with a `section` alone, in ground of one kind. */
  crossSection: fields({
    site: id,
    brief: z.number().optional(),
    section: sectionSchema.optional(),
    alignment,
    structures: z.array(structure),
    stations: z.array(stationSite).optional(),
    chainage: z.number(),
  }).gives<CrossSection | undefined>(),
  conflicts: fields({ site: id, project }).gives<Conflict[]>(),
  optimize: fields({ id, site: id, project, rework: reworkSchema.optional() }).gives<SearchOutcome>(),
  sweep: fields({
    id,
    site: id,
    project,
    limit: z.enum(SWEPT_LIMITS),
    values: z.array(z.number().min(0)).min(1),
  }).gives<SweepPoint[]>(),
  front: fields({
    id,
    site: id,
    project,
    against: z.enum(FRONT_MEASURES),
    count: z.int().min(2).max(50),
  }).gives<{ points: FrontPoint[] } | ({ points: [] } & Reason)>(),
  corridorMap: fields({ site: id, project }).gives<CorridorMap>(),
  stopSearch: fields({}).gives(),
  /** The alignment of that name, or the file's first. */
  importLine: fields({ path, wanted: z.string().optional() }).gives<ImportedLine>(),
  exportChoices: fields({}).gives<ExportChoices>(),
  /** Of the project's first alternative, in the format of the path's extension. Without a site, geometry alone. */
  exportLine: fields({ site: id.optional(), project, path, options: exportOptionsSchema }).gives(),
  /** Gives the address of the first alternative's report. In Electron, the next call writes that page as a PDF. */
  serveReport: fields({ site: id.optional(), project }).gives<string>(),
  printReport: fields({ path }).gives(),
};

/** Every event that the page hears, from `GET events?page=<its autosave's id>`. `id` is that of the call under way. */
export type AppEvent =
  | { type: 'terrainProgress'; id: string; fraction: number }
  | { type: 'terrainReadable'; site: SiteDescription }
  /** Without a fraction, the reading of that map or cost raster has ended. */
  | { type: 'mapProgress'; path: string; fraction?: number }
  | { type: 'searchProgress'; id: string; progress: SearchProgress }
  | { type: 'searchLine'; id: string; line: FoundLine }
  | { type: 'sweepPoint'; id: string; point: SweepPoint }
  /** The whole front so far: a new line may beat an earlier one. */
  | { type: 'front'; id: string; points: FrontPoint[] }
  | { type: 'openRequested'; path: string }
  | { type: 'closeRequested' };

type Calls = typeof CALLS;
export type CallName = keyof Calls;
export type CallInput<Name extends CallName> = z.input<Calls[Name]['input']>;
export type CallOutput<Name extends CallName> = ReturnType<NonNullable<Calls[Name]['output']>>;
export type Reply<Output> = { output: Output } | { badInput: string; said: Message } | { fault: string };

type Answer<Output> = [Output] extends [undefined] ? unknown : Output | Promise<Output | Packed<Output>>;
export type Handlers = {
  [Name in CallName]: (input: z.output<Calls[Name]['input']>) => Answer<CallOutput<Name>>;
};
