import { expect, test } from 'vitest';
import { PlanCurve } from '../../../shared/alignment/plan';
import { evaluate } from '../../../shared/evaluation/evaluation';
import { DEFAULT_COSTS } from '../../../shared/problem/prices';
import { lineOf, problemFor, straight } from '../../support/problems';
import { riversOf } from '../../support/rivers';
import { bestLine, endOn, landscape, mountainRules } from '../../support/search';

/** A river that swings 250 m each way, in a valley that falls 1 in 500 to the north. */
const axis = (y) => 250 * Math.sin(y / 400);
const ground = landscape(3000, 7000, (x, y) => 200 + Math.abs(x - axis(y)) / 60 - y / 500);
const rivers = riversOf(ground, { catchments: [{ x: axis(-3000), y: -3000, area: 400 }] });
const between = (from, to, changes) =>
  problemFor({
    from: endOn(ground, ...from),
    to: endOn(ground, ...to),
    rules: mountainRules(),
    costs: DEFAULT_COSTS,
    rivers,
    ...changes,
  });
const bridgesOf = ({ evaluation }) => evaluation.quantities.openings.filter(({ kind }) => kind === 'bridge');

test('between ends on one bank, the line keeps to that bank, though the straight crosses four times', async () => {
  const ends = [
    [150, -2900],
    [150, 2200],
  ];
  const line = await bestLine(ground, between(...ends));
  expect(line.evaluation.violations).toEqual([]);
  expect(bridgesOf(line)).toEqual([]);
  const blind = await bestLine(ground, between(...ends, { rivers: undefined }));
  expect(evaluate(blind.alignment, between(...ends), ground).violations).not.toEqual([]);
});

test('between the banks, it crosses once, clear of the flood', async () => {
  const line = await bestLine(ground, between([-500, -2500], [500, 2500]));
  expect(line.evaluation.violations).toEqual([]);
  const [bridge, ...others] = bridgesOf(line);
  expect(others).toEqual([]);
  expect(bridge.freeboard).toBeGreaterThan(0.25);
  expect(bridge.skew).toBeLessThan(60);
  const { x, y } = new PlanCurve(line.alignment.plan).poseAt(bridge.chainage);
  expect(Math.abs(x - axis(y))).toBeLessThan(40);
});

test('an end under the flood gets a ramp and a warning', async () => {
  const { evaluation } = await bestLine(ground, between([60, 0], [900, 2500]));
  expect(evaluation.violations).toEqual([]);
  expect(evaluation.warnings).toContainEqual(expect.objectContaining({ rule: 'floodAtEnd', from: 0 }));
});

test.each(['repair', 'profile', 'fit'])('"%s" lifts a line over the river', async (kind) => {
  const problem = between([-1000, 0], [1000, 0]);
  const dipping = lineOf(
    [straight(2000)],
    [
      [0, problem.from.level],
      [1000, 200.5, 200],
      ['end', problem.to.level],
    ],
    { x: -1000, y: 0, heading: 0 },
  );
  expect(evaluate(dipping, problem, ground).violations.map(({ rule }) => rule)).toContain('bridgeFreeboard');
  const rework = kind === 'fit' ? { kind, points: [problem.from, problem.to] } : { kind, line: dipping };
  const line = await bestLine(ground, problem, { rework });
  expect(line.evaluation.violations).toEqual([]);
  expect(bridgesOf(line)).toHaveLength(1);
});
