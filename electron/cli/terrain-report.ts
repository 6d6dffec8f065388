import type { Bounds } from '../../shared/base/geometry';
import { systemLabel } from '../../shared/terrain/crs/coordinate-system';
import type { Terrain, TerrainFile } from '../backend/terrain/terrain';

const count = (value: number): string => value.toLocaleString('en');

const round = (value: number, digits: number) => Number(value.toFixed(digits));

function boundsText({ west, south, east, north }: Bounds): string {
  const digits = Math.max(east - west, north - south) < 50 ? 6 : 2;
  return `${round(west, digits)}, ${round(south, digits)} to ${round(east, digits)}, ${round(north, digits)}`;
}

function section(title: string, rows: [string, string | undefined][]): string {
  return [title, ...rows.flatMap(([name, value]) => (value ? [`  ${name.padEnd(9)}${value}`] : []))].join(
    '\n',
  );
}

function fileText(file: TerrainFile): string {
  const { label, format, crs, bounds, cellSize, heightUnit, verticalDatum, grid, points, columns } = file;
  return section(label, [
    ['Format', format],
    ['Cells', grid && `${grid.columns} × ${grid.rows}, of ${round(cellSize, 2)} m`],
    ['Points', points ? `${count(points)}, about ${round(cellSize, 2)} m apart` : undefined],
    [
      'Columns',
      columns && `easting ${columns.easting}, northing ${columns.northing}, height ${columns.height}`,
    ],
    ['System', crs ? systemLabel(crs) : 'none'],
    ['Extent', boundsText(bounds)],
    [
      'Heights',
      [heightUnit ? `in ${heightUnit}` : 'no unit named, taken as m', verticalDatum]
        .filter(Boolean)
        .join(', '),
    ],
  ]);
}

export function terrainText({ files, crs, bounds, heightRange, voidCells, filledCells }: Terrain): string {
  const whole = section('As one surface', [
    ['System', systemLabel(crs)],
    ['Extent', boundsText(bounds)],
    ['Heights', heightRange && `${round(heightRange.min, 2)} to ${round(heightRange.max, 2)} m`],
    ['Voids', voidCells ? `${count(voidCells)} cells` : 'none'],
    ['Filled', filledCells ? `${count(filledCells)} cells` : undefined],
  ]);
  return [...files.map(fileText), whole].join('\n\n');
}

export function terrainJson({
  crs,
  bounds,
  cellSize,
  heightRange,
  voidCells,
  filledCells,
  files,
  warnings,
}: Terrain): string {
  // The English text is all that the command line gives of a message.
  const inEnglish = (key: string, value: unknown): unknown => (key.startsWith('said') ? undefined : value);
  return JSON.stringify(
    { crs, bounds, cellSize, heightRange, voidCells, filledCells, files, warnings },
    inEnglish,
    2,
  );
}
