// What the designer has decided: the track joined at the ends, the via points and the corridor.
import { gapsBetween, lengthOf, pointStretch } from '../alignment/chainage';
import { distance, wrapAngle } from '../base/geometry';
import { inTurn } from '../problem/stop-order';
import { TOLERANCE } from '../rules/rules';
import type { CheckedLine } from './context';
import { violation, type Violation } from './violation';

export function* checkJoins({ line, problem }: CheckedLine): Iterable<Violation> {
  for (const [{ heading, gradient }, chainage] of [
    [problem.from, 0],
    [problem.to, line.length],
  ] as const) {
    const swing = Math.abs(wrapAngle(line.plan.poseAt(chainage).heading - (heading ?? NaN)));
    if (swing > TOLERANCE.heading) yield violation('joinBearing', pointStretch(chainage), swing, 0);
    const actual = line.profile.gradientAt(chainage);
    if (gradient !== undefined && Math.abs(actual - gradient) > TOLERANCE.gradient) {
      yield violation('joinGradient', pointStretch(chainage), actual, gradient);
    }
  }
}

export function* checkVias({ line, problem }: CheckedLine): Iterable<Violation> {
  for (const via of problem.vias) {
    const { chainage, away } = line.nearestTo(via);
    const [place, level] = [pointStretch(chainage), line.profile.levelAt(chainage)];
    if (away > via.tolerance + TOLERANCE.length) {
      yield { ...violation('via', place, away, via.tolerance), subject: via.name };
    } else if (
      via.level !== undefined &&
      Math.abs(level - via.level) > via.levelTolerance + TOLERANCE.length
    ) {
      const limit = via.level + Math.sign(level - via.level) * via.levelTolerance;
      yield { ...violation('viaLevel', place, level, limit), subject: via.name };
    }
  }
}

/** A stop that the line comes near only before it has reached the one whose turn is earlier. */
export function* checkStopOrder({ line, problem }: CheckedLine): Iterable<Violation> {
  let reached = 0;
  for (const stop of inTurn([...problem.stations, ...problem.vias])) {
    const passes = line.runsWhere(
      (index) =>
        distance(stop, { x: line.x[index]!, y: line.y[index]! }) <= stop.tolerance + line.spacing / 2,
    );
    const next = passes.find(({ to }) => to >= reached);
    if (next) reached = Math.max(reached, next.from);
    else if (passes.length > 0) {
      const { chainage } = line.nearestTo(stop);
      yield { ...violation('stopOrder', pointStretch(chainage), chainage, reached), subject: stop.name };
    }
  }
}

export function* checkCorridor({ line, problem }: CheckedLine): Iterable<Violation> {
  if (problem.corridors.length === 0) return;
  const inside = problem.corridors.flatMap(({ rings }) => line.trace.stretchesInside(rings));
  for (const outside of gapsBetween(inside, { from: 0, to: line.length })) {
    if (lengthOf(outside) > TOLERANCE.length) yield violation('corridor', outside, lengthOf(outside), 0);
  }
}
