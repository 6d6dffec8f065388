import { LENGTH_MARGIN } from '../request/design-limits';
import { GRADIENT_ROUNDING, type Vertex } from './grade-line';
import type { ProfileProblem } from './profile-problem';
import { roomAt } from './span';

/** A grade line that ends at a candidate vertex, with the cheapest way to its start. */
interface Arrival {
  to: Vertex;
  gradient: number;
  length: number;
  cost: number;
  before: Arrival | undefined;
}

/** A vertex must save this many metres of the cheapest line, so that grade lines stay long where they can. */
const VERTEX_PRICE_IN_METRES = 1;
/** A fixed gradient that is too steep for what lies ahead cannot be refused, only kept short. */
const STEEP_JOIN_FACTOR = 100;

/**
 * The cheapest profile through one candidate of each layer, by dynamic programming over grade lines, which lets
 * it see changes of gradient. A grade line may pass over up to `skips` layers. The first and last layers hold
 * the two ends. Length and gradient are hard limits; other rules are penalties, which later rounds work off.
 */
export function cheapestProfile(
  task: ProfileProblem,
  layers: readonly (readonly Vertex[])[],
  skips: number,
): Vertex[] | undefined {
  const { prices } = task.objective;
  const { span, limits } = task.constraints;
  const [start, end] = [layers[0]![0]!, layers.at(-1)![0]!];
  const arrivals: Arrival[][][] = [[[{ to: start, gradient: NaN, length: 0, cost: 0, before: undefined }]]];

  const priceOfVertex = (before: Arrival, gradient: number, length: number): number => {
    if (before.to === start) return 0;
    const room = Math.min(length, before.length, roomAt(span, before.to.chainage)) - LENGTH_MARGIN;
    const { chainage, level } = before.to;
    const penalty = task.costAt({ chainage, level, before: before.gradient, after: gradient, room });
    return VERTEX_PRICE_IN_METRES * prices.cheapest + penalty;
  };

  const gradeLine = (options: readonly Arrival[], to: Vertex): Arrival | undefined => {
    const from = options[0]?.to;
    if (!from || (to !== end && roomAt(span, to.chainage) < limits.verticalCurveFor(0))) return undefined;
    const length = to.chainage - from.chainage;
    const gradient = (to.level - from.level) / length;
    if (length < limits.gradeLength + LENGTH_MARGIN / 2) return undefined;
    const leaves = from === start && span.startGradient !== undefined;
    const arrives = to === end && span.endGradient !== undefined;
    if (leaves && Math.abs(gradient - span.startGradient!) > GRADIENT_ROUNDING) return undefined;
    if (arrives && Math.abs(gradient - span.endGradient!) > GRADIENT_ROUNDING) return undefined;
    const first = Math.max(from.chainage, span.free.from);
    const last = Math.min(to.chainage, span.free.to);
    const tooSteep =
      Math.abs(gradient) - task.constraints.gradientLimits.between(first, last) > GRADIENT_ROUNDING;
    if (tooSteep && !leaves && !arrives) return undefined;
    let cost = Infinity;
    let before: Arrival | undefined;
    for (const option of options) {
      if (option.cost >= cost) continue;
      const through = option.cost + priceOfVertex(option, gradient, length);
      if (through < cost) [cost, before] = [through, option];
    }
    return {
      to,
      gradient,
      length,
      cost:
        cost +
        task.costOf({ from: from.chainage, level: from.level, to: to.chainage, gradient }) +
        (tooSteep ? STEEP_JOIN_FACTOR * prices.dearest * (last - first) : 0),
      before,
    };
  };

  for (let layer = 1; layer < layers.length; layer++) {
    arrivals[layer] = layers[layer]!.map((to) => {
      const lines: Arrival[] = [];
      for (let earlier = Math.max(0, layer - 1 - skips); earlier < layer; earlier++) {
        for (const options of arrivals[earlier]!) {
          const line = gradeLine(options, to);
          if (line) lines.push(line);
        }
      }
      return lines;
    });
  }

  const last = arrivals.at(-1)![0]!.sort((a, b) => a.cost - b.cost)[0];
  const vertices: Vertex[] = [];
  for (let line: Arrival | undefined = last; line; line = line.before) vertices.push(line.to);
  return last && vertices.reverse();
}
