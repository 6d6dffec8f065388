import { lengthOf } from '../../alignment/chainage';
import { PlanCurve, type Plan } from '../../alignment/plan';
import { shifted } from '../../alignment/pose';
import { ringsContain } from '../../alignment/trace';
import type { Point } from '../../base/geometry';
import type { Problem } from '../../problem/problem';
import type { Ground } from '../../terrain/ground';
import type { EdgeContact } from '../request/search';

/** The search keeps up to 50 m from an edge, so a line that wants to cross one lies within this of it. */
const REACH = 75;
const STEP = 25;
/** An end has no choice of place; and contacts this near are one. */
const NEIGHBOURHOOD = 300;

/** Where a line presses against the edge of the terrain, or of the corridor. */
export function edgeContactsOf(plan: Plan, { corridors }: Problem, ground: Ground): EdgeContact[] {
  const curve = new PlanCurve(plan);
  const isBeyond: Record<EdgeContact['edge'], (point: Point) => boolean> = {
    terrain: ({ x, y }) => Number.isNaN(ground.heightAt(x, y)),
    corridor: (point) => corridors.length > 0 && !corridors.some(({ rings }) => ringsContain(rings, point)),
  };
  const contacts: EdgeContact[] = [];
  for (let chainage = NEIGHBOURHOOD; chainage < curve.length - NEIGHBOURHOOD; chainage += STEP) {
    const pose = curve.poseAt(chainage);
    const sides = [-REACH, REACH].map((left) => shifted(pose, 0, left));
    const edge = (['terrain', 'corridor'] as const).find((each) => sides.some(isBeyond[each]));
    if (!edge) continue;
    const last = contacts.at(-1);
    if (last?.edge === edge && lengthOf({ from: last.to, to: chainage }) < NEIGHBOURHOOD)
      last.to = chainage + STEP / 2;
    else contacts.push({ edge, from: chainage - STEP / 2, to: chainage + STEP / 2 });
  }
  return contacts;
}
