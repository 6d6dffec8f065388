import { bilinear } from '../../../../shared/terrain/grid-ground';
import { intersection, tilesMeeting, wholeOf, type CellWindow } from '../raster';
import { PAGE_CELLS, PAGE_SHIFT, PAGE_SIDE, type PageCache } from './page-cache';
import type { ScratchCells } from './scratch-cells';

/** A grid's size, and the number of its first page in the cache. */
export interface PageRange {
  columns: number;
  rows: number;
  firstPage: number;
}

/** The cells of a window, row by row. */
export interface Cells {
  window: CellWindow;
  values: Float32Array;
}

const LAST_IN_PAGE = PAGE_SIDE - 1;

export const pagesOf = ({ columns, rows }: { columns: number; rows: number }) =>
  Math.ceil(columns / PAGE_SIDE) * Math.ceil(rows / PAGE_SIDE);

export function voidCells(window: CellWindow, scratch?: ScratchCells): Cells {
  const length = window.columns * window.rows;
  return { window, values: scratch?.voids(length) ?? new Float32Array(length).fill(NaN) };
}

/** A grid whose cells are made a page or more at a time, when first read, and kept in the cache. */
export class PagedGrid {
  private readonly pagesAcross: number;

  /** `load` gives the cells of whole pages, as far as the grid reaches, among them the one asked for. */
  constructor(
    private readonly cache: PageCache,
    readonly range: PageRange,
    private readonly load: (page: CellWindow) => Cells,
  ) {
    this.pagesAcross = Math.ceil(range.columns / PAGE_SIDE);
  }

  /** The cell must be in the grid. */
  cellAt(column: number, row: number): number {
    for (;;) {
      const slot = this.slotAt(column, row);
      const value =
        this.cache.cells[slot * PAGE_CELLS + (row & LAST_IN_PAGE) * PAGE_SIDE + (column & LAST_IN_PAGE)]!;
      if (this.cache.isIntact(slot)) return value;
    }
  }

  /** Bilinear from a cell towards the next column and row, which must be in the grid. NaN also if they are on another page. */
  interpolateInPage(column: number, row: number, u: number, v: number): number {
    const across = column & LAST_IN_PAGE;
    const down = row & LAST_IN_PAGE;
    if (across === LAST_IN_PAGE || down === LAST_IN_PAGE) return NaN;
    const slot = this.slotAt(column, row);
    const height = bilinear(this.cache.cells, slot * PAGE_CELLS + down * PAGE_SIDE + across, PAGE_SIDE, u, v);
    return this.cache.isIntact(slot) ? height : NaN;
  }

  /** Copies what the grid has of `window`, in its own cell numbers, to `values`. */
  copyTo({ window, values }: Cells): void {
    const inside = intersection(window, wholeOf(this.range));
    if (!inside) return;
    for (const page of tilesMeeting(inside, PAGE_SIDE)) {
      const { column, row, columns, rows } = intersection(page, inside)!;
      let slot: number;
      do {
        slot = this.slotAt(column, row);
        const from = slot * PAGE_CELLS + (row - page.row) * PAGE_SIDE + column - page.column;
        const to = (row - window.row) * window.columns + column - window.column;
        for (let line = 0; line < rows; line++) {
          const start = from + line * PAGE_SIDE;
          values.set(this.cache.cells.subarray(start, start + columns), to + line * window.columns);
        }
      } while (!this.cache.isIntact(slot));
    }
  }

  /** Puts whole pages in the cache. */
  store({ window, values }: Cells, pages = tilesMeeting(window, PAGE_SIDE)): void {
    for (const page of pages) {
      const { column, row, columns, rows } = intersection(page, window)!;
      const from = (row - window.row) * window.columns + column - window.column;
      this.cache.store(this.pageAt(column, row), (cells) => {
        for (let line = 0; line < rows; line++) {
          const start = from + line * window.columns;
          cells.set(values.subarray(start, start + columns), line * PAGE_SIDE);
        }
      });
    }
  }

  private pageAt(column: number, row: number): number {
    return this.range.firstPage + (row >> PAGE_SHIFT) * this.pagesAcross + (column >> PAGE_SHIFT);
  }

  private slotAt(column: number, row: number): number {
    const slot = this.cache.find(this.pageAt(column, row));
    return slot >= 0 ? slot : this.fetch(column, row);
  }

  private fetch(column: number, row: number): number {
    const page = {
      column: column & ~LAST_IN_PAGE,
      row: row & ~LAST_IN_PAGE,
      columns: PAGE_SIDE,
      rows: PAGE_SIDE,
    };
    const cells = this.load(page);
    this.store(cells);
    for (;;) {
      const slot = this.cache.find(this.pageAt(column, row));
      if (slot >= 0) return slot;
      // The pages that came with it, or another thread's, have pushed it out.
      this.store(cells, [page]);
    }
  }
}
