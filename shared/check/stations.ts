import { lengthOf, pointStretch } from '../alignment/chainage';
import { clamp, distance } from '../base/geometry';
import { STATION_LEVEL_TOLERANCE } from '../problem/problem';
import { TOLERANCE, type Limits } from '../rules/rules';
import { levelStraights, stationLimitsOf, terminiOf } from '../works/station-sites';
import type { CheckedLine } from './context';
import { tooSteep } from './profile';
import { violation, type Violation } from './violation';

/** Each named station has a site whose middle is within its tolerance. */
export function* checkStationPlaces({ line, problem }: CheckedLine): Iterable<Violation> {
  if (problem.stations.length === 0) return;
  const straights = levelStraights(line, problem.rules);
  for (const station of problem.stations) {
    const length = station.length ?? stationLimitsOf(problem.rules).length;
    let nearest = { chainage: 0, away: Infinity };
    let longest = 0;
    for (const [index, chainage] of line.chainage.entries()) {
      const away = distance(station, { x: line.x[index]!, y: line.y[index]! });
      if (away < nearest.away) nearest = { chainage, away };
      if (away > station.tolerance + line.spacing / 2) continue;
      const straight = straights.find(({ from, to }) => from <= chainage && chainage <= to);
      if (straight)
        longest = Math.max(longest, 2 * Math.min(chainage - straight.from, straight.to - chainage));
    }
    if (nearest.away > station.tolerance + line.spacing / 2) {
      const missed = violation(
        'stationPlace',
        pointStretch(nearest.chainage),
        nearest.away,
        station.tolerance,
      );
      yield { ...missed, subject: station.name };
    } else if (longest < length - 2 * line.spacing) {
      const from = clamp(nearest.chainage - length / 2, 0, line.length);
      const to = clamp(nearest.chainage + length / 2, 0, line.length);
      yield { ...violation('stationLength', { from, to }, longest, length), subject: station.name };
    }
  }
}

export function* checkStationSites({ line, problem, operation }: CheckedLine): Iterable<Violation> {
  const { longestBridge = Infinity } = problem.stationWorks ?? {};
  for (const { site, station, tooHigh, tooDeep } of operation.stations) {
    const subject = site.name;
    if (tooHigh > longestBridge)
      yield { ...violation('stationTooHigh', site, tooHigh, longestBridge), subject };
    if (tooDeep > 0) yield { ...violation('stationTooDeep', site, tooDeep, 0), subject };
    if (Math.abs(site.level - (station?.level ?? site.level)) > STATION_LEVEL_TOLERANCE + TOLERANCE.length)
      yield { ...violation('stationLevel', site, site.level, station!.level!), subject };
  }
  for (const terminus of terminiOf(problem, line.length))
    yield* tooSteep(
      'terminusGradient',
      line,
      {},
      stationLimitsOf(problem.rules).gradient,
      line.runOver(terminus),
    );
}

/** Middle to middle, of any level straights; the line's two ends count as stations. Built loops have their own check. */
export function* checkStationSpacing({ line, problem }: CheckedLine, limits: Limits): Iterable<Violation> {
  const { maxStationSpacing } = limits;
  if (maxStationSpacing === undefined || (problem.stationWorks && limits === problem.rules)) return;
  const { length } = stationLimitsOf(limits);
  const middles = levelStraights(line, limits)
    .filter((straight) => lengthOf(straight) >= length - line.spacing)
    .map(({ from, to }) => ({ from: from + length / 2, to: to - length / 2 }));
  let last = 0;
  for (const site of [...middles, pointStretch(line.length)]) {
    const reach = last + maxStationSpacing;
    if (site.from > reach + line.spacing) {
      yield violation(
        'maxStationSpacing',
        { from: last, to: site.from },
        site.from - last,
        maxStationSpacing,
      );
    }
    // A station is put as far on as the site allows: it can always be reached through others on the same site.
    last = Math.max(site.to, site.from);
  }
}
