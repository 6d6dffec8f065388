import { FOOT, US_SURVEY_FOOT } from '../../base/length-units';
import { InputError } from '../../text/input-error';
import { say } from '../../text/message';
import { crsOf, fullProjText, GEOGRAPHIC } from './definition';
import {
  allEpsgSystems,
  epsgDatum,
  epsgEllipsoid,
  epsgSystem,
  epsgVertical,
  findDatums,
  type Datum,
  type VerticalSystem,
} from './epsg';
import { formatProjText, metresPerUnitOf, parseProjText } from './proj-text';
import { ellipsoidText, projectionText } from './projection-methods';
import { heightUnitOfSize } from './wkt';

/** A GeoTIFF's keys by their numbers (OGC 19-008r4). */
export type GeoKeys = Map<number, string | number[]>;

const KEY = {
  modelType: 1024,
  rasterType: 1025,
  citation: 1026,
  geographicSystem: 2048,
  datum: 2050,
  angularUnit: 2054,
  ellipsoid: 2056,
  semiMajorAxis: 2057,
  semiMinorAxis: 2058,
  inverseFlattening: 2059,
  primeMeridian: 2061,
  toWgs84: 2062,
  projectedSystem: 3072,
  projectedCitation: 3073,
  conversion: 3074,
  method: 3075,
  linearUnit: 3076,
  linearUnitSize: 3077,
  verticalSystem: 4096,
  verticalUnit: 4099,
};

const USER_DEFINED = 32767;
const [MODEL_PROJECTED, MODEL_GEOGRAPHIC] = [1, 2];
const RASTER_IS_POINT = 2;
const GRAD = 9105;
const WEB_MERCATOR_CODES = [3857, 3785];
const METRES_PER_UNIT: Record<number, number> = { 9001: 1, 9002: FOOT, 9003: US_SURVEY_FOOT, 1033: 0.01 };

const METHODS: Record<number, string> = {
  1: 'Transverse Mercator',
  3: 'Hotine Oblique Mercator',
  5: 'Swiss Oblique Cylindrical',
  7: 'Mercator',
  8: 'Lambert Conformal Conic 2SP',
  9: 'Lambert Conformal Conic 1SP',
  10: 'Lambert Azimuthal Equal Area',
  11: 'Albers',
  12: 'Azimuthal Equidistant',
  13: 'Equidistant Conic',
  14: 'Stereographic',
  15: 'Polar Stereographic',
  16: 'Oblique Stereographic',
  17: 'Equirectangular',
  18: 'Cassini',
  22: 'Polyconic',
  24: 'Sinusoidal',
  26: 'New Zealand Map Grid',
  27: 'Transverse Mercator South Orientated',
  9815: 'Oblique Mercator',
};

function numberOf(keys: GeoKeys, ...alternatives: number[]): number | undefined {
  const value = alternatives.map((key) => keys.get(key)).find((each) => Array.isArray(each));
  return value?.[0];
}

function codeOf(keys: GeoKeys, key: number): number | undefined {
  const code = numberOf(keys, key);
  return code === 0 || code === USER_DEFINED ? undefined : code;
}

function readDatum(keys: GeoKeys): Datum | undefined {
  const known =
    epsgDatum(codeOf(keys, KEY.geographicSystem) ?? 0) ?? findDatums(codeOf(keys, KEY.datum) ?? 0)[0];
  const [major, minor] = [numberOf(keys, KEY.semiMajorAxis), numberOf(keys, KEY.semiMinorAxis)];
  const flattening =
    numberOf(keys, KEY.inverseFlattening) ??
    (major && minor && minor !== major ? major / (major - minor) : 0);
  const ellipsoid =
    known?.ellipsoid ??
    (major
      ? ellipsoidText(major, flattening, numberOf(keys, KEY.primeMeridian))
      : epsgEllipsoid(codeOf(keys, KEY.ellipsoid) ?? 0));
  const toWgs84 = keys.get(KEY.toWgs84);
  if (!ellipsoid) return undefined;
  return Array.isArray(toWgs84)
    ? { ellipsoid, shift: { toWgs84: toWgs84.join() } }
    : (known ?? { ellipsoid });
}

const linearUnitOf = (keys: GeoKeys) =>
  METRES_PER_UNIT[codeOf(keys, KEY.linearUnit) ?? 0] ?? numberOf(keys, KEY.linearUnitSize);

