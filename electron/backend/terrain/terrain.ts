import type { Bounds } from '../../../shared/base/geometry';
import type { HeightUnit } from '../../../shared/base/length-units';
import type { PointColumns, TerrainWarning } from '../../../shared/terrain/terrain-source';
import type { Param } from '../../../shared/text/message';
import type { MosaicLayer } from './mosaic';
import type { PageMemory } from './paging/page-cache';
import type { TinLayer } from './survey/tin-surface';

export type Layer = MosaicLayer | TinLayer;

/** One file of a terrain, as the user should see it. */
export interface TerrainFile {
  /** The path of the source that led to it, as given: the file, its archive or its folder. */
  source: string;
  label: string;
  saidLabel: Param;
  format: string;
  /** Absent if the file names none and none was assigned. */
  crs?: string;
  /** In the file's own system. */
  bounds: Bounds;
  /** Metres on the ground: a cell's shorter side, or the usual spacing of points. */
  cellSize: number;
  /** Absent if the file names none and none was assigned; metres are then assumed. */
  heightUnit?: HeightUnit;
  verticalDatum?: string;
  grid?: { columns: number; rows: number };
  points?: number;
  /** For a table of points. */
  columns?: PointColumns;
  areColumnsGuessed?: boolean;
  linesWithoutHeight?: { count: number; first: number };
}

/** What it takes to sample some files. It passes between threads at no cost: the cells stay in shared memory or on disk. */
export interface LayerStack {
  /** The uppermost first: surveys, then rasters from the finest to the coarsest. */
  layers: Layer[];
  memory: PageMemory;
}

export interface Terrain extends LayerStack {
  /** The system to work in, unless the user picks another. */
  crs: string;
  /** In `crs`. */
  bounds: Bounds;
  /** Metres; of the finest source. */
  cellSize: number;
  /** Absent, like the counts, until every cell has been read once. */
  heightRange?: { min: number; max: number };
  voidCells?: number;
  filledCells?: number;
  /** Names its place in the disk cache. `state` changes with the files, and with how they are read. */
  identity: { cacheRoot: string; paths: string[]; state: string };
  files: TerrainFile[];
  warnings: TerrainWarning[];
}
