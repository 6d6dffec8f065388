import {
  CROSSING_DEFAULTS,
  type CrossingFeature,
  DEFAULT_STATION_TOLERANCE,
  DEFAULT_VIA_LEVEL_TOLERANCE,
  DEFAULT_VIA_TOLERANCE,
  DEFAULT_WATER_CLEARANCE,
  type StationFeature,
  type ViaFeature,
  type ZoneFeature,
} from '../../shared/document/features';
import type { LandList } from '../layers/layer';
import type { NumberTerm, Term } from '../layers/term';
import { avoidanceTerms, footprintTerm, passingTerms } from '../maps/map-terms';
import { PRICE } from '../preferences/units';
import { t } from '../preferences/wording';

export type LandFeature = ZoneFeature | CrossingFeature | StationFeature | ViaFeature;

type NumberName =
  | 'price'
  | 'landPrice'
  | 'clearance'
  | 'level'
  | 'above'
  | 'below'
  | 'relocation'
  | 'tolerance'
  | 'levelTolerance'
  | 'length'
  | 'x'
  | 'y';

const STRENGTHS = ['always', 'high', 'medium', 'low'] as const;
const CLEARANCE = { unit: 'm', min: 0, max: 1000 };
const LENGTH = { unit: 'm', min: 1, max: 1e6 };
const TRACKS = { unit: '', min: 1, max: 40, decimals: 0 };
const COORDINATE = { unit: 'm', min: -1e8, max: 1e8 };

const number = (name: NumberName, term: NumberTerm): Term => ({ ...term, name, label: t(`term.${name}`) });

const level = (value: number | undefined, blank = t('end.onGround')): Term =>
  number('level', { value, unit: 'm', min: -12_000, max: 12_000, blank });

export function zoneTerms(zone: Omit<ZoneFeature, 'id' | 'name' | 'rings'>): Term[] {
  if (zone.kind === 'corridor') return [];
  if (zone.kind === 'avoid') {
    const options = STRENGTHS.map((value) => ({ value, label: t(`avoidance.${value}`) }));
    const strength = {
      name: 'strength',
      label: t('term.strength'),
      value: zone.strength ?? 'always',
      options,
    };
    return [strength, ...avoidanceTerms(zone), footprintTerm(zone)];
  }
  if (zone.kind === 'water')
    return [
      number('clearance', { ...CLEARANCE, value: zone.clearance ?? DEFAULT_WATER_CLEARANCE }),
      level(zone.level),
    ];
  return [
    number('price', { ...PRICE, unit: '¤/m', value: zone.price ?? 0 }),
    number('landPrice', { ...PRICE, unit: '¤/m²', value: zone.landPrice ?? 0 }),
    footprintTerm(zone),
  ];
}

export function crossingTerms(crossing: Omit<CrossingFeature, 'id' | 'name' | 'points'>): Term[] {
  const terms = { ...CROSSING_DEFAULTS[crossing.kind], ...crossing };
  const way = (name: 'above' | 'below'): Term =>
    number(name, {
      ...CLEARANCE,
      value: terms[name] ?? undefined,
      blank: t('term.forbidden'),
      cleared: null,
    });
  const relocation = number('relocation', { ...PRICE, unit: '¤/m', value: terms.relocation, blank: '0' });
  return [
    way('above'),
    way('below'),
    number('price', { ...PRICE, unit: '¤', value: terms.price }),
    level(terms.level),
    ...(crossing.kind === 'river' ? [] : [...passingTerms(terms), relocation]),
  ];
}

function stationTerms(station: StationFeature): Term[] {
  return [
    number('x', { ...COORDINATE, value: station.x }),
    number('y', { ...COORDINATE, value: station.y }),
    number('tolerance', { ...LENGTH, value: station.tolerance ?? DEFAULT_STATION_TOLERANCE }),
    number('length', { ...LENGTH, value: station.length, blank: t('term.byRules') }),
    level(station.level, t('term.free')),
    { ...TRACKS, name: 'tracks', label: t('site.tracks'), value: station.tracks, blank: t('site.asLoop') },
    number('price', { ...PRICE, unit: '¤', value: station.price, blank: t('site.byPrices') }),
    { name: 'anyGround', label: t('stationWorks.anyGround'), isOn: !!station.anyGround },
  ];
}

function viaTerms(via: ViaFeature): Term[] {
  const levelTolerance = via.levelTolerance ?? DEFAULT_VIA_LEVEL_TOLERANCE;
  return [
    number('x', { ...COORDINATE, value: via.x }),
    number('y', { ...COORDINATE, value: via.y }),
    number('tolerance', { ...LENGTH, value: via.tolerance ?? DEFAULT_VIA_TOLERANCE }),
    level(via.level, t('term.free')),
    ...(via.level === undefined
      ? []
      : [number('levelTolerance', { ...CLEARANCE, min: 0.1, value: levelTolerance })]),
  ];
}

/** The change that a field makes. A zone that is always avoided has no strength, and a switch that is off no entry. */
export function termChange(name: string, value: unknown): Record<string, unknown> {
  return { [name]: value === 'always' || value === false ? undefined : value };
}

export function termsOf(list: LandList, feature: LandFeature): Term[] {
  if ('rings' in feature) return zoneTerms(feature);
  if ('points' in feature) return crossingTerms(feature);
  return list === 'vias' ? viaTerms(feature) : stationTerms(feature);
}
