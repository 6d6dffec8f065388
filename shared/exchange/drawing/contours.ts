import { headingBetween, type Point } from '../../base/geometry';
import type { Setting } from '../deliverable';
import { ContourBand } from './contour-band';
import { roundStep, type Drawing } from './drawing';

/** Millimetres of paper: the band on each side of the line, and the least usual gap between contours. */
export const BAND = 60;
const CONTOUR_GAP = 3;
const MAJOR_EVERY = 5;
/** Fewer points make only a crumb, at the band's ragged edge. */
const SHORTEST_CHAIN = 5;

/** For each multiple of the interval, the places in the band of the cells that its contour crosses. */
function cellsByStep(
  { cells, cornerHeights: heights }: ContourBand,
  interval: number,
): Map<number, number[]> {
  const crossed = new Map<number, number[]>();
  for (let index = 0, at = 0; index < cells.length; index++, at += 4) {
    const lowest = Math.min(heights[at]!, heights[at + 1]!, heights[at + 2]!, heights[at + 3]!) / interval;
    const highest = Math.max(heights[at]!, heights[at + 1]!, heights[at + 2]!, heights[at + 3]!) / interval;
    for (let step = Math.ceil(lowest); step < highest; step++) {
      if (!crossed.has(step)) crossed.set(step, []);
      crossed.get(step)!.push(index);
    }
  }
  return crossed;
}

/** Marching squares: from the edge where a contour enters a cell to where it leaves. */
function linksOf(band: ContourBand, crossed: number[], step: number, interval: number): Map<number, number> {
  const links = new Map<number, number>();
  for (const index of crossed) {
    const cell = band.cells[index]!;
    // A bit for each corner that is above the contour, twice round.
    let above = 0;
    for (let corner = 0; corner < 4; corner++)
      if (band.cornerHeights[4 * index + corner]! / interval > step) above |= 0x11 << corner;
    for (let entry = 0; entry < 4; entry++) {
      if (((above >> entry) & 3) !== 2) continue;
      let exit = entry + 1;
      while ((above >> exit) & 2) exit++;
      links.set(band.edgeOf(cell, entry), band.edgeOf(cell, exit % 4));
    }
  }
  return links;
}

/** Uses the links up. */
function chainsOf(links: Map<number, number>): number[][] {
  const chains: number[][] = [];
  const follow = (head: number): void => {
    const chain = [head];
    for (let edge = head, next = links.get(edge); next !== undefined; edge = next, next = links.get(edge)) {
      links.delete(edge);
      chain.push(next);
    }
    if (chain.length >= SHORTEST_CHAIN) chains.push(chain);
  };
  // Open contours from their heads first; what is left is closed.
  const entered = new Set(links.values());
  [...links.keys()].filter((edge) => !entered.has(edge)).forEach(follow);
  for (const head of links.keys()) follow(head);
  return chains;
}

/** The lines where the band's values pass zero, with the positive side on their right. */
export function zeroContours(band: ContourBand): Point[][] {
  const { cells, cornerHeights: values } = band;
  const crossed: number[] = [];
  for (let index = 0; index < cells.length; index++) {
    let above = 0;
    for (let corner = 0; corner < 4; corner++) if (values[4 * index + corner]! > 0) above++;
    if (above % 4 > 0) crossed.push(index);
  }
  return chainsOf(linksOf(band, crossed, 0, 1)).map((chain) => chain.map((edge) => band.crossing(edge, 0)));
}

/** The slope that four fifths of the band stay under. */
function steepSlopeOf({ cells, cornerHeights, cellSize }: ContourBand): number {
  const rises = new Float64Array(cells.length).map((_, index) => {
    const here = cornerHeights[4 * index]!;
    return Math.hypot(cornerHeights[4 * index + 1]! - here, cornerHeights[4 * index + 3]! - here) || 0;
  });
  return rises.sort()[Math.floor(0.8 * rises.length)]! / cellSize;
}

/** Contours in a band along the line, at an interval that suits its slopes. Returns the interval. */
export function drawContours(drawing: Drawing, setting: Setting): number {
  const band = new ContourBand(
    setting.study,
    setting.ground,
    Math.max(4 * drawing.mm, Math.min(setting.ground.cellSize / 2, 10 * drawing.mm)),
    BAND * drawing.mm,
  );
  const interval = roundStep(Math.max(0.4 * drawing.mm, steepSlopeOf(band) * CONTOUR_GAP * drawing.mm));
  const labelStride = Math.ceil((150 * drawing.mm) / band.cellSize);
  // One level at a time, since the links of all would take hundreds of megabytes on a long line.
  for (const [step, crossed] of cellsByStep(band, interval)) {
    const elevation = step * interval;
    const layer = step % MAJOR_EVERY === 0 ? 'CONTOURS-MAJOR' : 'CONTOURS-MINOR';
    for (const chain of chainsOf(linksOf(band, crossed, step, interval))) {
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
