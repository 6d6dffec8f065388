import { clamp, distance, headingBetween, lerp, polylineLength, type Point } from '../../base/geometry';
import type { Problem } from '../../problem/problem';
import type { Route } from '../plan/route';
import { placeFor } from '../plan/station-places';
import { stopsOf, type Stop } from '../space/search-window';

/** The curves that round the corners off need the rest of a stop's tolerance. */
const USED_TOLERANCE = 0.8;

const moved = ({ x, y }: Point, heading: number, length: number): Point => ({
  x: x + length * Math.cos(heading),
  y: y + length * Math.sin(heading),
});

/** The place within a stop's tolerance that is nearest to the straight between its neighbours. */
function easiestPlace(stop: Stop, before: Point, after: Point): Point {
  const heading = headingBetween(before, after);
  const along = distance(before, stop) * Math.cos(headingBetween(before, stop) - heading);
  const foot = moved(before, heading, clamp(along, 0, distance(before, after)));
  const shift = Math.min(distance(stop, foot), USED_TOLERANCE * stop.tolerance);
  return moved(stop, headingBetween(stop, foot), shift);
}

/** The polyline through the stops, with a straight for each station, climbing evenly between the set levels. */
export function directRoute(problem: Problem): Route {
  const { from, to, stations, rules } = problem;
  const stops = stopsOf(problem);
  const inner = stops.flatMap((stop, index): (Point & { level?: number })[] => {
    const [before, after] = [stops[index - 1] ?? from, stops[index + 1] ?? to];
    const place = easiestPlace(stop, before, after);
    const station = stations.find((each) => each === stop);
    if (!station) return [{ ...place, level: stop.level }];
    const half = placeFor(station, rules).length / 2;
    const heading = headingBetween(before, after);
    return [
      moved(place, heading, -Math.min(half, distance(before, place) / 2)),
      moved(place, heading, Math.min(half, distance(place, after) / 2)),
    ];
  });
  const points = [from, ...inner, to];
  return points.map(({ x, y, level }, at) => {
    if (level !== undefined) return { x, y, level };
    const behind = points.findLastIndex((point, index) => index < at && point.level !== undefined);
    const ahead = points.findIndex((point, index) => index > at && point.level !== undefined);
    const share =
      polylineLength(points.slice(behind, at + 1)) / polylineLength(points.slice(behind, ahead + 1));
    return { x, y, level: lerp(points[behind]!.level!, points[ahead]!.level!, share) };
  });
}
