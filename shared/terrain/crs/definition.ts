import { allEpsgSystems, type Datum, type EpsgSystem } from './epsg';
import { parseProjText, projectionKey } from './proj-text';

/** A coordinate system as a file spells it out. */
export interface Definition {
  name?: string;
  /** PROJ text without the datum. */
  projection: string;
  datum: Datum;
}

export const GEOGRAPHIC = '+proj=longlat';

/** Tells apart all ellipsoids but those that agree to a few centimetres, such as GRS 80 and WGS 84. */
export function isSameEllipsoid(first: string, second: string): boolean {
  const [a, b] = [parseProjText(first), parseProjText(second)];
  const close = (key: string, tolerance: number) =>
    Math.abs(Number(a[key] ?? 0) - Number(b[key] ?? 0)) < tolerance;
  return close('a', 0.05) && close('rf', 1e-3) && close('b', 0.05) && close('pm', 1e-6);
}

/** The EPSG system that has this datum and this projection. */
export function identify({ projection, datum }: Definition): EpsgSystem | undefined {
  if (datum.geographic === undefined) return undefined;
  const key = projectionKey(projection);
  return allEpsgSystems().find(
    (system) => system.datum.geographic === datum.geographic && projectionKey(system.projection) === key,
  );
}

export function fullProjText({ projection, datum }: Definition): string {
  return `${projection} ${datum.ellipsoid}${datum.shift ? ` +towgs84=${datum.shift.toWgs84}` : ''}`;
}

/** The shortest `crs` that means this definition. */
export function crsOf(definition: Definition): string {
  const system = identify(definition);
  return system ? `EPSG:${system.code}` : fullProjText(definition);
}
