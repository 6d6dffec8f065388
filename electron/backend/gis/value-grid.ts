import { overlaps, unionOf } from '../../../shared/base/bounds';
import type { Bounds } from '../../../shared/base/geometry';
import type { ValueGrid } from '../../../shared/land/cost-raster';
import { identity } from '../../../shared/terrain/crs/transform';
import type { RasterFrame } from '../../../shared/terrain/ground';
import { InputError } from '../../../shared/text/input-error';
import { type Message, say } from '../../../shared/text/message';
import type { DataFile } from '../data-files/data-file';
import { type View, viewsOf } from '../terrain/layer-views';
import { type MosaicLayer, openMosaic } from '../terrain/mosaic';
import { layOutMosaics, PageCounter } from '../terrain/mosaic-layout';
import { allocatePages, PAGE_SIDE, PageCache } from '../terrain/paging/page-cache';
import { toCellCentres } from '../terrain/raster';
import type { Raster } from '../terrain/raster-heights';
import { completeRaster, isTiff, readRaster, withMaskFile } from '../terrain/read-raster';
import { sizeRaster } from '../terrain/size-raster';
import { sourceFiles } from '../terrain/source-files';
import { readSurvey } from '../terrain/survey/read-survey';
import { readGeoTiffHeader } from '../terrain/tiff/geotiff-header';
import { readTiffImages } from '../terrain/tiff/tiff-images';
import type { Extent } from './read-map';

/** 64 MB. */
const MOST_CELLS = 16e6;
const MEMORY_BYTES = 128 * 2 ** 20;
/** Classes are few; more values than this are a quantity. */
const MOST_CLASSES = 256;

export interface ReadGrid {
  grid: ValueGrid;
  notes: Message[];
  /** True if the file names no system, and was taken to be in the project's. */
  isUnplaced: boolean;
  range: { min: number; max: number };
  /** Each value with its number of cells, if they are all whole and few. */
  classes?: [value: number, cells: number][];
}

/** Land cover commonly has a palette or a single bit, for which terrain would be refused as a picture. */
async function rasterIn(file: DataFile, source: { path: string; crs?: string }): Promise<Raster> {
  const images = isTiff(file) ? await readTiffImages(file) : undefined;
  if (images) {
    const { bands, bits } = images[0].layout();
    if (bands >= 3 && bits <= 8) throw new InputError(say('costRaster.picture', { file: file.label }));
    if (images[0].hasColourPalette || bits === 1)
      return withMaskFile(completeRaster(file, readGeoTiffHeader(file, images)));
  }
  const raster = await readRaster(file);
  if (raster) return raster;
  const survey = readSurvey(file, source, { isOnTerrain: () => undefined });
  if ('layer' in survey) throw new InputError(say('costRaster.points', { file: file.label }));
  return survey.raster;
}

/** On the raster's own cells where they are square in the project's system; else twice as fine, so that edges move little. */
function frameOver(views: View[], terrain: Bounds): RasterFrame {
  const covered = unionOf(views.map(({ bounds }) => bounds));
  const [west, south] = [Math.max(covered.west, terrain.west), Math.max(covered.south, terrain.south)];
  const [east, north] = [Math.min(covered.east, terrain.east), Math.min(covered.north, terrain.north)];
  const { layer, toLayer } = views[0]!;
  const [left, width, skew, top, , height] = (layer as MosaicLayer).placement;
  const isAligned = toLayer === identity && skew === 0 && width === Math.abs(height);
  const own = isAligned ? width : layer.cellSize / 2;
  const least = Math.sqrt(((east - west) * (north - south)) / MOST_CELLS);
  const cellSize = isAligned ? own * Math.max(1, Math.ceil(least / own)) : Math.max(own, least);
  const centre = (edge: number, origin: number): number =>
    (isAligned ? origin + Math.floor((edge - origin) / cellSize) * cellSize : edge) + cellSize / 2;
  const first = { west: centre(west, left), south: centre(south, top) };
  const count = (span: number): number => Math.max(1, Math.ceil(span / cellSize + 0.5 - 1e-9));
  return { ...first, cellSize, columns: count(east - first.west), rows: count(north - first.south) };
}

