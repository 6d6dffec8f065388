import { readdirSync } from 'node:fs';
import path from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { RULE_PRESETS } from '../../../shared/rules/presets';
import { isMessageKey, MESSAGES } from '../../../shared/text/catalogue';
import { say, sentences } from '../../../shared/text/message';
import { english, translate } from '../../../shared/text/translate';

const PART = { text: 0, argument: 1, plural: 6, pound: 7, tag: 8 };

function partsOf(parts) {
  return parts.flatMap((part) => [
    part,
    ...partsOf(part.children ?? Object.values(part.options ?? {}).flatMap(({ value }) => value)),
  ]);
}
const parsed = (wording, language) => partsOf(new IntlMessageFormat(wording, language).getAst());

test('both wordings of a message parse, and take the same values', () => {
  const valuesIn = (parts) =>
    new Set(
      parts.filter(({ type }) => ![PART.text, PART.pound, PART.tag].includes(type)).map(({ value }) => value),
    );
  for (const [key, [en, ru]] of Object.entries(MESSAGES)) {
    expect(valuesIn(parsed(ru, 'ru')), key).toEqual(valuesIn(parsed(en, 'en')));
  }
});

test('a Russian plural has all its forms, and a tag holds a rule', () => {
  for (const [key, [en, ru]] of Object.entries(MESSAGES)) {
    for (const { options } of parsed(ru, 'ru').filter(({ type }) => type === PART.plural))
      expect(Object.keys(options), key).toEqual(expect.arrayContaining(['one', 'few', 'many', 'other']));
    const tags = [...parsed(en, 'en'), ...parsed(ru, 'ru')].filter(({ type }) => type === PART.tag);
    for (const { value, children } of tags) {
      expect(value, key).toBe('Rule');
      expect(children[0].type === PART.argument || isMessageKey(`rule.${children[0].value}`), key).toBe(true);
    }
  }
});

test('the catalogue has every file of messages, and no key is in two', async () => {
  const folder = path.resolve('shared/text');
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'));
  const modules = await Promise.all(files.map((file) => import(path.join(folder, file))));
  const keys = modules
    .flatMap((module) => Object.entries(module))
    .flatMap(([name, messages]) => (name.endsWith('_MESSAGES') ? Object.keys(messages) : []));
  expect(keys.sort()).toEqual(Object.keys(MESSAGES).sort());
});

test('every word in the name of a preset has a message', () => {
  const words = [...RULE_PRESETS.keys()].flatMap((name) => name.split('-'));
  expect(words.filter((word) => !/^\d+$/.test(word) && !isMessageKey(`preset.${word}`))).toEqual([]);
});

test('a value is put in as it stands', () => {
  expect(translate('en', 'notice.saved', { name: '$& {name}' })).toBe('Saved $& {name}.');
  const name = "d'Arc '{x}' <Rule>minRadius</Rule> # 1.5";
  expect(translate('ru', 'place.station', { name })).toBe(`Станция «${name}»`);
});

test('a message holds messages, lists and numbers, and survives JSON', () => {
  const lengths = [0.25, 1200].map((value) => say('quantity.m', { value }));
  const said = sentences(
    say('quoted', { name: lengths }),
    say('repair.noWay', { rule: 'minRadius', at: '1+500' }),
  );
  const { key, params } = JSON.parse(JSON.stringify(said));
  expect(english({ key, params })).toBe('"0.25 m, 1200 m" No way to mend minRadius at km 1+500 was found.');
  expect(translate('ru', key, params)).toBe(
    '«0,25 м, 1200 м» Нарушение «Наименьший радиус» на км 1+500 устранить не удалось.',
  );
});

test('members of the parameters that the wording does not name are passed over', () => {
  const layer = { name: 'Slope', visible: false, legend: { low: '0°' }, colour: undefined };
  expect(translate('en', 'layers.show', layer)).toBe('Show Slope');
});
