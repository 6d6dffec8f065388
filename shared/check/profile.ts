import { lastAtOrBefore, lengthOf, overlapOf } from '../alignment/chainage';
import { kindOf } from '../alignment/plan';
import { circularCurveLength } from '../alignment/profile';
import { greatestIn, type SampledLine, type SampleRun } from '../alignment/sampled-line';
import { needsVerticalCurve } from '../rules/least-geometry';
import { TOLERANCE, type Limits } from '../rules/rules';
import type { CheckedLine } from './context';
import { tooShort } from './plan';
import { violation, type Violation } from './violation';

/** Where the gradient, with the resistance of curves added, is over a limit: either way, or only uphill in one. */
export function* tooSteep(
  rule: string,
  line: SampledLine,
  { curveCompensation = 0 }: Limits,
  limit: number,
  within?: SampleRun,
  way?: 1 | -1,
): Iterable<Violation> {
  const compensated = (index: number): number =>
    (way ? way * line.gradient[index]! : Math.abs(line.gradient[index]!)) +
    curveCompensation * Math.abs(line.curvature[index]!);
  for (const run of line.runsWhere((index) => compensated(index) > limit + TOLERANCE.gradient, within)) {
    yield violation(rule, run, greatestIn(run, compensated), limit);
  }
}

export function* checkGradeLines({ line }: CheckedLine, limits: Limits): Iterable<Violation> {
  const { maxGradient = Infinity, minGradeLength = 0 } = limits;
  const { profile, gradients } = line.profile;
  if (maxGradient < Infinity) yield* tooSteep('maxGradient', line, limits, maxGradient);
  for (const [rule, way] of [
    ['maxGradientForward', 1],
    ['maxGradientBack', -1],
  ] as const) {
    const limit = limits[rule];
    if (limit !== undefined) yield* tooSteep(rule, line, limits, limit, undefined, way);
  }
  for (const [index, gradient] of gradients.entries()) {
    const gradeLine = { from: profile[index]!.chainage, to: profile[index + 1]!.chainage };
    yield* tooShort('minGradeLength', gradeLine, minGradeLength);
    // A step in the profile can lie between two samples.
    if (lengthOf(gradeLine) < line.spacing && Math.abs(gradient) > maxGradient + TOLERANCE.gradient) {
      yield violation('maxGradient', gradeLine, Math.abs(gradient), maxGradient);
    }
  }
}

export function* checkLevels({ line }: CheckedLine, { maxLevel }: Limits): Iterable<Violation> {
  if (maxLevel === undefined) return;
  const level = (index: number): number => line.level[index]!;
  for (const run of line.runsWhere((index) => level(index) > maxLevel + TOLERANCE.length)) {
    yield violation('maxLevel', run, greatestIn(run, level), maxLevel);
  }
}

export function* checkVerticalCurves({ line }: CheckedLine, limits: Limits): Iterable<Violation> {
  const { maxGradeChange = Infinity, minVerticalRadius = 0, minVerticalCurveLength = 0 } = limits;
  for (const curve of line.profile.curves) {
    if (!curve) continue;
    const change = Math.abs(curve.endGradient - curve.startGradient);
    if (change > maxGradeChange + TOLERANCE.gradient) {
      yield violation('maxGradeChange', curve, change, maxGradeChange);
    }
    if (!needsVerticalCurve(limits, change)) continue;
    const least = curve.circular
      ? circularCurveLength(minVerticalRadius, curve.startGradient, curve.endGradient)
      : change * minVerticalRadius;
    if (lengthOf(curve) < least - TOLERANCE.verticalCurveLength) {
      yield violation('minVerticalRadius', curve, curve.radius, minVerticalRadius);
    }
    if (change > TOLERANCE.gradient) yield* tooShort('minVerticalCurveLength', curve, minVerticalCurveLength);
  }
}

export function* checkCurveCoordination({ line }: CheckedLine, limits: Limits): Iterable<Violation> {
  if (!limits.verticalCurvesClearOfTransitions) return;
  const { plan, starts } = line.plan;
  for (const curve of line.profile.curves) {
    if (!curve || !needsVerticalCurve(limits, curve.endGradient - curve.startGradient)) continue;
    for (
      let index = lastAtOrBefore(starts, curve.from);
      index < plan.length && starts[index]! < curve.to;
      index++
    ) {
      if (kindOf(plan[index]!) !== 'clothoid') continue;
      const shared = overlapOf(curve, line.plan.stretchOf(index));
      if (lengthOf(shared) > TOLERANCE.length) {
        yield violation('verticalCurvesClearOfTransitions', shared, lengthOf(shared), 0);
      }
    }
  }
}
