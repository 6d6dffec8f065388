import { z } from 'zod';
import { riversOf } from '../land/map/land-map';
import { networkOf } from '../land/rivers/derive-network';
import {
  DEFAULT_FLOOD_TERMS,
  riversOn,
  type FloodTerms,
  type RiverEdits,
  type Rivers,
} from '../land/rivers/rivers';
import type { SurroundedGround, Surroundings } from '../land/surroundings';
import { coordinateSchema, pointSchema, type CrossingFeature } from './features';
import type { WrittenCosts } from './written-costs';
import { resolveMaps, type MapFile, type WrittenMapTerms } from './written-map';

export const FLOOD_TERM_RANGES: Record<keyof FloodTerms, { min: number; max: number }> = {
  floodFactor: { min: 0.01, max: 100 },
  floodExponent: { min: 0.3, max: 1 },
  freeboard: { min: 0, max: 5 },
  culvertCover: { min: 0, max: 5 },
  riverCover: { min: 0, max: 100 },
};

const terms = Object.entries(FLOOD_TERM_RANGES).map(([name, { min, max }]) => [
  name,
  z.number().min(min).max(max),
]);

const settingsSchema = z
  .strictObject({
    /** False turns rivers off, and keeps the rest for when they are turned on again. */
    on: z.boolean(),
    ...(Object.fromEntries(terms) as Record<keyof FloodTerms, z.ZodNumber>),
    catchments: z.array(
      z.strictObject({ x: coordinateSchema, y: coordinateSchema, area: z.number().positive().max(1e7) }),
    ),
    falseStreams: z.array(pointSchema),
  })
  .partial();

export const riversSchema = z.union([z.boolean(), settingsSchema]);

interface RiverInputs {
  maps?: MapFile[];
  mapTerms?: WrittenMapTerms;
  rivers?: z.infer<typeof riversSchema>;
  costs?: WrittenCosts;
  crossings: readonly CrossingFeature[];
}

export type RiverSettings = FloodTerms & RiverEdits & { on: boolean };

/** As the user has set them, with the defaults filled in. */
export function riverSettingsOf({ rivers = true }: Pick<RiverInputs, 'rivers'>): RiverSettings {
  const written = typeof rivers === 'boolean' ? { on: rivers } : rivers;
  return { on: true, ...DEFAULT_FLOOD_TERMS, catchments: [], falseStreams: [], ...written };
}

/** The bell knows no rivers. */
export function hasRivers(project: Pick<RiverInputs, 'rivers' | 'costs'>): boolean {
  return project.costs?.model !== 'bell' && riverSettingsOf(project).on;
}

/** The change that turns rivers on or off. It keeps what was typed, and answers the offer of them. */
export function withRivers<Offer extends string>(
  { rivers, offers }: Pick<RiverInputs, 'rivers'> & { offers?: Offer[] },
  on: boolean,
) {
  const others = offers?.filter((offer) => offer !== 'rivers');
  return {
    rivers: typeof rivers === 'object' ? { ...rivers, on } : on,
    offers: others?.length ? others : undefined,
  };
}

/** With rivers on, a mapped one that has no terms of its own is passed like any stream: by its flood. */
export function isPlainRiver({ kind, above, below, price, level }: CrossingFeature): boolean {
  return kind === 'river' && [above, below, price, level].every((term) => term === undefined);
}

/** Those that are drawn or imported, and those of the maps. */
export function mappedRiversOf(project: Omit<RiverInputs, 'rivers' | 'costs'>, surroundings?: Surroundings) {
  const drawn = project.crossings.filter(({ kind }) => kind === 'river').map(({ points }) => points);
  const { map } = surroundings ? resolveMaps({ ...project, costRasters: [] }, surroundings) : {};
  return map ? [...drawn, ...riversOf(map)] : drawn;
}

const latest = new WeakMap<object, { key: string; rivers: Rivers }>();

/** Undefined if they are off. The first call on a terrain derives its network, which takes about a second. */
export function resolveRivers(project: RiverInputs, ground: SurroundedGround): Rivers | undefined {
  if (!hasRivers(project)) return undefined;
  const { on, catchments, falseStreams, ...floodTerms } = riverSettingsOf(project);
  const network = networkOf(ground, mappedRiversOf(project, ground.surroundings));
  const key = JSON.stringify([on, catchments, falseStreams, floodTerms]);
  if (latest.get(network)?.key !== key) {
    latest.set(network, { key, rivers: riversOn(network, floodTerms, { catchments, falseStreams }) });
  }
  return latest.get(network)!.rivers;
}
