import { boundsOf } from '../base/bounds';
import { lerp, type Bounds, type Point } from '../base/geometry';
import { lastAtOrBefore, type Stretch } from './chainage';

/** A line meets itself where it comes this near, more than `SELF_SEPARATION` further on. */
export const SELF_REACH = 10.0001;
export const SELF_SEPARATION = 199.9999;

const SEGMENTS_PER_LEAF = 16;

/** The bounds of vertices `first` to `last`. */
interface Box extends Bounds {
  first: number;
  last: number;
  halves?: [Box, Box];
}

/** Whether a point lies inside an outline and outside its holes. */
export function ringsContain(rings: readonly (readonly Point[])[], { x, y }: Point): boolean {
  let inside = false;
  for (const ring of rings) {
    let a = ring.at(-1)!;
    for (const b of ring) {
      if (a.y > y !== b.y > y && x < lerp(a.x, b.x, (y - a.y) / (b.y - a.y))) inside = !inside;
      a = b;
    }
  }
  return inside;
}

function apart(a: Bounds, b: Bounds, reach = 0): boolean {
  return (
    a.west > b.east + reach ||
    b.west > a.east + reach ||
    a.south > b.north + reach ||
    b.south > a.north + reach
  );
}

const boundsByRings = new WeakMap<object, Bounds>();

/** A dense polyline with chainages, in a tree of boxes, so that what it meets is found in logarithmic time. */
export class Trace {
  private readonly root: Box;
  private readonly insides = new Map<object, Stretch[]>();

  constructor(
    private readonly x: Float64Array,
    private readonly y: Float64Array,
    private readonly chainage: Float64Array,
  ) {
    this.root = this.boxOf(0, x.length - 1);
  }

  /** The chainages at which a polyline is crossed, ascending. */
  crossingsOf(points: readonly Point[]): number[] {
    const found: number[] = [];
    for (let index = 1; index < points.length; index++) {
      const a = points[index - 1]!;
      const b = points[index]!;
      const bounds = {
        west: Math.min(a.x, b.x),
        east: Math.max(a.x, b.x),
        south: Math.min(a.y, b.y),
        north: Math.max(a.y, b.y),
      };
      this.intersect(this.root, a, b, bounds, found);
    }
    // A crossing exactly at a vertex of either line is found from both its sides.
    return found.sort((a, b) => a - b).filter((at, index) => index === 0 || at - found[index - 1]! > 1e-6);
  }

  /** False if a polygon is surely further away. */
  comesNear(rings: readonly (readonly Point[])[], reach: number): boolean {
    if (!boundsByRings.has(rings)) boundsByRings.set(rings, boundsOf(rings.flat())!);
    const bounds = boundsByRings.get(rings)!;
    const isNear = (box: Box): boolean => !apart(box, bounds, reach) && (box.halves?.some(isNear) ?? true);
    return isNear(this.root);
  }

  /** Visits at least each vertex within `reach` of the bounds, but for the last, once. */
  forEachVertexNear(bounds: Bounds, reach: number, visit: (vertex: number) => void, box = this.root): void {
    if (apart(box, bounds, reach)) return;
    if (box.halves) for (const half of box.halves) this.forEachVertexNear(bounds, reach, visit, half);
    else for (let vertex = box.first; vertex < box.last; vertex++) visit(vertex);
  }

  /** The stretches inside a polygon, given as its outline and then its holes. */
  stretchesInside(rings: readonly (readonly Point[])[]): Stretch[] {
    if (!this.insides.has(rings)) this.insides.set(rings, this.comesNear(rings, 0) ? this.cutBy(rings) : []);
    return this.insides.get(rings)!;
  }

  private cutBy(rings: readonly (readonly Point[])[]): Stretch[] {
    const cuts = rings.flatMap((ring) => this.crossingsOf([...ring, ring[0]!])).sort((a, b) => a - b);
    const stretches: Stretch[] = [];
    let from = 0;
    for (const to of [...cuts, this.chainage.at(-1)!]) {
      if (to > from && ringsContain(rings, this.pointAt((from + to) / 2))) {
        const before = stretches.at(-1);
        if (before?.to === from) before.to = to;
        else stretches.push({ from, to });
      }
      from = to;
    }
    return stretches;
  }

  /** Visits each pair of vertices within `reach` in plan and more than `separation` apart in chainage. */
  forEachNearPair(reach: number, separation: number, visit: (earlier: number, later: number) => void): void {
    const { x, y, chainage } = this;
    const search = (a: Box, b: Box): void => {
      if (chainage[b.last]! - chainage[a.first]! <= separation || apart(a, b, reach)) return;
      if (a.halves && (!b.halves || a.last - a.first >= b.last - b.first)) {
        for (const half of a.halves) search(half, b);
      } else if (b.halves) {
        for (const half of b.halves) search(a, half);
      } else {
        for (let i = a.first; i <= a.last; i++) {
          for (let j = b.first; j <= b.last; j++) {
            const near = (x[i]! - x[j]!) ** 2 + (y[i]! - y[j]!) ** 2 <= reach * reach;
            if (near && chainage[j]! - chainage[i]! > separation) visit(i, j);
          }
        }
      }
    };
    search(this.root, this.root);
  }

  private pointAt(at: number): Point {
    const { x, y, chainage } = this;
    const index = Math.min(lastAtOrBefore(chainage, at), x.length - 2);
    const fraction = (at - chainage[index]!) / (chainage[index + 1]! - chainage[index]!);
    return { x: lerp(x[index]!, x[index + 1]!, fraction), y: lerp(y[index]!, y[index + 1]!, fraction) };
  }

  private intersect(box: Box, a: Point, b: Point, bounds: Bounds, found: number[]): void {
    if (apart(box, bounds)) return;
    if (box.halves) {
      for (const half of box.halves) this.intersect(half, a, b, bounds, found);
      return;
    }
    const { x, y, chainage } = this;
    for (let index = box.first; index < box.last; index++) {
      const east = x[index + 1]! - x[index]!;
      const north = y[index + 1]! - y[index]!;
      const cross = east * (b.y - a.y) - north * (b.x - a.x);
      const alongTrace = ((a.x - x[index]!) * (b.y - a.y) - (a.y - y[index]!) * (b.x - a.x)) / cross;
      const alongEdge = ((a.x - x[index]!) * north - (a.y - y[index]!) * east) / cross;
      if (Math.abs(alongTrace - 0.5) <= 0.5 + 1e-9 && Math.abs(alongEdge - 0.5) <= 0.5 + 1e-9) {
        found.push(lerp(chainage[index]!, chainage[index + 1]!, alongTrace));
      }
    }
  }

  private boxOf(first: number, last: number): Box {
    if (last - first > SEGMENTS_PER_LEAF) {
      const middle = (first + last) >> 1;
      const a = this.boxOf(first, middle);
      const b = this.boxOf(middle, last);
      const west = Math.min(a.west, b.west);
      const east = Math.max(a.east, b.east);
      const south = Math.min(a.south, b.south);
      const north = Math.max(a.north, b.north);
      return { first, last, west, east, south, north, halves: [a, b] };
    }
    let west = this.x[first]!;
    let east = west;
    let south = this.y[first]!;
    let north = south;
    for (let index = first + 1; index <= last; index++) {
      west = Math.min(west, this.x[index]!);
      east = Math.max(east, this.x[index]!);
      south = Math.min(south, this.y[index]!);
      north = Math.max(north, this.y[index]!);
    }
    return { first, last, west, east, south, north, halves: undefined };
  }
}
