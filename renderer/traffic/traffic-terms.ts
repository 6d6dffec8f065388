// The fields of the train, the traffic, the carbon and the stations. An empty one shows what is assumed for it.
import { DEFAULT_TRAFFIC } from '../../shared/document/written-traffic';
import { resolveTrain, type WrittenTrain } from '../../shared/document/written-train';
import { DEFAULT_CARBON, DEFAULT_STATION_WORKS } from '../../shared/problem/traffic';
import { InputError } from '../../shared/text/input-error';
import type { Project } from '../../shared/document/project';
import type { Term } from '../layers/term';
import { PRICE } from '../preferences/units';
import { shortNumber, t } from '../preferences/wording';

const KMH = 3.6;
const POSITIVE = { min: 0.001, max: 1e6 };
const METRES = { unit: 'm', min: 0, max: 10_000 };

/** `scale` turns the engine's SI figure into the field's unit. */
const TRAIN_FIELDS = {
  mass: { ...POSITIVE, unit: 't', scale: 1e-3 },
  locomotiveMass: { ...POSITIVE, unit: 't', scale: 1e-3 },
  length: { ...METRES, scale: 1 },
  power: { ...POSITIVE, unit: 'kW', scale: 1e-3 },
  tractiveEffort: { ...POSITIVE, unit: 'kN', scale: 1e-3 },
  maxSpeed: { ...POSITIVE, unit: 'km/h', scale: KMH },
  ratedSpeed: { min: 1, max: 1000, unit: 'km/h', scale: KMH },
  braking: { ...POSITIVE, unit: 'm/s²', scale: 1 },
  rollingResistance: { min: 0, max: 1000, unit: '‰', scale: 1000 },
  airResistance: { min: 0, max: 1000, unit: '‰', scale: 1000 * (100 / KMH) ** 2 },
  efficiency: { min: 0.01, max: 1, unit: '', scale: 1 },
  regeneration: { min: 0, max: 1, unit: '', scale: 1 },
};

const TRAFFIC_FIELDS = {
  years: { unit: '', min: 1, max: 200 },
  discountRate: { unit: '%', min: 0, max: 50 },
  energyPrice: { ...PRICE, unit: '¤/kWh' },
  hourPrice: { ...PRICE, unit: '¤/h' },
  trackUpkeep: { ...PRICE, unit: '¤/m' },
  wearUpkeep: { ...PRICE, unit: '¤/m' },
  curveUpkeep: { ...PRICE, unit: '¤/°' },
  structureUpkeep: { ...PRICE, unit: '¤/m' },
  usableMinutes: { unit: 'min', min: 60, max: 1440 },
  stationInterval: { unit: 'min', min: 0, max: 60 },
};

const CARBON_UNITS: Record<keyof typeof DEFAULT_CARBON, string> = {
  ...{ price: '¤/t', cut: 'kg/m³', fill: 'kg/m³', haul: 'kg/m³·km', wall: 'kg/m²' },
  ...{ track: 'kg/m', bridge: 'kg/m', tunnel: 'kg/m', energy: 'kg/kWh' },
};

const keysOf = <Key extends string>(record: Record<Key, unknown>): Key[] => Object.keys(record) as Key[];

/** A cleared term is taken out, or it would hide its default. Undefined once none is left. */
export function withOwnTerm<Terms extends object>(
  terms: Terms | undefined,
  name: string,
  value: unknown,
): Terms | undefined {
  const entries = Object.entries({ ...terms, [name]: value }).filter(
    ([, given]) => given !== undefined && given !== false,
  );
  return entries.length > 0 ? (Object.fromEntries(entries) as Terms) : undefined;
}

function assumedFor(train: WrittenTrain | undefined, name: keyof typeof TRAIN_FIELDS): string {
  try {
    const value = resolveTrain(withOwnTerm(train, name, undefined))[name] * TRAIN_FIELDS[name].scale;
    return Number.isFinite(value) ? shortNumber(value, value < 10 ? 3 : 1) : t('train.byCurve');
  } catch (error) {
    // The check of the line says what is wrong with the train.
    if (error instanceof InputError) return '';
    throw error;
  }
}

export function trainTerms(train?: WrittenTrain): Term[] {
  return keysOf(TRAIN_FIELDS).map((name) => {
    const { unit, min, max } = TRAIN_FIELDS[name];
    const label = t(`train.${name}`);
    return { name, label, unit, min, max, value: train?.[name], blank: assumedFor(train, name) };
  });
}

export function dwellTerm(train?: WrittenTrain): Term {
  const range = { unit: 's', min: 0, max: 86_400 };
  return { ...range, name: 'dwell', label: t('train.dwell'), value: train?.dwell, blank: t('rules.off') };
}

export function trafficTerms(traffic: Project['traffic']): Term[] {
  const pairs = { name: 'pairs', label: t('traffic.pairs'), unit: '', min: 0.01, max: 1000 };
  return [
    { ...pairs, value: traffic?.pairs, blank: t('rules.off') },
    ...(traffic ? keysOf(TRAFFIC_FIELDS) : []).map((name) => ({
      ...TRAFFIC_FIELDS[name],
      name,
      label: t(`traffic.${name}`),
      value: traffic![name],
      blank: shortNumber(DEFAULT_TRAFFIC[name]),
    })),
  ];
}

export function carbonTerms(carbon: Project['carbon']): Term[] {
  return keysOf(CARBON_UNITS).map((name) => ({
    ...PRICE,
    name,
    label: t(`carbon.${name}`),
    unit: CARBON_UNITS[name],
    value: carbon?.[name],
    blank: shortNumber(DEFAULT_CARBON[name]),
  }));
}

export function stationWorksTerms(works: Project['stationWorks'] = {}): Term[] {
  const named = (name: keyof typeof DEFAULT_STATION_WORKS) => ({
    name,
    label: t(`stationWorks.${name}`),
  });
  const figure = (name: Exclude<keyof typeof works, 'termini' | 'anyGround'>, range = METRES) => ({
    ...named(name),
    ...range,
    value: works[name],
    blank: shortNumber(DEFAULT_STATION_WORKS[name]),
  });
  return [
    { ...named('termini'), isOn: !!works.termini },
    { ...figure('tracks', { unit: '', min: 2, max: 40 }), decimals: 0 },
    figure('trackSpacing', { unit: 'm', min: 2, max: 30 }),
    { ...named('anyGround'), isOn: !!works.anyGround },
    ...(works.anyGround ? [] : [figure('maxHeight'), figure('maxDepth'), figure('longestBridge')]),
  ];
}
