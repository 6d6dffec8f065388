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
import { PRICE } from '../preferences/units';
import { t } from '../preferences/wording';

export type LandFeature = ZoneFeature | CrossingFeature | StationFeature | ViaFeature;

/** A number that a feature may set. `blank` says what an empty field means, and `cleared` is what is then stored. */
interface Term {
  name:
    | 'price'
    | 'landPrice'
    | 'clearance'
    | 'level'
    | 'above'
    | 'below'
    | 'tolerance'
    | 'levelTolerance'
    | 'length'
    | 'x'
    | 'y';
  value: number | undefined;
  unit: string;
  min: number;
  max: number;
  blank?: string;
  cleared?: null;
}

const CLEARANCE = { unit: 'm', min: 0, max: 1000 };
const LENGTH = { unit: 'm', min: 1, max: 1e6 };
const COORDINATE = { unit: 'm', min: -1e8, max: 1e8 };

const level = (value: number | undefined): Term => ({
  name: 'level',
  value,
  unit: 'm',
  min: -12_000,
  max: 12_000,
  blank: t('end.onGround'),
});

function zoneTerms(zone: ZoneFeature): Term[] {
  if (zone.kind === 'avoid' || zone.kind === 'corridor') return [];
  if (zone.kind === 'water')
    return [
      { ...CLEARANCE, name: 'clearance', value: zone.clearance ?? DEFAULT_WATER_CLEARANCE },
      level(zone.level),
    ];
  return [
    { ...PRICE, name: 'price', unit: '¤/m', value: zone.price ?? 0 },
    { ...PRICE, name: 'landPrice', unit: '¤/m²', value: zone.landPrice ?? 0 },
  ];
}

function crossingTerms(crossing: CrossingFeature): Term[] {
  const terms = { ...CROSSING_DEFAULTS[crossing.kind], ...crossing };
  const way = (name: 'above' | 'below'): Term => ({
    ...CLEARANCE,
    name,
    value: terms[name] ?? undefined,
    blank: t('term.forbidden'),
    cleared: null,
  });
  return [
    way('above'),
    way('below'),
    { ...PRICE, name: 'price', unit: '¤', value: terms.price },
    level(terms.level),
  ];
}

function stationTerms(station: StationFeature): Term[] {
  return [
    { ...COORDINATE, name: 'x', value: station.x },
    { ...COORDINATE, name: 'y', value: station.y },
    { ...LENGTH, name: 'tolerance', value: station.tolerance ?? DEFAULT_STATION_TOLERANCE },
    { ...LENGTH, name: 'length', value: station.length, blank: t('term.byRules') },
  ];
}

function viaTerms(via: ViaFeature): Term[] {
  const levelTolerance = via.levelTolerance ?? DEFAULT_VIA_LEVEL_TOLERANCE;
  return [
    { ...COORDINATE, name: 'x', value: via.x },
    { ...COORDINATE, name: 'y', value: via.y },
    { ...LENGTH, name: 'tolerance', value: via.tolerance ?? DEFAULT_VIA_TOLERANCE },
    { ...level(via.level), blank: t('term.free') },
    ...(via.level === undefined
      ? []
      : [{ ...CLEARANCE, min: 0.1, name: 'levelTolerance' as const, value: levelTolerance }]),
  ];
}

export function termsOf(list: LandList, feature: LandFeature): Term[] {
  if ('rings' in feature) return zoneTerms(feature);
  if ('points' in feature) return crossingTerms(feature);
  return list === 'vias' ? viaTerms(feature) : stationTerms(feature);
}
