import { IntlMessageFormat } from 'intl-messageformat';
import { isMessageKey, type Language, LANGUAGES, type MessageKey, MESSAGES } from './catalogue';
import type { Message, Param } from './message';

/** The command line speaks English, and calls a rule by its key in a case file. */
type Voice = Language | 'command';

const QUOTES = { en: ['“', '”'], ru: ['«', '»'] } as const;
/** Most wordings have none of ICU's syntax, and need no parser. */
const SYNTAX = /[{<]|''/;

const parsed: Record<Language, Map<MessageKey, IntlMessageFormat>> = { en: new Map(), ru: new Map() };

/** A rule as the Rules panel calls it. */
export function ruleTitle(language: Language, rule: string): string | undefined {
  const key = `rule.${rule}`;
  return isMessageKey(key) ? translate(language, key) : undefined;
}

function ruleName(voice: Voice, rule: string): string {
  if (voice === 'command') return rule;
  const [title, [open, close]] = [ruleTitle(voice, rule), QUOTES[voice]];
  return title ? open + title + close : rule;
}

function paramText(voice: Voice, param: Param): string {
  if (typeof param === 'number') return voice === 'ru' ? String(param).replace('.', ',') : String(param);
  if (typeof param === 'string') return param;
  return 'key' in param
    ? translate(voice, param.key, param.params)
    : param.map((item) => paramText(voice, item)).join(', ');
}

export function translate(voice: Voice, key: MessageKey, params: Message['params'] = {}): string {
  const language = voice === 'command' ? 'en' : voice;
  const wording: string = MESSAGES[key][LANGUAGES.indexOf(language)]!;
  if (!SYNTAX.test(wording)) return wording;
  const format = parsed[language].get(key) ?? new IntlMessageFormat(wording, language);
  parsed[language].set(key, format);
  // ICU formats a number, or picks its plural, only where the wording asks; a bare fraction would keep its point.
  const isForIcu = (name: string, param: Param): param is number =>
    typeof param === 'number' && (Number.isInteger(param) || !wording.includes(`{${name}}`));
  // A caller may hand over a whole layer or file, of which the wording names one member.
  const named = Object.entries(params).filter(([name]) => new RegExp(`\\{${name}[,}]`).test(wording));
  const values = named.map(
    ([name, param]) => [name, isForIcu(name, param) ? param : paramText(voice, param)] as const,
  );
  return format.format<string>({
    ...Object.fromEntries(values),
    Rule: (rule) => ruleName(voice, rule.join('')),
  }) as string;
}

/** As the command line, files and `error.message` have it. */
export function english(said: Param): string {
  return paramText('command', said);
}
