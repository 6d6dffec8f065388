import type { SampledLine } from '../alignment/sampled-line';
import { ALONGSIDE } from '../land/claims';
import type { CrossingTerms, WayKind } from '../land/land';
import type { Meeting } from '../land/meetings';
import type { Section } from '../problem/section';
import { TOLERANCE } from '../rules/rules';
import { BRIDGE, EARTHWORK, TUNNEL } from './structures';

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

export type Passing = Pick<BuiltCrossing, 'kind' | 'raised' | 'clearance' | 'cost'>;

/** A road's own gradients can make up this much at a level crossing. */
const MOST_STEP_AT_LEVEL = 1.5;
/** A lowered road needs walls and drains, which a raised one does not. */
const LOWERING_FACTOR = 1.5;

/** How many times longer a bridge is than a square one. A way that is more oblique is moved as well. */
export function skewFactor({ paysForSkew }: CrossingTerms, skew: number): number {
  return paysForSkew ? 1 / Math.cos(Math.min(skew, Math.PI / 2 - ALONGSIDE)) : 1;
}

/** The cheapest way in which a line `height` over a way may pass it; undefined if there is none. */
export function cheapestPassing(
  terms: CrossingTerms,
  height: number,
  { trackDepth = 0 }: Pick<Section, 'trackDepth'>,
  work = EARTHWORK,
  skew = 0,
): Passing | undefined {
  const { above, below, regrading, levelCrossing, closure } = terms;
  const bridge = work === EARTHWORK ? terms.price * skewFactor(terms, skew) : 0;
  const rails = height + trackDepth;
  let best: Passing | undefined;
  const offer = (kind: CrossingStructure, price: number, raised: number, clearance: number): void => {
    const cost = price + (regrading ?? 0) * (raised < 0 ? -LOWERING_FACTOR * raised : raised);
    if (!best || cost < best.cost) best = { kind, raised, clearance, cost };
  };
  const isMet = (missing: number): boolean => missing <= TOLERANCE.heightOverGround;
  if (above !== undefined) {
    const kind = work === EARTHWORK ? 'underbridge' : 'underViaduct';
    if (isMet(above - height)) offer(kind, bridge, 0, height);
    else if (regrading !== undefined && work !== TUNNEL) offer(kind, bridge, height - above, above);
  }
  if (below !== undefined) {
    const kind = work === TUNNEL ? 'overTunnel' : 'overbridge';
    if (isMet(below + rails)) offer(kind, bridge, 0, -rails);
    else if (regrading !== undefined && work !== BRIDGE) offer(kind, bridge, below + rails, below);
  }
  if (levelCrossing !== undefined && work === EARTHWORK && Math.abs(rails) <= MOST_STEP_AT_LEVEL)
    offer('levelCrossing', levelCrossing, rails, 0);
  if (closure !== undefined) offer('closure', closure, 0, 0);
  return best;
}

/** Whether the line may pass at any height, at some price. */
export function yieldsToLine({ above, below, regrading, closure }: CrossingTerms): boolean {
  return closure !== undefined || (regrading !== undefined && (above ?? below) !== undefined);
}

/** The heights of the line over a way at which a level crossing may be built, if it may. */
export function levelCrossingRange(
  { levelCrossing }: CrossingTerms,
  { trackDepth = 0 }: Pick<Section, 'trackDepth'>,
) {
  if (levelCrossing === undefined) return undefined;
  return { low: -MOST_STEP_AT_LEVEL - trackDepth, high: MOST_STEP_AT_LEVEL - trackDepth };
}

/** The crossing as it is built. One that breaks its terms is listed and paid for as the bridge that is nearest to them. */
export function builtCrossing(
  { way, chainage, level, skew }: Meeting,
  line: SampledLine,
  section: Section,
  works: Uint8Array,
): BuiltCrossing {
  const height = line.profile.levelAt(chainage) - level;
  const work = works[line.indexAt(chainage)]!;
  const nearest = () => {
    const isOver = (way.above ?? Infinity) - height <= (way.below ?? Infinity) + height;
    const lenient = {
      price: way.price,
      paysForSkew: way.paysForSkew,
      [isOver ? 'above' : 'below']: -Infinity,
    };
    return cheapestPassing(lenient, height, section, work, skew)!;
  };
  const passing = cheapestPassing(way, height, section, work, skew) ?? nearest();
  return {
    ...{ chainage, name: way.name, way: way.kind ?? 'road', skew: (180 * skew) / Math.PI },
    ...passing,
    level: level + passing.raised,
  };
}
