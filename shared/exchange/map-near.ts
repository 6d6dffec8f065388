// The part of a map that an export shows: a map may hold a whole country.
import { distance, lerp, type Point } from '../base/geometry';
import { featureAt, featuresIn, type MapClass } from '../land/map/map-features';
import type { Problem } from '../problem/problem';
import type { TakenBuilding } from '../works/land-take';
import type { Setting } from './deliverable';

export interface MapLine {
  class: MapClass;
  key: string;
  points: Point[];
  isClosed: boolean;
}

const LINEAR: MapClass[] = ['river', 'motorway', 'mainRoad', 'street', 'track', 'railway'];

/** The middle of a bent building may lie outside its own box by no more than this, in metres. */
const BUILDING_REACH = 1;

export function outlineOf({ map }: Problem, { key, x, y }: TakenBuilding): Point[] | undefined {
  if (!map) return undefined;
  const reach = BUILDING_REACH;
  return featuresIn(map.features, { west: x - reach, south: y - reach, east: x + reach, north: y + reach })
    .map((number) => featureAt(map.features, number))
    .find((feature) => feature.class === 'building' && feature.key === key)?.parts[0];
}

/** The runs of a line's sides that come near. */
function runsOf(points: Point[], isNear: (point: Point) => boolean, step: number): Point[][] {
  const runs: Point[][] = [[]];
  for (let index = 1; index < points.length; index++) {
    const [from, to] = [points[index - 1]!, points[index]!];
    const pieces = Math.ceil(distance(from, to) / step);
    const at = (piece: number): Point => ({
      x: lerp(from.x, to.x, piece / pieces),
      y: lerp(from.y, to.y, piece / pieces),
    });
    for (let piece = 0; piece < pieces; piece++) {
      const run = runs.at(-1)!;
      if (isNear(at(piece + 0.5))) run.push(...(run.length === 0 ? [at(piece)] : []), at(piece + 1));
      else if (run.length > 0) runs.push([]);
    }
  }
  return runs.filter((run) => run.length > 0);
}

/** Its lines and outlines within about `band` metres of the line. A building is given whole. */
export function mapNear({ problem: { map }, study }: Setting, band: number): MapLine[] {
  if (!map) return [];
  const cell = band / 4;
  const keyOf = (column: number, row: number): string => `${column} ${row}`;
  const cells = new Set<string>();
  const numbers = new Set<number>();
  const stride = Math.max(1, Math.floor(cell / (2 * study.chainage[0]!)));
  for (let index = 0; index < study.x.length; index += stride) {
    const [x, y] = [study.x[index]!, study.y[index]!];
    const box = { west: x - band, south: y - band, east: x + band, north: y + band };
    for (const number of featuresIn(map.features, box)) numbers.add(number);
    for (let column = Math.round(box.west / cell); column <= box.east / cell; column++) {
      for (let row = Math.round(box.south / cell); row <= box.north / cell; row++)
        if (Math.hypot(column * cell - x, row * cell - y) <= band) cells.add(keyOf(column, row));
    }
  }
  const isNear = ({ x, y }: Point): boolean => cells.has(keyOf(Math.round(x / cell), Math.round(y / cell)));
  return [...numbers]
    .sort((a, b) => a - b)
    .flatMap((number) => {
      const { parts, key, class: name } = featureAt(map.features, number);
      return parts.flatMap((points): MapLine[] => {
        const line = { class: name, key, isClosed: name === 'building' };
        if (line.isClosed) return points.some(isNear) ? [{ ...line, points }] : [];
        const path = LINEAR.includes(name) ? points : [...points, points[0]!];
        return runsOf(path, isNear, cell).map((run) => ({ ...line, points: run }));
      });
    });
}
