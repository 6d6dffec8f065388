import {
  crsOfGeoKeys,
  isPointRegistered,
  verticalOfGeoKeys,
  type GeoKeys,
} from '../../../../shared/terrain/crs/geokeys';
import { InputError } from '../../../../shared/text/input-error';
import { say } from '../../../../shared/text/message';
import type { DataFile } from '../../data-files/data-file';
import { heightUnitNamed } from '../formats/sidecars';
import { parseNumber } from '../formats/text-grid';
import { place, type Placement, type RasterHeader } from '../raster';
import type { TiffLayout } from './tiff-blocks';
import type { TiffImage } from './tiff-images';

export const GEO_TAG = {
  pixelScale: 33550,
  tiePoints: 33922,
  transformation: 34264,
  keyDirectory: 34735,
  keyNumbers: 34736,
  keyText: 34737,
  gdalMetadata: 42112,
  gdalNoData: 42113,
};

function readGeoKeys(image: TiffImage): GeoKeys {
  const directory = image.numbers(GEO_TAG.keyDirectory);
  const [numbers, text = ''] = [image.numbers(GEO_TAG.keyNumbers), image.text(GEO_TAG.keyText)];
  const keys: GeoKeys = new Map();
  for (let at = 4; at + 4 <= directory.length; at += 4) {
    const [key, location, length, value] = directory.slice(at, at + 4) as [number, number, number, number];
    if (location === 0) keys.set(key, [value]);
    else if (location === GEO_TAG.keyText) keys.set(key, text.slice(value, value + length));
    else keys.set(key, (location === GEO_TAG.keyNumbers ? numbers : directory).slice(value, value + length));
  }
  return keys;
}

function readPlacement(file: DataFile, image: TiffImage): Placement | undefined {
  const [width, height] = image.numbers(GEO_TAG.pixelScale);
  const [column = 0, row = 0, , x, y] = image.numbers(GEO_TAG.tiePoints);
  const matrix = image.numbers(GEO_TAG.transformation);
  if (width && height && x !== undefined && y !== undefined) {
    // As GDAL does, take a negative height for a writer's slip: south-up files use the matrix.
    return [x - column * width, width, 0, y + row * Math.abs(height), 0, -Math.abs(height)];
  }
  if (matrix.length === 16) return [3, 0, 1, 7, 4, 5].map((at) => matrix[at]!) as Placement;
  if (image.numbers(GEO_TAG.tiePoints).length > 6) {
    throw new InputError(say('raster.controlPoints', { file: file.label }));
  }
  return undefined;
}

function readSystem(keys: GeoKeys): Pick<RasterHeader, 'crs' | 'crsFault'> {
  try {
    return { crs: crsOfGeoKeys(keys) };
  } catch (error) {
    if (error instanceof InputError) return { crsFault: error.said };
    throw error;
  }
}

export function readGeoTiffHeader(
  file: DataFile,
  [image, ...others]: [TiffImage, ...TiffImage[]],
): RasterHeader & { layout: TiffLayout } {
  const layout = image.layout();
  const mask = others.find((each) => each.isMask && !each.isOverview)?.layout();
  const keys = readGeoKeys(image);
  const placement = readPlacement(file, image);
  if (placement && isPointRegistered(keys))
    ({ x: placement[0], y: placement[3] } = place(placement, -0.5, -0.5));

  const items = [...(image.text(GEO_TAG.gdalMetadata) ?? '').matchAll(/<Item ([^>]*)>([^<]*)</g)];
  const item = (role: string) =>
    items.find(([, tag]) => tag!.includes('sample="0"') && tag!.includes(`role="${role}"`))?.[2]?.trim();
  const toNumber = (text?: string) => (text ? parseNumber(text) : undefined);
  const vertical = verticalOfGeoKeys(keys);
  // With a vertical system, GDAL keeps the scale and offset of the heights in the third axis of the tie point.
  const heightScale = vertical ? image.numbers(GEO_TAG.pixelScale)[2] : undefined;
  const [, , tiedValue = 0, , , tiedHeight = 0] = image.numbers(GEO_TAG.tiePoints);
  return {
    format: 'GeoTIFF',
    columns: layout.columns,
    rows: layout.rows,
    placement,
    ...readSystem(keys),
    vertical,
    heightUnit: heightUnitNamed(item('unittype')),
    noData: toNumber(image.text(GEO_TAG.gdalNoData)?.trim()),
    mask: mask && { file, layout: mask },
    scale: toNumber(item('scale')) ?? (heightScale === 0 ? undefined : heightScale),
    offset: toNumber(item('offset')) ?? (heightScale ? tiedHeight - tiedValue * heightScale : undefined),
    blockColumns: layout.blockColumns,
    blockRows: layout.blockRows,
    layout,
  };
}
