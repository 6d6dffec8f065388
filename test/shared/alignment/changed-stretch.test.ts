import { expect, test } from 'vitest';
import { changedStretch } from '../../../shared/alignment/changed-stretch';
import { curve, lineOf, straight } from '../../support/problems';

const vertex = (chainage, level, curveLength = 0) => ({ chainage, level, curveLength });
const { plan } = lineOf([straight(10_000), curve(2000, 500, 100), straight(19_300)]);
const withCurves = (first, last, level = 130) => ({
  plan,
  profile: [
    vertex(0, 100),
    vertex(6000, 112, first),
    vertex(15_000, 112, 40),
    vertex(16_000, level, 200),
    vertex(17_000, 112, 200),
    vertex(26_000, 112, last),
    vertex(30_000, 104),
  ],
});

test('a repair that moves the track by a centimetre is a change', () => {
  // Each longer curve lies 0.002 × 40 m / 8 = 1 cm lower at its vertex.
  expect(changedStretch(withCurves(60, 60, 129), withCurves(20, 20))).toEqual({ from: 5970, to: 26_030 });
  expect(changedStretch(withCurves(20, 60), withCurves(20, 20))).toEqual({ from: 25_970, to: 26_030 });
  expect(changedStretch(withCurves(20, 20), withCurves(20, 20))).toBeUndefined();
});

test('a line that rejoins its origin at another chainage is unchanged from there', () => {
  const [radius, turn] = [1000, 0.2];
  const bend = (hand, share) => [
    { length: share * radius * turn, startCurvature: hand / radius, endCurvature: hand / radius },
  ];
  const level = ({ plan }, length) => ({ plan, profile: [vertex(0, 100), vertex(length, 100)] });
  const origin = level(lineOf([straight(3000 + 4 * radius * Math.sin(turn))]), 3795);
  const detour = level(lineOf([straight(1000), bend(1, 1), bend(-1, 2), bend(1, 1), straight(2000)]), 3800);
  expect(changedStretch(detour, origin)).toEqual({
    from: expect.closeTo(1000, 6),
    to: expect.closeTo(1800, 6),
  });
});
