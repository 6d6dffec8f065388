// Where an end's heading is fixed, the nearest curve can only slide along the straight from that end.
import type { Pose } from '../../alignment/plan';
import { movedBend, type Bend } from './bends';

/** Undefined if the end's heading is free. */
export function straightAt({ x, y, join }: Bend): Pose | undefined {
  return join && !Number.isNaN(join.heading) ? { x, y, heading: join.heading } : undefined;
}

/** How far to the left the bend must move to touch the straight. */
function missOf(bend: Bend, { x, y, heading }: Pose): number {
  return bend.offset - ((bend.y - y) * Math.cos(heading) - (bend.x - x) * Math.sin(heading));
}

function touching(bend: Bend, straight: Pose): Bend {
  const left = missOf(bend, straight);
  return movedBend(bend, -left * Math.sin(straight.heading), left * Math.cos(straight.heading));
}

/** Its place is not finite if the straights are parallel. */
export function touchingBoth(bend: Bend, before: Pose, after: Pose): Bend {
  const onFirst = touching(bend, before);
  const along = missOf(onFirst, after) / Math.sin(before.heading - after.heading);
  return movedBend(onFirst, along * Math.cos(before.heading), along * Math.sin(before.heading));
}

/** The curves, with the first moved to touch one straight and the last to touch the other. */
export function between(curves: readonly Bend[], before: Pose | undefined, after: Pose | undefined): Bend[] {
  if (before && after && curves.length === 1) return [touchingBoth(curves[0]!, before, after)];
  return curves.map((curve, index) => {
    if (before && index === 0) return touching(curve, before);
    return after && index === curves.length - 1 ? touching(curve, after) : curve;
  });
}
