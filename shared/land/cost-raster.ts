import type { RasterFrame } from '../terrain/ground';

/** The values of a raster file on a grid in project coordinates, south row first; NaN for none. In shared memory. */
export interface ValueGrid {
  frame: RasterFrame;
  values: Float32Array;
}

/** Extra for a metre of open line, and for a square metre of land taken. */
export interface CellPrices {
  price: number;
  landPrice: number;
}

/** A cell costs its value times `perUnit`, or else what its class does. */
export interface CostRaster {
  grid: ValueGrid;
  perUnit?: CellPrices;
  classes?: Map<number, CellPrices>;
}

export function valueAt({ frame, values }: ValueGrid, x: number, y: number): number {
  const column = Math.round((x - frame.west) / frame.cellSize);
  const row = Math.round((y - frame.south) / frame.cellSize);
  const isInside = column >= 0 && column < frame.columns && row >= 0 && row < frame.rows;
  return isInside ? values[row * frame.columns + column]! : NaN;
}

/** Never negative: a line that earned by its length would have no end. */
export function rasterPriceAt(raster: CostRaster, kind: keyof CellPrices, x: number, y: number): number {
  const value = valueAt(raster.grid, x, y);
  if (raster.classes) return raster.classes.get(value)?.[kind] ?? 0;
  return value > 0 ? value * (raster.perUnit?.[kind] ?? 0) : 0;
}
