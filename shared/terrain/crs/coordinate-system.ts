import proj4 from 'proj4';
import type { Bounds } from '../../base/geometry';
import { InputError } from '../../text/input-error';
import { say } from '../../text/message';
import { fullProjText, GEOGRAPHIC, identify, type Definition } from './definition';
import { epsgDatum, epsgSystem, epsgVertical, type Datum, type VerticalSystem } from './epsg';
import { formatProjText, metresPerUnitOf, parseProjText } from './proj-text';
import { ellipsoidText } from './projection-methods';
import { readWkt, readWktVertical } from './wkt';

/** A site grid in metres, with no place on the globe. */
export const LOCAL_GRID = 'local';
export const LON_LAT = 'EPSG:4326';
export const WEB_MERCATOR = 'EPSG:3857';

/** What a `crs` means. A `crs` is an EPSG code, WKT, PROJ text or `local`; its coordinates are easting first. */
export interface CoordinateSystem extends Definition {
  name: string;
  kind: 'projected' | 'geographic' | 'local';
  /** 1 for a geographic system. */
  metresPerUnit: number;
  epsg?: number;
  /** Where the system is meant to be used, in degrees. */
  area?: Bounds;
}

/** The sphere that web maps project WGS 84 latitudes on. */
export const WEB_SPHERE: Datum = { ellipsoid: '+a=6378137 +b=6378137 +nadgrids=@null' };

const WEB_MERCATOR_CODES = [3857, 3785, 900913, 102100, 102113];
const WGS84_3D = 4979;
const GEOGRAPHIC_OF_PROJ_DATUM: Record<string, number> = {
  wgs84: 4326,
  nad83: 4269,
  nad27: 4267,
  potsdam: 4314,
  osgb36: 4277,
  ggrs87: 4121,
  carthage: 4223,
  hermannskogel: 4312,
  ire65: 4299,
  nzgd49: 4272,
};
const TERMS_OUTSIDE_PROJECTION =
  /^(ellps|datum|towgs84|nadgrids|a|b|rf|f|R|pm|no_defs|type|wktext|geoid\w+|vunits)$/;

function epsgCodeIn(crs: string): number | undefined {
  if (/^(WGS ?84|(.*:)?CRS:?84)$/i.test(crs)) return 4326;
  const code = /^(?:(?:\+init=)?(?:EPSG|ESRI)[:\s]*|urn:.*:EPSG:[\d.]*:)?(\d+)(?:\+\d+)?$/i.exec(crs)?.[1];
  return code ? Number(code) : undefined;
}

function readProjText(text: string): Definition | string {
  const terms = parseProjText(text);
  if (terms.nadgrids === '@null' && terms.proj === 'merc' && !Number(terms.x_0) && !Number(terms.y_0))
    return WEB_MERCATOR;
  const projection = /^(long?lat|latlong?)$/.test(terms.proj ?? '')
    ? GEOGRAPHIC
    : formatProjText(
        Object.fromEntries(Object.entries(terms).filter(([key]) => !TERMS_OUTSIDE_PROJECTION.test(key))),
      );
  if (terms.nadgrids === '@null') return { projection, datum: WEB_SPHERE };
  const named = epsgDatum(GEOGRAPHIC_OF_PROJ_DATUM[terms.datum?.toLowerCase() ?? ''] ?? 0);
  if (terms.datum && !named) throw new InputError(say('crs.unknownDatum', { name: terms.datum }));

  const { ellps, a, b, rf, R, pm } = terms;
  const shape = new proj4.Proj(formatProjText({ proj: 'longlat', ellps, a, b, rf, R, pm })) as unknown as {
    a: number;
    b: number;
    from_greenwich?: number;
  };
  // proj4 takes an ellipsoid that it does not know for WGS 84.
  if (ellps && shape.a === 6378137 && !/^(WGS|GRS|MERIT|APL)/i.test(ellps)) {
    throw new InputError(say('crs.unknownEllipsoid', { name: ellps }));
  }
  const flattening = shape.a === shape.b ? 0 : shape.a / (shape.a - shape.b);
  const datum = named ?? {
    ellipsoid: ellipsoidText(shape.a, flattening, ((shape.from_greenwich ?? 0) * 180) / Math.PI),
  };
  if (terms.towgs84) return { projection, datum: { ...datum, shift: { toWgs84: terms.towgs84 } } };
  const same = identify({ projection, datum });
  return same ? `EPSG:${same.code}` : { projection, datum };
}

