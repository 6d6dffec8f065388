import type { Point } from '../base/geometry';
import type { CostRaster } from './cost-raster';
import type { Geology } from './geology';
import type { LandMap } from './map/land-map';
import type { Rivers } from './rivers/rivers';

/** A polygon: its outline, then its holes. Rings close by themselves. */
export interface Zone {
  name: string;
  rings: Point[][];
  /** Under which heading the land that is taken from it is counted, if not its list's. Null if another list counts it. */
  landKind?: LandKind | null;
}

export const LAND_KINDS = ['settlement', 'forest', 'protected', 'water', 'avoided', 'priced'] as const;
export type LandKind = (typeof LAND_KINDS)[number];

/** What a metre of line pays in a zone that it should rather avoid, in metres of line on level ground. */
export const AVOIDANCE = { low: 1, medium: 4, high: 20 };
export type Strength = keyof typeof AVOIDANCE;

export interface AvoidedZone extends Zone {
  /** A bridge so high over the ground, or a tunnel so deep under it, leaves the zone alone. */
  above?: number;
  below?: number;
  /** Whether the slopes must keep out too, and not only the centre line. */
  footprint?: boolean;
}

export interface SoftZone extends AvoidedZone {
  strength: Strength;
}

export interface PricedZone extends Zone {
  /** Extra for each metre of line in the zone, at any level: poor ground. */
  price: number;
  /** Extra for each square metre of land taken. Tunnels take none, and the bell knows no land. */
  landPrice: number;
  /** Whether that land is measured across the works, and not by where the centre line is. */
  footprint?: boolean;
}

/** Must be bridged, with the line at least `clearance` over the water. */
export interface Water extends Zone {
  clearance: number;
  /** Of the surface; the terrain's height if not given. */
  level?: number;
}

export const WAY_KINDS = ['road', 'motorway', 'mainRoad', 'street', 'track', 'railway', 'river'] as const;
export type WayKind = (typeof WAY_KINDS)[number];

/** How a road, river or railway may be passed. The line is at least `above` over it, or its rails `below` under it. */
export interface CrossingTerms {
  /** A way of passing that is not given is forbidden. */
  above?: number;
  below?: number;
  /** Of the bridge at each place where the line is neither on a bridge nor in tunnel already. */
  price: number;
  /** For each metre by which the way is raised or lowered to make room. Without it, the way stays where it is. */
  regrading?: number;
  /** The prices of a level crossing and of closing the way. Each is allowed only if it has one. */
  levelCrossing?: number;
  closure?: number;
  /** For each metre of the way that the works bury, away from any crossing. */
  relocation?: number;
  /** Whether `price` is that of a square bridge, and grows with its skew. */
  paysForSkew?: boolean;
}

export interface Crossing extends CrossingTerms {
  name: string;
  kind?: WayKind;
  points: Point[];
  /** The terrain's height if not given. */
  level?: number;
}

/** It is bought and pulled down if the works reach it, or if the open line passes within `setback`. */
export interface Building {
  /** Its key on the map. */
  key: string;
  name: string;
  outline: Point[];
  price: number;
  setback: number;
}

/** A borrow pit or a tip. Its capacity and price are by the m³ after bulking. */
export interface EarthSite extends Point {
  name: string;
  capacity: number;
  price: number;
}

/** Where earth comes from and goes to, and what stands in its way. */
export interface Haulage {
  pits: EarthSite[];
  tips: EarthSite[];
  /** No earth is hauled across a longer one, as it is not yet built when the earth is moved. */
  longestBridge: number;
  longestTunnel: number;
  /** The face of a tunnel, in m², which gives its muck. */
  tunnelFace: number;
}

/** All that lies on the terrain and bears on a line. */
export interface Land {
  /** No-go. */
  zones: AvoidedZone[];
  softZones?: SoftZone[];
  pricedZones: PricedZone[];
  waters: Water[];
  crossings: Crossing[];
  /** If there are any, the centre line stays within their union. */
  corridors: Zone[];
  /** Absent if they are off. */
  rivers?: Rivers;
  /** It holds too much to list, so `landNear` adds what matters to the lists above. */
  map?: LandMap;
  costRasters?: CostRaster[];
  geology?: Geology;
  haulage?: Haulage;
}
