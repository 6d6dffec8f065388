// Where a line's stations stand, and the fewest passing loops that it needs between them.
import { least, range } from 'd3-array';
import { lengthOf, type Stretch } from '../alignment/chainage';
import { greatestIn, type SampledLine } from '../alignment/sampled-line';
import { clamp, distance } from '../base/geometry';
import type { Problem, Station } from '../problem/problem';
import { DEFAULT_STATION_WORKS, type StationWorks } from '../problem/traffic';
import { TOLERANCE, type Limits } from '../rules/rules';
import { forcedAlong } from './forced-works';
import { BRIDGE, TUNNEL } from './structures';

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

export interface StationSite extends Stretch {
  /** A `loop` is placed by Zeroline, and numbered. */
  kind: 'station' | 'loop';
  name: string;
  /** Of the formation at its middle. */
  level: number;
  tracks: number;
  /** What its tracks add to the formation's width. */
  widening: number;
  /** The greatest of the formation over the ground, and under it. */
  height: number;
  depth: number;
  /** Of all that it adds to the plain line. */
  cost: number;
}

export interface SitedStation {
  site: StationSite;
  /** Absent for a loop. */
  station?: Station;
  /** Whether trains can pass each other there. */
  isPassing: boolean;
  /** The metres of it that are on a bridge or a high bank, and in tunnel or a deep cutting; 0 if it may lie anywhere. */
  tooHigh: number;
  tooDeep: number;
}

export const middleOf = ({ from, to }: Stretch): number => (from + to) / 2;

export function isOnFitGround(
  { tooHigh, tooDeep }: Pick<SitedStation, 'tooHigh' | 'tooDeep'>,
  works = DEFAULT_STATION_WORKS,
): boolean {
  return tooDeep === 0 && tooHigh <= works.longestBridge;
}

/** The limits on a station's ground, if it has any. */
export function groundLimitsFor(
  { stationWorks }: Pick<Problem, 'stationWorks'>,
  station?: Pick<Station, 'anyGround'>,
): StationWorks | undefined {
  return (station?.anyGround ?? stationWorks?.anyGround) ? undefined : stationWorks;
}

function tracksOf(
  station: Station | undefined,
  { section, stationWorks = DEFAULT_STATION_WORKS }: Problem,
): number {
  return Math.max(section.tracks, station?.tracks ?? stationWorks.tracks + 2 * (section.tracks - 1));
}

/** Whether trains can pass each other there: it has a track to spare, as long as a loop's. */
export function isPassing(station: Station, problem: Problem): boolean {
  const { length } = stationLimitsOf(problem.rules);
  return tracksOf(station, problem) > problem.section.tracks && (station.length ?? length) >= length;
}

/** Sums over any stretch, each in constant time. */
class SiteGround {
  private readonly sums: Record<'high' | 'deep' | 'earth', Float64Array>;

  constructor(
    private readonly line: SampledLine,
    water: Float64Array,
    { maxHeight, maxDepth }: StationWorks,
  ) {
    const column = (): Float64Array => new Float64Array(line.count + 1);
    const { high, deep, earth } = (this.sums = { high: column(), deep: column(), earth: column() });
    const forced = forcedAlong(line);
    for (let index = 0; index < line.count; index++) {
      const height = line.height[index]! || 0;
      const isHigh =
        height > maxHeight + TOLERANCE.heightOverGround || water[index]! > 0 || forced[index] === BRIDGE;
      const isDeep = -height > maxDepth + TOLERANCE.heightOverGround || forced[index] === TUNNEL;
      high[index + 1] = high[index]! + Number(isHigh);
      deep[index + 1] = deep[index]! + Number(isDeep);
      earth[index + 1] = earth[index]! + Math.abs(height);
    }
  }

  on(stretch: Stretch): { tooHigh: number; tooDeep: number; meanHeight: number } {
    const { first, end } = this.line.runOver(stretch);
    const sumOf = (name: keyof SiteGround['sums']): number => this.sums[name][end]! - this.sums[name][first]!;
    const { spacing } = this.line;
    return {
      tooHigh: sumOf('high') * spacing,
      tooDeep: sumOf('deep') * spacing,
      meanHeight: sumOf('earth') / (end - first),
    };
  }
}

/** In metres, between the places that are tried for a station and for a loop. */
const STEP = { station: 10, loop: 100 };
/** In loops: what a section that is too long costs, and each share by which it is; a loop on unfit ground; a metre of bank; uneven sections. */
const WEIGHT = { tooLong: 100, excess: 1e4, unfit: 50, height: 0.01, unevenness: 0.05 };

function middlesOn(straights: readonly Stretch[], length: number, step: number, slack: number): number[] {
  return straights
    .filter((straight) => lengthOf(straight) >= length - slack)
    .flatMap(({ from, to }) => {
      const [first, last] = [from + length / 2, to - length / 2];
      return last > first ? [...range(first, last, step), last] : [(from + to) / 2];
    });
}

