import { lastAtOrBefore, type Stretch } from '../../alignment/chainage';
import { kindOf, type PlanCurve } from '../../alignment/plan';
import type { DesignLimits } from '../design-limits';

/** A grade line that only touches a stretch is not on it. */
const TOUCH = 1e-6;

/** The steepest gradient allowed along a plan, as a step function of chainage. */
export class GradientLimits {
  /** Where each step starts. */
  readonly starts = [0];
  private readonly limits: number[];

  /** The whole of a curve, transitions too, takes the compensation of its arc. */
  constructor(curve: PlanCurve, design: DesignLimits) {
    this.limits = [design.gradient];
    curve.plan.forEach((element, index) => {
      if (kindOf(element) !== 'arc') return;
      const easing = design.compensation * Math.abs(element.startCurvature);
      const before = curve.plan[index - 1]!;
      const transition = kindOf(before) === 'clothoid' ? before.length : 0;
      // The vertical curve that eases the gradient must be done by the time that the arc begins.
      const lead = Math.max(transition, (design.verticalCurveFor(easing) + transition) / 2);
      const { from, to } = curve.stretchOf(index);
      if (easing > 0) this.restrict({ from: from - lead, to: to + lead }, design.gradient - easing);
    });
  }

  restrict({ from, to }: Stretch, limit: number): void {
    const first = this.breakAt(Math.max(0, from));
    const end = this.breakAt(to);
    for (let index = first; index < end; index++) this.limits[index] = Math.min(this.limits[index]!, limit);
  }

  between(from: number, to: number): number {
    let index = lastAtOrBefore(this.starts, from + TOUCH);
    let limit = this.limits[index]!;
    while (++index < this.starts.length && this.starts[index]! < to - TOUCH) {
      limit = Math.min(limit, this.limits[index]!);
    }
    return limit;
  }

  private breakAt(chainage: number): number {
    const index = lastAtOrBefore(this.starts, chainage);
    if (this.starts[index] === chainage) return index;
    this.starts.splice(index + 1, 0, chainage);
    this.limits.splice(index + 1, 0, this.limits[index]!);
    return index + 1;
  }
}
