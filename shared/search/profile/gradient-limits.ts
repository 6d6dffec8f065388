import { lastAtOrBefore, type Stretch } from '../../alignment/chainage';
import { kindOf, type PlanCurve } from '../../alignment/plan';
import { downToStep, upToStep, type DesignLimits } from '../request/design-limits';

/** A grade line that only touches a stretch is not on it. */
const TOUCH = 1e-6;

/** The steepest gradient allowed along a plan, as a step function of chainage. */
export class GradientLimits {
  /** Where each step starts. */
  readonly starts = [0];
  private readonly steps: { ruling: number; easing: number }[];

  /** The whole of a curve, transitions too, takes the compensation of its arc. */
  constructor(
    curve: PlanCurve,
    private readonly design: DesignLimits,
  ) {
    this.steps = [{ ruling: design.gradient, easing: 0 }];
    curve.plan.forEach((element, index) => {
      const easing = design.compensation * Math.abs(element.startCurvature);
      if (kindOf(element) !== 'arc' || easing === 0) return;
      const before = curve.plan[index - 1]!;
      const transition = kindOf(before) === 'clothoid' ? before.length : 0;
      // The vertical curve that eases the gradient must be done by the time that the arc begins.
      const lead = Math.max(transition, (design.verticalCurveFor(easing) + transition) / 2);
      for (const step of this.stepsOn(curve.stretchOf(index), lead))
        step.easing = Math.max(step.easing, easing);
    });
  }

  /** Lowers the ruling gradient on a stretch, with approaches on which the gradient can legally change to it. */
  restrict(stretch: Stretch, ruling: number): void {
    const { gradient, gradeChange, gradeLength, compensation, leastRadius } = this.design;
    const change = Math.min(gradeChange, gradeLength / this.design.verticalRadius, gradient);
    let lead = this.design.verticalCurveFor(change) / 2;
    for (
      let limit = ruling;
      limit < gradient;
      limit += Math.max(change / 2, change - compensation / leastRadius)
    ) {
      for (const step of this.stepsOn(stretch, lead)) step.ruling = Math.min(step.ruling, limit);
      lead += gradeLength + 1;
    }
  }

  /** For a grade line whose gradient has the sign of `way`; without one, for the steeper of the two. */
  between(from: number, to: number, way = 0): number {
    const { rising, falling, gradient } = this.design;
    const most = way > 0 ? rising : way < 0 ? falling : gradient;
    let index = lastAtOrBefore(this.starts, from + TOUCH);
    let limit = Infinity;
    do {
      const { ruling, easing } = this.steps[index++]!;
      limit = Math.min(limit, Math.min(ruling, most) - easing);
    } while (index < this.starts.length && this.starts[index]! < to - TOUCH);
    return Math.max(0, downToStep(limit, this.design.steps?.gradient));
  }

  private stepsOn({ from, to }: Stretch, lead: number): GradientLimits['steps'] {
    const step = this.design.steps?.chainage;
    const first = this.breakAt(Math.max(0, downToStep(from - lead, step)));
    return this.steps.slice(first, this.breakAt(Math.max(0, upToStep(to + lead, step))));
  }

  private breakAt(chainage: number): number {
    const index = lastAtOrBefore(this.starts, chainage);
    if (this.starts[index] === chainage) return index;
    this.starts.splice(index + 1, 0, chainage);
    this.steps.splice(index + 1, 0, { ...this.steps[index]! });
    return index + 1;
  }
}
