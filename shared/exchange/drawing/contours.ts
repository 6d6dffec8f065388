import { headingBetween } from '../../geometry';
import type { Setting } from '../deliverable';
import { ContourBand } from './contour-band';
import { roundStep, type Drawing } from './drawing';

/** Millimetres of paper: the band on each side of the line, and the least usual gap between contours. */
const BAND = 60;
const CONTOUR_GAP = 3;
const MAJOR_EVERY = 5;
/** Fewer points make only a crumb, at the band's ragged edge. */
const SHORTEST_CHAIN = 5;

/** Marching squares. For each multiple of the interval: from the edge where a contour enters a cell to where it leaves. */
function linksOf(band: ContourBand, interval: number): Map<number, Map<number, number>> {
  const links = new Map<number, Map<number, number>>();
  const heights = band.cornerHeights;
  band.cells.forEach((cell, index) => {
    const a = heights[4 * index]! / interval;
    const b = heights[4 * index + 1]! / interval;
    const c = heights[4 * index + 2]! / interval;
    const d = heights[4 * index + 3]! / interval;
    for (let step = Math.ceil(Math.min(a, b, c, d)); step < Math.max(a, b, c, d); step++) {
      // A bit for each corner that is above the contour, twice round.
      const above =
        0x11 * ((a > step ? 1 : 0) | (b > step ? 2 : 0) | (c > step ? 4 : 0) | (d > step ? 8 : 0));
      let contour = links.get(step);
      if (!contour) links.set(step, (contour = new Map<number, number>()));
      for (let entry = 0; entry < 4; entry++) {
        if (((above >> entry) & 3) !== 2) continue;
        let exit = entry + 1;
        while ((above >> exit) & 2) exit++;
        contour.set(band.edgeOf(cell, entry), band.edgeOf(cell, exit % 4));
      }
    }
  });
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
