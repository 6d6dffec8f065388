import { sum } from 'd3-array';
import { lengthOf, pointStretch } from '../alignment/chainage';
import { leastIn } from '../alignment/sampled-line';
import { SELF_REACH, SELF_SEPARATION } from '../alignment/trace';
import { isPlainZone } from '../land/claims';
import { isBeyondMap } from '../land/map/coverage';
import { TOLERANCE, type Limits } from '../rules/rules';
import { harmedSpans } from '../works/harm';
import { cheapestPassing } from '../works/road-crossings';
import type { CheckedLine } from './context';
import { violation, type Violation } from './violation';

export function* checkTerrainCover({ line }: CheckedLine): Iterable<Violation> {
  for (const run of line.runsWhere((index) => Number.isNaN(line.ground[index]))) {
    yield violation('offTerrain', run, lengthOf(run), 0);
  }
}

export function* checkZones(checked: CheckedLine): Iterable<Violation> {
  const { line, problem, land } = checked;
  for (const { name, rings } of land.near.zones.filter(isPlainZone)) {
    for (const stretch of line.trace.stretchesInside(rings)) {
      yield { ...violation('avoid', stretch, lengthOf(stretch), 0), subject: name };
    }
  }
  for (const claim of land.claims) {
    if (claim.kind !== 'noGo') continue;
    const harmed = new Set(harmedSpans(claim, problem.section, checked).map(({ index }) => index));
    for (const run of harmed.size > 0 ? line.runsWhere((index) => harmed.has(index)) : [])
      yield { ...violation('avoid', run, lengthOf(run), 0), subject: claim.zone.name };
  }
}

export function* checkWater({ line, land }: CheckedLine): Iterable<Violation> {
  for (const { name, rings, level, clearance } of land.near.waters) {
    const headroom = (index: number): number => line.level[index]! - (level ?? line.ground[index]!);
    const tooLow = (index: number): boolean => headroom(index) < clearance - TOLERANCE.heightOverGround;
    for (const stretch of line.trace.stretchesInside(rings)) {
      for (const run of line.runsWhere(tooLow, line.runOver(stretch))) {
        yield { ...violation('waterClearance', run, leastIn(run, headroom), clearance), subject: name };
      }
    }
  }
}

export function* checkCrossings({ line, problem, land, works }: CheckedLine): Iterable<Violation> {
  const { trackDepth = 0 } = problem.section;
  for (const { way, chainage, level } of land.meetings) {
    const height = line.profile.levelAt(chainage) - level;
    if (cheapestPassing(way, height, problem.section, works[line.indexAt(chainage)])) continue;
    const { above, below, name } = way;
    const isNearerOver = (above ?? Infinity) - height <= (below ?? Infinity) + trackDepth + height;
    const limit = isNearerOver ? (above ?? 0) : -(below ?? 0) - trackDepth;
    yield {
      ...violation('crossingClearance', pointStretch(chainage), height, limit),
      subject: name || way.kind,
    };
  }
}

export function* checkSelfCrossings({ line }: CheckedLine, limits: Limits): Iterable<Violation> {
  const { minCrossingClearance } = limits;
  if (!minCrossingClearance) return;
  const clearances = new Map<number, number>();
  line.trace.forEachNearPair(SELF_REACH, SELF_SEPARATION, (earlier, later) => {
    // The trace has the line's two ends around the samples.
    const first = Math.max(0, earlier - 1);
    const clearance = Math.abs(line.level[first]! - line.level[Math.min(line.count, later) - 1]!);
    if (clearance < (clearances.get(first) ?? minCrossingClearance + 1e-5)) clearances.set(first, clearance);
  });
  if (clearances.size === 0) return;
  for (const run of line.runsWhere((index) => clearances.has(index))) {
    const least = leastIn(run, (index) => clearances.get(index)!);
    yield violation('minCrossingClearance', run, least, minCrossingClearance);
  }
}

/** One warning, from the first such place to the last, for the metres of line whose surroundings are not known. */
export function* checkMapCover({ line, problem }: CheckedLine): Iterable<Violation> {
  const coverage = problem.map?.beyond?.coverage;
  if (!coverage) return;
  const runs = line.runsWhere((index) => isBeyondMap(coverage, { x: line.x[index]!, y: line.y[index]! }));
  if (runs.length > 0)
    yield violation('offMap', { from: runs[0]!.from, to: runs.at(-1)!.to }, sum(runs, lengthOf), 0);
}
