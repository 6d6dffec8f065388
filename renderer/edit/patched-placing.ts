import type { Point } from '../../shared/base/geometry';
import { evaluatePatch, fitPatch, PATCH_LENGTH } from '../../shared/terrain/quadratic-patch';

type Placing = (point: Point) => Point;

/** Metres. Within this one patch holds to a tenth of a pixel, below 80° of latitude. */
const WIDEST_REACH = 25_000;

/** Stands in for a smooth change from metres to pixels, within `reach` of `middle`, at a small part of its cost. */
export function patchedPlacing(exactly: Placing, middle: Point, reach: number): Placing {
  if (!(reach > 0 && reach <= WIDEST_REACH)) return exactly;
  const [west, south, side] = [middle.x - reach, middle.y - reach, 2 * reach];
  const patch = new Float64Array(PATCH_LENGTH);
  fitPatch((x, y) => exactly({ x, y }), west, south, side, side, patch);
  return (point) => {
    const across = (point.x - west) / side;
    const up = (point.y - south) / side;
    if (across < 0 || across > 1 || up < 0 || up > 1) return exactly(point);
    return { x: evaluatePatch(patch, 0, across, up), y: evaluatePatch(patch, PATCH_LENGTH / 2, across, up) };
  };
}
