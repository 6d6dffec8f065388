import { expect, test } from 'vitest';
import { evaluate } from '../../../shared/evaluation/evaluation';
import { Random } from '../../../shared/base/random';
import { cheapestProfile } from '../../../shared/search/profile/cheapest-profile';
import { firstProfile } from '../../../shared/search/profile/first-profile';
import { improveProfile, wholeProfile } from '../../../shared/search/profile/improve-profile';
import { ProfileProblem } from '../../../shared/search/profile/profile-problem';
import { addRemedies } from '../../../shared/search/profile/remedies';
import { curve, endsOf, lineOf, problemFor, straight } from '../../support/problems';
import { landscape, mountainRules, spaceOn } from '../../support/search';

function taskOn(heightAt, shapes, rise = 0) {
  const ground = landscape(6000, 3000, heightAt);
  const line = lineOf(shapes, [
    [0, 0],
    ['end', rise],
  ]);
  const space = spaceOn(ground, problemFor({ ...endsOf(line), rules: mountainRules() }));
  const task = new ProfileProblem(space, line.plan, ground);
  const judge = (vertices) => {
    const alignment = { plan: line.plan, profile: wholeProfile(vertices, task) };
    return { alignment, evaluation: evaluate(alignment, space.problem, ground) };
  };
  const solve = () =>
    judge(improveProfile(task, firstProfile(task, { levelAt: () => 0 }).vertices, 30, new Random(1)));
  return { task, judge, solve };
}

test.each([1, 2, 3])(
  'the profile through candidate vertices costs what exhaustive search finds, seed %i',
  (seed) => {
    const random = new Random(seed);
    const phase = random.between(0, 6);
    const { task, judge } = taskOn(
      (x) => 9 * Math.sin(x / 130 + phase) + 4 * Math.sin(x / 47),
      [straight(1250)],
    );
    const layers = [0, 1, 2, 3, 4, 5].map((layer) =>
      (layer % 5 ? [-6, -2, 2, 6] : [0]).map((level) => ({
        chainage: 250 * layer,
        level: level * random.between(0.7, 1.3),
      })),
    );
    const all = layers.reduce(
      (profiles, layer) => profiles.flatMap((profile) => layer.map((vertex) => [...profile, vertex])),
      [[]],
    );
    const legal = all
      .map((vertices) => judge(vertices).evaluation)
      .filter(({ violations }) => violations.length === 0);
    const found = judge(cheapestProfile(task, layers, 0)).evaluation;
    expect(legal.length).toBeLessThan(all.length);
    expect(found.violations).toEqual([]);
    expect(found.cost / Math.min(...legal.map(({ cost }) => cost))).toBeCloseTo(1, 3);
  },
);

test('a profile lies on ground that it can follow, with no needless vertex', () => {
  const { solve } = taskOn((x) => Math.max(0, Math.min(0.01 * x, 0.006 * (2800 - x))), [straight(2800)]);
  const { alignment, evaluation } = solve();
  expect(evaluation.cost / (2800 * 2000)).toBeCloseTo(1, 2);
  expect(alignment.profile).toHaveLength(3);
});

test('the shortfall is the rise that the compensated gradient cannot make', () => {
  const { task } = taskOn(() => 0, [straight(1000), curve(350, 380, 60), straight(500)], 60);
  expect(firstProfile(task, { levelAt: () => 0 }).shortfall).toBeCloseTo(
    60 - (2000 * 0.025 - 500 * 0.002),
    6,
  );
});

test('a line that crosses itself on the level is parted by the clearance', () => {
  const { task, solve } = taskOn(() => 0, [straight(1200), curve(300, 1400, 60), straight(1000)]);
  const flat = solve();
  expect(flat.evaluation.violations.map(({ rule }) => rule)).toEqual(['minCrossingClearance']);
  expect(addRemedies(task, flat)).toBe(true);
  expect(solve().evaluation.violations).toEqual([]);
});
