import { z } from 'zod';
import type { Shape } from '../problem/shape';
import type { RuleSet } from '../rules/rule-set';
import { fromUnit } from '../rules/units';
import type { WrittenCosts } from './written-costs';

export const SHAPE_RANGES = {
  simplicity: { min: 0, max: 4 },
  gradientStep: { min: 0.01, max: 1 },
  chainageStep: { min: 1, max: 100 },
  radiusStep: { min: 1, max: 500 },
  sharpRadiusStep: { min: 1, max: 100 },
  verticalRadiusStep: { min: 1, max: 1000 },
};

type ShapeTerm = keyof typeof SHAPE_RANGES;

const terms = Object.entries(SHAPE_RANGES).map(([name, { min, max }]) => [
  name,
  z.number().min(min).max(max),
]);

export const shapeSchema = z.union([
  z.boolean(),
  z
    .strictObject({ on: z.boolean(), ...(Object.fromEntries(terms) as Record<ShapeTerm, z.ZodNumber>) })
    .partial(),
]);

interface ShapeInputs {
  shape?: z.infer<typeof shapeSchema>;
  costs?: WrittenCosts;
  rules?: RuleSet;
}

export type ShapeSettings = Record<ShapeTerm, number> & { on: boolean };

/** As the user has set them, with the defaults filled in. The gradient's step is in per mille. */
export function shapeSettingsOf({ shape, costs, rules }: ShapeInputs): ShapeSettings {
  return {
    on: shape !== undefined || costs?.model !== 'bell',
    simplicity: 1,
    gradientStep: 0.1,
    // Russian practice sets a vertex on a picket, or halfway between two.
    chainageStep: rules?.preset?.toLowerCase().startsWith('sp119') ? 50 : 10,
    radiusStep: 50,
    sharpRadiusStep: 10,
    verticalRadiusStep: 100,
    ...(typeof shape === 'boolean' ? { on: shape } : shape),
  };
}

/** Undefined if it is off. */
export function resolveShape(project: ShapeInputs): Shape | undefined {
  const { on, simplicity, ...step } = shapeSettingsOf(project);
  if (!on) return undefined;
  return {
    simplicity,
    steps: {
      gradient: fromUnit(step.gradientStep, '‰'),
      chainage: step.chainageStep,
      radius: step.radiusStep,
      sharpRadius: step.sharpRadiusStep,
      verticalRadius: step.verticalRadiusStep,
    },
  };
}
