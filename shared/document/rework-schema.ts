import { z } from 'zod';
import type { Rework } from '../search/request/search';
import { alignmentSchema, stretchSchema } from './alternative';
import { pointSchema } from './features';

export const reworkSchema = z.union([
  z.strictObject({
    kind: z.enum(['optimize', 'profile', 'repair', 'round']),
    line: alignmentSchema,
    locks: z.array(stretchSchema).optional(),
    stretch: stretchSchema.optional(),
  }),
  z.strictObject({
    kind: z.literal('fit'),
    points: z.array(pointSchema).min(2),
    tolerance: z.number().positive().optional(),
  }),
]) satisfies z.ZodType<Rework>;

/** A case's way to ask for a rework. Without a `file`, `name` is that of one of the project's own lines. */
export const startSchema = z.strictObject({
  file: z.string().min(1).optional(),
  name: z.string().optional(),
  action: z.enum(['optimize', 'profile', 'repair', 'round', 'fit']).optional(),
  stretch: stretchSchema.optional(),
  locks: z.array(stretchSchema).optional(),
  tolerance: z.number().positive().optional(),
});
