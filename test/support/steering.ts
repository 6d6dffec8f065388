import { PlanCurve } from '../../shared/alignment/plan';
import { ProfileCurve } from '../../shared/alignment/profile';
import { generateTerrain } from '../../shared/terrain/diamond-square';
import { landscape } from './search';

/** Generated hills, 7 km by 5 km, centred on the origin. */
export function hillsOf(seed, relief = 120) {
  const rolling = generateTerrain({ size: 257, relief, seed });
  const { west, south } = rolling.bounds;
  return landscape(7000, 5000, (x, y) => rolling.heightAt(west + 3800 + x, south + 3800 + y));
}

/** The greatest distance in space between a stretch of one line and the same length of another, from `start`. */
export function departure(old, { from, to }, next, start = from) {
  const [plans, profiles] = [
    [old, next].map(({ plan }) => new PlanCurve(plan)),
    [old, next].map(({ profile }) => new ProfileCurve(profile)),
  ];
  const pointOf = (line, chainage) => ({
    ...plans[line].poseAt(chainage),
    z: profiles[line].levelAt(chainage),
  });
  const distances = Array.from({ length: 201 }, (_, step) => {
    const along = ((to - from) * step) / 200;
    const [a, b] = [pointOf(0, from + along), pointOf(1, start + along)];
    return Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
  });
  return Math.max(...distances);
}
