import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { PlanCurve } from '../../../shared/alignment/plan';
import { ProfileCurve } from '../../../shared/alignment/profile';
import { forceWorks } from '../../../shared/edit/force-works';
import { layoutOf } from '../../../shared/alignment/layout';
import { locksAfterEdit } from '../../../shared/edit/locks';
import { moveCorner, removeCorner, setRadius } from '../../../shared/edit/plan-edits';
import { moveVertex, removeVertex, setVerticalRadius } from '../../../shared/edit/profile-edits';
import { distance } from '../../../shared/base/geometry';
import { expectContinuous, RULES, WINDING } from './lines';

const { corners } = layoutOf(WINDING.plan);
/** On the straight between curves 2 and 3, round the vertex at 4900. */
const LOCK = { from: 4300, to: 5000 };
const design = { alignment: WINDING, locks: [LOCK] };
const pulled = (index, north) =>
  moveCorner(design, index, { ...corners[index], y: corners[index].y + north }, RULES);

test.each([
  ['the corner beside it is moved', () => pulled(2, 5)],
  ['the corner beside it is deleted', () => removeCorner(design, 3, RULES)],
  ['a curve grows into it', () => setRadius(design, 2, 1500, RULES)],
  ['a vertex in it is raised', () => ({ alignment: moveVertex(WINDING, 7, { level: 100.01 }, RULES) })],
  ['the vertex beyond it is raised', () => ({ alignment: moveVertex(WINDING, 8, { level: 105 }, RULES) })],
  ['a vertex in it is deleted', () => ({ alignment: removeVertex(WINDING, 7, RULES) })],
  ['a vertical radius in it changes', () => ({ alignment: setVerticalRadius(WINDING, 7, 20_000) })],
])('a lock is broken when %s', (_, edit) => {
  expect(locksAfterEdit(design, edit())).toEqual({ broken: [LOCK], held: [] });
});

test.each([
  ['a corner further off is moved', () => pulled(1, -150)],
  ['the curve beside it is made sharper', () => setRadius(design, 2, 400, RULES)],
  ['a vertex further off is raised', () => ({ alignment: moveVertex(WINDING, 2, { level: 104 }, RULES) })],
  ['works are forced in it', () => ({ alignment: forceWorks(WINDING, LOCK, 'bridge') })],
])('a lock holds its plan and levels when %s', (_, edit) => {
  const after = edit();
  const { broken, held } = locksAfterEdit(design, after);
  expect(broken).toEqual([]);
  expectContinuous(after.alignment);
  const [old, next] = [WINDING, after.alignment].map(({ plan, profile }) => ({
    plan: new PlanCurve(plan),
    profile: new ProfileCurve(profile),
  }));
  for (const along of range(0, 701, 7)) {
    const [was, is] = [LOCK.from + along, held[0].from + along];
    expect(distance(old.plan.poseAt(was), next.plan.poseAt(is))).toBeLessThan(1e-6);
    expect(next.profile.levelAt(is)).toBeCloseTo(old.profile.levelAt(was), 6);
  }
});

test('of two locks, only the one in the way is broken', () => {
  const both = { ...design, locks: [{ from: 100, to: 400 }, LOCK] };
  const { broken, held } = locksAfterEdit(
    both,
    moveCorner(both, 0, { ...corners[0], y: corners[0].y + 50 }, RULES),
  );
  expect(broken).toEqual([{ from: 100, to: 400 }]);
  expect(held.map(({ from, to }) => to - from)).toEqual([expect.closeTo(700, 6)]);
});
