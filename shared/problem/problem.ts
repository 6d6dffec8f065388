import type { Point } from '../base/geometry';
import type { Land } from '../land/land';
import type { Rules } from '../rules/rules';
import type { Costs } from './prices';
import type { Section } from './section';
import type { Shape } from './shape';
import type { Train } from './train';

export interface LineEnd extends Point {
  level: number;
  /** Both are in the direction of travel, and free if not given. */
  heading?: number;
  gradient?: number;
}

/** The middle of a straight and nearly level stretch lies within `tolerance` of this point. */
export interface Station extends Point {
  name: string;
  tolerance: number;
  /** The rules' `stationLength` if not given. */
  length?: number;
}

/** The line passes within `tolerance` of this point; and, where it is nearest, within `levelTolerance` of `level`. */
export interface Via extends Point {
  name: string;
  tolerance: number;
  level?: number;
  levelTolerance: number;
}

/** What a line must do, in project coordinates, metres and ratios, with every preset and default filled in. */
export interface Problem extends Land {
  from: LineEnd;
  to: LineEnd;
  rules: Rules;
  costs: Costs;
  section: Section;
  train: Train;
  stations: Station[];
  vias: Via[];
  /** The search alone reads it. */
  shape?: Shape;
}
