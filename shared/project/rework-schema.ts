import { z } from 'zod';
import type { Rework } from '../search/search';
import { alignmentSchema, stretchSchema } from './alternative';
import { pointSchema } from './features';

export const reworkSchema = z.union([
  z.strictObject({
    kind: z.enum(['optimize', 'profile', 'repair']),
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
