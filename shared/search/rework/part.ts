// One stretch of a given line as a problem of its own, and the way back from its solution to a whole line.
import type { Alignment } from '../../alignment/alignment';
import { lengthOf, overlapOf, type Stretch } from '../../alignment/chainage';
import { kindOf, PlanCurve, planLength, slicePlan, type Plan } from '../../alignment/plan';
import type { Problem } from '../../project/problem';
import type { Violation } from '../../rules/violation';
import { spanWithin, wholeSpan, type ProfileSpan } from '../profile/span';

export interface Part {
  whole: Problem;
  line: Alignment;
  /** Of `line`. If its plan is to change, both ends are on straights. */
  stretch: Stretch;
  /** The line's violations that are not all within the stretch, and so are not the search's to mend. */
  inherited: Violation[];
}

/** A violation is the same one if it has moved by no more than a few samples. */
const SAME_PLACE = 15;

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

/** The line's plan with another in place of the stretch. A straight that is cut at a joint is one element again. */
export function rejoinedPlan({ line, stretch }: Part, middle: Plan): Plan {
  const curve = new PlanCurve(line.plan);
  const joined = (before: Plan, after: Plan): Plan => {
    const [last, next] = [before.at(-1), after[0]];
    if (!last || !next || kindOf(last) !== 'tangent' || kindOf(next) !== 'tangent')
      return [...before, ...after];
    return [
      ...before.slice(0, -1),
      { ...next, start: last.start, length: last.length + next.length },
      ...after.slice(1),
    ];
  };
  const head = slicePlan(curve, { from: 0, to: stretch.from });
  return joined(joined(head, middle), slicePlan(curve, { from: stretch.to, to: curve.length }));
}

export function growthOf({ line }: Part, plan: Plan): number {
  return plan === line.plan ? 0 : planLength(plan) - planLength(line.plan);
}

export function spanOf(part: Part, plan: Plan): ProfileSpan {
  return spanWithin(
    part.line.profile,
    part.stretch,
    growthOf(part, plan),
    wholeSpan(part.whole, planLength(plan)),
  );
}

/** Where a chainage of the old line is on the new one. */
export function movedChainage({ from, to }: Stretch, growth: number, chainage: number): number {
  return chainage + (chainage >= to ? growth : (growth * Math.max(0, chainage - from)) / (to - from));
}

export function movedStretch<Moved extends Stretch>(changed: Stretch, growth: number, stretch: Moved): Moved {
  return {
    ...stretch,
    from: movedChainage(changed, growth, stretch.from),
    to: movedChainage(changed, growth, stretch.to),
  };
}

/** What else the line holds. Cant and forced works belong to a plan, so they go where it has changed. */
export function carriedOver(part: Part, plan: Plan): Omit<Alignment, 'plan' | 'profile'> {
  const { line, stretch } = part;
  const { cant, stationing, works } = line;
  if (plan === line.plan)
    return { ...(cant && { cant }), ...(stationing && { stationing }), ...(works && { works }) };
  const growth = growthOf(part, plan);
  const kept = (works ?? [])
    .flatMap((each) => [
      { ...each, to: Math.min(each.to, stretch.from) },
      { ...each, from: Math.max(each.from, stretch.to) },
    ])
    .filter((each) => lengthOf(each) > 0)
    .map((each) => movedStretch(stretch, growth, each));
  const equations = stationing?.equations.map(({ chainage, ahead }) => ({
    chainage: movedChainage(stretch, growth, chainage),
    ahead,
  }));
  return {
    ...(equations && { stationing: { start: stationing!.start, equations } }),
    ...(kept.length > 0 && { works: kept }),
  };
}

/** The violations of the new line that the old one did not hand down. */
export function faultsOf(part: Part, plan: Plan, violations: readonly Violation[]): Violation[] {
  const inherited = part.inherited.map((old) => movedStretch(part.stretch, growthOf(part, plan), old));
  return violations.filter(
    (found) =>
      !inherited.some(
        (old) =>
          old.rule === found.rule &&
          old.subject === found.subject &&
          lengthOf(overlapOf(old, found)) > -SAME_PLACE,
      ),
  );
}
