import { expect, test } from 'vitest';
import { changedInputs, inputsOf } from '../../../shared/document/inputs';
import { parseProject, withIdentities } from '../../../shared/document/project';
import { DEFAULT_PRESET, rulePreset } from '../../../shared/rules/presets';
import { rectangle } from '../../support/problems';

const rings = [rectangle(0, 0, 10, 10)];
const project = parseProject(
  {
    version: 1,
    from: [0, 0],
    zones: [{ rings }, { kind: 'water', rings }],
    crossings: [{ points: rings[0] }],
    stations: [{ x: 1, y: 2 }],
    vias: [{ x: 1, y: 2 }],
  },
  'case',
);
const line = { inputs: inputsOf(project) };
const { maxGradient } = rulePreset(DEFAULT_PRESET);
const withTerms = (list, terms, at = 0) => ({
  [list]: project[list].map((item, index) => (index === at ? { ...item, ...terms } : item)),
});

test.each([
  [{ rules: { preset: DEFAULT_PRESET } }, []],
  [{ rules: { preset: DEFAULT_PRESET, name: 'Ours', maxGradient, sources: {} } }, []],
  [{ rules: { preset: DEFAULT_PRESET, maxGradient: maxGradient + 1 } }, ['rules']],
  [{ rules: { preset: DEFAULT_PRESET, maxGradient: null } }, ['rules']],
  [{ rules: { preset: 'of-a-later-release' } }, ['rules']],
  [{ costs: { currency: 'CHF' } }, []],
  [{ from: [0, 0, undefined] }, []],
  [withTerms('zones', { price: 5 }), []],
  [withTerms('zones', { kind: 'priced', price: 5 }), ['land']],
  [withTerms('zones', { clearance: 5 }, 1), []],
  [withTerms('zones', { clearance: 6 }, 1), ['land']],
  [withTerms('crossings', { above: 6.5 }), []],
  [withTerms('crossings', { above: null }), ['land']],
  [withTerms('stations', { tolerance: 500 }), []],
  [withTerms('vias', { tolerance: 100, levelTolerance: 3 }), []],
  [withTerms('vias', { level: 3 }), ['land']],
])('stale means that something differs: %#', (changes, changed) => {
  expect(changedInputs(line, { ...project, ...changes })).toEqual(changed);
});

test('a line saved with the digest of a default that was written out is not stale', () => {
  const written = parseProject({ version: 1, stations: [{ x: 1, y: 2, tolerance: 500 }] }, 'case');
  const inputs = { ...inputsOf(written), land: '1eae0d81' };
  expect(changedInputs({ inputs }, written)).toEqual([]);
});

test('a new line does not take the id of a removed origin', () => {
  const { alternatives } = withIdentities({
    ...project,
    alternatives: [
      { id: 'line-2', name: 'Line 2', origin: 'line-1' },
      { id: '', name: '' },
    ],
  });
  expect(alternatives[1].id).toBe('line-3');
});
