import { expect, test } from 'vitest';
import { corridorBands } from '../../../renderer/sweep/corridor-bands';

test('the bands round a cone of excess are circles about its tip', () => {
  const frame = { west: 1000, south: 5000, cellSize: 100, columns: 61, rows: 51 };
  const tip = { x: 3500, y: 7800 };
  const excess = Array.from({ length: frame.columns * frame.rows }, (_, cell) => {
    const [x, y] = [1000 + 100 * (cell % frame.columns), 5000 + 100 * Math.floor(cell / frame.columns)];
    const perCent = Math.hypot(x - tip.x, y - tip.y) / 150;
    return perCent > 12 ? null : perCent;
  });
  const bands = corridorBands({ frame, excess, greatest: 12 });
  expect(bands.map(({ limit }) => limit)).toEqual([1, 2, 5, 10]);
  for (const { limit, polygons } of bands) {
    expect(polygons).toHaveLength(1);
    for (const { x, y } of polygons[0][0])
      expect(Math.abs(Math.hypot(x - tip.x, y - tip.y) - 150 * limit)).toBeLessThan(frame.cellSize / 4);
  }
});
