// The network with the project's floods on it.
import type { Point } from '../../base/geometry';
import { cellAt } from './flow-surface';
import { floodDepthOf, spillOf } from './hydraulics';
import { LEAST_STREAM, nodesAround, STILL, type RiverNetwork } from './network';
import { streamFrom } from './stream-beds';

/** Planning assumptions: a flood of about 100 years in temperate hills. */
export const DEFAULT_FLOOD_TERMS = {
  /** The design flood, in m³/s, is `floodFactor` × (catchment in km²) ^ `floodExponent`. */
  floodFactor: 3,
  floodExponent: 0.75,
  /** From the flood to the formation, or to the underside of a bridge. */
  freeboard: 0.5,
  /** From the top of a culvert to the formation. */
  culvertCover: 1,
  /** From the formation in a tunnel to the bed of a stream. */
  riverCover: 12,
};

export type FloodTerms = typeof DEFAULT_FLOOD_TERMS;

export interface RiverEdits {
  /** The true catchment at a place, in km². */
  catchments: readonly (Point & { area: number })[];
  /** A place on each stream that does not exist. */
  falseStreams: readonly Point[];
}

export interface Rivers extends FloodTerms {
  network: RiverNetwork;
  /** By node, with the edits. The discharge is 0 where there is no channel; in a side channel it is its river's spill. */
  catchment: Float32Array;
  discharge: Float32Array;
  /** Of the flood over the bed. Near its mouth a stream stands as high as the river that it joins. */
  depth: Float32Array;
  /** 1 where the terrain's edge cuts the catchment off, and none has been typed. */
  isCutOff: Uint8Array;
  /** The edits that have no stream near them. */
  strayEdits: Point[];
}

/** An edit means the stream within this distance. */
const EDIT_REACH = 200;
/** A catchment that the edge bounds for less than this only touches it. */
const LEAST_CUT_EDGE = 2000;

/** The nearest node within reach, or with `largest` the one with the largest catchment; −1 if there is none. */
export function nodeNear(
  network: RiverNetwork,
  { x, y }: Point,
  choice: 'nearest' | 'largest' = 'nearest',
): number {
  const away = (node: number): number => Math.hypot(network.x[node]! - x, network.y[node]! - y);
  const reach = Math.max(EDIT_REACH, network.frame.cellSize);
  const near = nodesAround(network, cellAt(network.squares, x, y)).filter((node) => away(node) <= reach);
  near.sort((a, b) => away(a) - away(b));
  if (choice === 'nearest' || near.length === 0) return near[0] ?? -1;
  const largest = near.reduce((a, b) => (network.catchment[b]! > network.catchment[a]! ? b : a));
  return near.find((node) => network.mouth[node] === network.mouth[largest])!;
}

/** From a node upstream, towards the longest stretch of the terrain's edge, as long as any is cut off. */
function wayToEdge(network: RiverNetwork, from: number): number[] {
  const { x, y, next, cutEdge, squares } = network;
  const nodes = [];
  for (let node: number | undefined = from; node !== undefined && cutEdge[node]! > 0;) {
    const here: number = node;
    if (here !== from) nodes.push(here);
    const above: number[] = nodesAround(network, cellAt(squares, x[here]!, y[here]!)).filter(
      (other) => next[other] === here,
    );
    node = above.sort((a, b) => cutEdge[b]! - cutEdge[a]!)[0];
  }
  return nodes;
}

const shared = (bytes: number): SharedArrayBuffer => new SharedArrayBuffer(bytes);

/** Whether a node's flood is the spill of a river, and not its own catchment's. */
export function isSideChannel(
  { network, catchment, discharge, floodFactor, floodExponent }: Rivers,
  node: number,
): boolean {
  return (
    network.spillsFrom[node]! >= 0 &&
    discharge[node]! > 1.001 * floodFactor * catchment[node]! ** floodExponent
  );
}

export function riversOn(network: RiverNetwork, terms: FloodTerms, edits: RiverEdits): Rivers {
  const { count, next, previous, bed, slope, flags, mouth, spillsFrom } = network;
  const [catchment, discharge, depth] = [0, 1, 2].map(() => new Float32Array(shared(4 * count))) as [
    Float32Array,
    Float32Array,
    Float32Array,
  ];
  catchment.set(network.catchment);
  const cutEdge = network.cutEdge.slice();
  const strayEdits: Point[] = [];
  const placed = <Edit extends Point>(list: readonly Edit[], choice: 'nearest' | 'largest') =>
    list.flatMap((edit) => {
      const node = nodeNear(network, edit, choice);
      if (node < 0) strayEdits.push(edit);
      return node < 0 ? [] : [{ ...edit, node }];
    });

  // Upstream first, so that each typed value holds at its own place.
  const isTyped = new Uint8Array(count);
  for (const { node, area } of placed(edits.catchments, 'largest').sort((a, b) => b.node - a.node)) {
    const [extra, explained] = [area - catchment[node]!, cutEdge[node]!];
    const toEdge = wayToEdge(network, node);
    const nodes = extra > 0 && !toEdge.some((each) => isTyped[each]) ? toEdge : [];
    // A difference that does not come across the edge is shared along the stream above.
    if (nodes.length === 0) {
      for (let above = previous[node]!; above >= 0 && !isTyped[above]; above = previous[above]!)
        catchment[above]! *= area / catchment[node]!;
    }
    for (let below = node; below >= 0; below = next[below]!) nodes.push(below);
    for (const each of nodes) {
      catchment[each]! += extra;
      cutEdge[each]! -= explained;
    }
    isTyped[node] = 1;
  }
  const isFalse = new Uint8Array(count);
  for (const { node } of placed(edits.falseStreams, 'nearest')) {
    for (const each of streamFrom(network, mouth[node]!)) isFalse[each] = 1;
  }

  const hasChannel = (node: number): boolean => !isFalse[node] && !(flags[node]! & STILL);
  const floodAt = (node: number): number =>
    hasChannel(node) ? terms.floodFactor * catchment[node]! ** terms.floodExponent : 0;
  const isCutOff = new Uint8Array(shared(count));
  for (let node = 0; node < count; node++) {
    const river = spillsFrom[node]!;
    const spill = river >= 0 && hasChannel(node) ? spillOf(floodAt(river)) : 0;
    discharge[node] = Math.max(spill, river >= 0 && catchment[node]! < LEAST_STREAM ? 0 : floodAt(node));
    const below = next[node]!;
    const backwater = below >= 0 && depth[below]! > 0 ? bed[below]! + depth[below]! - bed[node]! : 0;
    depth[node] = Math.max(floodDepthOf(discharge[node]!, slope[node]!), backwater);
    isCutOff[node] = Number(cutEdge[node]! >= LEAST_CUT_EDGE);
  }
  return { ...terms, network, catchment, discharge, depth, isCutOff, strayEdits };
}
