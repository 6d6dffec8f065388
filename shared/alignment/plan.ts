import type { Point } from '../base/geometry';
import { lastAtOrBefore, type Stretch } from './chainage';

export interface Pose extends Point {
  /** Radians anticlockwise from east. */
  heading: number;
}

/** A tangent, arc or clothoid: curvature changes linearly along it, and is positive to the left. */
export interface PlanElement {
  start: Pose;
  length: number;
  startCurvature: number;
  endCurvature: number;
  /** Where an imported file says that the element ends, if its length and curvature lead elsewhere. */
  statedEnd?: Point;
  /** One transition with the clothoid before: an imported spiral of another kind is held as short clothoids. */
  continues?: boolean;
}

export type Plan = readonly PlanElement[];
export type ElementShape = Pick<PlanElement, 'length' | 'startCurvature' | 'endCurvature'>;
export type ElementKind = 'tangent' | 'arc' | 'clothoid';

/** Files round their figures, so headings or curvatures that differ by less than this are the same. */
export const PLAN_TOLERANCE = { heading: 0.9e-4, curvature: 0.9e-7 };

export function kindOf({ startCurvature, endCurvature }: ElementShape): ElementKind {
  if (startCurvature !== endCurvature) return 'clothoid';
  return startCurvature === 0 ? 'tangent' : 'arc';
}

/** Infinite on a tangent. */
export function leastRadiusOf({ startCurvature, endCurvature }: ElementShape): number {
  return 1 / Math.max(Math.abs(startCurvature), Math.abs(endCurvature));
}

function curvatureAlong(element: ElementShape, along: number): number {
  const { startCurvature, endCurvature, length } = element;
  return length > 0 ? startCurvature + ((endCurvature - startCurvature) * along) / length : startCurvature;
}

function headingAlong(element: PlanElement, along: number): number {
  return element.start.heading + (along * (element.startCurvature + curvatureAlong(element, along))) / 2;
}

/** Five-point Gauss-Legendre on [−1, 1]. Over a quarter radian of turn its error is under 1e-12 of the length. */
const NODES = [-0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664];
const WEIGHTS = [
  0.2369268850561891, 0.4786286704993665, 0.5688888888888889, 0.4786286704993665, 0.2369268850561891,
];
const TURN_PER_PANEL = 0.25;

/** The pose `along` metres from the element's start. */
export function poseAlong(element: PlanElement, along: number): Pose {
  const { start, startCurvature, endCurvature } = element;
  const heading = headingAlong(element, along);
  if (startCurvature === endCurvature) {
    const halfTurn = (along * startCurvature) / 2;
    const chord = halfTurn === 0 ? along : (along * Math.sin(halfTurn)) / halfTurn;
    const direction = start.heading + halfTurn;
    return { x: start.x + chord * Math.cos(direction), y: start.y + chord * Math.sin(direction), heading };
  }
  const panels = Math.max(1, Math.ceil(Math.abs(along) / leastRadiusOf(element) / TURN_PER_PANEL));
  const halfPanel = along / panels / 2;
  let east = 0;
  let north = 0;
  for (let panel = 0; panel < panels; panel++) {
    for (let node = 0; node < NODES.length; node++) {
      const direction = headingAlong(element, halfPanel * (2 * panel + 1 + NODES[node]!));
      east += WEIGHTS[node]! * Math.cos(direction);
      north += WEIGHTS[node]! * Math.sin(direction);
    }
  }
  return { x: start.x + east * halfPanel, y: start.y + north * halfPanel, heading };
}

export function endOf(element: PlanElement): Pose {
  return poseAlong(element, element.length);
}

/** Exchange formats give each element one hand, so a clothoid that changes it becomes two. */
export function splitAtInflection(element: PlanElement): PlanElement[] {
  const { start, length, startCurvature, endCurvature } = element;
  if (startCurvature * endCurvature >= 0) return [element];
  const before = (length * startCurvature) / (startCurvature - endCurvature);
  return [
    { start, length: before, startCurvature, endCurvature: 0 },
    { start: poseAlong(element, before), length: length - before, startCurvature: 0, endCurvature },
  ];
}

/** Pieces shorter than this are rounding. */
const SLIVER = 1e-6;

/** The elements of a stretch, cut at its two ends. */
export function slicePlan(curve: PlanCurve, { from, to }: Stretch): Plan {
  return curve.plan.flatMap((element, index) => {
    const [first, last] = [
      Math.max(0, from - curve.starts[index]!),
      Math.min(element.length, to - curve.starts[index]!),
    ];
    if (last - first < SLIVER) return [];
    if (last - first > element.length - SLIVER) return [element];
    const [startCurvature, endCurvature] = [curvatureAlong(element, first), curvatureAlong(element, last)];
    return [{ start: poseAlong(element, first), length: last - first, startCurvature, endCurvature }];
  });
}

/** Lays the shapes end to end from `start`. */
export function chainElements(start: Pose, shapes: readonly ElementShape[]): Plan {
  let pose = start;
  return shapes.map(({ length, startCurvature, endCurvature }) => {
    const element = { start: pose, length, startCurvature, endCurvature };
    pose = endOf(element);
    return element;
  });
}

export function planLength(plan: Plan): number {
  return plan.reduce((sum, element) => sum + element.length, 0);
}

/** A plan read by chainage. Beyond its ends, the first and last elements continue. */
export class PlanCurve {
  /** The chainage at which each element starts. */
  readonly starts: number[] = [];
  readonly length: number = 0;
  private lastRead = 0;

  constructor(readonly plan: Plan) {
    for (const element of plan) {
      this.starts.push(this.length);
      this.length += element.length;
    }
  }

  stretchOf(index: number): Stretch {
    return { from: this.starts[index]!, to: this.starts[index]! + this.plan[index]!.length };
  }

  poseAt(chainage: number): Pose {
    const index = this.elementAt(chainage);
    return poseAlong(this.plan[index]!, chainage - this.starts[index]!);
  }

  curvatureAt(chainage: number): number {
    const index = this.elementAt(chainage);
    return curvatureAlong(this.plan[index]!, chainage - this.starts[index]!);
  }

  private elementAt(chainage: number): number {
    return (this.lastRead = lastAtOrBefore(this.starts, chainage, this.lastRead));
  }
}
