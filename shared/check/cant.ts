import { lengthOf, pointStretch, type Stretch } from '../alignment/chainage';
import { lerp } from '../base/geometry';
import { cantOf, cantReader, equilibriumCant } from '../rules/cant';
import { TOLERANCE, type Limits } from '../rules/rules';
import type { CheckedLine } from './context';
import { violation, type Violation } from './violation';

/** Breaks of cant and of curvature that are closer than this are one break, rounded differently. */
const SAME_BREAK = 0.05;

/** A stretch over which both cant and curvature are linear, with the values at its two ends. */
interface Ramp extends Stretch {
  cant: [number, number];
  deficiency: [number, number];
  /** Of the curve: 1 left, −1 right, 0 straight. */
  side: number;
}

function rampsOf({ line, cant }: Pick<CheckedLine, 'line' | 'cant'>, limits: Limits): Ramp[] {
  const cantAt = cantReader(cant);
  const deficiencyAt = (at: number): number =>
    equilibriumCant(limits, line.plan.curvatureAt(at)) - cantAt(at);
  const breaks = new Float64Array(
    [...line.plan.starts, line.length, ...cant.map((point) => point.chainage)].filter(
      (at) => at >= 0 && at <= line.length,
    ),
  ).sort();
  const ramps: Ramp[] = [];
  for (let index = 1; index < breaks.length; index++) {
    const from = breaks[index - 1]!;
    const to = breaks[index]!;
    if (to - from < SAME_BREAK) continue;
    // Read just inside, as either value may jump at a break.
    const start = from + 1e-7;
    const end = to - 1e-7;
    ramps.push({
      from,
      to,
      side: Math.sign(line.plan.curvatureAt((from + to) / 2)),
      cant: [cantAt(start), cantAt(end)],
      deficiency: [deficiencyAt(start), deficiencyAt(end)],
    });
  }
  return ramps;
}

/** The part of each ramp over which a value is above its limit. */
function* tooGreat(
  rule: string,
  ramps: Ramp[],
  valueAt: (ramp: Ramp, end: 0 | 1) => number,
  limit = Infinity,
): Iterable<Violation> {
  for (const ramp of ramps) {
    const start = valueAt(ramp, 0);
    const end = valueAt(ramp, 1);
    const worst = Math.max(start, end);
    if (!(worst > limit + TOLERANCE.cant)) continue;
    const crossing = lerp(ramp.from, ramp.to, (limit - start) / (end - start));
    const over = { from: start > limit ? ramp.from : crossing, to: end > limit ? ramp.to : crossing };
    yield violation(rule, over, worst, limit);
  }
}

/** Where a quantity changes faster than its limit, for a train at `speed`. */
function* tooSudden(
  rule: string,
  ramps: Ramp[],
  quantity: 'cant' | 'deficiency',
  speed: number,
  limit = Infinity,
): Iterable<Violation> {
  let before: number | undefined;
  for (const ramp of ramps) {
    const values = ramp[quantity];
    const change = Math.abs(values[1] - values[0]);
    if ((change - TOLERANCE.cant) * speed > limit * lengthOf(ramp)) {
      yield violation(rule, ramp, (change * speed) / lengthOf(ramp), limit);
    }
    // A jump has no length to spread over, so it is rated as if made within one metre.
    const jump = Math.abs(values[0] - (before ?? values[0]));
    if (jump * speed > limit) yield violation(rule, pointStretch(ramp.from), jump * speed, limit);
    before = values[1];
  }
}

export function* checkCant({ line, cant: laid }: CheckedLine, limits: Limits): Iterable<Violation> {
  // A speed that is only advisory has laid no cant.
  const cant = laid.length > 0 ? laid : cantOf(line.alignment, limits);
  if (cant.length === 0) return;
  const { designSpeed = 0 } = limits;
  const ramps = rampsOf({ line, cant }, limits);
  yield* tooGreat('maxCant', ramps, (ramp, end) => Math.abs(ramp.cant[end]), limits.maxCant);
  yield* tooGreat(
    'maxCantDeficiency',
    ramps,
    (ramp, end) => ramp.deficiency[end] * ramp.side,
    limits.maxCantDeficiency,
  );
  yield* tooSudden('maxCantGradient', ramps, 'cant', 1, limits.maxCantGradient);
  yield* tooSudden('maxCantRate', ramps, 'cant', designSpeed, limits.maxCantRate);
  yield* tooSudden('maxDeficiencyRate', ramps, 'deficiency', designSpeed, limits.maxDeficiencyRate);
}
