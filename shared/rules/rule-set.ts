import { z } from 'zod';
import { LIMIT_NAMES, RULE_FIELDS, type RuleField } from './rule-fields';
import type { LimitName, Limits, Sources } from './rules';

/** Limits as a file or form holds them: in the units of `RULE_FIELDS`, and null to switch a preset's rule off. */
export type WrittenLimits = { [Name in LimitName]?: Limits[Name] | null } & { sources?: Sources };

/** A rule set as written: a preset, changes to it, or both. */
export interface RuleSet extends WrittenLimits {
  preset?: string;
  name?: string;
  /** False keeps SP 119's profile limits at those for the preset's own loops, whatever `stationLength` is. */
  followsLoops?: boolean;
  advisory?: WrittenLimits;
}

function schemaOf({ kind, positive, least = 0, greatest = 1e7 }: RuleField): z.ZodType {
  switch (kind) {
    case 'number':
      return (positive ? z.number().positive() : z.number().min(least)).max(greatest);
    case 'switch':
      return z.boolean();
    case 'radii':
      return z.array(z.number().positive()).min(1);
    case 'easings':
      return z.array(z.strictObject({ length: z.number().min(0), factor: z.number().positive().max(1) }));
  }
}

const sourceSchema = z.strictObject({
  clause: z.string(),
  confirmed: z.boolean().default(false),
  note: z.string().optional(),
});

const limitsShape = {
  ...Object.fromEntries(LIMIT_NAMES.map((name) => [name, schemaOf(RULE_FIELDS[name]).nullish()])),
  sources: z
    .strictObject(Object.fromEntries(LIMIT_NAMES.map((name) => [name, sourceSchema.optional()])))
    .optional(),
};

export const ruleSetSchema = z.strictObject({
  preset: z.string().optional(),
  name: z.string().optional(),
  followsLoops: z.boolean().optional(),
  ...limitsShape,
  advisory: z.strictObject(limitsShape).optional(),
}) as z.ZodType<RuleSet>;
