import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { PlanCurve, planLength } from '../../../shared/alignment/plan';
import { ProfileCurve } from '../../../shared/alignment/profile';
import { distance } from '../../../shared/base/geometry';
import { swappedEnds } from '../../../shared/document/swapped-ends';
import { fromStartToEnd, reverseDesign } from '../../../shared/edit/reverse';
import { brokenRules, expectContinuous, IMPORTED, LOOPED, WINDING } from './lines';

test.each(Object.entries({ WINDING, LOOPED, IMPORTED }))('%s reversed is the same track', (_, line) => {
  const { alignment } = reverseDesign({ alignment: line });
  expectContinuous(alignment);
  expect(brokenRules(alignment).sort()).toEqual(brokenRules(line).sort());
  const [plan, back] = [new PlanCurve(line.plan), new PlanCurve(alignment.plan)];
  const [profile, backProfile] = [new ProfileCurve(line.profile), new ProfileCurve(alignment.profile)];
  for (const at of range(0, plan.length, 37)) {
    expect(distance(plan.poseAt(at), back.poseAt(plan.length - at))).toBeLessThan(1e-6);
    expect(backProfile.levelAt(plan.length - at)).toBeCloseTo(profile.levelAt(at), 6);
  }
});

test('cant changes hand, and works and locks stay with their ground', () => {
  const length = planLength(WINDING.plan);
  const { alignment, locks } = reverseDesign({
    alignment: {
      ...WINDING,
      cant: [
        { chainage: 1500, cant: 0 },
        { chainage: 1600, cant: 0.1 },
      ],
      works: [{ from: 0, to: 300, kind: 'tunnel' }],
    },
    locks: [{ from: 1000, to: 2000 }],
  });
  expect(alignment.cant).toEqual([
    { chainage: length - 1600, cant: -0.1 },
    { chainage: length - 1500, cant: 0 },
  ]);
  expect(alignment.works).toEqual([{ from: length - 300, to: length, kind: 'tunnel' }]);
  expect(locks).toEqual([{ from: length - 2000, to: length - 1000 }]);
});

test('points are put in order from the start, by whichever ends are set', () => {
  const [west, east] = [0, 1000].map((x) => ({ x, y: 0 }));
  for (const ends of [{ from: west, to: east }, { from: west }, { to: east }])
    expect(fromStartToEnd([east, west], ends)).toEqual([west, east]);
  expect(fromStartToEnd([east, west], {})).toEqual([east, west]);
});

test('swapped ends turn their joins round', () => {
  const joins = { from: { bearing: 350, gradient: 4 } };
  expect(swappedEnds({ from: [0, 0, 5], to: [9, 9], joins })).toEqual({
    from: [9, 9],
    to: [0, 0, 5],
    joins: { to: { bearing: 170, gradient: -4 } },
  });
});
