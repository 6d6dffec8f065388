import type { Bounds } from '../base/geometry';
import type { HeightUnit } from '../base/length-units';
import type { PointColumns, TerrainWarning } from '../terrain/terrain-source';

/** Where the project's coordinates lie on the map. */
export interface Placement {
  name: string;
  epsg?: number;
  /** A site grid, which the map shows at a stand-in place. */
  isLocal: boolean;
  projText: string;
}

export interface SiteFile {
  /** The project's path that leads to it: the file, its archive or its folder. */
  source: string;
  format: string;
  /** In the project's system. */
  extent: Bounds;
  systemName?: string;
  cellSize: number;
  heightUnit?: HeightUnit;
  grid?: { columns: number; rows: number };
  points?: number;
  columns?: PointColumns;
}

/** What the window knows of the terrain that the backend holds. The grid itself never leaves the backend. */
export interface SiteDescription {
  /** Calls name it, so that none is answered from another terrain. */
  id: string;
  /** The route under which its tiles of `heights` and `filled` voids are. */
  tiles: string;
  crs: string;
  placement: Placement;
  bounds: Bounds;
  cellSize: number;
  /** Absent while the terrain is still being read. */
  heightRange?: { min: number; max: number };
  filledCells?: number;
  hasSurvey: boolean;
  files: SiteFile[];
  warnings: TerrainWarning[];
}

/** The first rows of a table of points. */
export interface PointsPreview {
  header?: string[];
  rows: string[][];
}

export interface InspectedFile {
  path: string;
  /** Absent if the file cannot be read. */
  fingerprint?: string;
}
