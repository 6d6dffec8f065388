import type { Ground } from '../terrain/ground';

const FLOOR_REACH = 50;
const FLOOR_FALL = 1;
const SIDE_REACH = 300;
const SIDE_RISE = 10;
const AXES = [0, 1, 2, 3].map((step) => ({
  east: Math.cos((step * Math.PI) / 4),
  north: Math.sin((step * Math.PI) / 4),
}));

/** Ground that falls no more than 1 m within 50 m, between sides that are both 10 m higher 300 m away. */
export function isValleyFloor(
  ground: Pick<Ground, 'heightAt'>,
  x: number,
  y: number,
  here = ground.heightAt(x, y),
): boolean {
  for (const { east, north } of AXES) {
    for (let reach = -FLOOR_REACH; reach <= FLOOR_REACH; reach += 2 * FLOOR_REACH) {
      if (!(ground.heightAt(x + east * reach, y + north * reach) - here >= -FLOOR_FALL)) return false;
    }
  }
  for (const { east, north } of AXES) {
    if (
      ground.heightAt(x + east * SIDE_REACH, y + north * SIDE_REACH) - here >= SIDE_RISE &&
      ground.heightAt(x - east * SIDE_REACH, y - north * SIDE_REACH) - here >= SIDE_RISE
    )
      return true;
  }
  return false;
}
