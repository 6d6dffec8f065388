import type { Stretch } from './chainage';
import { kindOf, PlanCurve, type Plan } from './plan';

/** The stretches, or single points, at which a plan has no curvature. */
function straightsOf(curve: PlanCurve): Stretch[] {
  const ends = [0, curve.length].map((chainage) => ({ from: chainage, to: chainage }));
  const inner = curve.plan.flatMap((element, index) => {
    const { from, to } = curve.stretchOf(index);
    if (kindOf(element) === 'tangent') return [{ from, to }];
    return element.startCurvature === 0 && curve.plan[index - 1]?.endCurvature === 0
      ? [{ from, to: from }]
      : [];
  });
  return [ends[0]!, ...inner, ends[1]!];
}

/** The longest stretch within this one that starts and ends straight. Its length is negative if there is none. */
export function straightWithin(plan: Plan, { from, to }: Stretch): Stretch {
  const straights = straightsOf(new PlanCurve(plan));
  return {
    from: Math.max(from, straights.find((straight) => straight.to >= from)?.from ?? Infinity),
    to: Math.min(to, straights.findLast((straight) => straight.from <= to)?.to ?? -Infinity),
  };
}

/** The shortest stretch round this one, which must be on the plan, that starts and ends straight. */
export function straightAround(plan: Plan, { from, to }: Stretch): Stretch {
  const straights = straightsOf(new PlanCurve(plan));
  return {
    from: Math.min(from, straights.findLast((straight) => straight.from <= from)!.to),
    to: Math.max(to, straights.find((straight) => straight.to >= to)!.from),
  };
}
