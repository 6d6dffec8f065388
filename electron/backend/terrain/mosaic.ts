import type { Bounds } from '../../../shared/base/geometry';
import { fillSmallVoids, MAX_FILLED_SPAN } from '../../../shared/terrain/void-filling';
import { readCached, writeCached } from './paging/disk-cache';
import { enlarged, reduce, reductionAt } from './paging/overview';
import { PAGE_BYTES, PAGE_SHIFT, PAGE_SIDE, type PageCache } from './paging/page-cache';
import { PagedGrid, voidCells, type Cells, type PageRange } from './paging/paged-grid';
import type { ScratchCells } from './paging/scratch-cells';
import { intersection, tilesMeeting, wholeOf, type CellWindow, type Placement } from './raster';
import { readColours, reduceColours } from './raster-colours';
import { readHeights, type Raster } from './raster-heights';
import type { LayerStack } from './terrain';
import { loadCodec } from './tiff/codecs';

/** A raster, and where its cells lie in the mosaic. */
export interface MosaicTile extends CellWindow, PageRange {
  raster: Raster;
}

/** Rasters that share a coordinate system and a lattice of cells, and so join without a seam. */
export interface MosaicLayer {
  kind: 'mosaic';
  crs?: string;
  bounds: Bounds;
  /** Metres on the ground; the shorter and the longer side of a cell. */
  cellSize: number;
  cellLength: number;
  placement: Placement;
  columns: number;
  rows: number;
  /** The uppermost first. */
  tiles: MosaicTile[];
  /** Present if small voids are to be filled. */
  filled?: PageRange;
  /** From level 1 on. */
  overviews: PageRange[];
  /** Where a large mosaic's overviews are kept between runs. */
  cacheFolder?: string;
  /** What the map shows of a large mosaic from afar, until its overviews are made. */
  preview?: LayerStack;
}

interface OpenTile {
  window: CellWindow;
  grid: PagedGrid;
}

/** The whole pages that are decoded together, since they share blocks of the file. */
export function loadingUnit({ file, columns, rows, blockColumns, blockRows }: Raster): [number, number] {
  const inPages = (cells: number) => Math.ceil(cells / PAGE_SIDE) * PAGE_SIDE;
  return file.packing ? [inPages(columns), inPages(rows)] : [inPages(blockColumns), inPages(blockRows)];
}

function openTile(cache: PageCache, { raster, column, row, columns, rows, firstPage }: MosaicTile): OpenTile {
  const grid = new PagedGrid(cache, { columns, rows, firstPage }, (page) => {
    const window = intersection(tilesMeeting(page, ...loadingUnit(raster))[0]!, wholeOf(raster))!;
    return { window, values: raster.colouring ? readColours(raster, window) : readHeights(raster, window) };
  });
  return { window: { column, row, columns, rows }, grid };
}

/** One thread's access to a mosaic's cells. Coordinates are cell numbers, whole at the cells' centres. */
export class Mosaic {
  private readonly tiles: OpenTile[];
  private readonly filled?: PagedGrid;
  private readonly overviews: PagedGrid[];
  private readonly tilesByPage = new Map<number, OpenTile[]>();

  constructor(
    readonly layer: MosaicLayer,
    cache: PageCache,
  ) {
    this.tiles = layer.tiles.map((tile) => openTile(cache, tile));
    this.filled = layer.filled && new PagedGrid(cache, layer.filled, (page) => this.fillPage(page));
    this.overviews = layer.overviews.map(
      (range, index) => new PagedGrid(cache, range, (page) => this.overviewPage(index + 1, page)),
    );
  }

  /** Bilinear; NaN unless all four cells round the point have heights. */
  interpolate(u: number, v: number): number {
    if (!(u >= 0 && v >= 0 && u < this.layer.columns - 1 && v < this.layer.rows - 1)) return NaN;
    const column = Math.floor(u);
    const row = Math.floor(v);
    for (const { window, grid } of this.tilesNear(column, row)) {
      const across = column - window.column;
      const down = row - window.row;
      if (across < -1 || down < -1 || across >= window.columns || down >= window.rows) continue;
      if (across >= 0 && down >= 0 && across < window.columns - 1 && down < window.rows - 1) {
        const height = grid.interpolateInPage(across, down, u - column, v - row);
        if (!Number.isNaN(height)) return height;
      }
      return this.alongRow(u, row) * (row + 1 - v) + this.alongRow(u, row + 1) * (v - row);
    }
    return NaN;
  }

  /** Not a closure in `interpolate`, which would then allocate on every call. */
  private alongRow(u: number, row: number): number {
    const column = Math.floor(u);
    return this.cellAt(column, row) * (column + 1 - u) + this.cellAt(column + 1, row) * (u - column);
  }

  /** NaN for a void, or outside the mosaic. */
  cellAt(column: number, row: number): number {
    if (!(column >= 0 && row >= 0 && column < this.layer.columns && row < this.layer.rows)) return NaN;
    const height = this.sourceCellAt(column, row);
    return Number.isNaN(height) && this.filled ? this.filled.cellAt(column, row) : height;
  }

