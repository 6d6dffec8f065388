// Streams and flood plain as lines and polygons.
import { ringsContain } from '../alignment/trace';
import { boundsOf, overlaps } from '../base/bounds';
import type { Point } from '../base/geometry';
import { FLOOD_FRINGE, RiverProbe } from '../land/rivers/river-probe';
import { isSideChannel, type Rivers } from '../land/rivers/rivers';
import type { Setting } from './deliverable';
import { ContourBand } from './drawing/contour-band';
import { zeroContours } from './drawing/contours';

/** A stream between two confluences. Its points run downstream, and its figures are those at its lower end. */
export interface Reach {
  points: Point[];
  catchment: number;
  discharge: number;
  isCutOff: boolean;
  isSideChannel: boolean;
}

/** A ring round a single node of the grid has this many points, and is noise. */
const SPECK = 5;

/** The reaches through the nodes that are wanted. False streams and still water have none. */
export function reachesOf(rivers: Rivers, isWanted: (node: number) => boolean): Reach[] {
  const { count, next, x, y } = rivers.network;
  const nodes = new Set<number>();
  const inflows = new Uint8Array(count);
  for (let node = 0; node < count; node++) {
    if (next[node]! < 0 || rivers.discharge[node] === 0 || !isWanted(node)) continue;
    nodes.add(node);
    inflows[next[node]!]!++;
  }
  return [...nodes]
    .filter((node) => inflows[node] !== 1)
    .map((head) => {
      const chain = [head];
      for (let node = next[head]!; nodes.has(node) && inflows[node] === 1; node = next[node]!)
        chain.push(node);
      const last = chain.at(-1)!;
      return {
        points: [...chain, next[last]!].map((node) => ({ x: x[node]!, y: y[node]! })),
        catchment: rivers.catchment[last]!,
        discharge: rivers.discharge[last]!,
        isCutOff: rivers.isCutOff[last] === 1,
        isSideChannel: isSideChannel(rivers, last),
      };
    });
}

/** Negative on dry ground, and finite, so that its zero contour is the edge of the flood plain. */
export function floodDepthAt(probe: RiverProbe, x: number, y: number, ground: number): number {
  if (Number.isNaN(ground)) return -FLOOD_FRINGE;
  probe.read(x, y, ground);
  return Math.max(-FLOOD_FRINGE, probe.flood - ground);
}

/** Positive if it runs anticlockwise. */
function areaOf(ring: readonly Point[]): number {
  const { x, y } = ring[0]!;
  let twice = 0;
  for (let index = 1; index + 1 < ring.length; index++) {
    const [a, b] = [ring[index]!, ring[index + 1]!];
    twice += (a.x - x) * (b.y - y) - (a.y - y) * (b.x - x);
  }
  return twice / 2;
}

/** The rivers within `halfWidth` of a line. */
export class RiversNear {
  private readonly cellSize: number;
  /** Points of the line, each in its own square of `halfWidth` and in the eight round it. */
  private readonly squares = new Map<number, Point[]>();

  constructor(
    private readonly setting: Setting,
    private readonly rivers: Rivers,
    private readonly halfWidth: number,
  ) {
    this.cellSize = Math.max(halfWidth / 15, rivers.network.frame.cellSize / 3);
    const { x, y } = setting.study;
    const stride = Math.ceil(halfWidth / 25);
    for (let index = 0; index < x.length + stride; index += stride) {
      const at = Math.min(index, x.length - 1);
      const point = { x: x[at]!, y: y[at]! };
      for (const east of [-halfWidth, 0, halfWidth]) {
        for (const north of [-halfWidth, 0, halfWidth]) {
          const square = this.squareAt(point.x + east, point.y + north);
          if (!this.squares.get(square)?.push(point)) this.squares.set(square, [point]);
        }
      }
    }
  }

  reaches(): Reach[] {
    const { x, y } = this.rivers.network;
    return reachesOf(this.rivers, (node) => this.roomAt(x[node]!, y[node]!) > 0);
  }

  /** Polygons that end at the band's edge: each an anticlockwise outline, then its islands. Rings repeat their start. */
  floodPlain(): Point[][][] {
    const rings = this.floodRings().map((ring) => ({ ring, area: areaOf(ring), bounds: boundsOf(ring)! }));
    const polygons = rings
      .filter(({ area }) => area > 0)
      .sort((a, b) => a.area - b.area)
      .map(({ ring, bounds }) => ({ bounds, rings: [ring] }));
    for (const { ring, area, bounds } of rings) {
      if (area > 0) continue;
      polygons
        .find((around) => overlaps(around.bounds, bounds) && ringsContain([around.rings[0]!], ring[0]!))
        ?.rings.push(ring);
    }
    return polygons.map((polygon) => polygon.rings);
  }

  /** The water's edge alone, without the band's. */
  floodEdges(): Point[][] {
    const edges: Point[][] = [];
    for (const ring of this.floodRings()) {
      edges.push([]);
      for (const point of ring) {
        if (this.roomAt(point.x, point.y) > this.cellSize) edges.at(-1)!.push(point);
        else edges.push([]);
      }
    }
    return edges.filter((edge) => edge.length > 1);
  }

  private floodRings(): Point[][] {
    const { study, ground } = this.setting;
    const probe = new RiverProbe(this.rivers);
    const heightAt = (x: number, y: number): number => {
      const depth = floodDepthAt(probe, x, y, ground.heightAt(x, y));
      return depth > 0 ? Math.min(depth, this.roomAt(x, y) / this.cellSize) : Math.min(depth, -0.01);
    };
    // The band is wide enough for its rim to be dry, so that every ring closes.
    const band = new ContourBand(
      study,
      { heightAt },
      this.cellSize,
      1.05 * this.halfWidth + 3 * this.cellSize,
    );
    return zeroContours(band)
      .filter((ring) => ring.length > SPECK)
      .map((ring) => ring.reverse());
  }

  private squareAt(x: number, y: number): number {
    return Math.floor(x / this.halfWidth) * 2 ** 26 + Math.floor(y / this.halfWidth);
  }

  /** How far a place is inside the band; negative outside it. */
  private roomAt(x: number, y: number): number {
    let least = (2 * this.halfWidth) ** 2;
    for (const point of this.squares.get(this.squareAt(x, y)) ?? [])
      least = Math.min(least, (point.x - x) ** 2 + (point.y - y) ** 2);
    return this.halfWidth - Math.sqrt(least);
  }
}
