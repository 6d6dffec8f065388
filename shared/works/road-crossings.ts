import type { WayKind } from '../land/land';

/**
 * An overbridge carries the way over the line, and an underbridge the line over the way. `underViaduct` and
 * `overTunnel` need nothing of their own.
 */
export const CROSSING_STRUCTURES = [
  'overbridge',
  'underbridge',
  'levelCrossing',
  'closure',
  'underViaduct',
  'overTunnel',
] as const;
export type CrossingStructure = (typeof CROSSING_STRUCTURES)[number];

/** Where the line meets a road, a railway, or a river with terms of its own. */
export interface BuiltCrossing {
  chainage: number;
  /** Empty for a way without one. */
  name: string;
  way: WayKind;
  kind: CrossingStructure;
  /** From square, in degrees. */
  skew: number;
  /** Of the way as it is built, and how far that is over its old level. */
  level: number;
  raised: number;
  /** From the way up to the formation, or from the rails up to the way; 0 at a level crossing or a closure. */
  clearance: number;
  cost: number;
}
