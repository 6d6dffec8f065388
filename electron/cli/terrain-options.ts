import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Point } from '../../shared/geometry';
import { heightUnitSchema, type PointColumns, type TerrainSource } from '../../shared/terrain/terrain-source';

/** The flags that answer what a terrain file does not say of itself. They apply to every file given. */
export interface SourceFlags {
  demCrs?: string;
  heightUnit?: TerrainSource['heightUnit'];
  fillVoids?: boolean;
  columns?: PointColumns;
  maxEdge?: number;
}

export function parseNumberFlag(text: string): number {
  const value = text.trim() ? Number(text) : NaN;
  if (!Number.isFinite(value)) throw new InvalidArgumentError('It must be a number.');
  return value;
}

export function parsePlace(text: string): Point {
  const [x, y, ...rest] = text.split(',').map((part) => (part.trim() ? Number(part) : NaN));
  if (x === undefined || y === undefined || rest.length || !Number.isFinite(x + y)) {
    throw new InvalidArgumentError('It must be two numbers, such as 527835,5252250.');
  }
  return { x, y };
}

export function addSourceFlags(command: Command): Command {
  return command
    .option(
      '--dem-crs <system>',
      "replace the files' coordinate system: an EPSG code, WKT, PROJ text or 'local'",
    )
    .addOption(
      new Option('--height-unit <unit>', "replace the files' unit of height").choices(
        heightUnitSchema.options,
      ),
    )
    .option('--fill-voids', 'close small voids in rasters');
}

export function sourcesOf(
  paths: string[],
  { demCrs: crs, heightUnit, fillVoids, columns, maxEdge }: SourceFlags,
): TerrainSource[] {
  return paths.map((path) => ({ path, crs, heightUnit, fillVoids, columns, maxEdge }));
}
