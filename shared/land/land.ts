import type { Point } from '../base/geometry';
import type { Rivers } from './rivers/rivers';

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

/** All that lies on the terrain and bears on a line. */
export interface Land {
  /** No-go: the centre line may not enter these, at any level. */
  zones: Zone[];
  pricedZones: PricedZone[];
  waters: Water[];
  crossings: Crossing[];
  /** If there are any, the centre line stays within their union. */
  corridors: Zone[];
  /** Absent if they are off. */
  rivers?: Rivers;
}
