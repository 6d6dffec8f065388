// What the report says of the train, the traffic and the carbon.
import { DEFAULT_TRAFFIC } from '../../document/written-traffic';
import type { Summary } from '../../evaluation/summary';
import { DEFAULT_CARBON, DEFAULT_STATION_WORKS, type Carbon, type StationWorks } from '../../problem/traffic';
import { pullAt, resistanceAt } from '../../train/forces';
import type { Setting } from '../deliverable';
import { trainTitle } from '../named-traffic';
import { KMH } from '../speed-trace';
import { rounded, type Cell, type Table } from '../tables/table';
import type { Figure } from './land-comparison';

/** A title, and a unit in which ¤ is the currency. */
type Terms<Key extends string> = Record<Key, [title: string, unit: string]>;

const TRAFFIC_TERMS: Terms<keyof typeof DEFAULT_TRAFFIC> = {
  pairs: ['Pairs of trains', 'a day'],
  years: ['Length of the study', 'years'],
  discountRate: ['Discount rate', '% a year'],
  energyPrice: ['Energy drawn', '¤/kWh'],
  hourPrice: ['A train and its crew', '¤/h'],
  trackUpkeep: ['Upkeep of track', '¤/m a year'],
  wearUpkeep: ['More for each million tonnes', '¤/m a year'],
  curveUpkeep: ['Upkeep of curves', '¤/° a year'],
  structureUpkeep: ['Upkeep of bridges and tunnels', '¤/m a year'],
  usableMinutes: ['Time open to trains', 'min a day'],
  stationInterval: ['A meeting of two trains', 'min'],
};

const CARBON_TERMS: Terms<keyof Carbon> = {
  cut: ['Cut', 'kg/m³'],
  fill: ['Fill', 'kg/m³'],
  haul: ['Haul', 'kg/m³·km'],
  wall: ['Retaining wall', 'kg/m²'],
  track: ['Track', 'kg/m'],
  bridge: ['Bridge', 'kg/m'],
  tunnel: ['Tunnel', 'kg/m'],
  energy: ['Energy drawn', 'kg/kWh'],
  price: ['Price of carbon', '¤/t'],
};

const STATION_TERMS: Terms<keyof StationWorks> = {
  tracks: ['Tracks in a loop', ''],
  trackSpacing: ['Spacing of tracks', 'm'],
  maxHeight: ['Highest bank', 'm'],
  maxDepth: ['Deepest cutting', 'm'],
  longestBridge: ['Bridges and higher banks in all', 'm'],
  anyGround: ['May stand on any ground', ''],
  termini: ["A station's gradient at both ends", ''],
};

/** Without `given` values it has no rows. */
function termsTable<Key extends string>(
  title: string,
  { problem: { costs } }: Setting,
  terms: Terms<Key>,
  defaults: Record<Key, number | boolean>,
  given?: Partial<Record<Key, number | boolean>>,
): Table {
  const currency = costs.model === 'quantities' ? costs.currency : '';
  const rows = (given ? (Object.keys(terms) as Key[]) : []).map((key) => {
    const [item, unit] = terms[key];
    const value: number | boolean = given?.[key] ?? defaults[key];
    const isOwn = value !== defaults[key] || key === 'pairs';
    const shown = typeof value === 'number' ? value : value ? 'yes' : 'no';
    return [item, key, shown, unit.replace('¤', () => currency), isOwn ? 'own' : 'planning figure'];
  });
  return { title, columns: ['Item', 'Key', 'Value', 'Unit', 'Status'], rows };
}

export function trafficUsed(setting: Setting): Table {
  return termsTable('Traffic', setting, TRAFFIC_TERMS, DEFAULT_TRAFFIC, setting.project.traffic);
}

export function carbonUsed(setting: Setting): Table {
  const given = setting.study.evaluation.quantities && (setting.problem.carbon ?? {});
  return termsTable('Carbon factors, in CO₂e', setting, CARBON_TERMS, DEFAULT_CARBON, given);
}

export function stationWorksUsed(setting: Setting): Table {
  const given = setting.study.evaluation.stations.length > 0 ? setting.problem.stationWorks : undefined;
  return termsTable('How stations and loops are built', setting, STATION_TERMS, DEFAULT_STATION_WORKS, given);
}

export function trainUsed({ project, problem: { train } }: Setting): Table {
  const vehicles = project.train?.vehicles ?? [];
  const rows: Cell[][] = [
    ['Mass, loaded', rounded(train.mass / 1000, 0), 't'],
    ['Of that, traction units', rounded(train.locomotiveMass / 1000, 0), 't'],
    ['Length', rounded(train.length, 0), train.length > 0 ? 'm' : 'm: taken as a point'],
    ['Top speed', rounded(KMH * train.maxSpeed, 0), 'km/h'],
    ['Rated speed', rounded(KMH * train.ratedSpeed, 1), 'km/h'],
    ['Tractive effort at the start', rounded(pullAt(train, 0) / 1000, 0), 'kN'],
    ['Tractive effort at the rated speed', rounded(pullAt(train, train.ratedSpeed) / 1000, 0), 'kN'],
    ['Tractive effort at top speed', rounded(pullAt(train, train.maxSpeed) / 1000, 0), 'kN'],
    ['Resistance at top speed', rounded(1000 * resistanceAt(train, train.maxSpeed), 1), '‰'],
    ['Braking', rounded(train.braking), 'm/s²'],
    ['Energy that reaches the wheel', rounded(100 * train.efficiency, 0), '%'],
    ['Braking energy that comes back', rounded(100 * train.regeneration, 0), '%'],
    ...(train.dwell === undefined ? [] : [['Stop at each named station', train.dwell, 's']]),
    ...vehicles.map(({ name, type, count }) => [name || type, count, 'in the train']),
  ];
  return { title: `Train: ${trainTitle(train, project.train)}`, columns: ['Item', 'Value', 'Unit'], rows };
}

const ifItRuns = ({ runningTime }: Summary, value = NaN, decimals = 0): Cell =>
  runningTime.forward === null || runningTime.back === null ? null : rounded(value, decimals);

/** For the lines side by side. A line on which the train stalls has no figure that rests on its run. */
export const TRAFFIC_FIGURES: Figure[] = [
  ['Energy out, kWh', (line) => ifItRuns(line, line.energy.forward.drawn)],
  ['Energy back, kWh', (line) => ifItRuns(line, line.energy.back.drawn)],
  ['Greatest trailing load out, t', ({ trailingLoad }) => rounded(trailingLoad.forward, 0)],
  ['Greatest trailing load back, t', ({ trailingLoad }) => rounded(trailingLoad.back, 0)],
  ['Stations and loops', ({ stations }) => stations.length || null],
  ['Capacity, pairs of trains a day', (line) => ifItRuns(line, line.capacity?.pairs, 1)],
  ['Carbon to build, t CO₂e (planning figure)', ({ carbon }) => rounded(carbon?.construction ?? NaN, 0)],
  ['Carbon to run, t CO₂e (planning figure)', (line) => ifItRuns(line, line.carbon?.operation ?? NaN)],
];
