import { InvalidArgumentError, Option, type Command } from 'commander';
import { HEIGHT_UNITS } from '../../shared/base/length-units';
import type { PointColumns, TerrainSource } from '../../shared/terrain/terrain-source';
import { anyNumber } from './arguments';

/** The flags that answer what a terrain file does not say of itself. They apply to every file given. */
export interface SourceFlags {
  demCrs?: string;
  heightUnit?: TerrainSource['heightUnit'];
  fillVoids?: boolean;
  columns?: PointColumns;
  maxEdge?: number;
  surface?: string;
}

/** Any letter but E, N and Z stands for a column to pass over. */
function parseColumns(text: string): PointColumns {
  const order = text.toUpperCase().replace(/[^A-Z]/g, '');
  const [easting = 0, northing = 0, height = 0] = ['E', 'N', 'Z'].map((letter) => order.indexOf(letter) + 1);
  if (!easting || !northing || !height)
    throw new InvalidArgumentError('It must have a letter for each column, with E, N and Z among them.');
  return { easting, northing, height };
}

export function addSourceFlags(command: Command): Command {
  return command
    .option(
      '--dem-crs <system>',
      "replace the files' coordinate system: an EPSG code, WKT, PROJ text or 'local'",
    )
    .addOption(new Option('--height-unit <unit>', "replace the files' unit of height").choices(HEIGHT_UNITS))
    .option('--fill-voids', 'close small voids in rasters')
    .option('--columns <order>', 'the columns of a point file, such as PNEZD, PENZD or ENZ', parseColumns)
    .option('--max-edge <metres>', 'join no survey points that are farther apart', anyNumber)
    .option('--surface <name>', 'the surface to take from a LandXML file');
}

export function sourcesOf(
  paths: string[],
  { demCrs: crs, heightUnit, fillVoids, columns, maxEdge, surface }: SourceFlags,
): TerrainSource[] {
  return paths.map((path) => ({ path, crs, heightUnit, fillVoids, columns, maxEdge, surface }));
}
