import type { BellCosts } from '../cost/bell';
import type { QuantityCosts } from '../cost/prices';
import type { Train } from '../cost/running-time';
import type { Section } from '../cost/section';
import type { Point } from '../geometry';
import type { Rules } from '../rules/rules';

export interface LineEnd extends Point {
  level: number;
  /** Both are in the direction of travel, and free if not given. */
  heading?: number;
  gradient?: number;
}

/** A polygon: its outline, then its holes. Rings close by themselves. */
export interface Zone {
  name: string;
  rings: Point[][];
}

export interface PricedZone extends Zone {
  /** Extra for each metre of line in the zone, at any level: poor ground. */
  price: number;
  /** Extra for each square metre of land taken. Tunnels take none, and the bell knows no land. */
  landPrice: number;
}

/** Must be bridged, with the line at least `clearance` over the water. */
export interface Water extends Zone {
  clearance: number;
  /** Of the surface; the terrain's height if not given. */
  level?: number;
}

/** A road, river or railway. The line passes at least `above` over it or `below` under it. */
export interface Crossing {
  name: string;
  points: Point[];
  /** The terrain's height if not given. */
  level?: number;
  /** A way of passing that is not given is forbidden. */
  above?: number;
  below?: number;
  /** Of the structure at each place where the line is neither on a bridge nor in tunnel already. */
  price: number;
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

export type Costs = BellCosts | QuantityCosts;

/** What a line must do, in project coordinates, metres and ratios, with every preset and default filled in. */
export interface Problem {
  from: LineEnd;
  to: LineEnd;
  rules: Rules;
  costs: Costs;
  section: Section;
  train: Train;
  /** No-go: the centre line may not enter these, at any level. */
  zones: Zone[];
  pricedZones: PricedZone[];
  waters: Water[];
  crossings: Crossing[];
  stations: Station[];
  vias: Via[];
  /** If there are any, the centre line stays within their union. */
  corridors: Zone[];
}
