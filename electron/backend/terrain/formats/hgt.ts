import path from 'node:path';
import { LON_LAT } from '../../../../shared/terrain/crs/coordinate-system';
import { epsgVertical } from '../../../../shared/terrain/crs/epsg';
import { InputError } from '../../../../shared/text/input-error';
import { say } from '../../../../shared/text/message';
import type { DataFile } from '../../data-files/data-file';
import { cutOff } from '../../data-files/file-errors';
import { placementFromCentre, type RasterHeader } from '../raster';
import { rawGrid } from './raw-grid';

export const HGT_FORMAT = 'SRTM HGT';
export const EGM96_HEIGHT = 5773;

/** Columns and rows. North of 50° some one-second tiles have half the columns. */
const SHAPES = [
  [1201, 1201],
  [3601, 3601],
  [1801, 3601],
  [7201, 7201],
] as const;

/** A tile has no header: its name gives its south-west corner, and its size the spacing. */
export function readHgtHeader(file: DataFile): RasterHeader {
  const corner = /([NS])(\d\d)([EW])(\d{3})/i;
  const [, pole, degreesUp, side, degreesAlong] =
    corner.exec(file.name) ?? corner.exec(path.basename(file.path)) ?? [];
  if (!pole || !side || Number(degreesUp) > 90 || Number(degreesAlong) > 180) {
    throw new InputError(say('raster.unnamedTile', { file: file.label }));
  }
  const shape = SHAPES.find(([columns, rows]) => 2 * columns * rows === file.size);
  if (!shape) throw cutOff(file, say('damage.srtmSize', { size: file.size }));
  const [columns, rows] = shape;
  const south = Number(degreesUp) * (/S/i.test(pole) ? -1 : 1);
  const west = Number(degreesAlong) * (/W/i.test(side) ? -1 : 1);
  const layout = {
    type: 'int16',
    littleEndian: false,
    start: 0,
    rowBytes: 2 * columns,
    samplesPerCell: 1,
  } as const;
  return {
    ...rawGrid(file, columns, rows, layout, file.size),
    format: HGT_FORMAT,
    placement: placementFromCentre(west, south + 1, 1 / (columns - 1), 1 / (rows - 1)),
    crs: LON_LAT,
    vertical: epsgVertical(EGM96_HEIGHT),
    noData: -32768,
  };
}
