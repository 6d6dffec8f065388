import { boundsOf } from '../../../shared/base/bounds';
import type { Bounds, Point } from '../../../shared/base/geometry';
import type { HeightUnit } from '../../../shared/base/length-units';
import type { VerticalSystem } from '../../../shared/terrain/crs/epsg';
import type { Message } from '../../../shared/text/message';
import type { DataFile } from '../data-files/data-file';
import type { DtedLayout } from './formats/dted';
import type { RawLayout } from './formats/raw-grid';
import type { TextLayout } from './formats/text-grid';
import type { TiffLayout } from './tiff/tiff-blocks';

/** As GDAL's geotransform: the corner of cell (column, row) is at x = [0] + [1]·column + [2]·row, y = [3] + [4]·column + [5]·row. */
export type Placement = [number, number, number, number, number, number];

/** A rectangle of cells. */
export interface CellWindow {
  column: number;
  row: number;
  columns: number;
  rows: number;
}

export type Samples =
  Uint8Array | Int8Array | Uint16Array | Int16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

/** Samples as stored. The first band's sample for (column, row) of the block is at `start + row·rowStep + column·columnStep`. */
export interface Block {
  samples: Samples;
  start: number;
  columnStep: number;
  rowStep: number;
  /** Zero for each cell that has no data, row by row. */
  mask?: Samples;
}

/** Cells that were worked out when the file was opened, row by row. */
export interface MemoryLayout {
  kind: 'memory';
  cells: Float32Array;
}

/** What a raster file says of itself. */
export interface RasterHeader {
  format: string;
  columns: number;
  rows: number;
  placement?: Placement;
  crs?: string;
  /** Why the coordinate system that the file names cannot be used. */
  crsFault?: Message;
  vertical?: VerticalSystem;
  heightUnit?: HeightUnit;
  noData?: number;
  /** The image whose zeros mark the cells without data. */
  mask?: { file: DataFile; layout: TiffLayout };
  scale?: number;
  offset?: number;
  /** The size of the pieces in which the cells can be read. */
  blockColumns: number;
  blockRows: number;
  layout: TiffLayout | RawLayout | TextLayout | DtedLayout | MemoryLayout;
}

/** A north-up placement, from the centre of the north-west cell. */
export function placementFromCentre(x: number, y: number, cellWidth: number, cellHeight: number): Placement {
  return [x - cellWidth / 2, cellWidth, 0, y + cellHeight / 2, 0, -cellHeight];
}

export function place([x, xColumn, xRow, y, yColumn, yRow]: Placement, column: number, row: number): Point {
  return { x: x + xColumn * column + xRow * row, y: y + yColumn * column + yRow * row };
}

/** The placement that takes coordinates to cell numbers, which are whole at the cells' centres. */
export function toCellCentres([x, a, b, y, c, d]: Placement): Placement {
  const area = a * d - b * c;
  return [
    (b * y - d * x) / area - 0.5,
    d / area,
    -b / area,
    (c * x - a * y) / area - 0.5,
    -c / area,
    a / area,
  ];
}

export function placedBounds(placement: Placement, columns: number, rows: number): Bounds {
  const corners = [0, columns].flatMap((column) => [0, rows].map((row) => place(placement, column, row)));
  return boundsOf(corners)!;
}

export function intersection(a: CellWindow, b: CellWindow): CellWindow | undefined {
  const [column, row] = [Math.max(a.column, b.column), Math.max(a.row, b.row)];
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  return columns > 0 && rows > 0 ? { column, row, columns, rows } : undefined;
}

/** The pieces of a regular tiling from cell (0, 0) that meet the window, row by row. */
export function tilesMeeting(window: CellWindow, columns: number, rows = columns): CellWindow[] {
  const tiles: CellWindow[] = [];
  for (let row = Math.floor(window.row / rows) * rows; row < window.row + window.rows; row += rows) {
    for (
      let column = Math.floor(window.column / columns) * columns;
      column < window.column + window.columns;
      column += columns
    ) {
      tiles.push({ column, row, columns, rows });
    }
  }
  return tiles;
}

export const wholeOf = ({ columns, rows }: { columns: number; rows: number }): CellWindow => ({
  column: 0,
  row: 0,
  columns,
  rows,
});
