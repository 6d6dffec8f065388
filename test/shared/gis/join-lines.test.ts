import { expect, test } from 'vitest';
import { longestChain } from '../../../shared/gis/join-lines';

const piece = (...coordinates) =>
  coordinates.flatMap((x, index) => (index % 2 ? [] : { x, y: coordinates[index + 1] }));

test('pieces in any order and direction make one line, past a branch, a second track and a stray', () => {
  const pieces = [
    piece(3000, 100, 2000, 0),
    piece(2000, 0, 2300, 600),
    piece(500, 0, 2000, 0, 2000, 0),
    piece(3000, 104, 2500, 54),
    piece(0, 0, 495, 0),
    piece(0, 5000, 2500, 5000),
    piece(7, 7),
  ];
  expect(longestChain(pieces)).toEqual(piece(0, 0, 495, 0, 500, 0, 2000, 0, 3000, 100));
});

test('nothing but points makes no line', () => {
  expect(longestChain([piece(1, 1, 1, 1), []])).toEqual([]);
});
