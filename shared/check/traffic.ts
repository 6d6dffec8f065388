// Whether the train can run, and the line can carry its traffic.
import { pairs } from 'd3-array';
import { lengthOf, pointStretch, type Stretch } from '../alignment/chainage';
import { greatestIn } from '../alignment/sampled-line';
import { gradientHeldAt, startingGradient } from '../train/forces';
import { DIRECTIONS } from '../train/line-runs';
import { middleOf } from '../works/station-sites';
import type { CheckedLine } from './context';
import { violation, type Violation } from './violation';

export const STALL_RULES = { forward: 'stallForward', back: 'stallBack' };

/** Each is given over the whole climb that is too steep, with its steepest gradient against the one that the train can hold. */
export function* checkStalls({ line, problem, operation }: CheckedLine): Iterable<Violation> {
  const { train, stationWorks } = problem;
  if (!train.isGiven || !stationWorks) return;
  const held = gradientHeldAt(train, 0);
  for (const direction of DIRECTIONS) {
    const { stalls, climb } = operation.runs[direction];
    for (const run of stalls.length > 0 ? line.runsWhere((index) => climb[index]! > held - 1e-9) : []) {
      if (!stalls.some((index) => run.first <= index && index < run.end)) continue;
      // The climb that the train feels begins under its tail.
      const [from, to] = [Math.max(0, run.from - train.length), run.to];
      const stretch: Stretch =
        direction === 'forward' ? { from, to } : { from: line.length - to, to: line.length - from };
      yield violation(
        STALL_RULES[direction],
        stretch,
        greatestIn(run, (index) => climb[index]!),
        held,
      );
    }
  }
}

/** A train that waits in a loop stands with its head at the far end. It must fit, and get away again. */
export function* checkStarts({ line, problem, operation }: CheckedLine): Iterable<Violation> {
  const { train, stationWorks } = problem;
  if (!train.isGiven || !stationWorks) return;
  const steepest = startingGradient(train);
  for (const { site, isPassing } of operation.stations) {
    const { first, end } = line.runOver(site);
    const { forward, back } = operation.runs;
    const felt = Math.max(forward.climb[end - 1]!, back.climb[line.count - 1 - first]!);
    if (felt > steepest) yield { ...violation('startFromStation', site, felt, steepest), subject: site.name };
    if (isPassing && train.length > lengthOf(site) + line.spacing)
      yield {
        ...violation('trainLength', pointStretch(middleOf(site)), train.length, lengthOf(site)),
        subject: site.name,
      };
  }
}

export function* checkCapacity({ problem: { traffic }, operation }: CheckedLine): Iterable<Violation> {
  for (const section of operation.capacity?.sections ?? []) {
    if (traffic && section.pairs < traffic.pairs - 1e-9)
      yield violation('capacity', section, section.pairs, traffic.pairs);
  }
}

/** Middle to middle, of the stations and loops that are built. */
export function* checkSitedSpacing({ line, problem, operation }: CheckedLine): Iterable<Violation> {
  const { maxStationSpacing } = problem.rules;
  if (!problem.stationWorks || maxStationSpacing === undefined) return;
  const middles = operation.stations.filter(({ isPassing }) => isPassing).map(({ site }) => middleOf(site));
  for (const [from, to] of pairs([0, ...middles.sort((a, b) => a - b), line.length])) {
    if (to - from > maxStationSpacing + line.spacing)
      yield violation('maxStationSpacing', { from, to }, to - from, maxStationSpacing);
  }
}
