// Where shapes lie across a line: for each sample, the offsets between which its cross-section meets them.
import type { SampledLine } from '../alignment/sampled-line';
import { boundsOf } from '../base/bounds';
import { lerp, type Point } from '../base/geometry';

/** Offsets are positive to the right. */
export interface Span {
  index: number;
  least: number;
  most: number;
}

/** Visits each sample near an edge, with the edge's two ends as distances along and across the line there. */
function acrossEdge(
  line: SampledLine,
  a: Point,
  b: Point,
  reach: number,
  visit: (index: number, alongA: number, acrossA: number, alongB: number, acrossB: number) => void,
): void {
  const { east, north } = line.directions;
  line.trace.forEachVertexNear(boundsOf([a, b])!, reach + line.spacing, (vertex) => {
    // The trace has the line's two ends around the samples.
    const index = vertex - 1;
    if (index < 0 || index >= line.count) return;
    const [x, y, e, n] = [line.x[index]!, line.y[index]!, east[index]!, north[index]!];
    const [ax, ay, bx, by] = [a.x - x, a.y - y, b.x - x, b.y - y];
    visit(index, ax * e + ay * n, ax * n - ay * e, bx * e + by * n, bx * n - by * e);
  });
}

/** The samples whose middles are inside a polygon. */
export function centreSpans(line: SampledLine, rings: readonly Point[][]): Span[] {
  return line.trace.stretchesInside(rings).flatMap(({ from, to }) => {
    const [first, end] = [Math.round(from / line.spacing), Math.round(to / line.spacing)];
    return Array.from({ length: end - first }, (_, at) => ({ index: first + at, least: 0, most: 0 }));
  });
}

/** The parts of each cross-section that are inside a polygon, out to `reach`. */
export function areaSpans(line: SampledLine, rings: readonly Point[][], reach: number): Span[] {
  if (!line.trace.comesNear(rings, reach)) return [];
  const cuts = new Map<number, number[]>();
  for (const ring of rings) {
    ring.forEach((a, at) =>
      acrossEdge(line, a, ring[(at + 1) % ring.length]!, reach, (index, alongA, acrossA, alongB, acrossB) => {
        if (alongA > 0 === alongB > 0) return;
        const offset = lerp(acrossA, acrossB, alongA / (alongA - alongB));
        if (Math.abs(offset) < reach) cuts.set(index, [...(cuts.get(index) ?? []), offset]);
      }),
    );
  }
  const inside = new Set(centreSpans(line, rings).map(({ index }) => index));
  const spans: Span[] = [];
  for (const index of Uint32Array.from(new Set([...inside, ...cuts.keys()])).sort()) {
    const offsets = [-reach, ...(cuts.get(index) ?? []).sort((a, b) => a - b), reach];
    const middle = offsets.findLastIndex((offset) => offset < 0);
    for (let at = (middle + (inside.has(index) ? 0 : 1)) % 2; at + 1 < offsets.length; at += 2)
      spans.push({ index, least: offsets[at]!, most: offsets[at + 1]! });
  }
  return spans;
}

/**
 * For each piece of the line, the extent of the polyline beside it, so that nothing slips between two samples. Edges
 * count only if they are within `mostAngle` of the line's heading.
 */
export function outlineSpans(
  line: SampledLine,
  points: readonly Point[],
  reach: number,
  mostAngle = Math.PI / 2,
): Span[] {
  const spans = new Map<number, Span>();
  const [half, steepest] = [line.spacing / 2, Math.tan(mostAngle)];
  points.slice(1).forEach((b, at) =>
    acrossEdge(line, points[at]!, b, reach, (index, alongA, acrossA, alongB, acrossB) => {
      if (Math.min(alongA, alongB) > half || Math.max(alongA, alongB) < -half) return;
      if (mostAngle < Math.PI / 2 && Math.abs(acrossB - acrossA) > steepest * Math.abs(alongB - alongA))
        return;
      const offsetAt = (along: number, own: number): number =>
        Math.abs(along) <= half
          ? own
          : lerp(acrossA, acrossB, (Math.sign(along) * half - alongA) / (alongB - alongA));
      const [one, other] = [offsetAt(alongA, acrossA), offsetAt(alongB, acrossB)];
      const { least = Infinity, most = -Infinity } = spans.get(index) ?? {};
      spans.set(index, { index, least: Math.min(least, one, other), most: Math.max(most, one, other) });
    }),
  );
  return [...spans.values()]
    .filter(({ least, most }) => least < reach && most > -reach)
    .sort((a, b) => a.index - b.index);
}

/** How far a span is from the centre line; negative to the left, and 0 if it holds the centre line. */
export function nearestOffset({ least, most }: Span): number {
  return least > 0 ? least : Math.min(0, most);
}

/** The width that it shares with works that reach so far to each side. */
export function widthWithin({ least, most }: Span, left: number, right: number): number {
  return Math.max(0, Math.min(most, right) - Math.max(least, -left));
}
