import { z } from 'zod';
import { InputError } from '../text/input-error';

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Partial<Record<string, string>> = {
  number: 'a number, without quotes or unit',
  int: 'a whole number',
  string: 'text in quotes',
  boolean: 'true or false',
  array: 'a list in [ ]',
  tuple: 'a list such as [easting, northing, level]',
  object: 'an object in { }',
};

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length]!;
}

function adviceOnKey(key: string, known: string[]): string {
  const distanceTo = (candidate: string): number => editDistance(key.toLowerCase(), candidate.toLowerCase());
  const nearest = known.reduce((a, b) => (distanceTo(b) < distanceTo(a) ? b : a));
  return distanceTo(nearest) <= Math.max(1, key.length / 3)
    ? `did you mean "${nearest}"?`
    : `remove it, or use one of ${known.join(', ')}.`;
}

function fieldOf(path: Issue['path']): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .slice(1);
}

function shown(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : JSON.stringify(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

function complaint(issue: Issue): string {
  const field = fieldOf(issue.path) || 'the content';
  const needs = (what: string): string =>
    issue.input === undefined
      ? `${field} is missing: give ${what}.`
      : `${field} is ${shown(issue.input)}, but must be ${what}.`;
  switch (issue.code) {
    case 'unrecognized_keys':
      return `"${fieldOf([...issue.path, issue.keys[0]!])}" is not a known key: ${issue.message}`;
    case 'invalid_type':
      return needs(
        typeof issue.input === 'number' && issue.expected === 'number'
          ? 'finite'
          : (TYPE_NAMES[issue.expected] ?? issue.expected),
      );
    case 'too_small':
      if (issue.origin === 'array') return needs(`a list of at least ${issue.minimum}`);
      if (issue.origin === 'string') return `${field} is empty: fill it in or remove it.`;
      return needs(`${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`);
    case 'too_big':
      return needs(
        `${issue.origin === 'array' ? 'a list of ' : ''}at most ${issue.maximum}${issue.origin === 'string' ? ' characters' : ''}`,
      );
    case 'invalid_value':
      return needs(issue.values.map(shown).join(' or '));
    case 'invalid_union':
      return issue.path.at(-1) === 'model'
        ? `${field} must be "quantities" or "bell".`
        : `${field} is not valid: correct or remove it.`;
    default:
      return `${field} ${issue.code === 'custom' ? issue.message : 'is not valid: correct or remove it'}.`;
  }
}

/** A number in quotes, unless its comma could as well separate thousands. */
const QUOTED_NUMBER = /^\s*-?\d+(\.\d+|,(\d{1,2}|\d{4,}))?\s*$/;

/** Mends in place a value that can mean only one thing: a null for a blank, a quoted number, a word in capitals. */
function mend(json: unknown, issue: Issue): boolean {
  type Holder = Record<PropertyKey, unknown> | undefined;
  const key = issue.path.at(-1) ?? '';
  const holder = issue.path
    .slice(0, -1)
    .reduce((part: Holder, step) => part?.[step] as Holder, json as Holder);
  const value = holder?.[key];
  if (typeof holder !== 'object') return false;
  if (value === null) return Reflect.deleteProperty(holder, key);
  if (typeof value !== 'string') return false;
  if (issue.code === 'invalid_type' && issue.expected === 'number' && QUOTED_NUMBER.test(value)) {
    holder[key] = Number(value.replace(',', '.'));
  } else if (issue.code === 'invalid_value' || issue.code === 'invalid_union') {
    holder[key] = value.trim().toLowerCase();
  }
  return holder[key] !== value;
}

/** Parses with a schema, mending `json` where its meaning is plain, and turns the first fault into one sentence. */
export function parseWith<Output>(schema: z.ZodType<Output>, json: unknown, fileName: string): Output {
  const result = schema.safeParse(json, {
    reportInput: true,
    // Only here is the schema that refused a key at hand.
    error: (issue) =>
      issue.code === 'unrecognized_keys' && issue.inst instanceof z.ZodObject
        ? adviceOnKey(issue.keys[0]!, Object.keys(issue.inst.shape))
        : undefined,
  });
  if (result.success) return result.data;
  const { issues } = result.error;
  if (issues.filter((issue) => mend(json, issue)).length > 0) return parseWith(schema, json, fileName);
  // A misspelt key also shows as a missing one, and says more.
  throw new InputError(
    `${fileName}: ${complaint(issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]!)}`,
  );
}
