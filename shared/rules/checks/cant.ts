import { lengthOf, type Stretch } from '../../alignment/chainage';
import { lerp } from '../../geometry';
import { cantOf, cantReader, equilibriumCant } from '../cant';
import { TOLERANCE, type Limits } from '../rules';
import { violation, type Violation } from '../violation';
import type { CheckedLine } from './context';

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
  const breaks = [...line.plan.starts, line.length, ...cant.map((point) => point.chainage)]
    .filter((at) => at >= 0 && at <= line.length)
    .sort((a, b) => a - b);
  return breaks.slice(1).flatMap((to, index): Ramp[] => {
    const from = breaks[index]!;
    if (to - from < SAME_BREAK) return [];
    // Read just inside, as either value may jump at a break.
    const [start, end] = [from + 1e-7, to - 1e-7];
    const side = Math.sign(line.plan.curvatureAt((from + to) / 2));
    return [
      {
        from,
        to,
        side,
        cant: [cantAt(start), cantAt(end)],
        deficiency: [deficiencyAt(start), deficiencyAt(end)],
      },
    ];
  });
}

function partOver({ from, to }: Stretch, [start = 0, end = 0]: number[], limit: number): Stretch {
  const crossing = lerp(from, to, (limit - start) / (end - start));
  return { from: start > limit ? from : crossing, to: end > limit ? to : crossing };
}

export function* checkCant({ line, cant: laid }: CheckedLine, limits: Limits): Iterable<Violation> {
  // A speed that is only advisory has laid no cant.
  const cant = laid.length > 0 ? laid : cantOf(line.alignment, limits);
  if (cant.length === 0) return;
  const { designSpeed = 0 } = limits;
  let before: Ramp | undefined;
  for (const ramp of rampsOf({ line, cant }, limits)) {
    for (const [rule, values] of [
      ['maxCant', ramp.cant.map(Math.abs)],
      ['maxCantDeficiency', ramp.deficiency.map((deficiency) => deficiency * ramp.side)],
    ] as const) {
      const limit = limits[rule] ?? Infinity;
      const worst = Math.max(...values);
      if (worst > limit + TOLERANCE.cant) yield violation(rule, partOver(ramp, values, limit), worst, limit);
    }
    for (const [rule, quantity, speed] of [
      ['maxCantGradient', 'cant', 1],
      ['maxCantRate', 'cant', designSpeed],
      ['maxDeficiencyRate', 'deficiency', designSpeed],
    ] as const) {
      const limit = limits[rule] ?? Infinity;
      const [start, end] = ramp[quantity];
      const change = Math.abs(end - start);
      if ((change - TOLERANCE.cant) * speed > limit * lengthOf(ramp)) {
        yield violation(rule, ramp, (change * speed) / lengthOf(ramp), limit);
      }
      // A jump has no length to spread over, so it is rated as if made within one metre.
      const jump = before ? Math.abs(start - before[quantity][1]) : 0;
      if (jump * speed > limit)
        yield violation(rule, { from: ramp.from, to: ramp.from }, jump * speed, limit);
    }
    before = ramp;
  }
}