  /** As the files have it, without filling. */
  sourceCellAt(column: number, row: number): number {
    for (const { window, grid } of this.tilesNear(column, row)) {
      const [across, down] = [column - window.column, row - window.row];
      if (across < 0 || down < 0 || across >= window.columns || down >= window.rows) continue;
      const height = grid.cellAt(across, down);
      if (!Number.isNaN(height)) return height;
    }
    return NaN;
  }

  /** The size of the grid at a level of overview. */
  extentAt(level: number): CellWindow {
    return wholeOf(this.layer.overviews[level - 1] ?? this.layer);
  }

  /** A window at a level of overview; NaN outside the mosaic. */
  read(window: CellWindow, level = 0, scratch?: ScratchCells): Cells {
    const grid = level === 0 ? this.filled : this.overviews[level - 1];
    if (!grid) return this.readSource(window, scratch);
    const cells = voidCells(window, scratch);
    if (this.covers(enlarged(window, reductionAt(level)))) grid.copyTo(cells);
    return cells;
  }

  /** As the files have it, without filling. */
  readSource(window: CellWindow, scratch?: ScratchCells): Cells {
    const cells = voidCells(window, scratch);
    const meeting = this.tiles.filter((tile) => intersection(tile.window, window));
    meeting.forEach(({ window: place, grid }, index) => {
      const inTile = (part: CellWindow) => ({
        ...part,
        column: part.column - place.column,
        row: part.row - place.row,
      });
      if (index === 0) {
        grid.copyTo({ window: inTile(window), values: cells.values });
        return;
      }
      const part = intersection(place, window)!;
      const below = voidCells(inTile(part));
      grid.copyTo(below);
      for (let line = 0; line < part.rows; line++) {
        const to = (part.row + line - window.row) * window.columns + part.column - window.column;
        for (let cell = 0; cell < part.columns; cell++) {
          if (Number.isNaN(cells.values[to + cell]))
            cells.values[to + cell] = below.values[line * part.columns + cell]!;
        }
      }
    });
    return cells;
  }

  /** Makes a page of an overview from the cells under it, one level down, and keeps it. */
  buildOverview(level: number, page: CellWindow, below: Cells): Cells {
    const factor = below.window.columns / PAGE_SIDE;
    const isPicture = this.layer.tiles[0]!.raster.colouring;
    const cells = {
      window: page,
      values: isPicture
        ? reduceColours(below.values, below.window.columns, factor)
        : reduce(below, factor, level > 1),
    };
    const { cacheFolder } = this.layer;
    if (cacheFolder) writeCached(cacheFolder, pageName(level, page), new Uint8Array(cells.values.buffer));
    this.overviews[level - 1]?.store(cells);
    return cells;
  }

  private covers(window: CellWindow): boolean {
    return this.tiles.some((tile) => intersection(tile.window, window));
  }

  private overviewPage(level: number, page: CellWindow): Cells {
    if (!this.covers(enlarged(page, reductionAt(level)))) return voidCells(page);
    const cached = this.layer.cacheFolder && readCached(this.layer.cacheFolder, pageName(level, page));
    if (cached && cached.length === PAGE_BYTES)
      return { window: page, values: new Float32Array(cached.buffer) };
    const factor = reductionAt(level) / reductionAt(level - 1);
    return this.buildOverview(level, page, this.read(enlarged(page, factor), level - 1));
  }

  private fillPage(page: CellWindow): Cells {
    const [margin, side] = [MAX_FILLED_SPAN, PAGE_SIDE + 2 * MAX_FILLED_SPAN];
    const around = this.readSource({
      column: page.column - margin,
      row: page.row - margin,
      columns: side,
      rows: side,
    });
    fillSmallVoids(around.values, side);
    const cells = voidCells(page);
    for (let row = 0; row < PAGE_SIDE; row++) {
      const start = (row + margin) * side + margin;
      cells.values.set(around.values.subarray(start, start + PAGE_SIDE), row * PAGE_SIDE);
    }
    return cells;
  }

  /** The tiles that may hold this cell or the next in either direction. */
  private tilesNear(column: number, row: number): OpenTile[] {
    if (this.tiles.length <= 4) return this.tiles;
    const key = (row >> PAGE_SHIFT) * Math.ceil(this.layer.columns / PAGE_SIDE) + (column >> PAGE_SHIFT);
    let near = this.tilesByPage.get(key);
    if (!near) {
      const page = {
        column: column & -PAGE_SIDE,
        row: row & -PAGE_SIDE,
        columns: PAGE_SIDE + 1,
        rows: PAGE_SIDE + 1,
      };
      near = this.tiles.filter((tile) => intersection(tile.window, page));
      this.tilesByPage.set(key, near);
    }
    return near;
  }
}

const pageName = (level: number, { column, row }: CellWindow) =>
  `${level}-${column / PAGE_SIDE}-${row / PAGE_SIDE}`;

/** After this, all reading of the mosaic in this thread can be synchronous. */
export async function loadCodecsOf(layer: MosaicLayer): Promise<void> {
  const images = layer.tiles
    .flatMap(({ raster }) => [raster.layout, raster.mask?.layout])
    .filter((layout) => layout?.kind === 'tiff');
  for (const { codec } of images) await loadCodec(codec);
}

export async function openMosaic(layer: MosaicLayer, cache: PageCache): Promise<Mosaic> {
  await loadCodecsOf(layer);
  return new Mosaic(layer, cache);
}
