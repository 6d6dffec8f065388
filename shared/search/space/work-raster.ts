import { clamp, type Bounds } from '../../base/geometry';
import type { Ground, RasterFrame } from '../../terrain/ground';

/** The terrain of the search window on a plain grid in project coordinates, shared by all threads. */
export interface WorkRaster {
  frame: RasterFrame;
  /** Always finite: a cell without ground takes a neighbour's height, and is barred in `land`. */
  heights: Float32Array;
  /** One of the four kinds below, for each cell. */
  land: Uint8Array;
  /** Read only on marked land, so that a plain search never touches their memory. */
  fields: {
    /** The extra price of a metre of line. */
    surcharge: Float32Array;
    /** The same, but a deep tunnel is spared it. */
    toll: Float32Array;
    /** Read on any land, if the prices have classes of ground. */
    groundClass: Uint8Array;
    /** A surcharge for the opening of a stream, spread over the strip that stands for it. */
    opening: Float32Array;
    /** The price table for passing what lies there, or 0 for none. */
    passage: Uint16Array;
  };
}

export const PLAIN_LAND = 0;
/** So near barred land that a line sampled here might touch it. */
export const MARGIN_LAND = 1;
export const BARRED_LAND = 2;
/** Open, with values in the fields. */
export const MARKED_LAND = 3;

const MOST_CELLS = 16e6;

/** A third of the source's cell keeps the error of resampling to decimetres; railways see nothing under 10 m. */
export function createWorkRaster(bounds: Bounds, sourceCellSize: number): WorkRaster {
  const width = bounds.east - bounds.west;
  const height = bounds.north - bounds.south;
  const cellSize = Math.max(clamp(sourceCellSize / 3, 10, 30), Math.sqrt((width * height) / MOST_CELLS));
  const columns = Math.ceil(width / cellSize) + 5;
  const rows = Math.ceil(height / cellSize) + 5;
  return {
    frame: { west: bounds.west - 2 * cellSize, south: bounds.south - 2 * cellSize, cellSize, columns, rows },
    heights: new Float32Array(new SharedArrayBuffer(4 * columns * rows)),
    land: new Uint8Array(new SharedArrayBuffer(columns * rows)),
    fields: {
      surcharge: new Float32Array(new SharedArrayBuffer(4 * columns * rows)),
      toll: new Float32Array(new SharedArrayBuffer(4 * columns * rows)),
      groundClass: new Uint8Array(new SharedArrayBuffer(columns * rows)),
      opening: new Float32Array(new SharedArrayBuffer(4 * columns * rows)),
      passage: new Uint16Array(new SharedArrayBuffer(2 * columns * rows)),
    },
  };
}

/** Fills rows `firstRow` to `endRow` − 1. A row without any ground takes `fallbackHeight`. */
export function fillWorkRaster(
  { frame, heights, land }: WorkRaster,
  ground: Ground,
  firstRow: number,
  endRow: number,
  fallbackHeight: number,
): void {
  ground.resample(frame, firstRow, endRow, heights);
  for (let row = firstRow; row < endRow; row++) {
    const start = row * frame.columns;
    const end = start + frame.columns;
    let height = heights.subarray(start, end).find((value) => !Number.isNaN(value)) ?? fallbackHeight;
    for (let cell = start; cell < end; cell++) {
      if (Number.isNaN(heights[cell])) {
        heights[cell] = height;
        land[cell] = BARRED_LAND;
      } else height = heights[cell]!;
    }
    if (row === 0 || row === frame.rows - 1) land.fill(BARRED_LAND, start, end);
    land[start] = land[end - 1] = BARRED_LAND;
  }
}

/** Reads the raster one point at a time, into its own fields. Beyond the frame it reads the barred border. */
export class RasterProbe {
  height = 0;
  eastwardSlope = 0;
  northwardSlope = 0;
  /** The nearest cell. */
  cell = 0;
  private readonly heights: Float32Array;
  private readonly land: Uint8Array;
  private readonly west: number;
  private readonly south: number;
  private readonly perMetre: number;
  private readonly columns: number;
  private readonly lastColumn: number;
  private readonly lastRow: number;

  constructor({ frame, heights, land }: WorkRaster) {
    this.heights = heights;
    this.land = land;
    this.west = frame.west;
    this.south = frame.south;
    this.perMetre = 1 / frame.cellSize;
    this.columns = frame.columns;
    this.lastColumn = frame.columns - 1.001;
    this.lastRow = frame.rows - 1.001;
  }

  heightAt(x: number, y: number): number {
    this.read(x, y);
    return this.height;
  }

  landAt(x: number, y: number): number {
    return this.land[this.cellAt(x, y)]!;
  }

  cellAt(x: number, y: number): number {
    const column = clamp((x - this.west) * this.perMetre, 0, this.lastColumn);
    const row = clamp((y - this.south) * this.perMetre, 0, this.lastRow);
    return ((row + 0.5) | 0) * this.columns + ((column + 0.5) | 0);
  }

  read(x: number, y: number): void {
    const { heights, columns, perMetre } = this;
    let across = (x - this.west) * perMetre;
    let up = (y - this.south) * perMetre;
    across = across < 0 ? 0 : across > this.lastColumn ? this.lastColumn : across;
    up = up < 0 ? 0 : up > this.lastRow ? this.lastRow : up;
    const cell = (up | 0) * columns + (across | 0);
    const east = across - (across | 0);
    const north = up - (up | 0);
    const southRise = heights[cell + 1]! - heights[cell]!;
    const northRise = heights[cell + columns + 1]! - heights[cell + columns]!;
    const southHeight = heights[cell]! + southRise * east;
    const northwardRise = heights[cell + columns]! + northRise * east - southHeight;
    this.height = southHeight + northwardRise * north;
    this.eastwardSlope = (southRise + (northRise - southRise) * north) * perMetre;
    this.northwardSlope = northwardRise * perMetre;
    this.cell = ((up + 0.5) | 0) * columns + ((across + 0.5) | 0);
  }
}
