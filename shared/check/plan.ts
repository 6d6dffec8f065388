import { lengthOf, pointStretch, type Stretch } from '../alignment/chainage';
import { kindOf, leastRadiusOf, type PlanCurve } from '../alignment/plan';
import { MAX_RADIUS, TOLERANCE, type Limits } from '../rules/rules';
import type { CheckedLine } from './context';
import { violation, type Violation } from './violation';

export function* checkRadii({ line }: CheckedLine, limits: Limits): Iterable<Violation> {
  const { minRadius, radiusSeries = [] } = limits;
  for (const [index, element] of line.plan.plan.entries()) {
    const stretch = line.plan.stretchOf(index);
    const radius = leastRadiusOf(element);
    if (minRadius !== undefined) {
      if (radius < minRadius - TOLERANCE.length) yield violation('minRadius', stretch, radius, minRadius);
      const flattest = [element.startCurvature, element.endCurvature]
        .map((curvature) => 1 / Math.abs(curvature))
        .find((end) => end > MAX_RADIUS + 1e-7 && end < Infinity);
      if (flattest) yield violation('maxRadius', stretch, flattest, MAX_RADIUS);
    }
    if (radiusSeries.length > 0 && kindOf(element) === 'arc') {
      const nearest = radiusSeries.reduce((a, b) => (Math.abs(b - radius) < Math.abs(a - radius) ? b : a));
      if (Math.abs(nearest - radius) > TOLERANCE.length) {
        yield violation('radiusSeries', stretch, radius, nearest);
      }
    }
  }
}

export function* checkCurveLengths({ line }: CheckedLine, limits: Limits): Iterable<Violation> {
  const { minTransition = 0, minArc = 0 } = limits;
  const { plan } = line.plan;
  for (const [index, element] of plan.entries()) {
    const stretch = line.plan.stretchOf(index);
    if (element.continues) continue;
    for (let next = index + 1; plan[next]?.continues; next++) stretch.to += plan[next]!.length;
    const kind = kindOf(element);
    if (kind === 'clothoid') yield* tooShort('minTransition', stretch, minTransition);
    if (kind === 'arc') yield* tooShort('minArc', stretch, minArc);
    const before = plan[index - 1];
    if (!before) continue;
    if (minTransition > 0 && Math.abs(before.endCurvature - element.startCurvature) > TOLERANCE.curvature) {
      yield violation('missingTransition', pointStretch(stretch.from), 0, minTransition);
    }
    if (minArc > 0 && kind === 'clothoid' && kindOf(before) === 'clothoid' && element.startCurvature !== 0) {
      yield violation('minArc', pointStretch(stretch.from), 0, minArc);
    }
  }
}

export function* checkTangents({ line }: CheckedLine, limits: Limits): Iterable<Violation> {
  for (const insert of insertsOf(line.plan)) {
    for (const rule of ['minTangent', insert.reverse ? 'minReverseTangent' : 'minSameWayTangent'] as const) {
      yield* tooShort(rule, insert, limits[rule] ?? 0);
    }
  }
}

/** The straights between curves, those of no length included. */
function* insertsOf(curve: PlanCurve): Iterable<Stretch & { reverse: boolean }> {
  let before: { end: number; side: number } | undefined;
  for (const [index, { startCurvature, endCurvature, length }] of curve.plan.entries()) {
    if (startCurvature === 0 && endCurvature === 0) continue;
    const { from, to } = curve.stretchOf(index);
    const reverse = before?.side !== Math.sign(startCurvature || endCurvature);
    if (before && (startCurvature === 0 || from > before.end || reverse)) {
      yield { from: before.end, to: from, reverse };
    }
    if (startCurvature * endCurvature < 0) {
      const inflection = from + (length * startCurvature) / (startCurvature - endCurvature);
      yield { ...pointStretch(inflection), reverse: true };
    }
    before = { end: to, side: Math.sign(endCurvature || startCurvature) };
  }
}

export function* tooShort(rule: string, stretch: Stretch, least: number): Iterable<Violation> {
  if (lengthOf(stretch) < least - TOLERANCE.length) yield violation(rule, stretch, lengthOf(stretch), least);
}
