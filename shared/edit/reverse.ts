import type { Stretch } from '../alignment/chainage';
import { endOf, type Plan, planLength } from '../alignment/plan';
import { distance, type Point, wrapAngle } from '../base/geometry';
import type { Design } from './carry-over';

/** Never −0, which a saved file would not give back. */
export const opposite = (value: number): number => 0 - value;

function reversedPlan(plan: Plan): Plan {
  const { heading } = endOf(plan.at(-1)!);
  const halfTurn = wrapAngle(heading + Math.PI) - heading;
  return plan.toReversed().map((element, index, all) => {
    const end = endOf(element);
    return {
      start: { ...end, heading: end.heading + halfTurn },
      length: element.length,
      startCurvature: opposite(element.endCurvature),
      endCurvature: opposite(element.startCurvature),
      ...(all[index - 1]?.continues && { continues: true }),
    };
  });
}

/** The same track, from its other end. Its own start and station equations cannot count backwards, and are dropped. */
export function reverseDesign({ alignment: { plan, profile, cant, works }, locks }: Design): Design {
  const length = planLength(plan);
  const mirrored = <Item extends Stretch>(items: readonly Item[]): Item[] =>
    items
      .toReversed()
      .map((item) => ({ ...item, from: Math.max(0, length - item.to), to: Math.max(0, length - item.from) }))
      .filter(({ from, to }) => from < to);
  const alignment = {
    plan: reversedPlan(plan),
    profile: profile.toReversed().map((vertex) => ({ ...vertex, chainage: length - vertex.chainage })),
    ...(cant && {
      cant: cant
        .toReversed()
        .map((point) => ({ chainage: length - point.chainage, cant: opposite(point.cant) })),
    }),
    ...(works && { works: mirrored(works) }),
  };
  return { alignment, ...(locks && { locks: mirrored(locks) }) };
}

interface Ends {
  from?: Point;
  to?: Point;
}

/** Whether a line from `first` to `last` would be nearer to the ends that are set if it were turned round. */
export function runsBackwards(first: Point, last: Point, { from, to }: Ends): boolean {
  const miss = (start: Point, end: Point): number =>
    (from ? distance(start, from) : 0) + (to ? distance(end, to) : 0);
  return miss(last, first) < miss(first, last);
}

export function fromStartToEnd(points: Point[], ends: Ends): Point[] {
  return points.length > 1 && runsBackwards(points[0]!, points.at(-1)!, ends) ? points.toReversed() : points;
}
