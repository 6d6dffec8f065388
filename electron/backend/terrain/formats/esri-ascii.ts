import { say } from '../../../../shared/text/message';
import type { DataFile } from '../../data-files/data-file';
import { damaged } from '../../data-files/file-errors';
import type { Placement, RasterHeader } from '../raster';
import { headerText, parseNumber, textGrid } from './text-grid';

const KEY = 'ncols|nrows|[xy]ll(?:corner|cent(?:er|re))|cellsize|d[xy]|nodata(?:_value)?';

export const ESRI_ASCII_START = new RegExp(`^\\s*(${KEY})[\\s=:;]`, 'im');

/** The grid's placement from the keys that Esri's ASCII grids and `.flt` headers share. */
export function lowerLeftPlacement(
  value: (key: string) => number | undefined,
  rows: number,
): Placement | undefined {
  const [width, height] = [value('cellsize') ?? value('dx'), value('cellsize') ?? value('dy')];
  if (width === undefined || height === undefined) return undefined;
  const edge = (axis: string, size: number) =>
    value(`${axis}llcorner`) ?? (value(`${axis}llcenter`) ?? value(`${axis}llcentre`) ?? NaN) - size / 2;
  return [edge('x', width), width, 0, edge('y', height) + rows * height, 0, -height];
}

export function readEsriAsciiHeader(file: DataFile): RasterHeader {
  const text = headerText(file);
  const entry = new RegExp(`[\\s;]*(${KEY})[\\s=:;]+([^\\s;]+)`, 'iy');
  const header = new Map<string, number>();
  let start = text.search(ESRI_ASCII_START);
  entry.lastIndex = start;
  for (let match = entry.exec(text); match; match = entry.exec(text)) {
    header.set(match[1]!.toLowerCase(), parseNumber(match[2]!.replace('\xe2\x88\x92', '-')));
    start = entry.lastIndex;
  }
  const [columns = NaN, rows = NaN] = [header.get('ncols'), header.get('nrows')];
  const placement = lowerLeftPlacement((key) => header.get(key), rows);
  if (!placement || Number.isNaN(columns + placement[0] + placement[3]) || !(placement[1] > 0)) {
    throw damaged(file, say('damage.esriHeader'));
  }
  const noData = header.get('nodata_value') ?? header.get('nodata');
  return { ...textGrid(file, columns, rows, start, false), format: 'Esri ASCII grid', placement, noData };
}
