import { z } from 'zod';
import {
  DEFAULT_CARBON,
  DEFAULT_STATION_WORKS,
  JOULES_IN_KWH,
  USUAL_TIMETABLE,
  type Carbon,
  type Traffic,
} from '../problem/traffic';
import type { Problem } from '../problem/problem';
import type { RuleSet } from '../rules/rule-set';
import { priceSchema } from './written-costs';
import { resolveTrain, type WrittenTrain } from './written-train';

/** Planning figures. `pairs` has none in a file. */
export const DEFAULT_TRAFFIC = {
  /** Of trains a day. */
  pairs: 12,
  years: 40,
  /** Per cent a year. */
  discountRate: 4,
  /** Of a kWh drawn, and of an hour of a train and its crew. */
  energyPrice: 0.18,
  hourPrice: 500,
  /** A year: for a metre of track, more for each million tonnes over it, for a degree of curve, and for a metre of bridge or tunnel. */
  trackUpkeep: 30,
  wearUpkeep: 1,
  curveUpkeep: 60,
  structureUpkeep: 100,
  /** In minutes: the part of a day that is open to trains, and what a meeting at one end of a section takes. */
  usableMinutes: USUAL_TIMETABLE.usableTime / 60,
  stationInterval: USUAL_TIMETABLE.interval / 60,
};

export const trafficSchema = z
  .strictObject({
    years: z.number().min(1).max(200),
    discountRate: z.number().min(0).max(50),
    ...{ energyPrice: priceSchema, hourPrice: priceSchema },
    ...{
      trackUpkeep: priceSchema,
      wearUpkeep: priceSchema,
      curveUpkeep: priceSchema,
      structureUpkeep: priceSchema,
    },
    usableMinutes: z.number().min(60).max(1440),
    stationInterval: z.number().min(0).max(60),
  })
  .partial()
  .extend({ pairs: z.number().positive().max(1000) });

export const carbonSchema = z
  .strictObject(
    Object.fromEntries(Object.keys(DEFAULT_CARBON).map((name) => [name, priceSchema])) as Record<
      keyof Carbon,
      typeof priceSchema
    >,
  )
  .partial();

const metres = z.number().min(0).max(10_000);

export const stationWorksSchema = z
  .strictObject({
    tracks: z.int().min(2).max(40),
    trackSpacing: z.number().min(2).max(30),
    ...{ maxHeight: metres, maxDepth: metres, longestBridge: metres },
    ...{ anyGround: z.boolean(), termini: z.boolean() },
  })
  .partial();

export interface OperationInputs {
  /** False leaves stations unbuilt and the train unchecked, as they were in format 1. */
  operation?: boolean;
  train?: WrittenTrain;
  traffic?: z.infer<typeof trafficSchema>;
  carbon?: z.infer<typeof carbonSchema>;
  stationWorks?: z.infer<typeof stationWorksSchema>;
}

/** What 1 at the end of each year is worth today. */
export function annuityOf(years: number, discountRate: number): number {
  const rate = discountRate / 100;
  return rate === 0 ? years : (1 - (1 + rate) ** -years) / rate;
}

function resolveTraffic(
  written: NonNullable<OperationInputs['traffic']>,
  trainMass: number,
  tracks: number,
): Traffic {
  const traffic = { ...DEFAULT_TRAFFIC, ...written };
  const annuity = annuityOf(traffic.years, traffic.discountRate);
  const runsAYear = 365 * traffic.pairs;
  const megatonnes = (2 * runsAYear * trainMass) / 1e9 / tracks;
  return {
    pairs: traffic.pairs,
    runs: runsAYear * traffic.years,
    usableTime: 60 * traffic.usableMinutes,
    interval: 60 * traffic.stationInterval,
    prices: {
      perSecond: (annuity * runsAYear * traffic.hourPrice) / 3600,
      perJoule: (annuity * runsAYear * traffic.energyPrice) / JOULES_IN_KWH,
      perMetre: annuity * (traffic.trackUpkeep + traffic.wearUpkeep * megatonnes),
      perRadian: (annuity * traffic.curveUpkeep * 180) / Math.PI,
      perStructureMetre: annuity * traffic.structureUpkeep,
    },
  };
}

export function resolveOperation(
  project: OperationInputs,
  { tracks }: Problem['section'],
): Pick<Problem, 'train' | 'traffic' | 'carbon' | 'stationWorks'> {
  const train = resolveTrain(project.train);
  return {
    train,
    ...(project.traffic && { traffic: resolveTraffic(project.traffic, train.mass, tracks) }),
    ...(project.carbon && { carbon: { ...DEFAULT_CARBON, ...project.carbon } }),
    ...(project.operation !== false && {
      stationWorks: { ...DEFAULT_STATION_WORKS, ...project.stationWorks },
    }),
  };
}

/** The change that turns the model of operation on or off, and answers the offer of it. */
export function withOperation<Offer extends string>(
  { offers, rules }: { offers?: Offer[]; rules?: RuleSet },
  on: boolean,
) {
  const others = offers?.filter((offer) => offer !== 'operation');
  return {
    operation: on ? undefined : false,
    offers: others?.length ? others : undefined,
    ...(on && rules?.followsLoops === false && { rules: { ...rules, followsLoops: undefined } }),
  };
}

/** The offer matters only to a project that has a train, stations or loops. */
export function isOperationOffered(
  project: OperationInputs & { offers?: string[]; stations: unknown[]; rules?: RuleSet },
): boolean {
  const { train, stations, rules } = project;
  const matters =
    train !== undefined ||
    stations.length > 0 ||
    (rules?.maxStationSpacing ?? rules?.followsLoops ?? undefined) !== undefined;
  return matters && project.operation === false && !!project.offers?.includes('operation');
}
