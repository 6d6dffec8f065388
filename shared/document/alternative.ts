import { z } from 'zod';
import { type Alignment, FORCED_KINDS } from '../alignment/alignment';
import { EFFORTS, METHODS, type SearchSettings } from '../search/request/search';
import type { MessageKey } from '../text/catalogue';
import { identity } from './features';

const point = { x: z.number(), y: z.number() };

export const alignmentSchema: z.ZodType<Alignment> = z.strictObject({
  plan: z
    .array(
      z.strictObject({
        start: z.object({ ...point, heading: z.number() }),
        length: z.number().min(0).max(1e7),
        startCurvature: z.number().min(-1).max(1),
        endCurvature: z.number().min(-1).max(1),
        statedEnd: z.object(point).optional(),
        continues: z.boolean().optional(),
      }),
    )
    .refine((plan) => plan.some(({ length }) => length > 0), 'schema.needsLength' satisfies MessageKey),
  profile: z
    .array(
      z.strictObject({
        chainage: z.number(),
        level: z.number(),
        curveLength: z.number().min(0),
        circular: z.boolean().optional(),
      }),
    )
    .min(2)
    .refine(
      (profile) =>
        profile.every(({ chainage }, index) => index === 0 || chainage > profile[index - 1]!.chainage),
      'schema.inOrder' satisfies MessageKey,
    ),
  cant: z.array(z.strictObject({ chainage: z.number(), cant: z.number() })).optional(),
  stationing: z
    .strictObject({
      start: z.number(),
      equations: z.array(z.strictObject({ chainage: z.number(), ahead: z.number() })),
    })
    .optional(),
  works: z
    .array(z.strictObject({ from: z.number(), to: z.number(), kind: z.enum(FORCED_KINDS) }))
    .refine(
      (works) => works.every(({ from, to }, index) => from < to && from >= (works[index - 1]?.to ?? 0)),
      'schema.inOrderApart' satisfies MessageKey,
    )
    .optional(),
});

export const settingsSchema = z
  .strictObject({
    method: z.enum(METHODS),
    effort: z.enum(EFFORTS),
    seed: z
      .int()
      .min(0)
      .max(2 ** 32 - 1),
    alternatives: z.int().min(1).max(20),
  })
  .partial();

/** Written as `{from, to}` or `[from, to]`. */
export const stretchSchema = z.preprocess(
  (written) =>
    Array.isArray(written) ? { from: written[0] as unknown, to: written[1] as unknown } : written,
  z
    .strictObject({ from: z.number(), to: z.number() })
    .refine(({ from, to }) => from <= to, 'schema.forwards' satisfies MessageKey),
);

export const alternativeSchema = z.strictObject({
  ...identity,
  alignment: alignmentSchema,
  /** Stretches that are decided: a search from this line keeps their plan and profile. */
  locks: z.array(stretchSchema).optional(),
  /** The id of the line that a search made this one from. */
  origin: z.string().optional(),
  /** The project's inputs when the line was made; see `inputsOf`. */
  inputs: z.record(z.string(), z.json()).optional(),
  /** Of the search that found it: see `recordedSettings`. A drawn or imported line has none. */
  settings: settingsSchema.optional(),
  /** What the search found that it would cost to keep each advisory limit that the line breaks. */
  adviceCosts: z
    .array(
      z.strictObject({ rule: z.string(), from: z.number(), to: z.number(), cost: z.number().nullable() }),
    )
    .optional(),
  /** As priced when it was made, to show while the terrain is missing. */
  cost: z.number().optional(),
});

export type Alternative = z.infer<typeof alternativeSchema>;

/** A line has a `method` only if `optimize` would find it again: not after a rework, a sweep or a stop. */
export function recordedSettings(settings: SearchSettings, isRepeatable: boolean): Alternative['settings'] {
  return isRepeatable ? settings : { effort: settings.effort, seed: settings.seed };
}
