import { labelledChainage, type Alignment } from '../../alignment/alignment';
import type { Stretch } from '../../alignment/chainage';
import { PlanCurve } from '../../alignment/plan';
import { shifted } from '../../alignment/pose';
import { lerp, wrapAngle, type Point } from '../../base/geometry';
import { formatChainage } from '../../text/chainage-text';
import type { Drawing, Layer } from './drawing';

const isUpsideDown = (angle: number): boolean => Math.abs(wrapAngle(angle)) > Math.PI / 2;

/** Draws by chainage and offset. Offsets here are millimetres of paper, positive to the left. */
export class PlanSheet {
  readonly plan: PlanCurve;

  constructor(
    readonly drawing: Drawing,
    readonly alignment: Alignment,
  ) {
    this.plan = new PlanCurve(alignment.plan);
  }

  at(chainage: number, offset: number): Point {
    return shifted(this.plan.poseAt(chainage), 0, offset * this.drawing.mm);
  }

  station(chainage: number, decimals = 0): string {
    return formatChainage(labelledChainage(this.alignment, chainage), decimals);
  }

  tick(layer: Layer, chainage: number, from: number, to: number): void {
    this.drawing.line(layer, [this.at(chainage, from), this.at(chainage, to)]);
  }

  parallel({ from, to }: Stretch, offset: number): Point[] {
    const count = Math.max(1, Math.ceil((to - from) / (2 * this.drawing.mm)));
    return Array.from({ length: count + 1 }, (_, step) => this.at(lerp(from, to, step / count), offset));
  }

  /** Along the line, at the first of the offsets that is free. */
  labelAlong(layer: Layer, text: string, chainage: number, offsets: number[], size?: number): boolean {
    const { heading } = this.plan.poseAt(chainage);
    const angle = wrapAngle(isUpsideDown(heading) ? heading + Math.PI : heading);
    return offsets.some((offset) =>
      this.drawing.label(layer, text, this.at(chainage, offset), { angle, size }),
    );
  }

  /** Square to the line, and running away from it. */
  labelAcross(layer: Layer, text: string, chainage: number, offset: number, size?: number): boolean {
    const outwards = this.plan.poseAt(chainage).heading + (Math.sign(offset) * Math.PI) / 2;
    const flipped = isUpsideDown(outwards);
    const angle = wrapAngle(flipped ? outwards + Math.PI : outwards);
    return this.drawing.label(layer, text, this.at(chainage, offset), {
      angle,
      size,
      align: flipped ? 'right' : 'left',
    });
  }
}
