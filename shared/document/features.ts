import { z } from 'zod';
import { priceSchema } from './written-costs';
import { RASTER_KINDS, rasterTerms } from './written-map';

export const coordinateSchema = z.number().min(-1e9).max(1e9);
export const levelSchema = z.number().min(-12_000).max(12_000);
const clearance = z.number().min(0).max(1000);

/** Written as `{x, y}` or `[x, y]`, in project coordinates. */
export const pointSchema = z.preprocess(
  (written) => (Array.isArray(written) ? { x: written[0] as unknown, y: written[1] as unknown } : written),
  z.object({ x: coordinateSchema, y: coordinateSchema }),
);

/** A case need give neither; reading it numbers the blanks. */
export const identity = { id: z.string().default(''), name: z.string().default('') };

export const ZONE_KINDS = ['avoid', 'priced', 'water', 'corridor'] as const;
export const CROSSING_KINDS = ['road', 'railway', 'river'] as const;

const zoneTerms = {
  price: priceSchema.optional(),
  landPrice: priceSchema.optional(),
  clearance: clearance.optional(),
  level: levelSchema.optional(),
  /** Makes a zone to avoid one that may be entered at a price. */
  strength: z.enum(['low', 'medium', 'high']).optional(),
  /** The least height of a bridge over a zone to avoid, and depth of a tunnel under it, where those may pass. */
  above: clearance.nullish(),
  below: clearance.nullish(),
  footprint: z.boolean().optional(),
};

const crossingTerms = {
  /** Null forbids that way of passing. */
  above: clearance.nullish(),
  below: clearance.nullish(),
  price: priceSchema.optional(),
  level: levelSchema.optional(),
  regrading: priceSchema.optional(),
  levelCrossing: priceSchema.optional(),
  closure: priceSchema.optional(),
  relocation: priceSchema.optional(),
};

/** From the ground down. A material's name alone stands for ground that is all of it. */
export const layersSchema = z.preprocess(
  (written) => (typeof written === 'string' ? [{ material: written }] : written),
  z
    .array(
      z.strictObject({
        material: z.string().min(1),
        thickness: z.number().positive().max(10_000).optional(),
      }),
    )
    .min(1),
);

export const zoneSchema = z.strictObject({
  ...identity,
  kind: z.enum(ZONE_KINDS).default('avoid'),
  /** The outline, then the holes. */
  rings: z.array(z.array(pointSchema).min(3)).min(1),
  ...zoneTerms,
});

export const crossingSchema = z.strictObject({
  ...identity,
  kind: z.enum(CROSSING_KINDS).default('road'),
  points: z.array(pointSchema).min(2),
  ...crossingTerms,
});

/** Its place among all stations and via points, under `"stopOrder": "listed"`. */
const order = z.number().min(0).max(1e6).optional();

export const stationSchema = z.strictObject({
  ...identity,
  order,
  x: coordinateSchema,
  y: coordinateSchema,
  tolerance: z.number().positive().optional(),
  length: z.number().positive().optional(),
  level: levelSchema.optional(),
  tracks: z.int().min(1).max(40).optional(),
  price: priceSchema.optional(),
  anyGround: z.boolean().optional(),
});

export const viaSchema = z.strictObject({
  ...identity,
  order,
  x: coordinateSchema,
  y: coordinateSchema,
  tolerance: z.number().min(1).max(1e6).optional(),
  level: levelSchema.optional(),
  levelTolerance: z.number().min(0.1).max(1000).optional(),
});

/** Both are taken in the direction of travel, from the start to the end. */
const joinSchema = z.strictObject({
  /** Degrees clockwise from grid north. */
  bearing: z.number().min(-360).max(360).optional(),
  /** Per mille, positive uphill. */
  gradient: z.number().min(-1000).max(1000).optional(),
});

/** How the line meets existing track at its ends. */
export const joinsSchema = z.strictObject({ from: joinSchema.optional(), to: joinSchema.optional() });

/**
 * A GIS file whose polygons become zones or geology, or whose lines become crossings, all on the same terms. Buildings,
 * a cost raster and an OpenStreetMap extract, which needs no kind, stay in their files.
 */
export const importSchema = z.strictObject({
  path: z.string().min(1),
  /** The file's coordinate system, if it names none. */
  crs: z.string().min(1).optional(),
  kind: z.enum([...ZONE_KINDS, ...CROSSING_KINDS, 'geology', 'building', ...RASTER_KINDS]).optional(),
  ...zoneTerms,
  ...crossingTerms,
  ...rasterTerms,
  /** For geology: the attribute that tells the ground, the layers for each of its values, and those for the rest. */
  attribute: z.string().min(1).optional(),
  types: z.record(z.string(), layersSchema).optional(),
  layers: layersSchema.optional(),
});

export const referenceLineSchema = z.strictObject({ ...identity, lines: z.array(z.array(pointSchema)) });

export type ZoneFeature = z.infer<typeof zoneSchema>;
export type CrossingFeature = z.infer<typeof crossingSchema>;
export type StationFeature = z.infer<typeof stationSchema>;
export type ViaFeature = z.infer<typeof viaSchema>;
export type WrittenLayer = z.infer<typeof layersSchema>[number];
export type FeatureImport = z.infer<typeof importSchema>;

export const DEFAULT_WATER_CLEARANCE = 5;
export const DEFAULT_STATION_TOLERANCE = 500;
export const DEFAULT_VIA_TOLERANCE = 100;
export const DEFAULT_VIA_LEVEL_TOLERANCE = 0.5;

/** Level to level: the headroom, and the depth of the upper deck. Planning figures. */
export const CROSSING_DEFAULTS = {
  road: { above: 6.5, below: 8, price: 800_000 },
  railway: { above: 8.5, below: 8.5, price: 1_500_000 },
  river: { above: 4, below: null, price: 1_000_000 },
};
