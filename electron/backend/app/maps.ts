import type { CostRasterFile, MapFile } from '../../../shared/document/written-map';
import type { MapFeatures } from '../../../shared/land/map/map-features';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import type { HeldMaps } from '../../../shared/wire/maps';
import type { ReadMap } from '../gis/map-cache';
import type { ReadGrid } from '../gis/value-grid';
import type { WorkerPool } from '../pool/worker-pool';
import type { InputFiles } from '../project/input-files';
import { hasSurroundings, type HeldLand, type LinkedFiles, notesOnClasses } from '../project/surroundings';
import { ReadingWatch } from '../tasks/reading-watch';
import type { AllowedFiles } from './allowed-files';
import type { EventStream } from './event-stream';
import type { Sites } from './sites';

type RasterFile = Pick<CostRasterFile, 'path' | 'crs' | 'fingerprint'>;

interface Merged extends Pick<HeldMaps, 'counts' | 'bounds'> {
  features: MapFeatures;
}

/** Tiles name it by its `serial`. */
interface Entry<Result> {
  serial: number;
  result: Promise<Result>;
  hasFailed?: boolean;
}

const PROGRESS_MILLISECONDS = 150;
/** So many are kept beyond those in use, for undo. */
const SPARE = 2;

let lastSerial = 0;

/** A failure is kept too, or each step of a drag would begin a cancelled reading anew. */
class Shelf<Result> {
  /** The one unused for longest comes first. */
  private readonly entries = new Map<string, Entry<Result>>();

  take(what: unknown, make: () => Promise<Result>, again = false): Entry<Result> {
    const key = JSON.stringify(what);
    let entry = this.entries.get(key);
    if (!entry || (again && entry.hasFailed)) {
      const made: Entry<Result> = (entry = { serial: ++lastSerial, result: make() });
      made.result.catch(() => (made.hasFailed = true));
    }
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry;
  }

  bySerial(serial: number): Promise<Result> {
    const entry = [...this.entries.values()].find((each) => each.serial === serial);
    if (!entry) throw new InputError(say('maps.replaced'));
    return entry.result;
  }

  trim(count: number): void {
    for (const key of [...this.entries.keys()].slice(0, Math.max(0, this.entries.size - count)))
      this.entries.delete(key);
  }
}

const identityOf = ({ path, crs, fingerprint, class: kind }: MapFile) => [path, crs, fingerprint, kind];

/** Reads each map and cost raster once for the terrain that is held, while all that need it wait here. */
export class Maps {
  readonly merged = new Shelf<Merged>();
  readonly rasters = new Shelf<ReadGrid>();
  private readonly files = new Shelf<ReadMap>();
  private readonly watches = new Set<ReadingWatch>();

  constructor(
    private readonly sites: Sites,
    private readonly pool: WorkerPool,
    private readonly events: EventStream,
    private readonly access: { allowed: AllowedFiles; inputs: InputFiles },
  ) {}

  /** With `again`, a file that could not be read is tried once more. */
  readMap(site: string, file: MapFile, again?: boolean): Promise<ReadMap> {
    const held = this.admit(site, file);
    const read = () => this.watched(file, (watch) => this.pool.run('readMap', { ...held, file, watch }));
    return this.files.take(identityOf(file), read, again).result;
  }

  readRaster(site: string, file: RasterFile, again?: boolean): Entry<ReadGrid> {
    const held = this.admit(site, file);
    const read = () =>
      this.watched(file, (watch) => this.pool.run('readCostRaster', { ...held, file, watch }));
    return this.rasters.take(identityOf(file), read, again);
  }

  async merge(site: string, files: MapFile[]): Promise<Entry<Merged>> {
    const maps: MapFeatures[] = [];
    // One at a time, as each may take a gigabyte.
    for (const file of files) maps.push((await this.readMap(site, file)).features);
    const merge = () => this.pool.run('mergeMaps', { ...this.sites.get(site), maps });
    const entry = this.merged.take([site, files.map(identityOf)], merge, true);
    this.files.trim(files.length + SPARE);
    this.merged.trim(1 + SPARE);
    return entry;
  }

  /** The terrain, with all that the project's files put on it. */
  async landOf(site: string, project: LinkedFiles): Promise<HeldLand> {
    if (!hasSurroundings(project)) return this.sites.get(site);
    const { maps = [], costRasters = [] } = project;
    const grids = [];
    for (const file of costRasters) {
      const read = await this.readRaster(site, file).result;
      notesOnClasses(file, read);
      grids.push(read.grid);
    }
    if (grids.length > 0) this.rasters.trim(grids.length + SPARE);
    const features = maps.length > 0 ? (await (await this.merge(site, maps)).result).features : undefined;
    return { ...this.sites.get(site), surroundings: { features, grids } };
  }

  /** The paths of the files that name no coordinate system, and were given none. */
  async unplacedIn(site: string, { maps = [], costRasters = [] }: LinkedFiles): Promise<string[]> {
    const paths: string[] = [];
    for (const file of maps)
      if (file.class && (await this.readMap(site, file)).isUnplaced) paths.push(file.path);
    for (const file of costRasters)
      if ((await this.readRaster(site, file).result).isUnplaced) paths.push(file.path);
    return paths;
  }

  cancel(): void {
    for (const watch of this.watches) watch.cancel();
  }

  /** All was read for one terrain, and goes with it. */
  close(): void {
    this.cancel();
    for (const shelf of [this.files, this.rasters, this.merged]) shelf.trim(0);
  }

  private admit(site: string, { path }: RasterFile) {
    this.access.allowed.require(path);
    this.access.inputs.add(path);
    return this.sites.get(site);
  }

  private async watched<Result>(
    { path }: RasterFile,
    read: (watch: SharedArrayBuffer) => Promise<Result>,
  ): Promise<Result> {
    const watch = new ReadingWatch();
    this.watches.add(watch);
    const tell = (fraction?: number): void => this.events.emit({ type: 'mapProgress', path, fraction });
    const timer = setInterval(() => tell(watch.fraction), PROGRESS_MILLISECONDS);
    try {
      const result = await read(watch.memory);
      // A vector file is read in one go, and notices no Cancel.
      if (watch.isCancelled) throw new InputError(say('maps.cancelled', { file: path }));
      return result;
    } finally {
      clearInterval(timer);
      this.watches.delete(watch);
      tell();
    }
  }
}
