import { formatProjText } from './proj-text';

/** A projection's parameters as WKT and GeoTIFF give them, in degrees and metres. */
export interface ProjectionParameters {
  latitude?: number;
  longitude?: number;
  firstParallel?: number;
  secondParallel?: number;
  scale?: number;
  azimuth?: number;
  gridAngle?: number;
  falseEasting?: number;
  falseNorthing?: number;
}

type Terms = Record<string, number | string | undefined>;
type Method = (parameters: ProjectionParameters) => Terms;

const centred =
  (proj: string, more: Terms = {}): Method =>
  (p) => ({ proj, ...more, lat_0: p.latitude, lon_0: p.longitude, k: p.scale });

const conic =
  (proj: string): Method =>
  (p) => ({ ...centred(proj)(p), lat_1: p.firstParallel ?? p.latitude, lat_2: p.secondParallel });

const cylindrical =
  (proj: string): Method =>
  (p) => ({ proj, lon_0: p.longitude, lat_ts: p.firstParallel, k: p.scale });

const oblique =
  (more: Terms): Method =>
  (p) => {
    const gamma = p.gridAngle ?? p.azimuth;
    // The Swiss and Hungarian grids are filed as oblique Mercators with both angles square.
    if (p.azimuth === 90 && gamma === 90 && !('no_uoff' in more)) return centred('somerc')(p);
    return {
      proj: 'omerc',
      ...more,
      lat_0: p.latitude,
      lonc: p.longitude,
      alpha: p.azimuth,
      gamma,
      k: p.scale,
    };
  };

const polar: Method = (p) => {
  const latitude = p.firstParallel ?? p.latitude ?? 90;
  const lat_ts = Math.abs(latitude) === 90 ? undefined : latitude;
  return { proj: 'stere', lat_0: 90 * Math.sign(latitude), lat_ts, lon_0: p.longitude, k: p.scale };
};

/** By the method's name in OGC's, Esri's or EPSG's spelling, letters and digits only. */
const METHODS: [RegExp, Method][] = [
  [/^transversemercatorsouthori/, centred('tmerc', { axis: 'wsu' })],
  [/^(transversemercator|gausskruger)$/, centred('tmerc')],
  [/^lambert(conformalconic|conicconformal)([12]sp)?$/, conic('lcc')],
  [/^albers/, conic('aea')],
  [/^equidistantconic/, conic('eqdc')],
  [/^lambertazimuthalequalarea$/, centred('laea')],
  [/^(oblique|double)stereographic$/, centred('sterea')],
  [/^polarstereographic(variant[ab])?$|^stereographic(north|south)pole$/, polar],
  [/^stereographic$/, centred('stere')],
  [/^mercator([12]sp|variant[ab])?$/, cylindrical('merc')],
  [/^(equirectangular|equidistantcylindrical|platecarree)$/, cylindrical('eqc')],
  [/^(hotine|rectifiedskew).*(center|variantb)$|^obliquemercator$/, oblique({})],
  [
    /^hotineobliquemercator(azimuthnaturalorigin|varianta)?$|^rectifiedskew.*origin$/,
    oblique({ no_uoff: '' }),
  ],
  [/^swissobliquecylindrical$/, centred('somerc')],
  [/^krovak(northorientated)?$/, (p) => ({ ...centred('krovak')(p), alpha: p.azimuth })],
  [/^cassini(soldner)?$/, centred('cass')],
  [/^(american)?polyconic$/, centred('poly')],
  [/^azimuthalequidistant$/, centred('aeqd')],
  [/^newzealandmapgrid$/, centred('nzmg')],
  [/^sinusoidal$/, centred('sinu')],
];

/** PROJ text without the datum, or nothing if the method is not known. */
export function projectionText(
  method: string,
  parameters: ProjectionParameters,
  metresPerUnit: number,
): string | undefined {
  const name = method.toLowerCase().replace(/[^a-z\d]/g, '');
  const terms = METHODS.find(([pattern]) => pattern.test(name))?.[1](parameters);
  if (!terms) return undefined;
  const to_meter = metresPerUnit === 1 ? undefined : metresPerUnit;
  const all: Terms = { ...terms, x_0: parameters.falseEasting, y_0: parameters.falseNorthing, to_meter };
  const tidy = (value: Terms[string]) => (typeof value === 'number' ? String(+value.toPrecision(14)) : value);
  return formatProjText(Object.fromEntries(Object.entries(all).map(([key, value]) => [key, tidy(value)])));
}

export function ellipsoidText(semiMajorAxis: number, inverseFlattening: number, primeMeridian = 0): string {
  const shape = inverseFlattening ? `+rf=${+inverseFlattening.toPrecision(12)}` : `+b=${semiMajorAxis}`;
  return `+a=${+semiMajorAxis.toPrecision(12)} ${shape}${primeMeridian ? ` +pm=${primeMeridian}` : ''}`;
}
