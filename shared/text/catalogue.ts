import { COMMAND_MESSAGES } from './commands';
import { COST_MESSAGES } from './costs';
import { DATA_MESSAGES } from './data';
import { EDIT_MESSAGES } from './edit';
import { EXPORT_MESSAGES } from './export';
import { FRAME_MESSAGES } from './frame';
import { HELP_MESSAGES } from './help';
import { LINE_MESSAGES } from './line';
import { RULE_MESSAGES } from './rules';
import { STEER_MESSAGES } from './steer';

/** In the order of each message's wordings. */
export const LANGUAGES = ['en', 'ru'] as const;
export type Language = (typeof LANGUAGES)[number];
export const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', ru: 'Русский' };

/** All that the window says, with `{name}` where a value goes. */
export const MESSAGES = {
  ...FRAME_MESSAGES,
  ...COMMAND_MESSAGES,
  ...DATA_MESSAGES,
  ...LINE_MESSAGES,
  ...RULE_MESSAGES,
  ...COST_MESSAGES,
  ...STEER_MESSAGES,
  ...EDIT_MESSAGES,
  ...EXPORT_MESSAGES,
  ...HELP_MESSAGES,
} satisfies Record<string, readonly [en: string, ru: string]>;

export type MessageKey = keyof typeof MESSAGES;

export function isMessageKey(key: string): key is MessageKey {
  return Object.hasOwn(MESSAGES, key);
}

export function translate(language: Language, key: MessageKey, values: object = {}): string {
  const wording = MESSAGES[key][LANGUAGES.indexOf(language)]!;
  return wording.replace(/\{(\w+)\}/g, (_, name: string) =>
    String((values as Record<string, unknown>)[name]),
  );
}

/** A rule as the Rules panel calls it. */
export function ruleTitle(language: Language, rule: string): string | undefined {
  const key = `rule.${rule}`;
  return isMessageKey(key) ? translate(language, key) : undefined;
}
