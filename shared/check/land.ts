import { lengthOf, pointStretch } from '../alignment/chainage';
import { leastIn } from '../alignment/sampled-line';
import { SELF_REACH, SELF_SEPARATION } from '../alignment/trace';
import { TOLERANCE, type Limits } from '../rules/rules';
import type { CheckedLine } from './context';
import { violation, type Violation } from './violation';

export function* checkTerrainCover({ line }: CheckedLine): Iterable<Violation> {
  for (const run of line.runsWhere((index) => Number.isNaN(line.ground[index]))) {
    yield violation('offTerrain', run, lengthOf(run), 0);
  }
}

export function* checkZones({ line, problem }: CheckedLine): Iterable<Violation> {
  for (const { name, rings } of problem.zones) {
    for (const stretch of line.trace.stretchesInside(rings)) {
      yield { ...violation('avoid', stretch, lengthOf(stretch), 0), subject: name };
    }
  }
}

export function* checkWater({ line, problem }: CheckedLine): Iterable<Violation> {
  for (const { name, rings, level, clearance } of problem.waters) {
    const headroom = (index: number): number => line.level[index]! - (level ?? line.ground[index]!);
    const tooLow = (index: number): boolean => headroom(index) < clearance - TOLERANCE.heightOverGround;
    for (const stretch of line.trace.stretchesInside(rings)) {
      for (const run of line.runsWhere(tooLow, line.runOver(stretch))) {
        yield { ...violation('waterClearance', run, leastIn(run, headroom), clearance), subject: name };
      }
    }
  }
}

export function* checkCrossings({ line, problem, ground }: CheckedLine): Iterable<Violation> {
  for (const { name, points, level, above, below } of problem.crossings) {
    for (const chainage of line.trace.crossingsOf(points)) {
      const { x, y } = line.plan.poseAt(chainage);
      const height = line.profile.levelAt(chainage) - (level ?? ground.heightAt(x, y));
      const shortAbove = (above ?? Infinity) - height;
      const shortBelow = (below ?? Infinity) + height;
      if (Math.min(shortAbove, shortBelow) > TOLERANCE.heightOverGround) {
        const limit = shortAbove <= shortBelow ? (above ?? 0) : -(below ?? 0);
        yield { ...violation('crossingClearance', pointStretch(chainage), height, limit), subject: name };
      }
    }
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
