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

/** From the cheapest line to the simplest. */
export const SIMPLICITIES = [0, 0.5, 1, 2, 4];

export type ShapeTerm = keyof typeof SHAPE_RANGES;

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

/** The change that sets these terms, and turns the shape on unless they say otherwise. It answers the offer of it. */
export function withShape<Offer extends string>(
  { shape, offers }: Pick<ShapeInputs, 'shape'> & { offers?: Offer[] },
  changes: Partial<ShapeSettings> = {},
) {
  const { on, ...given } = { ...(typeof shape === 'object' && shape), on: true, ...changes };
  const terms: typeof given = Object.fromEntries(
    Object.entries<number | undefined>(given).filter(([, value]) => value !== undefined),
  );
  const others = offers?.filter((offer) => offer !== 'shape');
  return {
    shape: Object.keys(terms).length > 0 ? { ...terms, ...(!on && { on }) } : on,
    offers: others?.length ? others : undefined,
  };
}

/** Under the bell there is nothing to offer, as the shape is off there in any case. */
export function isShapeOffered(project: ShapeInputs & { offers?: string[] }): boolean {
  return (
    !!project.offers?.includes('shape') && project.costs?.model !== 'bell' && !shapeSettingsOf(project).on
  );
}

/** Rounding a line needs the shape, whether or not the project has it on. */
export function projectToRework<Written extends ShapeInputs>(
  project: Written,
  rework?: { kind: string },
): Written {
  return rework?.kind === 'round' ? { ...project, shape: withShape(project).shape } : project;
}
