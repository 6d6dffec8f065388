// What each move of a lattice meets among the obstacles, and the tolls of the land under it.
import { range } from 'd3-array';
import { distance, lerp, type Point } from '../../base/geometry';
import type { NodeLevels } from '../memory/lattice-memory';
import { HEADINGS } from '../memory/lattice-records';
import { ObstacleProbe } from '../space/obstacle-probe';
import { isNearZoneEdge, LONGEST_STEP, type Obstacles } from '../space/obstacles';
import type { SearchSpace } from '../space/search-space';
import { RasterProbe } from '../space/work-raster';
import type { LatticeGrid } from './lattice-grid';

/** A real line curves round some of the houses that a straight move runs into. */
const BUILDINGS_MET = 0.6;
/** A node is moved by at most this share of a cell, in steps of at most half the narrowest gap that is to be found. */
const SHIFT = { most: 0.75, step: 10 };

export interface ObstacleMoves {
  /** Where the nodes that would lie in a no-go zone stand instead. */
  shifted: Map<number, Point>;
  /** For each active node in turn, a toll for each heading. Absent if there are none. */
  tolls?: Float32Array;
}

/**
 * A gap between two zones may be far narrower than a cell. Each node in a zone steps out of it, if that is near, so a
 * gap gets a row of nodes. A move is judged between the true places of its nodes, so none slips through a zone.
 */
function shiftedNodes(grid: LatticeGrid, nodes: readonly number[], obstacles: Obstacles): Map<number, Point> {
  const probe = new ObstacleProbe(obstacles);
  const reach = Math.floor((SHIFT.most * grid.cellSize) / SHIFT.step);
  const steps = range(-reach, reach + 1).map((count) => count * SHIFT.step);
  const shifts = steps
    .flatMap((x) => steps.map((y) => ({ x, y, away: Math.hypot(x, y) })))
    .filter(({ away }) => away <= SHIFT.most * grid.cellSize)
    .sort((a, b) => a.away - b.away);
  const isFree = (x: number, y: number): boolean => {
    probe.read(x, y, 1, 0, 1e-3);
    return probe.clearance >= 0;
  };
  const shifted = new Map<number, Point>();
  for (const node of nodes) {
    const { x, y } = grid.pointOf(node);
    if (isFree(x, y) || !isNearZoneEdge(obstacles, { x, y }, SHIFT.most * grid.cellSize)) continue;
    const shift = shifts.find((by) => isFree(x + by.x, y + by.y));
    if (shift) shifted.set(node, { x: x + shift.x, y: y + shift.y });
  }
  return shifted;
}

/** Adds to `barred`, which has a bit for each heading of each node, the moves that touch a no-go zone. */
export function obstacleMoves(
  grid: LatticeGrid,
  { active }: NodeLevels,
  { obstacles, raster, problem, prices }: SearchSpace,
  barred: Uint16Array,
): ObstacleMoves {
  if (!obstacles && !prices.hasTolls) return { shifted: new Map() };
  const probe = obstacles && new ObstacleProbe(obstacles);
  const shifted = obstacles?.zones ? shiftedNodes(grid, active, obstacles) : new Map<number, Point>();
  // An end may lie closer to a zone than a line would choose to.
  for (const end of [problem.from, problem.to]) shifted.delete(grid.nodeAt(end.x, end.y));
  const placeOf = (node: number): Point => shifted.get(node) ?? grid.pointOf(node);
  const numberOf = new Int32Array(barred.length).fill(-1);
  active.forEach((node, number) => (numberOf[node] = number));
  const tolls = new Float32Array(HEADINGS * active.length);
  const cells = new RasterProbe(raster);

  // The move back is the same, so half of the headings do.
  for (const node of active) {
    const from = placeOf(node);
    for (let heading = 0; heading < HEADINGS / 2; heading++) {
      const [target, back] = [node + grid.nodeOffset(heading), heading + HEADINGS / 2];
      if (numberOf[target]! < 0) continue;
      const to = placeOf(target);
      const length = distance(from, to);
      const count = Math.ceil(length / LONGEST_STEP);
      const [east, north, step] = [(to.x - from.x) / length, (to.y - from.y) / length, length / count];
      let toll = 0;
      for (let index = 0.5; index < count; index++) {
        const x = lerp(from.x, to.x, index / count);
        const y = lerp(from.y, to.y, index / count);
        if (prices.hasTolls) toll += raster.fields.toll[cells.cellAt(x, y)]! * step;
        if (!probe) continue;
        probe.read(x, y, east, north, step);
        toll += probe.wayToll + BUILDINGS_MET * probe.buildingToll;
        if (!probe.isBarred) continue;
        barred[node]! |= 1 << heading;
        barred[target]! |= 1 << back;
        break;
      }
      tolls[HEADINGS * numberOf[node]! + heading] = tolls[HEADINGS * numberOf[target]! + back] = toll;
    }
  }
  return { shifted, tolls: tolls.some((toll) => toll > 0) ? tolls : undefined };
}
