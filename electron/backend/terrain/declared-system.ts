import { describeSystem, LOCAL_GRID } from '../../../shared/terrain/crs/coordinate-system';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import type { DataFile } from '../data-files/data-file';
import type { RasterHeader } from './raster';

/**
 * The system that the user assigned, or else the file's own, in its shortest spelling. With `ignoreBad`, a file
 * whose own system cannot be used counts as having none.
 */
export function systemOf(
  file: DataFile,
  own: Pick<RasterHeader, 'crs' | 'crsFault'>,
  assigned: { crs?: string },
  ignoreBad = false,
): string | undefined {
  const crs = assigned.crs ?? own.crs;
  try {
    if (!crs && own.crsFault) throw new InputError(say('crs.assign', { fault: own.crsFault }));
    if (!crs) return undefined;
    const { kind, epsg, datum } = describeSystem(crs);
    if (kind === 'local') return assigned.crs ? LOCAL_GRID : undefined;
    const isStandard = epsg && datum.shift?.toWgs84 === describeSystem(`EPSG:${epsg}`).datum.shift?.toWgs84;
    return isStandard ? `EPSG:${epsg}` : crs;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (ignoreBad && !assigned.crs) return undefined;
    throw new InputError(say('join.about', { file: file.label, said: error.said }));
  }
}

export function misplaced(file: DataFile, crs: string): InputError {
  return new InputError(say('crs.misplaced', { file: file.label, system: describeSystem(crs).name }));
}
