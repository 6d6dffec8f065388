import { expect, test } from 'vitest';
import { withBenches, withCostModel, withRuleSet, withTracks } from '../../../renderer/inputs/switches';
import { resolveSection } from '../../../shared/document/written-costs';
import { emptyProject, parseProject } from '../../../shared/document/project';
import { DETAILS } from '../../../shared/problem/section';

/** Saved and opened again after each change. */
const changed = (project, change, choice) =>
  parseProject(JSON.parse(JSON.stringify({ ...project, ...change(project, choice) })), 'project');

test('each cost model keeps its own prices', () => {
  const quantities = { model: 'quantities', currency: 'CHF', bridge: 31_000 };
  const bell = { model: 'bell', bridge: 9000 };
  const underBell = changed({ ...emptyProject(), costs: quantities }, withCostModel, 'bell');
  expect(underBell.costs).toEqual({ model: 'bell' });
  const back = changed({ ...underBell, costs: bell }, withCostModel, 'quantities');
  expect(back.costs).toEqual(quantities);
  expect(changed(back, withCostModel, 'bell').costs).toEqual(bell);
});

test('every edited rule set can be come back to, and plain presets leave nothing behind', () => {
  const [first, second] = [{ minRadius: 250 }, { minRadius: 900, name: 'Fast' }];
  const preset = { preset: 'en13803-mixed-100' };
  let project = changed({ ...emptyProject(), rules: first }, withRuleSet, preset);
  project = changed({ ...project, rules: second }, withRuleSet, preset);
  expect(project.view.setAside.rules).toEqual([first, second]);
  project = changed(project, withRuleSet, project.view.setAside.rules[0]);
  expect([project.rules, project.view.setAside.rules]).toEqual([first, [second]]);
  expect(withRuleSet({ ...emptyProject(), rules: preset }, first)).toEqual({ rules: first });
});

test.each([
  [{ preset: 'single', fillSlope: 2 }, 11.7],
  [{ preset: 'single', tracks: 1, formationWidth: 7.6 }, 12.3],
  [{ formationWidth: 7, cutSlope: 0.5 }, 11.7],
])('a second track widens %j, and changes nothing else', (single, formationWidth) => {
  const double = withTracks(single, 2);
  expect(resolveSection(double)).toEqual({ ...resolveSection(single), tracks: 2, formationWidth });
  expect(resolveSection(withTracks(double, 1))).toEqual(resolveSection(single));
});

test('benches outlast a change of tracks, and bring a plain section no ditch', () => {
  expect(withTracks(withBenches(undefined, true), 2)).toEqual({ preset: 'double-benched' });
  const plain = { formationWidth: 6, tracks: 2 };
  const benched = withBenches(plain, true);
  expect(resolveSection(benched)).toEqual({ ...resolveSection(plain), ...DETAILS });
  expect(resolveSection(withBenches(benched, false))).toEqual(resolveSection(plain));
});
