import type { Project } from '../../../shared/document/project';
import type { CostRasterFile } from '../../../shared/document/written-map';
import type { SurroundedGround, Surroundings } from '../../../shared/land/surroundings';
import { InputError } from '../../../shared/text/input-error';
import { type Message, say } from '../../../shared/text/message';
import type { Extent } from '../gis/read-map';
import type { ReadGrid } from '../gis/value-grid';
import { groundOf } from '../terrain/ground';
import type { HeldTerrain } from '../terrain/held-terrain';

export type LinkedFiles = Pick<Project, 'maps' | 'costRasters'>;

/** A terrain with what a project's maps and cost rasters hold. It passes between threads at no cost. */
export interface HeldLand extends HeldTerrain {
  surroundings?: Surroundings;
}

const MOST_VALUES_NAMED = 12;

export const hasSurroundings = ({ maps = [], costRasters = [] }: LinkedFiles): boolean =>
  maps.length + costRasters.length > 0;

export async function surroundedGround({ terrain, crs, surroundings }: HeldLand): Promise<SurroundedGround> {
  return Object.assign(await groundOf(terrain, crs), { surroundings });
}

export async function extentOf({ terrain, crs }: HeldTerrain): Promise<Extent> {
  return { crs, bounds: (await groundOf(terrain, crs)).bounds, cacheRoot: terrain.identity.cacheRoot };
}

/** Refuses a table of classes for a raster that has none, and names the values that a table lacks. */
export function notesOnClasses(
  { path: file, kind, classes: table }: CostRasterFile,
  { classes, range }: ReadGrid,
): Message[] {
  if (!table && kind !== 'landCover') return range.min < 0 ? [say('costRaster.negative', { file })] : [];
  if (!classes) throw new InputError(say('costRaster.notClasses', { file }));
  const lacking = classes.map(([value]) => String(value)).filter((value) => !table?.[value]);
  const values = lacking.length > MOST_VALUES_NAMED ? [...lacking.slice(0, MOST_VALUES_NAMED), '…'] : lacking;
  if (!table) throw new InputError(say('costRaster.noTable', { file, values }));
  return lacking.length > 0 ? [say('costRaster.lacking', { file, values })] : [];
}

/** Reads a project's maps and cost rasters in this thread. */
export async function readSurroundings(
  { maps = [], costRasters = [] }: LinkedFiles,
  extent: Extent,
  onProgress?: (file: string, fraction: number) => void,
): Promise<{ surroundings: Surroundings; notes: Message[] }> {
  const [{ mergeMaps, readMap }, { readValueGrid }] = await Promise.all([
    import('../gis/read-map'),
    import('../gis/value-grid'),
  ]);
  const [notes, grids, read]: [Message[], Surroundings['grids'], NonNullable<Surroundings['features']>[]] = [
    [],
    [],
    [],
  ];
  for (const file of costRasters) {
    const found = await readValueGrid(file, extent, (fraction) => onProgress?.(file.path, fraction));
    notes.push(...found.notes, ...notesOnClasses(file, found));
    grids.push(found.grid);
  }
  for (const file of maps) {
    const found = await readMap(file, extent, (fraction) => onProgress?.(file.path, fraction));
    notes.push(...found.notes);
    read.push(found.features);
  }
  return {
    surroundings: { features: read.length > 0 ? mergeMaps(read, extent.bounds) : undefined, grids },
    notes,
  };
}
