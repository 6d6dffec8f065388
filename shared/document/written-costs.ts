import { z } from 'zod';
import { DEFAULT_BELL, DEFAULT_COSTS, DEFAULT_PRICES, type Prices, type Costs } from '../problem/prices';
import { DETAILS, SECTIONS, type Section } from '../problem/section';

/** For forms. `¤` stands for the currency. */
export const PRICE_UNITS: Record<keyof Prices, string> = {
  ...{
    cut: '¤/m³',
    fill: '¤/m³',
    topsoil: '¤/m³',
    borrow: '¤/m³',
    spoil: '¤/m³',
    haul: '¤/(m³·km)',
    bulking: '',
    reusable: '',
  },
  ...{
    wall: '¤/m²',
    wallPerHeight: '¤/m³',
    track: '¤/m',
    station: '¤',
    loop: '¤',
    land: '¤/m²',
    culvert: '¤',
    culvertPerMetre: '¤/m',
  },
  ...{ streamDiversion: '¤', slopeProtection: '¤/m²', bankProtection: '¤/m' },
  ...{ snowLine: 'm', snowProtection: '¤/m' },
  ...{ bridge: '¤/m', bridgePerHeight: '¤/m²', bridgeOverWater: '¤/m', abutment: '¤' },
  ...{ tunnel: '¤/m', tunnelPerKm: '¤/(m·km)', portal: '¤', doubleTrackFactor: '' },
  ...{ operatingLength: '¤/m', operatingCurvature: '¤/°', operatingRiseAndFall: '¤/m' },
  ...{ maxFillHeight: 'm', minBridgeLength: 'm', minTunnelLength: 'm', minStructureGap: 'm' },
};

export const priceSchema = z.number().min(0).max(1e12);
const positive = z.number().positive().max(1e6);
const prices = Object.fromEntries(Object.keys(DEFAULT_PRICES).map((name) => [name, priceSchema]));

/** A model's name stands for its default prices. */
export const costsSchema = z.preprocess(
  (written) => (typeof written === 'string' ? { model: written.trim().toLowerCase() } : written),
  z.discriminatedUnion('model', [
    z
      .strictObject({
        model: z.literal('quantities'),
        currency: z.string().max(12),
        ...(prices as Record<keyof Prices, typeof priceSchema>),
        bulking: z.number().min(0.5).max(2),
        reusable: z.number().min(0).max(1),
        snowLine: z.number().min(-12_000).max(12_000),
      })
      .partial(),
    z.strictObject({
      model: z.literal('bell'),
      atGrade: priceSchema.optional(),
      bridge: priceSchema.optional(),
      tunnel: priceSchema.optional(),
      fillScale: positive.optional(),
      cutScale: positive.optional(),
    }),
  ]),
);

export type WrittenCosts = z.infer<typeof costsSchema>;

export function resolveCosts(written: WrittenCosts = {}): Costs {
  return written.model === 'bell' ? { ...DEFAULT_BELL, ...written } : { ...DEFAULT_COSTS, ...written };
}

const width = z.number().min(0).max(1000);

export const sectionSchema = z.preprocess(
  (written) => (typeof written === 'string' ? { preset: written.trim().toLowerCase() } : written),
  z
    .strictObject({
      preset: z.enum(Object.keys(SECTIONS) as (keyof typeof SECTIONS)[]),
      tracks: z.literal([1, 2]),
      formationWidth: width.positive(),
      fillSlope: z.number().min(0).max(100),
      cutSlope: z.number().min(0).max(100),
      ditchWidth: width,
      ditchDepth: width,
      maxSlopeWidth: width.positive(),
      landMargin: width,
      benchHeight: z.number().min(1).max(1000),
      benchWidth: width,
      topsoilDepth: z.number().min(0).max(5),
      toeDepth: width,
      toeSlope: z.number().positive().max(100),
      trackDepth: z.number().min(0).max(5),
    })
    .partial(),
);

export type WrittenSection = z.infer<typeof sectionSchema>;

/** A section that names no preset is plain: no ditch, and a wall only where a slope all but never lands. */
export function resolveSection({ preset, ...written }: WrittenSection = { preset: 'single' }): Section {
  const base = SECTIONS[preset ?? (written.tracks === 2 ? 'double' : 'single')];
  const section = { ...base, ...(!preset && { ditchWidth: 0, maxSlopeWidth: 120 }), ...written };
  const { benchHeight = DETAILS.benchHeight, benchWidth = DETAILS.benchWidth } = section;
  const { toeDepth = DETAILS.toeDepth, toeSlope = Math.max(DETAILS.toeSlope, section.fillSlope) } = section;
  // One of a pair calls for the other.
  return {
    ...section,
    ...((section.benchHeight ?? section.benchWidth) !== undefined && { benchHeight, benchWidth }),
    ...((section.toeDepth ?? section.toeSlope) !== undefined && { toeDepth, toeSlope }),
  };
}

export { DEFAULT_TRAIN, resolveTrain, TRAIN_UNITS } from './written-train';
