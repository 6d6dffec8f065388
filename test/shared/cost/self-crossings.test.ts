import { expect, test } from 'vitest';
import { DEFAULT_COSTS } from '../../../shared/problem/prices';
import { evaluateOn, lineOf, straight } from '../../support/problems';

const RADIUS = 300;
const TURN = 1.5 * Math.PI * RADIUS;
/** Three quarters of a circle bring the line back across its first straight. */
const [UNDER, OVER] = [1000 - RADIUS, 1000 + TURN + RADIUS];
const spiral = (rise) =>
  lineOf(
    [
      straight(1000),
      [{ length: TURN, startCurvature: 1 / RADIUS, endCurvature: 1 / RADIUS }],
      straight(1000),
    ],
    [
      [0, 0],
      [1000, 0],
      [1000 + TURN, rise],
      ['end', rise],
    ],
  );

test.each([
  ['on banks', 0],
  ['in cuttings', 12],
])('a line that crosses itself 10 m higher %s gets a bridge there', (_, ground) => {
  const { structures, breakdown } = evaluateOn(() => ground, spiral(10), { costs: DEFAULT_COSTS });
  expect(structures).toMatchObject([{ kind: 'bridge' }]);
  const [{ from, to }] = structures;
  // The lower track's formation, and a slope of 1 in 1 at least on each side of it.
  expect(from).toBeLessThan(OVER - 3.5 - 10 + 2.5);
  expect(to).toBeGreaterThan(OVER + 3.5 + 10 - 2.5);
  expect(to - from).toBeLessThan(60);
  expect(breakdown.byItem.abutments).toBeCloseTo(2 * DEFAULT_COSTS.abutment);
});

test('if the upper limb must be a bank, the lower one is covered', () => {
  const line = { ...spiral(10), works: [{ kind: 'earthwork', from: OVER - 200, to: OVER + 200 }] };
  const [tunnel] = evaluateOn(() => 0, line, { costs: DEFAULT_COSTS }).structures;
  expect(tunnel.kind).toBe('tunnel');
  expect(tunnel.from).toBeLessThan(UNDER - 3.5 - 10);
  expect(tunnel.to).toBeGreaterThan(UNDER + 3.5 + 10);
});
