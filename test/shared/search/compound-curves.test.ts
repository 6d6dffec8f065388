import { describe, expect, test } from 'vitest';
import { curvesOf } from '../../../shared/alignment/curves';
import { PlanCurve, planLength } from '../../../shared/alignment/plan';
import { distance } from '../../../shared/base/geometry';
import { evaluate } from '../../../shared/evaluation/evaluation';
import { cantReader } from '../../../shared/rules/cant';
import { curve, endsOf, lineOf, problemFor, straight } from '../../support/problems';
import { bestLine, landscape, mountainRules } from '../../support/search';

const plain = landscape(7000, 5000, () => 0);
const START = { x: -2500, y: -800, heading: 0 };
const problemOf = (line, changes) => problemFor({ ...endsOf(line), rules: mountainRules(), ...changes });
const reworked = (line, kind, ground = plain) =>
  bestLine(ground, problemOf(line), { rework: { kind, line } });
const rulesBroken = (line) => evaluate(line, problemOf(line), plain).violations.map(({ rule }) => rule);

/** Two arcs, with a transition before, between and after them: 480 m in all. */
const compound = (first, second) =>
  [
    [60, 0, 1 / first],
    [150, 1 / first, 1 / first],
    [60, 1 / first, 1 / second],
    [150, 1 / second, 1 / second],
    [60, 1 / second, 0],
  ].map(([length, startCurvature, endCurvature]) => ({ length, startCurvature, endCurvature }));
const bow = (middle) =>
  [curve(400, 100, 60), straight(100), middle, straight(100), curve(400, 100, 60)].flat();

/** The five elements of each compound curve. */
const compoundsOf = ({ plan }) =>
  plan.flatMap(({ startCurvature, endCurvature }, index) =>
    startCurvature !== endCurvature && startCurvature * endCurvature > 0
      ? [plan.slice(index - 2, index + 3)]
      : [],
  );

describe('a repair', () => {
  const beside = lineOf(
    [straight(1200), compound(900, 450), straight(250), curve(-250, 100, 60), straight(1500)],
    undefined,
    START,
  );

  test('of a sharp curve leaves the compound curve next to it', async () => {
    expect(rulesBroken(beside)).toEqual(['minRadius']);
    const { alignment, evaluation } = await reworked(beside, 'repair');
    expect([compoundsOf(alignment), evaluation.violations]).toEqual([compoundsOf(beside), []]);
  });

  test('leaves that curve its own cant', async () => {
    const cant = [
      [0, 0],
      [1200, 0],
      [1260, 0.033],
      [1410, 0.033],
      [1470, 0.066],
      [1620, 0.066],
      [1680, 0],
      [1930, 0],
      [1990, -0.1],
      [2090, -0.1],
      [2150, 0],
    ].map(([chainage, cant]) => ({ chainage, cant }));
    const { alignment } = await reworked({ ...beside, cant }, 'repair');
    expect([1300, 1500, 1650, 1700].map(cantReader(alignment.cant))).toEqual(
      [0.033, 0.066, 0.033, 0].map((each) => expect.closeTo(each, 9)),
    );
  });

  test('of a short straight moves the simple curve at its other end', async () => {
    const line = lineOf(
      [straight(1200), compound(900, 450), straight(20), curve(-600, 200, 60), straight(1500)],
      undefined,
      START,
    );
    expect(rulesBroken(line)).toEqual(['minTangent']);
    const { alignment, evaluation } = await reworked(line, 'repair');
    expect([compoundsOf(alignment), evaluation.violations]).toEqual([compoundsOf(line), []]);
  });

  test('changes a compound curve that is too sharp, and not the sound one next to it', async () => {
    const line = lineOf(
      [straight(1200), compound(900, 450), straight(250), compound(-600, -280), straight(1500)],
      undefined,
      START,
    );
    const { alignment, evaluation } = await reworked(line, 'repair');
    expect([compoundsOf(alignment), evaluation.violations]).toEqual([compoundsOf(line).slice(0, 1), []]);
  });
});

describe('optimizing', () => {
  test('straightens a needless bow, and leaves the compound curve that follows its valley', async () => {
    const line = lineOf(
      [straight(600), bow(curve(-400, 260, 60)), straight(900), compound(900, 450), straight(900)],
      undefined,
      START,
    );
    const plan = new PlanCurve(line.plan);
    const floor = Array.from({ length: 190 }, (_, step) => plan.poseAt(plan.length - 10 * step));
    // A plain in the west, and in the east a gorge whose floor is the line.
    const ground = landscape(7000, 5000, (x, y) =>
      x < floor.at(-1).x
        ? 0
        : Math.min(80, Math.max(0, Math.min(...floor.map((at) => distance(at, { x, y }))) - 15)),
    );
    const { alignment, evaluation } = await reworked(line, 'optimize', ground);
    const [[before], [after]] = [line, alignment].map(compoundsOf);
    expect([after, evaluation.violations]).toEqual([before, []]);
    expect(planLength(alignment.plan)).toBeLessThan(plan.length - 40);
  });

  test('gives up a compound curve that is only a detour', async () => {
    const line = lineOf([straight(1200), compound(900, 450), straight(1200)], undefined, START);
    const { alignment } = await reworked(line, 'optimize');
    expect(curvesOf(new PlanCurve(alignment.plan))).toEqual([]);
  });
});
