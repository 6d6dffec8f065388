import { FOOT, US_SURVEY_FOOT } from '../../base/length-units';

/** The terms of PROJ text; a flag such as `+south` has an empty value. */
export type ProjTerms = Record<string, string | undefined>;

const METRES_PER_UNIT: Record<string, number> = {
  m: 1,
  km: 1000,
  ft: FOOT,
  'us-ft': US_SURVEY_FOOT,
  yd: 0.9144,
  link: 0.201168,
};

export function parseProjText(text: string): ProjTerms {
  const terms = text.matchAll(/(?:^|\s)\+?([a-z]\w*)(?:\s*=\s*([^\s,]+(?:\s*,\s*[^\s,]+)*))?/gi);
  return Object.fromEntries([...terms].map(([, key, value = '']) => [key!, value.replace(/\s/g, '')]));
}

export function formatProjText(terms: ProjTerms): string {
  return Object.entries(terms)
    .flatMap(([key, value]) => (value === undefined ? [] : [value ? `+${key}=${value}` : `+${key}`]))
    .join(' ');
}

/** NaN for a unit that is not known. */
export function metresPerUnitOf(terms: ProjTerms): number {
  return terms.to_meter ? Number(terms.to_meter) : (METRES_PER_UNIT[terms.units ?? 'm'] ?? NaN);
}

/** The same text for every spelling of one projection, to about a centimetre. */
export function projectionKey(projection: string): string {
  const terms = parseProjText(projection);
  if (terms.proj === 'utm') {
    const y_0 = terms.south === undefined ? '0' : '10000000';
    const lon_0 = String(6 * Number(terms.zone) - 183);
    Object.assign(terms, { proj: 'tmerc', lon_0, k: '0.9996', x_0: '500000', y_0 });
  }
  const fixed = (value: string | undefined, digits: number) => (Number(value ?? 0) + 0).toFixed(digits);
  const { proj, axis, lat_0, lon_0, lonc, lat_ts, alpha, gamma, lat_1, lat_2 = lat_1 } = terms;
  return [
    proj,
    axis,
    'no_uoff' in terms,
    ...[lat_0, lon_0, lonc, lat_ts, alpha, gamma].map((angle) => fixed(angle, 7)),
    ...[lat_1, lat_2].map((angle) => fixed(angle, 7)).sort(),
    fixed(terms.k ?? terms.k_0 ?? '1', 9),
    fixed(terms.x_0, 2),
    fixed(terms.y_0, 2),
    metresPerUnitOf(terms).toFixed(8),
  ].join();
}
