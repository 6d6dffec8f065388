import { expect, test } from 'vitest';
import { Projection } from '../../../renderer/terrain/projection';

const utm32 = new Projection('+proj=utm +zone=32 +datum=WGS84');
const bounds = { west: 490_000, south: 4_900_000, east: 580_000, north: 5_200_000 };

test('degrees are taken in whichever order lies on the terrain', () => {
  // The meridian arc to 45° is 4,984,944.4 m, and UTM scales it by 0.9996.
  const place = { x: expect.closeTo(500_000, 0), y: expect.closeTo(4_982_950.4, 0) };
  expect([utm32.fromDegrees(45, 9, bounds), utm32.fromDegrees(9, 45, bounds)]).toEqual([place, place]);
});

test('metres, and degrees off the terrain, are left alone', () => {
  expect(utm32.fromDegrees(500_000, 45, bounds)).toBeUndefined();
  expect(utm32.fromDegrees(9, 52, bounds)).toBeUndefined();
  expect(utm32.fromDegrees(9, 45, { ...bounds, west: 0, south: 0 })).toBeUndefined();
});
