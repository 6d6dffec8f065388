import { curveOf } from '../../alignment/curves';
import { curvedCorners, type LaidCorner } from '../../alignment/layout';
import { PlanCurve, slicePlan } from '../../alignment/plan';
import { ProfileCurve } from '../../alignment/profile';
import { lerp } from '../../base/geometry';
import { bendAt, bendThrough, leastTurn, linkBends, type Bend } from '../plan/bends';
import type { Draft } from '../plan/draft';
import { between, straightAt, touchingBoth } from '../plan/joins';
import type { DesignLimits } from '../request/design-limits';
import type { Part } from '../request/search';

/** A curve that turns too little for its transitions tries so many radii, each this much larger than the last. */
const FLATTENING = { steps: 60, factor: 1.08 };
const LEVELS_PER_PIECE = 16;

/** The curve as a simple one, with a legal radius and transitions; none if it is too slight for any. */
function bendFor(plan: PlanCurve, corner: LaidCorner, limits: DesignLimits): Bend[] {
  const { from, to, radius, turn } = curveOf(corner);
  const flatter = Array.from({ length: FLATTENING.steps }, (_, step) =>
    limits.allowedRadius(radius * FLATTENING.factor ** step),
  );
  const shape = flatter
    .map((each) => bendAt(0, 0, Math.sign(turn) * each, limits))
    .find((bend) => leastTurn(bend, limits) <= Math.abs(turn));
  if (!shape) return [];
  if (corner.kind === 'intersection') return [touchingBoth(shape, plan.poseAt(from), plan.poseAt(to))];
  const apex = plan.poseAt((from + to) / 2);
  return [bendThrough(apex, apex.heading, shape.radius, limits)];
}

/** The part's own curves between these ends, if they make a legal plan. A line that the search made stays the same. */
export function draftOfLine(
  { line, stretch }: Part,
  [start, end]: readonly [Bend, Bend],
  limits: DesignLimits,
): Draft | undefined {
  const plan = new PlanCurve(slicePlan(new PlanCurve(line.plan), stretch));
  const kept = curvedCorners(plan.plan).flatMap((curve) =>
    bendFor(plan, curve, limits).map((bend) => ({ bend, from: curve.from })),
  );
  const bends = [
    start,
    ...between(
      kept.map(({ bend }) => bend),
      straightAt(start),
      straightAt(end),
    ),
    end,
  ];
  if (!linkBends(bends, limits)) return undefined;
  const profile = new ProfileCurve(line.profile);
  const starts = [0, ...kept.map(({ bend, from }) => from + bend.setback), plan.length];
  const levels = starts
    .slice(1)
    .map((to, piece) =>
      Float32Array.from({ length: LEVELS_PER_PIECE }, (_, step) =>
        profile.levelAt(stretch.from + lerp(starts[piece]!, to, (step + 0.5) / LEVELS_PER_PIECE)),
      ),
    );
  return { bends, levels, stations: [] };
}
