import { lengthOf, type Stretch } from '../../alignment/chainage';
import { kindOf, PlanCurve, slicePlan, type Plan } from '../../alignment/plan';
import { SampledLine } from '../../alignment/sampled-line';
import { clamp, type Point } from '../../base/geometry';
import type { LineEnd, Problem, Station } from '../../problem/problem';
import type { Ground } from '../../terrain/ground';
import { END_STRAIGHT, endBend, type Bend } from '../plan/bends';
import type { Route } from '../plan/route';
import { vertexAfterJoin } from '../profile/first-profile';
import { wholeSpan } from '../profile/span';
import { designLimits } from '../request/design-limits';
import type { Part } from '../request/search';
import type { SearchSpace } from '../space/search-space';
import { spanOf } from './part';
import { stationsToKeep } from './stations-on';

/** A joint's straight may be all but nothing, so that the old line is among the solutions. */
const JOINT_STRAIGHT = 0.01;
const ROUTE_SPACING = 20;
/** As a share of the largest spacing: how far a station that the line has already may move. */
const STATION_DRIFT = 0.02;

/** What the search must solve between the two ends of the stretch; and the old line there, as a route. */
export function problemOfPart(
  { whole, line, stretch }: Part,
  ground: Ground,
): { problem: Problem; route: Route } {
  const sampled = new SampledLine(line, { heightAt: () => 0 });
  const endAt = (chainage: number): LineEnd => ({
    ...sampled.plan.poseAt(chainage),
    level: sampled.profile.levelAt(chainage),
  });
  const isWithin = (chainage: number): boolean => stretch.from <= chainage && chainage <= stretch.to;
  const isPassed = (stop: Point): boolean =>
    isWithin(clamp(sampled.nearestTo(stop).chainage, 0, sampled.length));
  const isWhole = lengthOf(stretch) >= sampled.length;
  const spaced = stationsToKeep(line, whole, ground)
    .filter(({ station, from, to }) => !isWhole && !station && isWithin(from) && isWithin(to))
    .map(({ from, to }): Station => ({
      ...sampled.plan.poseAt((from + to) / 2),
      name: '',
      tolerance: STATION_DRIFT * (whole.rules.maxStationSpacing ?? sampled.length),
    }));
  const from = stretch.from > 0 ? endAt(stretch.from) : whole.from;
  const to = stretch.to < sampled.length ? endAt(stretch.to) : whole.to;
  const steps = Math.ceil(lengthOf(stretch) / ROUTE_SPACING);
  const inner = Array.from({ length: steps - 1 }, (_, step) =>
    endAt(stretch.from + (lengthOf(stretch) * (step + 1)) / steps),
  );
  return {
    problem: {
      ...whole,
      from,
      to,
      stations: [...whole.stations.filter(isPassed), ...spaced],
      vias: whole.vias.filter(isPassed),
    },
    route: [from, ...inner, to],
  };
}

/** The straight that the kept track has next to a joint, and the side of the curve beyond that; 0 for none. */
function trackBeyond(elements: Plan): { straight: number; side: number } {
  const curve = elements.findIndex((element) => kindOf(element) !== 'tangent');
  const straight = elements.slice(0, curve).reduce((sum, { length }) => sum + length, 0);
  return {
    straight,
    side: Math.sign((elements[curve]?.startCurvature ?? 0) + (elements[curve]?.endCurvature ?? 0)),
  };
}

/** The two ends of a search's plan, with what the track beyond them asks. */
export function endBendsOf({ problem, part }: Pick<SearchSpace, 'problem' | 'part'>): [Bend, Bend] {
  const limits = designLimits(problem.rules, problem.shape?.steps);
  const curve = part && new PlanCurve(part.line.plan);
  const span = part ? spanOf(part, part.line.plan) : wholeSpan(problem, 1e6);
  const cut: Stretch = part?.stretch ?? span.free;
  const bendAtEnd = (end: LineEnd, way: 1 | -1, gradient: number | undefined, kept: Plan): Bend => {
    if (end.heading === undefined && gradient === undefined) return endBend(end);
    const { straight, side } = trackBeyond(kept);
    const leastBefore = (hand: number): number =>
      side
        ? Math.max(JOINT_STRAIGHT, (hand === side ? limits.sameWayTangent : limits.reverseTangent) - straight)
        : END_STRAIGHT;
    const toVertex = way * (vertexAfterJoin(span, way, limits).chainage - (way > 0 ? cut.from : cut.to));
    const spare = limits.gradient - Math.abs(gradient ?? 0);
    return endBend(end, {
      heading: end.heading ?? NaN,
      beforeLeft: leastBefore(1),
      beforeRight: leastBefore(-1),
      held: toVertex + limits.verticalCurveFor(limits.compensation / limits.leastRadius) / 2,
      sharpest: limits.compensation && limits.compensation / Math.max(0, spare + 1e-9),
    });
  };
  return [
    bendAtEnd(
      problem.from,
      1,
      span.startGradient,
      curve ? slicePlan(curve, { from: 0, to: cut.from }).toReversed() : [],
    ),
    bendAtEnd(
      problem.to,
      -1,
      span.endGradient,
      curve ? slicePlan(curve, { from: cut.to, to: curve.length }) : [],
    ),
  ];
}
