import type { Scale } from './scale';

/** Pixels at the left, for levels and the bands' titles. */
export const GUTTER = 84;
export const AXIS_HEIGHT = 18;

/** The part of a chart over its chainage axis. */
export interface ChartFrame {
  x: Scale;
  right: number;
  height: number;
  /** Round chainages. */
  ticks: number[];
  /** A clip path that keeps drawing out of the gutter. */
  clip: string;
}
