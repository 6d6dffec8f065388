import type { Point } from '../base/geometry';
import type { Land } from '../land/land';
import type { Rules } from '../rules/rules';
import type { Costs } from './prices';
import type { Section } from './section';
import type { Shape } from './shape';
import type { Carbon, StationWorks, Traffic, TrafficPrices } from './traffic';
import type { Train } from './train';

export interface LineEnd extends Point {
  level: number;
  /** Both are in the direction of travel, and free if not given. */
  heading?: number;
  gradient?: number;
}

/** A via point or a station. */
interface Stop extends Point {
  name: string;
  tolerance: number;
  /** Its turn among all stops, if they are to be passed in a set order. */
  turn?: number;
}

/** The middle of a straight and nearly level stretch lies within `tolerance` of this point. */
export interface Station extends Stop {
  /** The rules' `stationLength` if not given. */
  length?: number;
  /** Of the formation at its middle. */
  level?: number;
  /** In place of the general ones. */
  tracks?: number;
  price?: number;
  anyGround?: boolean;
}

/** The line passes within `tolerance` of this point; and, where it is nearest, within `levelTolerance` of `level`. */
export interface Via extends Stop {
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
  traffic?: Traffic;
  /** In place of those of the traffic, or of the three operating prices: a front weighs one measure alone. */
  runningPrices?: TrafficPrices;
  carbon?: Carbon;
  /** Without it, stations are only level places: they cost nothing and may lie anywhere, and the train is not checked. */
  stationWorks?: StationWorks;
  stations: Station[];
  vias: Via[];
  /** The search alone reads it. */
  shape?: Shape;
}

/** A station with a level of its own is within this of it. */
export const STATION_LEVEL_TOLERANCE = 0.5;
