import { COMMAND_MESSAGES } from './commands';
import { COST_MESSAGES } from './costs';
import { DATA_MESSAGES } from './data';
import { EDIT_MESSAGES } from './edit';
import { CONFLICTS_MESSAGES } from './engine/conflicts';
import { JOINTS_MESSAGES } from './engine/joints';
import { LINE_NOTES_MESSAGES } from './engine/line-notes';
import { NO_LINE_MESSAGES } from './engine/no-line';
import { SESSION_MESSAGES } from './engine/session';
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

/** All that the window and the engine say, in ICU MessageFormat. `<Rule>` holds the key of a rule. */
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
  ...JOINTS_MESSAGES,
  ...CONFLICTS_MESSAGES,
  ...NO_LINE_MESSAGES,
  ...LINE_NOTES_MESSAGES,
  ...SESSION_MESSAGES,
} satisfies Record<string, readonly [en: string, ru: string]>;

export type MessageKey = keyof typeof MESSAGES;

export function isMessageKey(key: string): key is MessageKey {
  return Object.hasOwn(MESSAGES, key);
}
