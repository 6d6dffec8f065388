import { z } from 'zod';
import { ruleSetSchema } from '../rules/rule-set';
import { costsSchema } from './written-costs';

/** What the user changed of a layer's look; the rest comes from its kind. */
const layerStyleSchema = z.looseObject({
  visible: z.boolean().optional(),
  opacity: z.number().min(0).max(1).optional(),
  colour: z
    .string()
    .regex(/^#[0-9a-f]{6}$/i)
    .optional(),
  name: z.string().optional(),
});

/** How the window shows a project. Nothing here bears on a line or its cost. */
export const viewSchema = z.looseObject({
  /** By layer key. */
  styles: z.record(z.string(), layerStyleSchema).optional(),
  /** Layer keys, topmost first. */
  order: z.array(z.string()).optional(),
  /** The id of the alternative that the profile and the tables show. */
  selected: z.string().optional(),
  /** What the user had typed before choosing another cost model or rule set, to come back to. */
  setAside: z
    .looseObject({ costs: costsSchema.optional(), rules: z.array(ruleSetSchema).optional() })
    .optional(),
  camera: z
    .looseObject({ longitude: z.number(), latitude: z.number(), zoom: z.number(), bearing: z.number() })
    .optional(),
});

export type LayerStyle = z.infer<typeof layerStyleSchema>;
export type View = z.infer<typeof viewSchema>;
