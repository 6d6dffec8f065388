import { frameBounds } from '../../terrain/ground';
import type { CorridorMap } from '../request/search';
import type { SearchSpace } from '../space/search-space';
import { windowBounds } from '../space/search-window';
import { exploreWindow } from './exploration';
import { legsOf, spaceOfLeg } from './legs';

const EXPLORATION = { states: 16e6, skew: 0, sidewaysSlack: 0.4 };
/** In per cent. */
const GREATEST_EXCESS = 40;
const MOST_CELLS = 60_000;

/** A route touches only every third node on its way. This fills the nodes between, and widens no band. */
function withoutRipples(byNode: Float32Array, columns: number): Float32Array {
  const offsets = [-columns, 0, columns].flatMap((row) => [row - 1, row, row + 1]);
  const around = (values: Float32Array, pick: (a: number, b: number) => number): Float32Array =>
    values.map((own, node) =>
      offsets.reduce((picked, offset) => pick(picked, values[node + offset] ?? own), own),
    );
  return around(around(byNode, Math.min), Math.max);
}

/** From one lattice for each leg, so it is as coarse as that: a guide to where lines could go, and not a bound. */
export function corridorMapOf(space: SearchSpace): CorridorMap {
  const { west, south, east, north } = windowBounds(space, frameBounds(space.raster.frame));
  const cellSize = Math.sqrt(((east - west) * (north - south)) / MOST_CELLS);
  const [columns, rows] = [
    Math.ceil((east - west) / cellSize) + 1,
    Math.ceil((north - south) / cellSize) + 1,
  ];
  const extra = new Float64Array(columns * rows).fill(Infinity);
  const legs = legsOf(space, EXPLORATION);
  let best = 0;
  for (const leg of legs) {
    const exploration = exploreWindow(
      spaceOfLeg(space, leg),
      EXPLORATION,
      (legs.length * GREATEST_EXCESS) / 100,
    );
    if (exploration.best === Infinity) continue;
    best += exploration.best;
    const { grid } = exploration.lattice;
    const byNode = withoutRipples(exploration.extraByNode(), grid.columns);
    extra.forEach((known, cell) => {
      const node = grid.nodeAt(
        west + (cell % columns) * cellSize,
        south + Math.floor(cell / columns) * cellSize,
      );
      extra[cell] = Math.min(known, byNode[node] ?? Infinity);
    });
  }
  const excess = Array.from(extra, (cost) => Math.round((1000 * cost) / best) / 10).map((percent) =>
    percent <= GREATEST_EXCESS ? percent : null,
  );
  return { frame: { west, south, cellSize, columns, rows }, excess, greatest: GREATEST_EXCESS };
}
