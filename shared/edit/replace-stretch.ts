// A line with another plan in place of one stretch, as a search makes it.
import { least, range } from 'd3-array';
import type { Alignment } from '../alignment/alignment';
import { contains, lengthOf, type Stretch } from '../alignment/chainage';
import { type ChainageMap, type Knot, mapThrough } from '../alignment/chainage-map';
import { curvedCorners } from '../alignment/layout';
import { kindOf, type Plan, PlanCurve, planLength, slicePlan } from '../alignment/plan';
import { seenFrom } from '../alignment/pose';
import { distance, type Point } from '../base/geometry';
import type { Replanning } from './carry-over';

export interface LineStretch {
  line: Alignment;
  /** If its plan is to change, both ends are on straights. */
  stretch: Stretch;
}

const ABREAST_STEP = 10;
/** A metre of chainage away from where a place is expected counts as this much distance from it. */
const ABREAST_BIAS = 0.05;

/** The line's plan with another in place of the stretch. A straight that is cut at a joint is one element again. */
export function rejoinedPlan({ line, stretch }: LineStretch, middle: Plan): Plan {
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

export function growthOf({ line }: LineStretch, plan: Plan): number {
  return plan === line.plan ? 0 : planLength(plan) - planLength(line.plan);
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
function mapOnto(part: LineStretch, plan: Plan): ChainageMap {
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
export function mapBackFrom(part: LineStretch, plan: Plan): ChainageMap {
  const { from, to } = part.stretch;
  return mapThrough([from, from], [], [to + growthOf(part, plan), to]);
}

/** `plan` is that of the whole line. No curve of the new stretch answers to an old one. */
export function replanningOfStretch(part: LineStretch, plan: Plan): Replanning {
  const { line, stretch } = part;
  const moved = mapOnto(part, plan);
  if (plan === line.plan) return { plan, moved, replaced: [], newCurves: [] };
  const changed = { from: stretch.from, to: stretch.to + growthOf(part, plan) };
  const newCurves = curvedCorners(plan)
    .filter((curve) => contains(changed, curve))
    .map((curve) => ({ ...curve, origin: undefined }));
  return { plan, moved, replaced: [stretch], newCurves };
}
