import { costModelOf } from '../../cost/models';
import { MOST_IN_CULVERT } from '../../land/rivers/hydraulics';
import type { Problem } from '../../problem/problem';
import type { NodeLevels } from '../memory/lattice-memory';
import { HEADINGS } from '../memory/lattice-records';
import { CELLS_PER_MOVE, type LatticeGrid } from './lattice-grid';

/**
 * By node, a bit for each heading whose move ends on the other bank of a river, and the mean price of a bridge there.
 * A move's three samples would mostly miss a river, and a route would learn to step over them.
 */
export function riverMoves(
  grid: LatticeGrid,
  { lows, highs }: NodeLevels,
  problem: Problem,
): { crossing: Uint16Array; bridgePrice: number } {
  const crossing = new Uint16Array(grid.columns * grid.rows);
  if (!problem.rivers) return { crossing, bridgePrice: 0 };
  const { network, discharge } = problem.rivers;
  const model = costModelOf(problem);
  const inner = CELLS_PER_MOVE * (grid.columns + 1);
  const moves = Array.from({ length: HEADINGS }, (_, heading) => {
    const [from, to] = [grid.pointOf(inner), grid.pointOf(inner + grid.nodeOffset(heading))];
    return { east: to.x - from.x, north: to.y - from.y };
  });
  let [total, count] = [0, 0];
  for (let piece = 0; piece < network.count; piece++) {
    const below = network.next[piece]!;
    if (discharge[piece]! <= MOST_IN_CULVERT || below < 0) continue;
    const [x, y, nextX, nextY] = [network.x[piece]!, network.y[piece]!, network.x[below]!, network.y[below]!];
    const middle = grid.nodeAt((x + nextX) / 2, (y + nextY) / 2);
    if (middle < 0) continue;
    const reach = CELLS_PER_MOVE + Math.ceil(Math.hypot(nextX - x, nextY - y) / 2 / grid.cellSize + 0.5);
    for (let row = -reach; row <= reach; row++) {
      for (let node = middle + row * grid.columns - reach, end = node + 2 * reach; node <= end; node++) {
        if (!(highs[node]! > lows[node]!)) continue;
        const from = grid.pointOf(node);
        const [fromX, fromY, toX, toY] = [x - from.x, y - from.y, nextX - from.x, nextY - from.y];
        for (let heading = 0; heading < HEADINGS; heading++) {
          const { east, north } = moves[heading]!;
          const fromSide = east * fromY - north * fromX;
          const toSide = east * toY - north * toX;
          if (fromSide > 0 === toSide > 0) continue;
          const share = (fromX * toY - fromY * toX) / (toSide - fromSide);
          // A real line would pass a meander that a straight move crosses twice.
          if (share >= 0 && share < 1) crossing[node]! ^= 1 << heading;
        }
      }
    }
    if (crossing[middle] === 0) continue;
    total += model.openingPrice(discharge[piece]!);
    count++;
  }
  return { crossing, bridgePrice: total / count || 0 };
}
