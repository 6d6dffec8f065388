import type { Alignment } from '../../alignment/alignment';
import { lengthOf, type Stretch } from '../../alignment/chainage';
import { SampledLine } from '../../alignment/sampled-line';
import { clamp, distance } from '../../base/geometry';
import { levelStraights, stationLimitsOf } from '../../works/station-sites';
import { appraise } from '../../evaluation/evaluation';
import type { Problem, Station } from '../../problem/problem';
import type { Ground } from '../../terrain/ground';
import { stretchAround } from '../plan/station-places';

/** Where a given plan can hold its named stations, and the fewest others that keep their spacing. */
function stationsOn(line: SampledLine, { stations, rules }: Problem): (Stretch & { station?: Station })[] {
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

/** Those of a line whose stations are in order, which are known to have fit ground; or else where its plan has room. */
export function stationsToKeep(line: Alignment, whole: Problem, ground: Ground) {
  const held = (sites: (Stretch & { station?: Station })[]) =>
    sites.map(({ from, to, station }) => ({
      from,
      to,
      station,
      level: station?.level,
      anyGround: station?.anyGround,
    }));
  if (whole.stationWorks && (whole.stations.length > 0 || whole.rules.maxStationSpacing !== undefined)) {
    const { evaluation, price } = appraise(line, whole, ground);
    if (!evaluation.violations.some(({ rule }) => /station|capacity/i.test(rule)))
      return held(price.operation.stations.map(({ site, station }) => ({ ...site, station })));
  }
  return held(stationsOn(new SampledLine(line, { heightAt: () => 0 }), whole));
}
