import { lengthOf, pointStretch, type Stretch } from '../alignment/chainage';
import type { SampledLine } from '../alignment/sampled-line';
import { clamp, distance } from '../base/geometry';
import { TOLERANCE, type Limits } from '../rules/rules';
import type { CheckedLine } from './context';
import { violation, type Violation } from './violation';

const DEFAULT_STATION = { length: 850, gradient: 0.0025 };

export function stationLimitsOf(limits: Limits): { length: number; gradient: number } {
  return {
    length: limits.stationLength ?? DEFAULT_STATION.length,
    gradient: limits.maxStationGradient ?? DEFAULT_STATION.gradient,
  };
}

/** The stretches that are straight and level enough for a station, of any length. */
export function levelStraights(line: SampledLine, limits: Limits): Stretch[] {
  const steepest = stationLimitsOf(limits).gradient + TOLERANCE.gradient;
  return line.runsWhere(
    (index) => line.curvature[index] === 0 && Math.abs(line.gradient[index]!) <= steepest,
  );
}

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

/** Middle to middle; the line's two ends count as stations. */
export function* checkStationSpacing({ line }: CheckedLine, limits: Limits): Iterable<Violation> {
  const { maxStationSpacing } = limits;
  if (maxStationSpacing === undefined) return;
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
