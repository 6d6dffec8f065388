// How a line is worked: its train's runs, its stations and loops, and how many trains it can carry.
import type { CantPoint } from '../alignment/alignment';
import type { SampledLine } from '../alignment/sampled-line';
import type { LandAlong } from '../land/land-along';
import type { Problem } from '../problem/problem';
import { USUAL_TIMETABLE } from '../problem/traffic';
import { capacityOf, pairsThrough, type Capacity } from '../train/capacity';
import { runLine, timesOver, type Runs } from '../train/line-runs';
import { middleOf, siteStations, type SitedStation } from '../works/station-sites';

export interface Operation {
  runs: Runs;
  stations: SitedStation[];
  /** Of single track. It is reckoned on runs without stops. */
  capacity?: Capacity;
}

export function operationOf(
  line: SampledLine,
  problem: Problem,
  land: LandAlong,
  cant: readonly CantPoint[],
): Operation {
  const { train, rules, traffic, section } = problem;
  const through = runLine(line, train, rules, cant);
  const isSingle = section.tracks === 1;
  const { maxStationSpacing = Infinity } = rules;
  const loadOf = (from: number, to: number): number =>
    Math.max(
      (to - from) / (maxStationSpacing + line.spacing),
      traffic && isSingle ? traffic.pairs / pairsThrough(timesOver(through, line, from, to), traffic) : 0,
    );
  const stations = siteStations(line, problem, land.water, loadOf);
  const passing = stations.filter(({ isPassing }) => isPassing).map(({ site }) => middleOf(site));
  const stops = stations.filter(({ station }) => station).map(({ site }) => middleOf(site));
  return {
    runs: train.dwell !== undefined && stops.length > 0 ? runLine(line, train, rules, cant, stops) : through,
    stations,
    capacity: isSingle
      ? capacityOf(
          line,
          through,
          passing.sort((a, b) => a - b),
          traffic ?? USUAL_TIMETABLE,
        )
      : undefined,
  };
}
