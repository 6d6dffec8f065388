import { pointStretch } from '../alignment/chainage';
import { endOf } from '../alignment/plan';
import { distance, wrapAngle } from '../base/geometry';
import { TOLERANCE } from '../rules/rules';
import type { CheckedLine } from './context';
import { violation, type Violation } from './violation';

/** The plan is one smooth curve, which starts and ends straight. */
export function* checkPlanContinuity({ line }: CheckedLine): Iterable<Violation> {
  const { plan } = line.plan;
  for (const [curvature, chainage] of [
    [plan[0]!.startCurvature, 0],
    [plan.at(-1)!.endCurvature, line.length],
  ] as const) {
    if (curvature !== 0) yield violation('endsInCurve', pointStretch(chainage), Math.abs(curvature), 0);
  }
  for (const [index, element] of plan.entries()) {
    const stretch = line.plan.stretchOf(index);
    const end = endOf(element);
    const miss = distance(end, element.statedEnd ?? end);
    if (miss > TOLERANCE.length) yield violation('elementEnd', stretch, miss, 0);
    const next = plan[index + 1];
    if (!next) break;
    const gap = distance(element.statedEnd ?? end, next.start);
    if (gap > TOLERANCE.length) yield violation('gap', pointStretch(stretch.to), gap, 0);
    const kink = Math.abs(wrapAngle(next.start.heading - end.heading));
    if (kink > TOLERANCE.heading) yield violation('kink', pointStretch(stretch.to), kink, 0);
  }
}

/** The profile covers the plan, and its curves follow each other. */
export function* checkProfileContinuity({ line }: CheckedLine): Iterable<Violation> {
  const { profile, curves } = line.profile;
  for (const [vertex, wanted] of [
    [profile[0]!, 0],
    [profile.at(-1)!, line.length],
  ] as const) {
    if (Math.abs(vertex.chainage - wanted) > TOLERANCE.length) {
      yield violation('profileExtent', pointStretch(wanted), vertex.chainage, wanted);
    }
  }
  for (let index = 1; index < profile.length; index++) {
    const gradeLine = { from: profile[index - 1]!.chainage, to: profile[index]!.chainage };
    const overlap = (curves[index - 1]?.to ?? gradeLine.from) - (curves[index]?.from ?? gradeLine.to);
    if (overlap > TOLERANCE.length) yield violation('verticalCurveOverlap', gradeLine, overlap, 0);
  }
}

export function* checkEnds({ line, problem }: CheckedLine): Iterable<Violation> {
  const { plan, profile } = line.alignment;
  const last = plan.at(-1)!;
  for (const [name, point, vertex, chainage] of [
    ['from', plan[0]!.start, profile[0]!, 0],
    ['to', last.statedEnd ?? endOf(last), profile.at(-1)!, line.length],
  ] as const) {
    const miss = Math.max(distance(point, problem[name]), Math.abs(vertex.level - problem[name].level));
    if (miss > TOLERANCE.length) yield violation(name, pointStretch(chainage), miss, 0);
  }
}
