// The engine speaks English, to the command line and the window alike, and its sentences cross threads and the
// wire as plain text. So they are translated by their wording, and one that is not listed stays English.
import { isMessageKey, type Language } from '../catalogue';
import { translate } from '../translate';
import { FILE_PHRASES } from './files';
import { GIS_PHRASES } from './gis';
import type { Phrase } from './phrase';
import { SEARCH_PHRASES } from './search';
import { TERRAIN_PHRASES } from './terrain';

/** How the engine joins phrases. */
const JOINTS = ['{cause}; {remedy}.', '{file}: {said}'].map((joint): Phrase => [joint, joint]);
export const PHRASES = [...SEARCH_PHRASES, ...FILE_PHRASES, ...TERRAIN_PHRASES, ...GIS_PHRASES, ...JOINTS];

function ruleTitle(language: Language, rule: string): string | undefined {
  const key = `rule.${rule}`;
  return isMessageKey(key) ? translate(language, key) : undefined;
}

const VALUE = /\{(\w+)\}/g;
const KEPT_VALUE = /^(file|name|list|x|y)\d?$/;
/** Matching is slow on a long text, which can only be a file's own content. */
const LONGEST_TEXT = 2000;

const wordsIn = ([english]: Phrase): number => english.replace(VALUE, '').length;

/** The wordiest first, as a short phrase may be part of a longer one. */
const PATTERNS = PHRASES.toSorted((a, b) => wordsIn(b) - wordsIn(a)).map(([english, russian]) => {
  const escaped = english.replace(/[.*+?^$()|[\]\\]/g, '\\$&');
  return { pattern: new RegExp(`^${escaped.replace(VALUE, '(?<$1>.+?)')}$`, 's'), russian };
});

function phraseInRussian(text: string): string {
  if (/^-?[\d,]+(\.\d+)?$/.test(text)) return text.replaceAll(',', '\u00a0').replace('.', ',');
  for (const { pattern, russian } of PATTERNS) {
    const match = pattern.exec(text);
    if (!match) continue;
    const translated = russian.replace(VALUE, (_, name: string) => {
      const value = match.groups![name]!;
      if (KEPT_VALUE.test(name)) return value;
      return name === 'rule' ? (ruleTitle('ru', value) ?? value) : phraseInRussian(value);
    });
    if (translated !== text) return translated;
  }
  return text;
}

/** A full stop may be part of a name, as in St. Moritz, so a sentence is the shortest run that is known. */
function sentencesInRussian(pieces: string[]): string[] {
  for (let count = 1; count <= pieces.length; count++) {
    const sentence = pieces.slice(0, count).join(' ');
    const translated = phraseInRussian(sentence);
    if (translated !== sentence) return [translated, ...sentencesInRussian(pieces.slice(count))];
  }
  return pieces;
}

/** What the engine said, for the window: in the user's language, and with rules called as in the Rules panel. */
export function translateEngine(language: Language, text: string): string {
  if (text.length > LONGEST_TEXT) return text;
  if (language === 'ru') return sentencesInRussian(text.split(/(?<=\.) (?=[A-Z])/)).join(' ');
  return text.replace(/(?<=\b(?:[Rr]aise|lower|breaks|violation of|mend) )\w+/g, (word) => {
    const title = ruleTitle(language, word);
    return title ? `“${title}”` : word;
  });
}
