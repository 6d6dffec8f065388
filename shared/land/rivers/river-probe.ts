import { clamp } from '../../base/geometry';
import { cellAt } from './flow-surface';
import { channelWidthOf, MOST_IN_CULVERT } from './hydraulics';
import { nodesAround } from './network';
import type { Rivers } from './rivers';

/** Ground this far over the flood is still at risk, since a cutting there would let the water in. */
export const FLOOD_FRINGE = 3;

/** The streams of a square are sifted once for all places this near one another, since most are far from them. */
const PATCH = 80;
/** Longer than a step between the samples of a line. */
const AT_HAND = 10;

/** The flood at a place, for the evaluator, the search and the map alike. Each reading goes into its own fields. */
export class RiverProbe {
  /** The level of the flood; −∞ on ground that is well clear of it. */
  flood = -Infinity;
  /** Of a river that needs a bridge. A model places a channel only to a cell, so its bank reaches a cell further. */
  isInChannel = false;
  isOnBank = false;
  private square = -1;
  private streams: number[] = [];
  private readonly patch = { x: 0, y: 0, of: this.streams, streams: [] as number[], bridged: [] as number[] };

  constructor(private readonly rivers: Rivers) {}

  /** The nodes near a place that have a channel from them to the next. */
  streamsNear(x: number, y: number): readonly number[] {
    const { network, discharge } = this.rivers;
    const square = cellAt(network.squares, x, y);
    if (square !== this.square) {
      this.square = square;
      this.streams = nodesAround(network, square).filter(
        (node) => discharge[node]! > 0 && network.next[node]! >= 0,
      );
    }
    return this.streams;
  }

  /** Fewer, but with all whose channels pass within `AT_HAND` of the place. */
  streamsAtHand(x: number, y: number): readonly number[] {
    return this.patchAt(x, y).streams;
  }

  /**
   * The flood of the stream that the place drains to. A hollow whose outlet lies higher is flooded no deeper than the
   * stream is. This alone is enough away from the banks of rivers.
   */
  plainFloodAt(x: number, y: number, ground: number): number {
    const { network, depth } = this.rivers;
    const cell = cellAt(network.frame, x, y);
    const node = cell < 0 ? -1 : network.floodedBy[cell]!;
    if (node < 0 || depth[node] === 0) return -Infinity;
    const flood = Math.min(network.bed[node]!, ground) + depth[node]!;
    return ground < flood + FLOOD_FRINGE ? flood : -Infinity;
  }

  read(x: number, y: number, ground: number): void {
    const { network, discharge, depth } = this.rivers;
    const { cellSize } = network.frame;
    this.flood = this.plainFloodAt(x, y, ground);
    this.isInChannel = this.isOnBank = false;
    for (const node of this.patchAt(x, y).bridged) {
      const squared = this.squaredDistanceTo(node, x, y);
      const halfWidth = channelWidthOf(discharge[node]!) / 2;
      if (squared > (halfWidth + cellSize) ** 2) continue;
      // In a gorge that the model has dammed, the true bed is not known, and the model's own floor must be cleared.
      const flood = Math.min(Math.max(network.bed[node]!, network.ground[node]!), ground) + depth[node]!;
      const isLow = ground < flood + FLOOD_FRINGE;
      if (isLow || squared < Math.max(halfWidth, cellSize / 2) ** 2) this.flood = Math.max(this.flood, flood);
      this.isOnBank ||= isLow;
      this.isInChannel ||= squared < halfWidth ** 2 && ground < flood;
    }
  }

  private patchAt(x: number, y: number): typeof this.patch {
    const { patch } = this;
    this.streamsNear(x, y);
    if (patch.of === this.streams && (x - patch.x) ** 2 + (y - patch.y) ** 2 <= PATCH ** 2) return patch;
    const { network, discharge } = this.rivers;
    Object.assign(patch, { x, y, of: this.streams, streams: [], bridged: [] });
    for (const node of this.streams) {
      const away = Math.sqrt(this.squaredDistanceTo(node, x, y)) - PATCH;
      if (away <= AT_HAND) patch.streams.push(node);
      const flow = discharge[node]!;
      if (flow > MOST_IN_CULVERT && away <= channelWidthOf(flow) / 2 + network.frame.cellSize)
        patch.bridged.push(node);
    }
    return patch;
  }

  private squaredDistanceTo(node: number, x: number, y: number): number {
    const { x: xs, y: ys, next } = this.rivers.network;
    const east = xs[next[node]!]! - xs[node]!;
    const north = ys[next[node]!]! - ys[node]!;
    const toX = x - xs[node]!;
    const toY = y - ys[node]!;
    const share = clamp((toX * east + toY * north) / (east * east + north * north || 1), 0, 1);
    return (toX - share * east) ** 2 + (toY - share * north) ** 2;
  }
}
