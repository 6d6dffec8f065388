// Maps and cost rasters: files that stay beside the project, and the terms on which a line meets what they hold.
import { z } from 'zod';
import type { CellPrices, CostRaster } from '../land/cost-raster';
import type { Land } from '../land/land';
import { coverageOf } from '../land/map/coverage';
import { usualPriceOfWays, type LandMap, type MapTerms, type PricedClass } from '../land/map/land-map';
import { MAP_CLASSES, type MapFeatures } from '../land/map/map-features';
import type { Surroundings } from '../land/surroundings';
import { priceSchema } from './written-costs';

/** Planning figures, in the currency of the default prices. A class has the terms that it has defaults for. */
// prettier-ignore
export const MAP_DEFAULTS = {
  building: { on: true, price: 400_000, areaPrice: 2500, setback: 10 },
  settlement: { on: true, landPrice: 150, price: 0, avoid: 'low', above: null, below: 12, footprint: false },
  forest: { on: true, landPrice: 10, price: 0, avoid: 'no', above: null, below: 12, footprint: false },
  protected: { on: true, landPrice: 0, price: 0, avoid: 'high', above: null, below: 12, footprint: true },
  lake: { on: true, clearance: 2.5 },
  river: { on: true },
  motorway: { on: true, above: 7, below: 8, price: 2_500_000, regrading: 600_000, levelCrossing: null, closure: null, relocation: 6000 },
  mainRoad: { on: true, above: 6.5, below: 8, price: 1_200_000, regrading: 150_000, levelCrossing: null, closure: null, relocation: 2000 },
  street: { on: true, above: 6, below: 8, price: 600_000, regrading: 60_000, levelCrossing: null, closure: null, relocation: 800 },
  track: { on: true, above: 5.5, below: 8, price: 300_000, regrading: 20_000, levelCrossing: null, closure: 40_000, relocation: 150 },
  railway: { on: true, above: 8.5, below: 8.5, price: 1_500_000, regrading: null, levelCrossing: null, closure: null, relocation: 10_000 },
} satisfies Record<PricedClass, MapTerms>;

export const PRICED_CLASSES = Object.keys(MAP_DEFAULTS) as PricedClass[];

const metres = z.number().min(0).max(1000);

const termsSchema = z
  .strictObject({
    on: z.boolean(),
    price: priceSchema,
    areaPrice: priceSchema,
    setback: z.number().min(0).max(100),
    landPrice: priceSchema,
    avoid: z.enum(['no', 'low', 'medium', 'high', 'always']),
    footprint: z.boolean(),
    clearance: metres,
    above: metres.nullable(),
    below: metres.nullable(),
    regrading: priceSchema.nullable(),
    levelCrossing: priceSchema.nullable(),
    closure: priceSchema.nullable(),
    relocation: priceSchema,
  })
  .partial();

function termsOfClass(name: PricedClass) {
  const own = Object.entries(termsSchema.shape).filter(([term]) => term in MAP_DEFAULTS[name]);
  return z.strictObject(Object.fromEntries(own) as typeof termsSchema.shape).optional();
}

export const mapTermsSchema = z
  .strictObject({
    ...(Object.fromEntries(PRICED_CLASSES.map((name) => [name, termsOfClass(name)])) as Record<
      PricedClass,
      ReturnType<typeof termsOfClass>
    >),
    /** For each metre of open line beyond the map. By default, what the map's own roads would cost a line laid blindly. */
    beyondPrice: priceSchema,
    /** By a feature's key. */
    features: z.record(z.string(), termsSchema),
  })
  .partial();

const linkedFile = {
  path: z.string().min(1),
  /** The file's coordinate system, if it names none. */
  crs: z.string().min(1).optional(),
  fingerprint: z.string().optional(),
};

const orPath = (written: unknown): unknown => (typeof written === 'string' ? { path: written } : written);

/** An OpenStreetMap extract; or any vector file, whose features are all of one `class`. */
export const mapFileSchema = z.preprocess(
  orPath,
  z.strictObject({ ...linkedFile, class: z.enum(MAP_CLASSES).optional() }),
);

export const RASTER_KINDS = ['landValue', 'landCover', 'hazard'] as const;

export const rasterTerms = {
  /** Turns a cell's value into the price of a m² of land, or for a hazard into that of a metre of open line. */
  factor: priceSchema.optional(),
  /** For land cover, or a hazard in classes: by a cell's value. */
  classes: z
    .record(
      z.string().regex(/^-?\d+$/),
      z.strictObject({ name: z.string(), landPrice: priceSchema, price: priceSchema }).partial(),
    )
    .optional(),
};

export const costRasterSchema = z.strictObject({ ...linkedFile, kind: z.enum(RASTER_KINDS), ...rasterTerms });

export type MapFile = z.infer<typeof mapFileSchema>;
export type CostRasterFile = z.infer<typeof costRasterSchema>;
export type WrittenMapTerms = z.infer<typeof mapTermsSchema>;

/** A hazard is commonly mapped from 0 to 1, and at its worst a metre needs a gallery or piles. */
export const DEFAULT_RASTER_FACTOR = { landValue: 1, landCover: 1, hazard: 10_000 };

interface MapInputs {
  maps?: MapFile[];
  mapTerms?: WrittenMapTerms;
  costRasters?: CostRasterFile[];
}

export function classTermsOf({ mapTerms }: MapInputs): Record<PricedClass, MapTerms> {
  const entries = PRICED_CLASSES.map((name) => [name, { ...MAP_DEFAULTS[name], ...mapTerms?.[name] }]);
  return Object.fromEntries(entries) as Record<PricedClass, MapTerms>;
}

function pricesOf({
  kind,
  factor = DEFAULT_RASTER_FACTOR[kind],
  classes,
}: CostRasterFile): Omit<CostRaster, 'grid'> {
  if (!classes && kind !== 'landCover')
    return { perUnit: kind === 'hazard' ? { price: factor, landPrice: 0 } : { price: 0, landPrice: factor } };
  const entries = Object.entries(classes ?? {}).map(
    ([value, { price = 0, landPrice = 0 }]): [number, CellPrices] => [Number(value), { price, landPrice }],
  );
  return { classes: new Map(entries) };
}

function landMapOf(features: MapFeatures, project: MapInputs): LandMap {
  const { features: edits = {}, beyondPrice } = project.mapTerms ?? {};
  const [classes, coverage] = [classTermsOf(project), coverageOf(features)];
  const beyond = coverage && { coverage, price: beyondPrice ?? usualPriceOfWays(coverage, classes) };
  return { features, classes, edits: new Map(Object.entries(edits)), beyond };
}

export function resolveMaps(
  project: MapInputs,
  surroundings?: Surroundings,
): Pick<Land, 'map' | 'costRasters'> {
  const { maps = [], costRasters = [] } = project;
  const { features, grids = [] } = surroundings ?? {};
  if ((maps.length > 0 && !features) || grids.length < costRasters.length)
    throw new Error("The project's maps and cost rasters have not been read.");
  return {
    ...(maps.length > 0 && { map: landMapOf(features!, project) }),
    ...(costRasters.length > 0 && {
      costRasters: costRasters.map((file, index) => ({ grid: grids[index]!, ...pricesOf(file) })),
    }),
  };
}