function inUnit(projection: string, metresPerUnit: number): string {
  const to_meter = metresPerUnit === 1 ? undefined : String(metresPerUnit);
  return formatProjText({ ...parseProjText(projection), units: undefined, to_meter });
}

function readProjection(keys: GeoKeys): string | undefined {
  const unit = linearUnitOf(keys) ?? (codeOf(keys, KEY.linearUnit) ? NaN : 1);
  const conversion = codeOf(keys, KEY.conversion);
  const standard = conversion && allEpsgSystems().find((system) => system.conversion === conversion);
  if (standard) return inUnit(standard.projection, unit);
  const scaled = (factor: number, ...alternatives: number[]) => {
    const value = numberOf(keys, ...alternatives);
    return value === undefined ? undefined : value * factor;
  };
  const degrees = numberOf(keys, KEY.angularUnit) === GRAD ? 0.9 : 1;
  // Each parameter has a key for a natural origin, a false origin and a centre, and writers mix them up.
  const parameters = {
    firstParallel: scaled(degrees, 3078),
    secondParallel: scaled(degrees, 3079),
    longitude: scaled(degrees, 3080, 3084, 3088, 3095),
    latitude: scaled(degrees, 3081, 3085, 3089),
    falseEasting: scaled(unit, 3082, 3086, 3090),
    falseNorthing: scaled(unit, 3083, 3087, 3091),
    scale: scaled(1, 3092, 3093),
    azimuth: scaled(degrees, 3094),
    gridAngle: scaled(degrees, 3096),
  };
  return projectionText(METHODS[numberOf(keys, KEY.method) ?? 0] ?? '', parameters, unit);
}

/** The horizontal system of a GeoTIFF as a `crs`, or nothing if its keys name none. */
export function crsOfGeoKeys(keys: GeoKeys): string | undefined {
  const code = codeOf(keys, KEY.projectedSystem);
  if (code) {
    const [system, unit] = [epsgSystem(code), linearUnitOf(keys)];
    if (WEB_MERCATOR_CODES.includes(code)) return 'EPSG:3857';
    // Lidar software pairs the code of a metric system with a key for feet, and the reverse.
    if (system && unit && Math.abs(unit / metresPerUnitOf(parseProjText(system.projection)) - 1) > 1e-7) {
      return crsOf({ ...system, projection: inUnit(system.projection, unit) });
    }
    return `EPSG:${code}`;
  }
  const citation = String(keys.get(KEY.projectedCitation) ?? '') + String(keys.get(KEY.citation) ?? '');
  const esriWkt = /ESRI PE String = (\w+\[.*\])/s.exec(citation)?.[1];
  if (esriWkt) return esriWkt;

  const model = numberOf(keys, KEY.modelType);
  const isProjected = model === MODEL_PROJECTED || keys.has(KEY.method) || keys.has(KEY.conversion);
  const datum = readDatum(keys);
  if (!isProjected) {
    const geographic = codeOf(keys, KEY.geographicSystem);
    if (geographic) return `EPSG:${geographic}`;
    return datum && model === MODEL_GEOGRAPHIC ? crsOf({ projection: GEOGRAPHIC, datum }) : undefined;
  }
  if (!keys.has(KEY.method) && !codeOf(keys, KEY.conversion)) return undefined;
  const projection = readProjection(keys);
  if (!projection || !datum) throw new InputError(say('crs.geoKeys'));
  return keys.has(KEY.toWgs84) ? fullProjText({ projection, datum }) : crsOf({ projection, datum });
}

/** A code that the catalogue lacks still tells one vertical datum from another. */
export function verticalOfGeoKeys(keys: GeoKeys): VerticalSystem | undefined {
  const code = codeOf(keys, KEY.verticalSystem);
  const system = code ? (epsgVertical(code) ?? { name: `EPSG:${code}`, datum: code }) : undefined;
  const unit = heightUnitOfSize(METRES_PER_UNIT[codeOf(keys, KEY.verticalUnit) ?? 0]);
  return unit ? { name: '', datum: 0, ...system, unit } : system;
}

/** Whether the file's coordinates are those of cell centres, not corners. */
export function isPointRegistered(keys: GeoKeys): boolean {
  return numberOf(keys, KEY.rasterType) === RASTER_IS_POINT;
}
