// One stretch of a given line as a problem of its own, and the way back from its solution to a whole line.
import { least, range } from 'd3-array';
import type { Alignment } from '../../alignment/alignment';
import { lengthOf, overlapOf, type Stretch } from '../../alignment/chainage';
import {
  mapThrough,
  movedMarks,
  movedStretch,
  type ChainageMap,
  type Knot,
} from '../../alignment/chainage-map';
import { kindOf, PlanCurve, planLength, slicePlan, type Plan } from '../../alignment/plan';
import { seenFrom } from '../../alignment/pose';
import { distance, type Point } from '../../base/geometry';
import type { Violation } from '../../check/violation';
import { spanWithin, wholeSpan, type ProfileSpan } from '../profile/span';
import type { Part } from '../request/search';

/** A violation is the same one if it has moved by no more than a few samples. */
const SAME_PLACE = 15;
const ABREAST_STEP = 10;
/** A metre of chainage away from where a place is expected counts as this much distance from it. */
const ABREAST_BIAS = 0.05;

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

function growthOf({ line }: Pick<Part, 'line'>, plan: Plan): number {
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

/** The chainage within a stretch that is abreast of a point; of a spiral's turns, the one nearest to `expected`. */
function abreastOf(point: Point, curve: PlanCurve, within: Stretch, expected: number): number {
  const nearest = least(
    range(within.from, within.to, ABREAST_STEP),
    (at) => distance(curve.poseAt(at), point) + ABREAST_BIAS * Math.abs(at - expected),
  )!;
  return nearest + seenFrom(curve.poseAt(nearest), point).ahead;
}

/** From the old line to one with this plan. Forced works keep abreast of where they were. */
export function mapOfPart(part: Pick<Part, 'line' | 'stretch'>, plan: Plan): ChainageMap {
  const { line, stretch } = part;
  if (plan === line.plan || lengthOf(stretch) <= 0) return (chainage) => chainage;
  const changed = { from: stretch.from, to: stretch.to + growthOf(part, plan) };
  const [first, last]: [Knot, Knot] = [
    [stretch.from, changed.from],
    [stretch.to, changed.to],
  ];
  const evenly = mapThrough(first, [], last);
  const [before, after] = [new PlanCurve(line.plan), new PlanCurve(plan)];
  const found = (line.works ?? [])
    .flatMap(({ from, to }) => [from, to])
    .filter((at) => at > stretch.from && at < stretch.to)
    .map((at): Knot => [at, abreastOf(before.poseAt(at), after, changed, evenly(at))]);
  return mapThrough(first, found, last);
}

/** From a line with this plan back to the old one, evenly over the stretch. */
export function mapBackFrom(part: Part, plan: Plan): ChainageMap {
  const { from, to } = part.stretch;
  return mapThrough([from, from], [], [to + growthOf(part, plan), to]);
}

/** What else the line holds. Its own cant belongs to its plan, and gives way to the rules' if that changes. */
export function carriedOver(part: Part, plan: Plan): Omit<Alignment, 'plan' | 'profile'> {
  const { line } = part;
  return {
    ...(plan === line.plan && line.cant && { cant: line.cant }),
    ...movedMarks(line, mapOfPart(part, plan), planLength(plan)),
  };
}

/** The violations of the new line that the old one did not hand down. */
export function faultsOf(part: Part, plan: Plan, violations: readonly Violation[]): Violation[] {
  const moved = mapOfPart(part, plan);
  const inherited = part.inherited.map((old) => movedStretch(old, moved));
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
