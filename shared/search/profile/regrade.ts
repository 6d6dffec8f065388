// Rounds of small changes cannot take a profile across levels that are forbidden, as from falling to rising in a
// tunnel that may not be level. This looks at every way through a grid of gradients at once.
import { range } from 'd3-array';
import { lerp } from '../../base/geometry';
import { cheapestProfile } from './cheapest-profile';
import { firstProfile } from './first-profile';
import type { LevelGuide, Vertex } from './grade-line';
import type { ProfileProblem } from './profile-problem';

/** The grid's gradients differ by a share of the sharpest change allowed, and by no more than this. */
const GRADIENT_STEP = { share: 0.32, most: 0.002 };
const LEVELS_EACH_WAY = 40;

/** The cheapest profile on a grid of levels round the guide, with the rules against the ground as penalties. */
export function regraded(task: ProfileProblem, guide: LevelGuide): Vertex[] {
  const { span, limits } = task.constraints;
  const { gradeChange, gradeLength, verticalRadius } = limits;
  const [start, end] = [span.before.at(-1)!, span.after[0]!];
  const { vertices: even } = firstProfile(task, {
    levelAt: (at) => lerp(start.level, end.level, (at - start.chainage) / (end.chainage - start.chainage)),
  });
  const sharpest = Math.min(gradeChange, gradeLength / verticalRadius);
  const step = gradeLength * Math.min(GRADIENT_STEP.share * sharpest, GRADIENT_STEP.most);
  const layers = even.map((vertex, index) => {
    if (index === 0 || index === even.length - 1) return [vertex];
    const middle = Math.round((guide.levelAt(vertex.chainage) - vertex.level) / step);
    const steps = new Set([0, ...range(middle - LEVELS_EACH_WAY, middle + LEVELS_EACH_WAY + 1)]);
    return [...steps].map((count) => ({ ...vertex, level: vertex.level + count * step }));
  });
  return cheapestProfile(task, layers, 0) ?? even;
}
