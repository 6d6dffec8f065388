// What a line crosses and takes, and the pits and tips that it uses, named alike in every export.
import type { SiteUse } from '../cost/cost-model';
import type { Evaluation } from '../evaluation/evaluation';
import type { Column, Geology } from '../land/geology';
import { LAND_KINDS, type EarthSite, type WayKind } from '../land/land';
import type { Problem } from '../problem/problem';
import type { TakenBuilding } from '../works/land-take';
import type { BuiltCrossing, CrossingStructure } from '../works/road-crossings';
import type { Setting } from './deliverable';

export const CROSSING_TITLES: Record<CrossingStructure, string> = {
  overbridge: 'overbridge',
  underbridge: 'underbridge',
  levelCrossing: 'level crossing',
  closure: 'closure',
  underViaduct: 'under viaduct',
  overTunnel: 'over tunnel',
};

export const WAY_TITLES: Record<WayKind, string> = {
  road: 'road',
  motorway: 'motorway',
  mainRoad: 'main road',
  street: 'street',
  track: 'farm track',
  railway: 'railway',
  river: 'river',
};

export const TAKEN_KINDS = [...LAND_KINDS, 'other'] as const;
export const LAND_TITLES: Record<(typeof TAKEN_KINDS)[number], string> = {
  settlement: 'Settlement',
  forest: 'Forest',
  protected: 'Protected area',
  water: 'Water',
  avoided: 'Zones to avoid',
  priced: 'Priced zones',
  other: 'Other land',
};

export const CROSSINGS_NOTE =
  'An overbridge carries the road over the line, and an underbridge the line over the road. Skew is from square. Clearance is from the road up to the formation, or from the rails up to the road. A negative raise lowers the road.';

export const crossingNumber = (index: number): string => `X${index + 1}`;
export const buildingNumber = (index: number): string => `H${index + 1}`;

export interface NamedCrossing extends BuiltCrossing {
  number: string;
  /** Its name, or else its kind of way; and its structure. */
  title: string;
}

export function namedCrossings({ crossings }: Evaluation): NamedCrossing[] {
  return crossings.map((crossing, index) => ({
    ...crossing,
    number: crossingNumber(index),
    title: `${crossing.name || WAY_TITLES[crossing.way]}, ${CROSSING_TITLES[crossing.kind]}`,
  }));
}

/** A level crossing and a closed road have none. */
export const hasClearance = ({ kind }: BuiltCrossing): boolean =>
  kind !== 'levelCrossing' && kind !== 'closure';

export function namedBuildings({ landTake }: Evaluation): (TakenBuilding & { number: string })[] {
  return landTake.buildings.map((building, index) => ({ ...building, number: buildingNumber(index) }));
}

/** Whether there is more to say than the area that the line takes in all. */
export function takesKnownLand({ landTake }: Pick<Evaluation, 'landTake'>): boolean {
  const { buildings, hectares, relocated } = landTake;
  return buildings.length > 0 || relocated > 0 || LAND_KINDS.some((kind) => hectares[kind]);
}

export type UsedSite = EarthSite & Pick<SiteUse, 'volume' | 'haul'> & { kind: 'pit' | 'tip' };

export function usedSites({ problem, study }: Setting): UsedSite[] {
  return (['pit', 'tip'] as const).flatMap((kind) =>
    (problem.haulage?.[`${kind}s`] ?? []).map((site, index) => {
      const { volume = 0, haul = 0 } = study.evaluation.quantities?.[`${kind}s`]?.[index] ?? {};
      return { ...site, kind, volume, haul };
    }),
  );
}

/** Such as `clay 4 m / granite`. */
export function columnText({ materials }: Pick<Geology, 'materials'>, column: Column): string {
  return column
    .map(({ material, top, bottom }) => {
      const { name } = materials[material]!;
      return bottom < Infinity ? `${name} ${Number((bottom - top).toFixed(2))} m` : name;
    })
    .join(' / ');
}

/** Whom an export must credit, if it carries the data of a map or a price that rests on one. Empty otherwise. */
export const creditsOf = ({ map }: Problem): string => map?.features.credits.join('; ') ?? '';
