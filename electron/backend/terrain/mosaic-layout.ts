import { statSync } from 'node:fs';
import { isSameSystem } from '../../../shared/terrain/crs/transform';
import type { MosaicLayer, MosaicTile } from './mosaic';
import { cacheFolderFor, makeRoomFor } from './paging/disk-cache';
import { reductionAt } from './paging/overview';
import { PAGE_BYTES, PAGE_SIDE } from './paging/page-cache';
import { pagesOf, type PageRange } from './paging/paged-grid';
import { place, placedBounds, toCellCentres, type Placement } from './raster';
import type { Raster } from './raster-heights';
import type { SizedRaster } from './size-raster';

/** Cells. Rasters whose corners are this close to one lattice are on it. */
const LATTICE_TOLERANCE = 0.01;
/** Cells. Rasters farther apart are not neighbours, and one table of pages for both would be mostly empty. */
const MAX_SPAN = 2 ** 18;
/** A smaller mosaic is read again faster than it is worth caching. */
const LEAST_CACHED_CELLS = 2 ** 24;
/** Raise when the content of cached overviews changes. */
const CACHE_VERSION = 1;

/** Hands out the numbers of the pages in a terrain's cache. */
export class PageCounter {
  pages = 0;

  reserve(columns: number, rows: number): PageRange {
    const range = { columns, rows, firstPage: this.pages };
    this.pages += pagesOf(range);
    return range;
  }
}

/** The raster's first cell as a cell of the lattice, if it lies on it. */
function offsetOn(lattice: Placement, { placement, columns, rows }: Raster): [number, number] | undefined {
  const toCells = toCellCentres(lattice);
  const offsets = (
    [
      [0, 0],
      [columns, 0],
      [0, rows],
    ] as const
  ).map(([column, row]) => {
    const centre = place(placement, column + 0.5, row + 0.5);
    const cell = place(toCells, centre.x, centre.y);
    return [cell.x - column, cell.y - row] as const;
  });
  const [column, row] = [Math.round(offsets[0]![0]), Math.round(offsets[0]![1])];
  const isOn = offsets.every(([u, v]) => Math.hypot(u - column, v - row) < LATTICE_TOLERANCE);
  return isOn && Math.max(Math.abs(column), Math.abs(row)) < MAX_SPAN ? [column, row] : undefined;
}

function canJoin(first: SizedRaster, other: SizedRaster): boolean {
  const [a, b] = [first.raster.crs, other.raster.crs];
  const sharesSystem = a && b ? isSameSystem(a, b) : a === b;
  return (
    sharesSystem &&
    first.fillVoids === other.fillVoids &&
    Boolean(offsetOn(first.raster.placement, other.raster))
  );
}

const cellsOf = (tiles: MosaicTile[]) => tiles.reduce((cells, tile) => cells + tile.columns * tile.rows, 0);

function cacheFolderOf({ tiles, filled }: MosaicLayer, cacheRoot?: string): string | undefined {
  if (!cacheRoot || cellsOf(tiles) < LEAST_CACHED_CELLS) return undefined;
  // The time of the last change of status catches a copy that keeps the size and the time of writing.
  const states = tiles.map(
    ({ raster: { file, placement, noData, scale, offset, heightUnit, colouring, mask } }) => [
      [file.name, file.stamp, statSync(file.path).ctimeMs, mask?.file.stamp],
      [placement, noData, scale, offset, heightUnit, colouring?.model],
    ],
  );
  return cacheFolderFor(
    cacheRoot,
    tiles.map(({ raster }) => raster.file.path),
    [CACHE_VERSION, Boolean(filled), states],
  );
}

function toMosaic(group: SizedRaster[], counter: PageCounter, cacheRoot?: string): MosaicLayer {
  const { raster: first, cellSize, cellLength, fillVoids } = group[0]!;
  const offsets = group.map(({ raster }) => offsetOn(first.placement, raster)!);
  const [left, top] = [
    Math.min(...offsets.map(([column]) => column)),
    Math.min(...offsets.map(([, row]) => row)),
  ];
  const tiles = group.map(({ raster }, index) => {
    const [column, row] = offsets[index]!;
    return { raster, column: column - left, row: row - top, ...counter.reserve(raster.columns, raster.rows) };
  });
  const columns = Math.max(...tiles.map((tile) => tile.column + tile.columns));
  const rows = Math.max(...tiles.map((tile) => tile.row + tile.rows));
  const placement: Placement = [...first.placement];
  ({ x: placement[0], y: placement[3] } = place(first.placement, left, top));

  const overviews: PageRange[] = [];
  while (Math.max(columns, rows) > PAGE_SIDE * reductionAt(overviews.length)) {
    const reduction = reductionAt(overviews.length + 1);
    overviews.push(counter.reserve(Math.ceil(columns / reduction), Math.ceil(rows / reduction)));
  }
  const layer: MosaicLayer = {
    kind: 'mosaic',
    crs: first.crs,
    bounds: placedBounds(placement, columns, rows),
    cellSize,
    cellLength,
    placement,
    columns,
    rows,
    tiles: tiles.reverse(),
    filled: fillVoids ? counter.reserve(columns, rows) : undefined,
    overviews,
  };
  return { ...layer, cacheFolder: cacheFolderOf(layer, cacheRoot) };
}

/** Joins rasters into mosaics, the finest first. Among equals, a later file lies on top. */
export function layOutMosaics(
  rasters: SizedRaster[],
  counter: PageCounter,
  cacheRoot?: string,
): MosaicLayer[] {
  const groups: SizedRaster[][] = [];
  for (const raster of rasters) {
    const group = groups.find(([first]) => canJoin(first!, raster));
    if (group) group.push(raster);
    else groups.push([raster]);
  }
  const coarseness = ({ cellSize, cellLength }: MosaicLayer) =>
    Number((cellSize * cellLength).toPrecision(3));
  return groups
    .map((group) => toMosaic(group, counter, cacheRoot))
    .reverse()
    .sort((a, b) => coarseness(a) - coarseness(b));
}

/** Overviews add up to a twelfth of the cells, at four bytes each, and the pages at their edges are partly empty. */
export function prepareCacheFolder({ cacheFolder, tiles }: MosaicLayer): void {
  if (cacheFolder) makeRoomFor(cacheFolder, cellsOf(tiles) / 3 + 256 * PAGE_BYTES);
}