function tally(values: Float32Array): Pick<ReadGrid, 'range' | 'classes'> {
  let [min, max] = [Infinity, -Infinity];
  let counts: Map<number, number> | undefined = new Map();
  for (let cell = 0, end = 1; cell < values.length; cell = end++) {
    const value = values[cell]!;
    if (Number.isNaN(value)) continue;
    while (values[end] === value) end++;
    min = Math.min(min, value);
    max = Math.max(max, value);
    counts?.set(value, (counts.get(value) ?? 0) + end - cell);
    if (!Number.isInteger(value) || (counts && counts.size > MOST_CLASSES)) counts = undefined;
  }
  return { range: { min, max }, classes: counts && [...counts].sort(([a], [b]) => a - b) };
}

/** The first band of a raster, or of a folder of them, at the nearest cell. `onProgress` may throw, to stop the reading. */
export async function readValueGrid(
  source: { path: string; crs?: string },
  { crs, bounds: terrain }: Extent,
  onProgress?: (fraction: number) => void,
): Promise<ReadGrid> {
  const rasters = [];
  // Whatever unit the file names, its values are not heights, and stay as they are.
  for (const file of sourceFiles(source.path))
    rasters.push(sizeRaster(await rasterIn(file, source), { ...source, heightUnit: 'm' }));
  const counter = new PageCounter();
  const layers = layOutMosaics(rasters, counter);
  const memory = allocatePages(counter.pages, MEMORY_BYTES);
  const views = (await viewsOf({ layers, memory }, crs, crs)).filter((view) =>
    overlaps(view.bounds, terrain),
  );
  const misses = new InputError(say('costRaster.offTerrain', { file: source.path }));
  if (views.length === 0) throw misses;
  const frame = frameOver(views, terrain);
  const { west, south, cellSize, columns, rows } = frame;
  const values = new Float32Array(new SharedArrayBuffer(4 * columns * rows)).fill(NaN);
  for (const [index, { layer, patched }] of views.entries()) {
    const mosaic = await openMosaic(layer as MosaicLayer, new PageCache(memory));
    const [u0, uX, uY, v0, vX, vY] = toCellCentres(mosaic.layer.placement);
    // Square by square, so that a turned raster's pages are not read again for each row.
    for (let firstRow = 0; firstRow < rows; firstRow += PAGE_SIDE) {
      onProgress?.((index + firstRow / rows) / views.length);
      for (let firstColumn = 0; firstColumn < columns; firstColumn += PAGE_SIDE) {
        for (let row = firstRow; row < Math.min(rows, firstRow + PAGE_SIDE); row++) {
          for (let column = firstColumn; column < Math.min(columns, firstColumn + PAGE_SIDE); column++) {
            if (!Number.isNaN(values[row * columns + column])) continue;
            patched?.apply(west + column * cellSize, south + row * cellSize);
            const x = patched?.x ?? west + column * cellSize;
            const y = patched?.y ?? south + row * cellSize;
            values[row * columns + column] = mosaic.cellAt(
              Math.round(u0 + uX * x + uY * y),
              Math.round(v0 + vX * x + vY * y),
            );
          }
        }
      }
    }
  }
  const found = tally(values);
  if (found.range.min > found.range.max) throw misses;
  const about = { file: source.path };
  const isUnplaced = layers.some((layer) => !layer.crs);
  const notes = [
    isUnplaced && say('join.about', { ...about, said: say('vector.noSystem') }),
    cellSize > 1.5 * views[0]!.layer.cellLength &&
      say('costRaster.coarsened', { ...about, size: Number(cellSize.toPrecision(3)) }),
  ];
  return { grid: { frame, values }, ...found, isUnplaced, notes: notes.filter((note) => note !== false) };
}
