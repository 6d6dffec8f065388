import { expect, test } from 'vitest';
import { StudiedLine } from '../../../renderer/lines/studied-line';
import { differenceOf } from '../../../renderer/steer/line-difference';
import { curve, lineOf, straight } from '../../support/problems';

const studied = (alignment) =>
  new StudiedLine(alignment, { cant: [], works: [], evaluation: { violations: [], warnings: [] } });

test('a detour is measured, and the levels beyond it are compared at the same place', () => {
  // Four arcs of 0.5 rad leave the straight and rejoin it.
  const [radius, turn] = [1000, 0.5];
  const [arc, chord] = [radius * turn, 4 * radius * Math.sin(turn)];
  const detour = [curve(radius, arc, 0), curve(-radius, 2 * arc, 0), curve(radius, arc, 0)];
  const origin = lineOf(
    [straight(4000 + chord)],
    [
      [0, 0],
      [1000, 10],
      [1000 + chord, 10],
      ['end', 40],
    ],
  );
  const line = lineOf(
    [straight(1000), ...detour, straight(3000)],
    [
      [0, 0],
      [1000, 10],
      [2000, 16],
      [3000, 10],
      ['end', 40],
    ],
  );

  const { changed, greatestShift, greatestLift, originLevelAt } = differenceOf(
    studied(line),
    studied(origin),
  );
  expect(changed).toEqual({ from: expect.closeTo(1000, -1.5), to: expect.closeTo(3000, -1.5) });
  expect(greatestShift).toBeCloseTo(2 * radius * (1 - Math.cos(turn)), 1);
  expect(greatestLift).toBeCloseTo(6, 1);
  expect(originLevelAt(4500)).toBeCloseTo(25, 3);
  expect(differenceOf(studied(line), studied(line)).changed).toBeUndefined();
});