function complete(definition: Definition, epsg?: number, area?: Bounds): CoordinateSystem {
  const { projection, datum } = definition;
  const terms = parseProjText(projection);
  const metresPerUnit = metresPerUnitOf(terms);
  const shiftValues = datum.shift?.toWgs84.split(',').map(Number) ?? [0, 0, 0];
  const numbers = Object.entries(terms).filter(([key]) =>
    /^(lat_|lon|[xyk]_0|k$|zone|alpha|gamma)/.test(key),
  );
  if (
    !(metresPerUnit > 0) ||
    /NaN|Infinity/.test(datum.ellipsoid) ||
    ![3, 7].includes(shiftValues.length) ||
    ![...shiftValues, ...numbers.map(([, value]) => Number(value))].every(Number.isFinite)
  ) {
    throw new InputError(say('crs.notANumber'));
  }
  try {
    new proj4.Proj(fullProjText(definition));
  } catch {
    throw new InputError(say('crs.badProjection', { name: terms.proj ?? '' }));
  }
  const kind = projection === GEOGRAPHIC ? 'geographic' : 'projected';
  const name = definition.name ?? `Custom system (${terms.proj ?? ''})`;
  return { name, kind, metresPerUnit, epsg, area, projection, datum };
}

function read(crs: string): CoordinateSystem {
  if (crs.toLowerCase() === LOCAL_GRID) {
    return { name: 'Local grid', kind: 'local', metresPerUnit: 1, projection: '', datum: { ellipsoid: '' } };
  }
  const code = epsgCodeIn(crs);
  if (code !== undefined) {
    if (WEB_MERCATOR_CODES.includes(code)) {
      return complete(
        { name: 'WGS 84 / Pseudo-Mercator', projection: '+proj=merc', datum: WEB_SPHERE },
        3857,
      );
    }
    const system = epsgSystem(code === WGS84_3D ? 4326 : code);
    if (!system) throw new InputError(say('crs.unknownCode'));
    return complete(system, system.code, system.area);
  }
  const isWkt = /^\w+\s*[[(]/.test(crs);
  if (!isWkt && !/\bproj\s*=/.test(crs)) throw new InputError(say('crs.unknownNotation'));
  const meaning = isWkt ? readWkt(crs) : readProjText(crs);
  return typeof meaning === 'string' ? read(meaning) : complete(meaning, identify(meaning)?.code);
}

const described = new Map<string, CoordinateSystem>();

/** Throws `InputError` if the system cannot be used. */
export function describeSystem(crs: string): CoordinateSystem {
  let system = described.get(crs);
  if (system) return system;
  try {
    system = read(crs.trim());
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const shown = crs.length > 50 ? `${crs.slice(0, 50)}…` : crs;
    throw new InputError(say('crs.unusable', { system: shown.replace(/\s+/g, ' '), cause: error.said }));
  }
  described.set(crs, system);
  return system;
}

/** For example `WGS 84 / UTM zone 32N (EPSG:32632)`. */
export function systemLabel(crs: string): string {
  const { name, epsg } = describeSystem(crs);
  return epsg ? `${name} (EPSG:${epsg})` : name;
}

/** The vertical part of a compound `crs`. */
export function verticalSystemOf(crs: string): VerticalSystem | undefined {
  if (/^\s*\w+\s*[[(]/.test(crs)) return readWktVertical(crs);
  return epsgCodeIn(crs.trim()) ? epsgVertical(Number(/\d+$/.exec(crs.trim())?.[0])) : undefined;
}
