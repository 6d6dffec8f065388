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
export function isValleyFloor(ground: Pick<Ground, 'heightAt'>, x: number, y: number): boolean {
  const here = ground.heightAt(x, y);
  const lowerSide = (east: number, north: number): number =>
    Math.min(ground.heightAt(x + east, y + north), ground.heightAt(x - east, y - north)) - here;
  return (
    AXES.every(({ east, north }) => lowerSide(east * FLOOR_REACH, north * FLOOR_REACH) >= -FLOOR_FALL) &&
    AXES.some(({ east, north }) => lowerSide(east * SIDE_REACH, north * SIDE_REACH) >= SIDE_RISE)
  );
}
