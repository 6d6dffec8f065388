import type { Bounds } from '../../../shared/base/geometry';
import { WEB_MERCATOR } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform, transformBounds } from '../../../shared/terrain/crs/transform';
import type { RasterFrame } from '../../../shared/terrain/ground';
import { InputError } from '../../../shared/text/input-error';
import { type Param, say } from '../../../shared/text/message';
import type { DataFile } from '../data-files/data-file';
import { damaged } from '../data-files/file-errors';
import { BLOCK_COLUMNS } from '../terrain/frame-blocks';
import { mapCellOnGround, ownSystemOf, transformInto } from '../terrain/layer-views';
import { openMosaic, type MosaicLayer } from '../terrain/mosaic';
import { cellOf, mosaicBlocks } from '../terrain/mosaic-blocks';
import { layOutMosaics, PageCounter, prepareCacheFolder } from '../terrain/mosaic-layout';
import { defaultCacheRoot } from '../terrain/paging/disk-cache';
import { allocatePages, PageCache, type PageMemory } from '../terrain/paging/page-cache';
import type { Cells } from '../terrain/paging/paged-grid';
import { packColour, type Colouring } from '../terrain/raster-colours';
import { completeRaster, isTiff, withMaskFile } from '../terrain/read-raster';
import { sizeRaster } from '../terrain/size-raster';
import { sourceFiles } from '../terrain/source-files';
import { readGeoTiffHeader } from '../terrain/tiff/geotiff-header';
import type { TiffLayout } from '../terrain/tiff/tiff-blocks';
import { readTiffImages, type TiffImage } from '../terrain/tiff/tiff-images';

export const BACKDROP_EXTENSIONS = ['tif', 'tiff'];

/** An orthophoto or a scanned map. Like a terrain, it passes between threads at no cost. */
export interface Backdrop {
  label: Param;
  /** Absent if it has none: it is then taken to be in the project's. */
  crs?: string;
  /** In its own system. */
  bounds: Bounds;
  layer: MosaicLayer;
  memory: PageMemory;
}

const MEMORY_BYTES = 256 * 2 ** 20;
const [PHOTOMETRIC_TAG, MAX_SAMPLE_TAG, PALETTE_TAG] = [262, 281, 320];
const MODELS: Record<number, Colouring['model']> = {
  0: 'invertedGrey',
  1: 'grey',
  2: 'rgb',
  3: 'palette',
  6: 'yCbCr',
};

function colouringOf(
  file: DataFile,
  image: TiffImage,
  { bands, bits, numberKind, codec }: TiffLayout,
): Colouring {
  const declared = MODELS[image.numbers(PHOTOMETRIC_TAG)[0] ?? 1];
  // GDAL files three bands of more than eight bits as grey with two extras.
  const model = declared === 'grey' && bands >= 3 ? 'rgb' : declared;
  const lacksBands = (model === 'rgb' || model === 'yCbCr') && bands < 3;
  if (
    !model ||
    lacksBands ||
    numberKind !== 'uint' ||
    bits > 16 ||
    (model === 'yCbCr' && codec.compression !== 'JPEG')
  ) {
    throw new InputError(say('backdrop.colours', { file: file.label }));
  }
  const levels = image.numbers(PALETTE_TAG).map((level) => level / 257);
  if (model === 'palette' && levels.length !== 3 * 2 ** bits) throw damaged(file, say('damage.palette'));
  const size = levels.length / 3;
  const palette = Array.from({ length: size }, (_, at) =>
    packColour(levels[at]!, levels[size + at]!, levels[2 * size + at]!),
  );
  return { model, palette, white: image.numbers(MAX_SAMPLE_TAG)[0] ?? 2 ** bits - 1 };
}

/** Reads only the header. `crs` replaces the file's own system. */
export async function openBackdrop(source: {
  path: string;
  crs?: string;
  cacheRoot?: string;
}): Promise<Backdrop> {
  const [file, another] = sourceFiles(source.path) as [DataFile, DataFile?];
  if (another) throw new InputError(say('backdrop.severalFiles', { file: source.path }));
  if (!isTiff(file)) throw new InputError(say('backdrop.notTiff', { file: file.label }));
  const images = await readTiffImages(file);
  const header = readGeoTiffHeader(file, images);
  const raster = await withMaskFile({
    ...completeRaster(file, header),
    colouring: colouringOf(file, images[0], header.layout),
  });
  const counter = new PageCounter();
  const layer = layOutMosaics(
    [sizeRaster(raster, source)],
    counter,
    source.cacheRoot ?? defaultCacheRoot(),
  )[0]!;
  prepareCacheFolder(layer);
  return {
    label: file.label,
    crs: layer.crs,
    bounds: layer.bounds,
    layer,
    memory: allocatePages(counter.pages, MEMORY_BYTES),
  };
}

/** Bilinear among the cells that are not transparent, if the nearest is not. */
function paint(cells: Cells, u: number, v: number, pixels: Uint8Array, at: number): void {
  if (Number.isNaN(cellOf(cells, Math.round(u), Math.round(v)))) return;
  let red = 0;
  let green = 0;
  let blue = 0;
  let total = 0;
  for (let corner = 0; corner < 4; corner++) {
    const column = Math.floor(u) + (corner & 1);
    const row = Math.floor(v) + (corner >> 1);
    const colour = cellOf(cells, column, row);
    if (Number.isNaN(colour)) continue;
    const weight = (1 - Math.abs(u - column)) * (1 - Math.abs(v - row));
    red += weight * (colour >> 16);
    green += weight * ((colour >> 8) & 255);
    blue += weight * (colour & 255);
    total += weight;
  }
  pixels[at] = Math.round(red / total);
  pixels[at + 1] = Math.round(green / total);
  pixels[at + 2] = Math.round(blue / total);
  pixels[at + 3] = 255;
}

/**
 * Draws the cells of a frame in Web Mercator as RGBA, south row first. `placedCrs` is the project's system as
 * `placeOnGlobe` gives it.
 */
export async function backdropSamplerOf(
  { layer, memory }: Backdrop,
  placedCrs: string,
): Promise<(frame: RasterFrame) => Uint8Array> {
  const mosaic = await openMosaic(layer, new PageCache(memory));
  const crs = ownSystemOf(layer) ?? placedCrs;
  const transform = transformInto(layer, crs, WEB_MERCATOR);
  const bounds = transformBounds(layer.bounds, createTransform(crs, WEB_MERCATOR));
  const [us, vs] = [new Float64Array(BLOCK_COLUMNS), new Float64Array(BLOCK_COLUMNS)];
  return (frame) => {
    const pixels = new Uint8Array(4 * frame.columns * frame.rows);
    const groundCellSize = mapCellOnGround(frame, bounds);
    for (const { block, cells } of mosaicBlocks(mosaic, {
      frame,
      rows: [0, frame.rows],
      transform,
      bounds,
      groundCellSize,
      purpose: 'picture',
    })) {
      const { column, row: firstRow, columns, rows } = block.part;
      for (let row = firstRow; row < firstRow + rows; row++) {
        block.mapRow(row, us, vs);
        for (let cell = 0; cell < columns; cell++)
          paint(cells, us[cell]!, vs[cell]!, pixels, 4 * (row * frame.columns + column + cell));
      }
    }
    return pixels;
  };
}
