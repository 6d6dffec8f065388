import { z } from 'zod';
import type { EarthSite, Haulage } from '../land/land';
import type { Costs } from '../problem/prices';
import type { Section } from '../problem/section';
import { coordinateSchema, identity } from './features';
import { priceSchema } from './written-costs';

export const earthSiteSchema = z.strictObject({
  ...identity,
  x: coordinateSchema,
  y: coordinateSchema,
  /** In m³; without it, there is no limit. */
  capacity: z.number().min(0).max(1e12).optional(),
  price: priceSchema.optional(),
});

const length = z.number().min(0).max(1e6);

export const haulageSchema = z
  .strictObject({ longestBridge: length, longestTunnel: length, tunnelFace: z.number().min(0).max(1000) })
  .partial();

export type EarthSiteFeature = z.infer<typeof earthSiteSchema>;

interface HaulageInputs {
  pits?: EarthSiteFeature[];
  tips?: EarthSiteFeature[];
  haulage?: z.infer<typeof haulageSchema>;
}

/** The general prices of borrow and spoil hold a haul to some unknown place. A named one has its own. */
export const SITE_PRICE_SHARE = 1 / 3;

export function haulageDefaults({ tracks }: Pick<Section, 'tracks'>) {
  return { longestBridge: 100, longestTunnel: 0, tunnelFace: tracks === 2 ? 100 : 60 };
}

/** A pit or a tip turns it on, as does any setting of it. */
export function hasHaulage({ pits = [], tips = [], haulage }: HaulageInputs): boolean {
  return haulage !== undefined || pits.length + tips.length > 0;
}

export function resolveHaulage(project: HaulageInputs, costs: Costs, section: Section): Haulage | undefined {
  if (!hasHaulage(project) || costs.model === 'bell') return undefined;
  const sitesOf = (written: EarthSiteFeature[] = [], general: number): EarthSite[] =>
    written.map(({ name, x, y, capacity = Infinity, price = SITE_PRICE_SHARE * general }) => {
      return { name, x, y, capacity, price };
    });
  return {
    pits: sitesOf(project.pits, costs.borrow),
    tips: sitesOf(project.tips, costs.spoil),
    ...haulageDefaults(section),
    ...project.haulage,
  };
}
