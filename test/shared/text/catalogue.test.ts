import { expect, test } from 'vitest';
import { isMessageKey, MESSAGES, translate } from '../../../shared/text/catalogue';
import { RULE_PRESETS } from '../../../shared/rules/presets';

test('both wordings of a message take the same values', () => {
  const valuesIn = (wording) => (wording.match(/\{\w+\}/g) ?? []).sort();
  for (const [key, [english, russian]] of Object.entries(MESSAGES)) {
    expect(valuesIn(russian), key).toEqual(valuesIn(english));
  }
});

test('every word in the name of a preset has a message', () => {
  const words = [...RULE_PRESETS.keys()].flatMap((name) => name.split('-'));
  expect(words.filter((word) => !/^\d+$/.test(word) && !isMessageKey(`preset.${word}`))).toEqual([]);
});

test('a value is put in as it stands', () => {
  expect(translate('en', 'notice.saved', { name: '$& {name}' })).toBe('Saved $& {name}.');
});
