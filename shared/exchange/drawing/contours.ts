import { headingBetween, lerp, type Point } from '../../geometry';
import type { Setting } from '../deliverable';
import { roundStep, type Drawing } from './drawing';

/** Millimetres of paper: the band on each side of the line, and the least usual gap between contours. */
const BAND = 60;
const CONTOUR_GAP = 3;
const MAJOR_EVERY = 5;
/** Fewer points make only a crumb, at the band's ragged edge. */
const SHORTEST_CHAIN = 5;
/** Columns and rows are counted from the line's start, and packed into one number. */
const ROW = 2 ** 24;

/** The cells of a square grid that lie near the line, with the ground at their corners. */
class Band {
  readonly cells = new Set<number>();
  private readonly heights = new Map<number, number>();
  private readonly origin: Point;

  constructor(
    private readonly setting: Setting,
    readonly cellSize: number,
    halfWidth: number,
  ) {
    const { x, y } = setting.study;
    this.origin = { x: x[0]! - (ROW / 2) * cellSize, y: y[0]! - (ROW / 2) * cellSize };
    const reach = Math.ceil(halfWidth / cellSize);
    const stride = Math.ceil(halfWidth / 10);
    for (let index = 0; index < x.length + stride; index += stride) {
      const at = Math.min(index, x.length - 1);
      const column = Math.floor((x[at]! - this.origin.x) / cellSize);
      const row = Math.floor((y[at]! - this.origin.y) / cellSize);
      for (let up = -reach; up <= reach; up++) {
        const across = Math.floor(Math.sqrt(reach * reach - up * up));
        for (let right = -across; right <= across; right++) this.cells.add((row + up) * ROW + column + right);
      }
    }
  }

  placeOf(node: number): Point {
    return {
      x: this.origin.x + (node % ROW) * this.cellSize,
      y: this.origin.y + Math.floor(node / ROW) * this.cellSize,
    };
  }

  /** Raised a little, so that no node lies exactly on a contour. */
  heightOf(node: number): number {
    let height = this.heights.get(node);
    if (height === undefined) {
      const { x, y } = this.placeOf(node);
      this.heights.set(node, (height = this.setting.ground.heightAt(x, y) + 1.234e-4));
    }
    return height;
  }

  /** An edge is twice its lower or left node, plus 1 if it runs north. */
  crossing(edge: number, level: number): Point {
    const from = Math.floor(edge / 2);
    const to = from + (edge % 2 ? ROW : 1);
    const share = (level - this.heightOf(from)) / (this.heightOf(to) - this.heightOf(from));
    const [a, b] = [this.placeOf(from), this.placeOf(to)];
    return { x: lerp(a.x, b.x, share), y: lerp(a.y, b.y, share) };
  }
}

/** Marching squares. For each multiple of the interval: from the edge where a contour enters a cell to where it leaves. */
function linksOf(band: Band, interval: number): Map<number, Map<number, number>> {
  const links = new Map<number, Map<number, number>>();
  for (const cell of band.cells) {
    const corners = [cell, cell + 1, cell + 1 + ROW, cell + ROW].map(
      (node) => band.heightOf(node) / interval,
    );
    const edges = [2 * cell, 2 * (cell + 1) + 1, 2 * (cell + ROW), 2 * cell + 1];
    for (let step = Math.ceil(Math.min(...corners)); step < Math.max(...corners); step++) {
      const above = (corner: number): boolean => corners[corner % 4]! > step;
      if (!links.has(step)) links.set(step, new Map());
      for (let entry = 0; entry < 4; entry++) {
        if (above(entry) || !above(entry + 1)) continue;
        let exit = entry + 1;
        while (above(exit + 1)) exit++;
        links.get(step)!.set(edges[entry]!, edges[exit % 4]!);
      }
    }
  }
  return links;
}

function* chainsOf(links: Map<number, number>): Iterable<number[]> {
  const entered = new Set(links.values());
  // Open contours from their heads first; what is left is closed.
  for (const head of [...[...links.keys()].filter((edge) => !entered.has(edge)), ...links.keys()]) {
    const chain = [head];
    for (let next = links.get(head); next !== undefined; next = links.get(next)) {
      links.delete(chain.at(-1)!);
      chain.push(next);
    }
    if (chain.length >= SHORTEST_CHAIN) yield chain;
  }
}

/** Contours in a band along the line, at an interval that suits its slopes. Returns the interval. */
export function drawContours(drawing: Drawing, setting: Setting): number {
  const band = new Band(
    setting,
    Math.max(4 * drawing.mm, Math.min(setting.ground.cellSize / 2, 10 * drawing.mm)),
    BAND * drawing.mm,
  );
  const rises = Float64Array.from(
    band.cells,
    (cell) =>
      Math.hypot(
        band.heightOf(cell + 1) - band.heightOf(cell),
        band.heightOf(cell + ROW) - band.heightOf(cell),
      ) || 0,
  ).sort();
  const steepSlope = rises[Math.floor(0.8 * rises.length)]! / band.cellSize;
  const interval = roundStep(Math.max(0.4 * drawing.mm, steepSlope * CONTOUR_GAP * drawing.mm));
  const labelStride = Math.ceil((150 * drawing.mm) / band.cellSize);
  for (const [step, links] of linksOf(band, interval)) {
    const elevation = step * interval;
    const layer = step % MAJOR_EVERY === 0 ? 'CONTOURS-MAJOR' : 'CONTOURS-MINOR';
    for (const chain of chainsOf(links)) {
      const points = chain.map((edge) => band.crossing(edge, elevation));
      drawing.line(layer, points, { elevation });
      for (let index = 8; layer === 'CONTOURS-MAJOR' && index + 4 < points.length; index += labelStride) {
        const angle = Math.atan(Math.tan(headingBetween(points[index - 1]!, points[index + 1]!)));
        drawing.label(layer, String(Number(elevation.toFixed(2))), points[index]!, { angle, size: 2 });
      }
    }
  }
  return interval;
}
