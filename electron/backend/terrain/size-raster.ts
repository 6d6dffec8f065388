import { describeSystem, LOCAL_GRID, verticalSystemOf } from '../../../shared/terrain/crs/coordinate-system';
import { groundLength } from '../../../shared/terrain/crs/working-system';
import type { TerrainSource } from '../../../shared/terrain/terrain-source';
import { misplaced, systemOf } from './declared-system';
import { place } from './raster';
import type { Raster } from './raster-heights';

/** A raster with the user's answers applied, and its cell's sides in metres. */
export interface SizedRaster {
  raster: Raster;
  cellSize: number;
  cellLength: number;
  fillVoids: boolean;
}

export function sizeRaster(own: Raster, source: TerrainSource, ignoreBadSystem = false): SizedRaster {
  const { file, placement, columns, rows } = own;
  const crs = systemOf(file, own, source, ignoreBadSystem);
  const vertical = (crs ? verticalSystemOf(source.crs ?? own.crs!) : undefined) ?? own.vertical;
  const raster = { ...own, crs, vertical, heightUnit: source.heightUnit ?? own.heightUnit ?? vertical?.unit };
  const system = crs ?? LOCAL_GRID;
  const at = (column: number, row: number) => place(placement, columns / 2 + column, rows / 2 + row);
  const sides = [at(1, 0), at(0, 1)].map((next) => groundLength(system, at(0, 0), next));
  const isPastPole = describeSystem(system).kind === 'geographic' && Math.abs(at(0, 0).y) > 90;
  if (isPastPole || !sides.every((side) => side > 0)) {
    if (ignoreBadSystem && crs && !source.crs) return sizeRaster({ ...raster, crs: undefined }, source);
    throw misplaced(file, system);
  }
  return {
    raster,
    cellSize: Math.min(...sides),
    cellLength: Math.max(...sides),
    fillVoids: source.fillVoids ?? false,
  };
}
