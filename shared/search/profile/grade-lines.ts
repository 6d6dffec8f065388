// The one step of every search for a profile: from the ways to one vertex, along a grade line to the next.
import { wayOf } from '../../problem/shape';
import { isOnStep, LENGTH_MARGIN } from '../request/design-limits';
import { GRADIENT_ROUNDING, NO_CHANGE, type Vertex } from './grade-line';
import type { ProfileProblem } from './profile-problem';
import { roomAt } from './span';

/** A grade line that ends at a candidate vertex, with the cheapest way to its start. */
export interface Arrival {
  to: Vertex;
  gradient: number;
  length: number;
  cost: number;
  before: Arrival | undefined;
  /** Whether that way last rose (1) or fell (−1), and where it last turned from one to the other. */
  way: number;
  reversedAt: number;
}

/** A fixed gradient that is too steep for what lies ahead cannot be refused, only kept short. */
const STEEP_JOIN_FACTOR = 100;

export function verticesOf(last: Arrival): Vertex[] {
  const vertices: Vertex[] = [];
  for (let line: Arrival | undefined = last; line; line = line.before) vertices.push(line.to);
  return vertices.reverse();
}

/** Length and gradient are hard limits; other rules are penalties, which later rounds work off. */
export class GradeLines {
  readonly first: Arrival;

  constructor(
    private readonly task: ProfileProblem,
    private readonly start: Vertex,
    private readonly end: Vertex,
  ) {
    this.first = {
      to: start,
      gradient: NaN,
      length: 0,
      cost: 0,
      before: undefined,
      way: 0,
      reversedAt: -Infinity,
    };
  }

  /** All `options` end at one vertex. Undefined if no grade line may run from there. */
  extend(options: readonly Arrival[], to: Vertex): Arrival | undefined {
    const { task, start, end } = this;
    const { span, limits, gradientLimits } = task.constraints;
    const from = options[0]?.to;
    if (!from || (to !== end && roomAt(span, to.chainage) < limits.verticalCurveFor(0))) return undefined;
    const length = to.chainage - from.chainage;
    const gradient = (to.level - from.level) / length;
    // Round chainages are exported exactly, and need no margin.
    const margin = limits.steps && isOnStep(length, limits.steps.chainage) ? 0 : LENGTH_MARGIN / 2;
    if (length < limits.gradeLength + margin) return undefined;
    const leaves = from === start && span.startGradient !== undefined;
    const arrives = to === end && span.endGradient !== undefined;
    if (leaves && Math.abs(gradient - span.startGradient!) > GRADIENT_ROUNDING) return undefined;
    if (arrives && Math.abs(gradient - span.endGradient!) > GRADIENT_ROUNDING) return undefined;
    const first = Math.max(from.chainage, span.free.from);
    const last = Math.min(to.chainage, span.free.to);
    const tooSteep = Math.abs(gradient) - gradientLimits.between(first, last, gradient) > GRADIENT_ROUNDING;
    if (tooSteep && !leaves && !arrives) return undefined;
    const way = wayOf(gradient);
    let cost = Infinity;
    let before = options[0]!;
    for (const option of options) {
      if (option.cost >= cost) continue;
      const through = option.cost + this.priceOfVertex(option, gradient, length, way);
      if (through < cost) [cost, before] = [through, option];
    }
    return {
      to,
      gradient,
      length,
      cost:
        cost +
        task.costOf({ from: from.chainage, level: from.level, to: to.chainage, gradient }) +
        (tooSteep ? STEEP_JOIN_FACTOR * task.objective.prices.dearest * (last - first) : 0),
      before,
      way: way || before.way,
      reversedAt: way * before.way < 0 ? from.chainage : before.reversedAt,
    };
  }

  private priceOfVertex(before: Arrival, gradient: number, length: number, way: number): number {
    if (before.to === this.start) return 0;
    const { task } = this;
    const { objective } = task;
    if (objective.isCalm && Math.abs(gradient - before.gradient) < NO_CHANGE) return 0;
    const { chainage, level } = before.to;
    const room = Math.min(length, before.length, roomAt(task.constraints.span, chainage)) - LENGTH_MARGIN;
    const penalty = task.costAt({ chainage, level, before: before.gradient, after: gradient, room });
    const reversal = way * before.way < 0 ? objective.priceOfReversal(chainage - before.reversedAt) : 0;
    const { shape } = task.space.problem;
    const oddness = shape && !isOnStep(chainage, shape.steps.chainage) ? objective.oddPrice : 0;
    return objective.vertexPrice + penalty + reversal + oddness;
  }
}

/** What the solver makes of a profile, penalties and all; infinite if a grade line is too short or too steep. */
export function costOfProfile(task: ProfileProblem, vertices: readonly Vertex[]): number {
  const lines = new GradeLines(task, vertices[0]!, vertices.at(-1)!);
  let line: Arrival | undefined = lines.first;
  for (let index = 1; line && index < vertices.length; index++) line = lines.extend([line], vertices[index]!);
  return line?.cost ?? Infinity;
}
