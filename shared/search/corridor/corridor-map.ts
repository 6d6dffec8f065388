import { frameBounds } from '../../terrain/ground';
import type { CorridorMap } from '../search';
import { windowBounds } from '../site/search-window';
import type { Site } from '../site/site';
import { legsOf, siteOfLeg } from './legs';
import { surveyWindow } from './survey';

const SURVEY = { states: 16e6, skew: 0, sidewaysSlack: 0.4 };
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
export function corridorMapOf(site: Site): CorridorMap {
  const { west, south, east, north } = windowBounds(site, frameBounds(site.raster.frame));
  const cellSize = Math.sqrt(((east - west) * (north - south)) / MOST_CELLS);
  const [columns, rows] = [
    Math.ceil((east - west) / cellSize) + 1,
    Math.ceil((north - south) / cellSize) + 1,
  ];
  const extra = new Float64Array(columns * rows).fill(Infinity);
  const legs = legsOf(site, SURVEY);
  let best = 0;
  for (const leg of legs) {
    const survey = surveyWindow(siteOfLeg(site, leg), SURVEY, (legs.length * GREATEST_EXCESS) / 100);
    if (survey.best === Infinity) continue;
    best += survey.best;
    const { grid } = survey.lattice;
    const byNode = withoutRipples(survey.extraByNode(), grid.columns);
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
