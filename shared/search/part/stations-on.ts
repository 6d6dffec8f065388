import { lengthOf, type Stretch } from '../../alignment/chainage';
import type { SampledLine } from '../../alignment/sampled-line';
import { clamp, distance } from '../../base/geometry';
import { levelStraights, stationLimitsOf } from '../../check/stations';
import type { Problem, Station } from '../../problem/problem';
import { stretchAround } from '../plan/station-places';

/** Where a given plan can hold its named stations, and the fewest others that keep their spacing. */
export function stationsOn(
  line: SampledLine,
  { stations, rules }: Problem,
): (Stretch & { station?: Station })[] {
  if (stations.length === 0 && rules.maxStationSpacing === undefined) return [];
  // A place that is level already comes first.
  const choices = [levelStraights(line, rules), line.runsWhere((index) => line.curvature[index] === 0)];
  const middlesFor = (length: number): Stretch[][] =>
    choices.map((straights) =>
      straights
        .filter((straight) => lengthOf(straight) >= length - line.spacing)
        .map(({ from, to }) => ({
          from: from + length / 2,
          to: Math.max(from + length / 2, to - length / 2),
        })),
    );

  const named = stations.flatMap((station) => {
    const length = station.length ?? stationLimitsOf(rules).length;
    const { chainage } = line.nearestTo(station);
    const middle = middlesFor(length)
      .flat()
      .map(({ from, to }) => clamp(chainage, from, to))
      .find((place) => distance(station, line.plan.poseAt(place)) <= station.tolerance + line.spacing / 2);
    return middle === undefined ? [] : [{ ...stretchAround(middle, length), station }];
  });

  const { maxStationSpacing = Infinity } = rules;
  const { length } = stationLimitsOf(rules);
  const middles = middlesFor(length);
  const spaced: Stretch[] = [];
  for (let last = 0; line.length - last > maxStationSpacing;) {
    const [after, reach] = [last + length, last + maxStationSpacing];
    const [place] = middles.flatMap(
      (places) => places.findLast(({ from, to }) => from <= reach && to > after) ?? [],
    );
    const next = place ?? middles[1]!.find(({ from }) => from > reach);
    if (!next) break;
    last = clamp(reach, next.from, next.to);
    spaced.push(stretchAround(last, length));
  }
  return [...named, ...spaced];
}
