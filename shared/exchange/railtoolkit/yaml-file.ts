import { parseDocument } from 'yaml';
import { InputError } from '../../text/input-error';
import { say, type Message } from '../../text/message';
import { plainText } from '../markup';

export type Entry = Partial<Record<string, unknown>>;

/** Where in a file a key stands, for saying what is wrong with it. */
export interface Place {
  file: string;
  place: Message;
}

export function entryOf(value: unknown): Entry {
  return typeof value === 'object' && value !== null ? value : {};
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** On one line. YAML reads an id such as 642 as a number. */
export function textOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? plainText(String(value)).trim() : '';
}

export function parseYaml(text: string, file: string): Entry {
  const document = parseDocument(text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), {
    merge: true,
    logLevel: 'error',
  });
  const [error] = document.errors;
  if (error) throw new InputError(say('trainFile.notYaml', { file, line: error.linePos?.[0].line ?? 1 }));
  try {
    return entryOf(document.toJS({ maxAliasCount: 10_000 }));
  } catch {
    throw new InputError(say('trainFile.tooManyAliases', { file }));
  }
}

export function badKey(at: Place, key: string, wanted: Message): InputError {
  return new InputError(say('trainFile.badKey', { ...at, key, wanted }));
}

export function numberIn(at: Place, key: string, value: unknown, least: number, most: number): number {
  if (typeof value === 'number' && value >= least && value <= most) return value;
  throw badKey(at, key, say('trainFile.number', { least, most }));
}

/** The entry with that name or id, or else the first. A note says which, if there was a choice and none was made. */
export function chosenFrom(
  list: unknown[],
  file: string,
  wanted?: string,
): { entry: Entry; name: string; notes: Message[] } {
  const entries = list.map(entryOf);
  const known = entries.map(({ id, name }, at) => textOf(id) || textOf(name) || String(at + 1));
  const index =
    wanted === undefined
      ? 0
      : entries.findIndex(({ name }, at) => [known[at], textOf(name)].includes(wanted));
  const entry = entries[index];
  if (!entry) throw new InputError(say('trainFile.noSuch', { file, name: wanted ?? '', known }));
  const isGuess = wanted === undefined && entries.length > 1;
  return {
    entry,
    name: textOf(entry.name) || known[index]!,
    notes: isGuess ? [say('trainFile.taken', { file, known, name: known[index]! })] : [],
  };
}
