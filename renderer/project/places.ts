import type { Point } from '../../shared/base/geometry';
import type { Project } from '../../shared/document/project';
import { useProject } from './project-store';

/** A click is no finer. */
export function toCentimetre({ x, y }: Point): Point {
  return { x: Math.round(x * 100) / 100, y: Math.round(y * 100) / 100 };
}

export function endOnGround(point: Point): [number, number] {
  const { x, y } = toCentimetre(point);
  return [x, y];
}

export const pointOfEnd = ([x, y]: NonNullable<Project['from']>): Point => ({ x, y });

/** Those of the two ends that are set. */
export function endPoints({ from, to }: Project): Point[] {
  return [from, to].flatMap((end) => (end ? pointOfEnd(end) : []));
}

/** A moved end is on the ground again: its old level belongs to its old place. */
export function placeEnd(name: 'from' | 'to', point: Point): void {
  useProject().change('step.end', { [name]: endOnGround(point) });
}
