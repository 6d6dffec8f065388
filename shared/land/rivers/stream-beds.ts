// Turns chains of cells into streams: smooth in plan, and with a bed that never rises downstream.
import { bisectRight } from 'd3-array';
import { MAPPED, type RiverNetwork } from './network';

const SMOOTHINGS = 2;
/** Trees and the walls of a gorge make a model too high far more often than too low, so that error counts less. */
const TOO_LOW_WEIGHT = 3;
/** The slope of the bed is taken over this distance each way. */
const SLOPE_REACH = 500;

/** The rising sequence nearest to the heights, in their lower quartile: isotonic regression, by the slope trick. */
export function risingFit(heights: readonly number[]): number[] {
  const corners: number[] = [];
  const fit = heights.map((height) => {
    corners.splice(bisectRight(corners, height), 0, ...new Array<number>(TOO_LOW_WEIGHT + 1).fill(height));
    corners.length -= TOO_LOW_WEIGHT;
    return corners.at(-1)!;
  });
  for (let index = fit.length - 2; index >= 0; index--) fit[index] = Math.min(fit[index]!, fit[index + 1]!);
  return fit;
}

/** The nodes of a stream, from its mouth to its source. */
export function streamFrom({ previous }: RiverNetwork, mouth: number): number[] {
  const nodes = [];
  for (let node = mouth; node >= 0; node = previous[node]!) nodes.push(node);
  return nodes;
}

function smooth({ x, y, next, previous, flags }: RiverNetwork): void {
  for (const values of [x, y]) {
    for (let time = 0; time < SMOOTHINGS; time++) {
      const old = values.slice();
      for (let node = 0; node < values.length; node++) {
        if (next[node]! < 0 || previous[node]! < 0 || flags[node]! & MAPPED) continue;
        values[node] = (old[previous[node]!]! + 2 * old[node]! + old[next[node]!]!) / 4;
      }
    }
  }
}

/** Fills in `previous`, `mouth`, `bed` and `slope`, and moves the nodes off their cells' centres. */
export function shapeStreams(network: RiverNetwork): void {
  const { count, next, previous, mouth, catchment, ground, bed, slope, x, y, frame } = network;
  previous.fill(-1);
  for (let node = 0; node < count; node++) {
    const below = next[node]!;
    if (below >= 0 && !(catchment[node]! <= catchment[previous[below]!]!)) previous[below] = node;
  }
  smooth(network);
  const reach = Math.ceil(SLOPE_REACH / frame.cellSize);
  for (let last = 0; last < count; last++) {
    if (previous[next[last]!] === last) continue;
    const nodes = streamFrom(network, last);
    const junction = bed[next[last]!] ?? -Infinity;
    const levels = risingFit(nodes.map((node) => ground[node]!)).map((level) => Math.max(level, junction));
    const along = [0];
    nodes
      .slice(1)
      .forEach((node, index) =>
        along.push(along[index]! + Math.hypot(x[node]! - x[nodes[index]!]!, y[node]! - y[nodes[index]!]!)),
      );
    nodes.forEach((node, index) => {
      const [low, high] = [Math.max(0, index - reach), Math.min(nodes.length - 1, index + reach)];
      mouth[node] = last;
      bed[node] = levels[index]!;
      slope[node] = (levels[high]! - levels[low]!) / (along[high]! - along[low]!) || 0;
    });
  }
}
