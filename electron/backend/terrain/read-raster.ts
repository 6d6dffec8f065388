import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import { extensionOf, readStart, sidecarOf, type DataFile } from '../data-files/data-file';
import { damaged } from '../data-files/file-errors';
import { readDtedHeader } from './formats/dted';
import { ESRI_ASCII_START, readEsriAsciiHeader } from './formats/esri-ascii';
import { refuseForeignFormat } from './formats/foreign-formats';
import { readHgtHeader } from './formats/hgt';
import { readLabelledHeader } from './formats/labelled-grid';
import { withSidecars } from './formats/sidecars';
import { readSurfer6Header, readSurfer7Header, readSurferTextHeader } from './formats/surfer';
import { headerText } from './formats/text-grid';
import { loadingUnit } from './mosaic';
import type { RasterHeader } from './raster';
import type { Raster } from './raster-heights';
import { readGeoTiffHeader } from './tiff/geotiff-header';
import { readTiffImages, type TiffImage } from './tiff/tiff-images';

const MAX_CELLS = 2 ** 32;
/** Of a file that can only be read whole, such as a text grid or an archive. */
const MAX_CELLS_AT_ONCE = 100_000_000;

export const isTiff = (file: DataFile) => /^(II[*+]\0|MM\0[*+])/.test(readStart(file, 4).toString('latin1'));

/** Colours, or black and white. Eight bits of grey may be either a scan or heights. */
export function isPicture(image: TiffImage): boolean {
  const { bands, bits } = image.layout();
  return bits === 1 || (bits <= 8 && (bands >= 3 || image.hasColourPalette));
}

async function readElevationTiff(file: DataFile): Promise<RasterHeader> {
  const images = await readTiffImages(file);
  if (isPicture(images[0])) {
    throw new InputError(say('raster.picture', { file: file.label }));
  }
  return readGeoTiffHeader(file, images);
}

/** A file is known by its content; only those without a header of their own go by their name. */
async function readHeader(file: DataFile): Promise<RasterHeader | undefined> {
  const extension = extensionOf(file);
  if (extension === 'hgt') return readHgtHeader(file);
  if (isTiff(file)) return readElevationTiff(file);
  if (['bil', 'bip', 'bsq', 'flt'].includes(extension)) return readLabelledHeader(file);
  const signature = readStart(file, 4).toString('latin1');
  if (signature === 'DSBB') return readSurfer6Header(file);
  if (signature === 'DSRB') return readSurfer7Header(file);
  if (/^(UHL|VOL|HDR)1/.test(signature)) return readDtedHeader(file);
  if (extension === 'hdr') throw new InputError(say('raster.onlyHeader', { file: file.label }));
  const text = headerText(file);
  refuseForeignFormat(file, text);
  if (/^\s*DSAA/i.test(text)) return readSurferTextHeader(file);
  if (ESRI_ASCII_START.test(text)) return readEsriAsciiHeader(file);
  const mayBeRaw = !['csv', 'txt', 'xyz', 'xml'].includes(extension);
  return mayBeRaw && sidecarOf(file, 'hdr') ? readLabelledHeader(file) : undefined;
}

/** Adds what the files beside it say, and refuses a raster that is impossible or past the limits. */
export function completeRaster(file: DataFile, ownHeader: RasterHeader): Raster {
  const header = withSidecars(file, ownHeader);
  const { columns, rows, placement, scale = 1, offset = 0 } = header;
  if (![columns, rows].every((size) => Number.isInteger(size) && size > 0))
    throw damaged(file, say('damage.size'));
  if (!placement) {
    throw new InputError(say('raster.unplaced', { file: file.label }));
  }
  const cellArea = Math.abs(placement[1] * placement[5] - placement[2] * placement[4]);
  if (!placement.every((value) => Math.abs(value) < 1e9) || !(cellArea > 1e-20)) {
    throw damaged(file, say('damage.position'));
  }
  if (!Number.isFinite(scale + offset)) throw damaged(file, say('damage.scale'));
  if (columns * rows > MAX_CELLS) {
    throw new InputError(say('raster.tooManyCells', { file: file.label, columns, rows, limit: MAX_CELLS }));
  }
  return { ...header, file, placement };
}

/** GDAL keeps a mask in a `.msk` file unless it is told to put it inside. */
export async function withMaskFile(raster: Raster): Promise<Raster> {
  const file = raster.mask ? undefined : sidecarOf(raster.file, 'msk');
  if (!file || !isTiff(file)) return raster;
  const layout = (await readTiffImages(file))[0].layout();
  if (layout.columns !== raster.columns || layout.rows !== raster.rows)
    throw new InputError(say('raster.maskSize', { file: file.label, raster: raster.file.name }));
  return { ...raster, mask: { file, layout } };
}

/** Reads a raster's header, but none of its cells. Gives nothing for a file in no raster format. */
export async function readRaster(file: DataFile): Promise<Raster | undefined> {
  const header = await readHeader(file);
  if (!header) return undefined;
  const raster = await withMaskFile(completeRaster(file, header));
  const [unitColumns, unitRows] = loadingUnit(raster);
  if (Math.min(unitColumns, raster.columns) * Math.min(unitRows, raster.rows) > MAX_CELLS_AT_ONCE) {
    const remedy = file.packing ? say('remedy.unpack') : say('remedy.tile');
    throw new InputError(
      say('raster.tooLargeAtOnce', { file: file.label, limit: MAX_CELLS_AT_ONCE, remedy }),
    );
  }
  return raster;
}
