import { expect, test } from 'vitest';
import { reshaped } from '../../../renderer/geology/outline-edits';
import { rectangle } from '../../support/problems';

const square = rectangle(0, 0, 10, 10);

test('a corner is moved, added and deleted', () => {
  const point = { x: -5, y: 5 };
  expect(reshaped(square, 0, 1, point)).toEqual([point, ...square.slice(1)]);
  expect(reshaped(square, 4, 0, point)).toEqual([...square, point]);
  expect(reshaped(square, 3, 1)).toEqual(square.slice(0, 3));
});

test('an outline neither comes to cross itself nor to enclose nothing', () => {
  expect(reshaped(square, 0, 1, { x: 20, y: 5 })).toBeUndefined();
  expect(reshaped(square, 4, 0, { x: 20, y: 5 })).toBeUndefined();
  expect(reshaped(square.slice(1), 0, 1)).toBeUndefined();
});

test('one that came crossed can still be worked on', () => {
  const bowTie = [square[0], square[2], square[1], square[3]];
  expect(reshaped(bowTie, 0, 1, { x: 1, y: 0 })).toHaveLength(4);
});
