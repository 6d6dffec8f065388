import { expect, it } from 'vitest';
import { generateTerrain } from '../../../shared/terrain/diamond-square';

it('gives the same terrain for a seed, and another for another', () => {
  const heightsOf = (seed) => generateTerrain({ size: 65, seed }).heights;
  expect(heightsOf(3)).toEqual(heightsOf(3));
  expect(heightsOf(3)).not.toEqual(heightsOf(4));
});

it.each([3, 17, 100, 257])('spans exactly its relief at a size of %i', (size) => {
  const { heights, frame } = generateTerrain({ size, relief: 320 });
  expect([frame.columns, frame.rows, heights.length]).toEqual([size, size, size * size]);
  expect(heights.reduce((a, b) => Math.max(a, b)) - heights.reduce((a, b) => Math.min(a, b))).toBeCloseTo(
    320,
    3,
  );
});

it.each([
  [{ size: 8194 }, /size must be a whole number from 3 to 8193/],
  [{ relief: -1 }, /relief must be/],
  [{ seed: 0.5 }, /seed must be/],
])('refuses %o', (settings, message) => expect(() => generateTerrain(settings)).toThrow(message));
