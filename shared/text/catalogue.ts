import { COMMAND_MESSAGES } from './commands';
import { COST_MESSAGES } from './costs';
import { DATA_MESSAGES } from './data';
import { EDIT_MESSAGES } from './edit';
import { CONFLICTS_MESSAGES } from './engine/conflicts';
import { EXPORTS_MESSAGES } from './engine/exports';
import { FILES_MESSAGES } from './engine/files';
import { GEOLOGY_MESSAGES } from './engine/geology';
import { JOINTS_MESSAGES } from './engine/joints';
import { JSON_MESSAGES } from './engine/json';
import { LANDXML_MESSAGES } from './engine/landxml';
import { LINE_NOTES_MESSAGES } from './engine/line-notes';
import { MAP_FILES_MESSAGES } from './engine/map-files';
import { NO_LINE_MESSAGES } from './engine/no-line';
import { PROBLEM_MESSAGES } from './engine/problem';
import { RASTERS_MESSAGES } from './engine/rasters';
import { SESSION_MESSAGES } from './engine/session';
import { SURVEYS_MESSAGES } from './engine/surveys';
import { SYSTEMS_MESSAGES } from './engine/systems';
import { TERRAIN_MESSAGES } from './engine/terrain';
import { TRAIN_FILES_MESSAGES } from './engine/train-files';
import { TRAINS_MESSAGES } from './engine/trains';
import { VECTORS_MESSAGES } from './engine/vectors';
import { EXPORT_MESSAGES } from './export';
import { FRAME_MESSAGES } from './frame';
import { GROUND_MESSAGES } from './ground';
import { HELP_MESSAGES } from './help';
import { LINE_MESSAGES } from './line';
import { MAP_MESSAGES } from './maps';
import { RIVER_MESSAGES } from './rivers';
import { RULE_MESSAGES } from './rules';
import { SHAPE_MESSAGES } from './shape';
import { STEER_MESSAGES } from './steer';
import { TRAFFIC_MESSAGES } from './traffic';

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
  ...RIVER_MESSAGES,
  ...GROUND_MESSAGES,
  ...MAP_MESSAGES,
  ...STEER_MESSAGES,
  ...SHAPE_MESSAGES,
  ...EDIT_MESSAGES,
  ...EXPORT_MESSAGES,
  ...HELP_MESSAGES,
  ...JOINTS_MESSAGES,
  ...CONFLICTS_MESSAGES,
  ...NO_LINE_MESSAGES,
  ...LINE_NOTES_MESSAGES,
  ...SESSION_MESSAGES,
  ...FILES_MESSAGES,
  ...EXPORTS_MESSAGES,
  ...RASTERS_MESSAGES,
  ...SURVEYS_MESSAGES,
  ...TERRAIN_MESSAGES,
  ...SYSTEMS_MESSAGES,
  ...VECTORS_MESSAGES,
  ...LANDXML_MESSAGES,
  ...JSON_MESSAGES,
  ...PROBLEM_MESSAGES,
  ...GEOLOGY_MESSAGES,
  ...TRAINS_MESSAGES,
  ...TRAIN_FILES_MESSAGES,
  ...TRAFFIC_MESSAGES,
  ...MAP_FILES_MESSAGES,
} satisfies Record<string, readonly [en: string, ru: string]>;

export type MessageKey = keyof typeof MESSAGES;

export function isMessageKey(key: string): key is MessageKey {
  return Object.hasOwn(MESSAGES, key);
}
