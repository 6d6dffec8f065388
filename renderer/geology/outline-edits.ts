import type { Point } from '../../shared/base/geometry';

const sideOf = (from: Point, to: Point, point: Point): number =>
  Math.sign((to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x));

/** Whether the side that starts at this corner crosses another. */
function isCrossedAt(ring: readonly Point[], corner: number): boolean {
  const sideAt = (index: number) =>
    [ring.at(index % ring.length)!, ring[(index + 1) % ring.length]!] as const;
  const [a, b] = sideAt(corner);
  return ring.some((_, other) => {
    const [c, d] = sideAt(other);
    return sideOf(a, b, c) * sideOf(a, b, d) < 0 && sideOf(c, d, a) * sideOf(c, d, b) < 0;
  });
}

/**
 * With `removed` corners from `index` on replaced by those `added`. Undefined if it would then enclose nothing, or cross
 * itself where it did not: an outline that came crossed may be untangled a corner at a time.
 */
export function reshaped(
  ring: readonly Point[],
  index: number,
  removed: number,
  ...added: Point[]
): Point[] | undefined {
  const outline = ring.toSpliced(index, removed, ...added);
  const isCrossedAlong = (points: readonly Point[], corners: number): boolean =>
    Array.from({ length: corners + 1 }).some((_, side) => isCrossedAt(points, index - 1 + side));
  if (outline.length < 3) return undefined;
  return isCrossedAlong(outline, added.length) && !isCrossedAlong(ring, removed) ? undefined : outline;
}
