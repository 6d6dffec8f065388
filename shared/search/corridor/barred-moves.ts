import { lerp } from '../../base/geometry';
import { HEADINGS } from '../memory/lattice-records';
import { BARRED_LAND, MARGIN_LAND, RasterProbe, type WorkRaster } from '../space/work-raster';
import { CELLS_PER_MOVE, type LatticeGrid } from './lattice-grid';

/** Kept for the later lattices of an exploration, since finding them reads the whole raster. */
const marginsByLand = new WeakMap<Uint8Array, number[]>();

function marginCells(land: Uint8Array): number[] {
  let cells = marginsByLand.get(land);
  if (cells) return cells;
  marginsByLand.set(land, (cells = []));
  for (let cell = land.indexOf(MARGIN_LAND); cell >= 0; cell = land.indexOf(MARGIN_LAND, cell + 1))
    cells.push(cell);
  return cells;
}

/** The nodes within a move of the edge of barred land. */
function nodesNearMargins(grid: LatticeGrid, { frame, land }: WorkRaster): Uint8Array {
  const onMargin = new Set<number>();
  for (const cell of marginCells(land)) {
    const x = frame.west + (cell % frame.columns) * frame.cellSize;
    onMargin.add(grid.nodeAt(x, frame.south + Math.floor(cell / frame.columns) * frame.cellSize));
  }
  onMargin.delete(-1);
  const near = new Uint8Array(grid.columns * grid.rows);
  for (const node of onMargin) {
    for (let row = -CELLS_PER_MOVE; row <= CELLS_PER_MOVE; row++) {
      const middle = node + row * grid.columns;
      if (middle >= CELLS_PER_MOVE) near.fill(1, middle - CELLS_PER_MOVE, middle + CELLS_PER_MOVE + 1);
    }
  }
  return near;
}

/** By node, a bit for each heading whose move touches barred land. Its three samples could miss a narrow void. */
export function barredMoves(grid: LatticeGrid, nodes: readonly number[], raster: WorkRaster): Uint16Array {
  const near = nodesNearMargins(grid, raster);
  const probe = new RasterProbe(raster);
  const steps = Math.ceil((1.1 * CELLS_PER_MOVE * grid.cellSize) / raster.frame.cellSize);
  const barred = new Uint16Array(near.length);
  for (const node of nodes) {
    if (!near[node]) continue;
    const from = grid.pointOf(node);
    for (let heading = 0; heading < HEADINGS; heading++) {
      const to = grid.pointOf(node + grid.nodeOffset(heading));
      for (let step = 0; step <= steps; step++) {
        if (probe.landAt(lerp(from.x, to.x, step / steps), lerp(from.y, to.y, step / steps)) !== BARRED_LAND)
          continue;
        barred[node]! |= 1 << heading;
        break;
      }
    }
  }
  return barred;
}