/** Those of the `middles` between two passing places that make the cheapest chain. Their prices are counted in loops. */
export function loopsBetween(
  [start, end]: readonly [number, number],
  middles: readonly { at: number; price: number }[],
  length: number,
  loadOf: (from: number, to: number) => number,
): number[] {
  if (loadOf(start, end) <= 1) return [];
  const inner = middles.filter(({ at }) => at >= start + length && at <= end - length);
  const places = [{ at: start, price: 0 }, ...inner, { at: end, price: 0 }];
  const costs = new Float64Array(places.length).fill(Infinity, 1);
  const previous = new Int32Array(places.length);
  for (let index = 1; index < places.length; index++) {
    const { at, price } = places[index]!;
    for (let before = index - 1; before >= 0; before--) {
      if (before > 0 && at - places[before]!.at < length) continue;
      const load = loadOf(places[before]!.at, at);
      if (load > 1 && costs[index]! < WEIGHT.tooLong) break;
      const tooLong = load > 1 ? WEIGHT.tooLong + WEIGHT.excess * (load - 1) : 0;
      const cost = costs[before]! + price + WEIGHT.unevenness * load * load + tooLong;
      if (cost < costs[index]!) [costs[index], previous[index]] = [cost, before];
    }
  }
  const loops: number[] = [];
  for (let index = previous.at(-1)!; index > 0; index = previous[index]!) loops.unshift(places[index]!.at);
  return loops;
}

/**
 * In order of chainage. `water` is by sample. `loadOf` tells how far a section uses up what it may, in length or in
 * time: over 1, it needs a loop. A station that has no place on the line is listed where the line passes nearest.
 */
export function siteStations(
  line: SampledLine,
  problem: Problem,
  water: Float64Array,
  loadOf: (from: number, to: number) => number,
): SitedStation[] {
  const { stations, rules, section, stationWorks: works = DEFAULT_STATION_WORKS } = problem;
  if (stations.length === 0 && loadOf(0, line.length) <= 1) return [];
  const straights = levelStraights(line, rules);
  const ground = new SiteGround(line, water, works);
  const loopLength = stationLimitsOf(rules).length;
  const around = (middle: number, length: number): Stretch => ({
    from: clamp(middle - length / 2, 0, line.length),
    to: clamp(middle + length / 2, 0, line.length),
  });
  const faultsOn = (stretch: Stretch, station?: Station) =>
    groundLimitsFor(problem, station) ? ground.on(stretch) : { tooHigh: 0, tooDeep: 0 };
  const sited = (middle: number, length: number, name: string, station?: Station): SitedStation => {
    const stretch = around(middle, length);
    const tracks = tracksOf(station, problem);
    const { tooHigh, tooDeep } = faultsOn(stretch, station);
    const most = (sign: number): number =>
      Math.max(
        0,
        greatestIn(line.runOver(stretch), (index) => sign * line.height[index]!),
      );
    const site: StationSite = {
      ...{
        kind: station ? 'station' : 'loop',
        name,
        ...stretch,
        level: line.profile.levelAt(middle),
        tracks,
      },
      ...{
        widening: (tracks - section.tracks) * works.trackSpacing,
        height: most(1),
        depth: most(-1),
        cost: 0,
      },
    };
    return { site, station, isPassing: !station || isPassing(station, problem), tooHigh, tooDeep };
  };

  const named = stations.map((station) => {
    const length = station.length ?? loopLength;
    const awayAt = (middle: number): number => distance(station, line.plan.poseAt(middle));
    const { chainage } = line.nearestTo(station);
    const near = middlesOn(straights, length, STEP.station, 2 * line.spacing).filter(
      (middle) =>
        Math.abs(middle - chainage) <= 2 * station.tolerance + STEP.station &&
        awayAt(middle) <= station.tolerance + STEP.station,
    );
    const unfitness = (middle: number): number =>
      Number(!isOnFitGround(faultsOn(around(middle, length), station), works)) *
        2 *
        (station.tolerance + STEP.station) +
      awayAt(middle);
    return sited(least(near, unfitness) ?? clamp(chainage, 0, line.length), length, station.name, station);
  });

  const middles = middlesOn(straights, loopLength, STEP.loop, line.spacing)
    .filter((at) =>
      named.every(({ site }) => at + loopLength / 2 <= site.from || at - loopLength / 2 >= site.to),
    )
    .map((at) => {
      const stretch = around(at, loopLength);
      const unfit = isOnFitGround(faultsOn(stretch), works) ? 0 : WEIGHT.unfit;
      return { at, price: 1 + unfit + WEIGHT.height * ground.on(stretch).meanHeight };
    });
  const passing = named.filter(({ isPassing }) => isPassing).map(({ site }) => middleOf(site));
  const fixed = [0, ...passing.sort((a, b) => a - b), line.length];
  const loops = fixed
    .slice(1)
    .flatMap((end, at) => loopsBetween([fixed[at]!, end], middles, loopLength, loadOf))
    .map((middle, number) => sited(middle, loopLength, `Loop ${number + 1}`));
  return [...named, ...loops].sort((a, b) => a.site.from - b.site.from);
}

/** The stretches at the two ends that must be as level as a station. An end with a gradient of its own keeps that. */
export function terminiOf({ from, to, rules, stationWorks }: Problem, lineLength: number): Stretch[] {
  if (!stationWorks?.termini) return [];
  const length = terminusLength({ from, to, rules });
  return [
    ...(from.gradient === undefined ? [{ from: 0, to: Math.min(length, lineLength) }] : []),
    ...(to.gradient === undefined ? [{ from: Math.max(0, lineLength - length), to: lineLength }] : []),
  ];
}

/** A short line must have room to climb between its termini. */
const MOST_TERMINUS_SHARE = 0.1;

export function terminusLength({ from, to, rules }: Pick<Problem, 'from' | 'to' | 'rules'>): number {
  return Math.min(stationLimitsOf(rules).length, MOST_TERMINUS_SHARE * distance(from, to));
}
