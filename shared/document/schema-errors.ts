import { z } from 'zod';
import { isMessageKey } from '../text/catalogue';
import { InputError } from '../text/input-error';
import { type Message, type Param, say } from '../text/message';

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Partial<Record<string, Message>> = {
  number: say('schema.number'),
  int: say('schema.whole'),
  string: say('schema.text'),
  boolean: say('schema.boolean'),
  array: say('schema.list'),
  tuple: say('schema.tuple'),
  object: say('schema.object'),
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

function adviceOnKey(key: string, known: string[]): Message {
  const distanceTo = (candidate: string): number => editDistance(key.toLowerCase(), candidate.toLowerCase());
  const nearest = known.reduce((a, b) => (distanceTo(b) < distanceTo(a) ? b : a));
  return distanceTo(nearest) <= Math.max(1, key.length / 3)
    ? say('schema.didYouMean', { key: nearest })
    : say('schema.knownKeys', { keys: known });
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

/** Zod lets only text out of its hook, so the keys that an object knows come as JSON. */
function adviceOnKeys({ keys, message }: z.core.$ZodIssueUnrecognizedKeys): Message {
  return message.startsWith('[')
    ? adviceOnKey(keys[0]!, JSON.parse(message) as string[])
    : say('schema.strayKeys', { count: keys.length, keys: keys.map((key) => `"${key}"`) });
}

/** Whether a choice of a union refused the value for its type alone. */
function isOtherType(issues: Issue[]): issues is [z.core.$ZodIssueInvalidType] {
  return issues.length === 1 && issues[0]!.code === 'invalid_type' && issues[0].path.length === 0;
}

/** Where the value's type leaves a union one choice, the faults are those of that choice. */
function withinUnion(issue: Issue): Issue[] {
  const meant = issue.code === 'invalid_union' ? issue.errors.filter((issues) => !isOtherType(issues)) : [];
  if (meant.length !== 1) return [issue];
  return meant[0]!.flatMap((inner) => withinUnion({ ...inner, path: [...issue.path, ...inner.path] }));
}

const either = (choices: Param[]): Param =>
  choices.reduce((first, second) => say('join.or', { first, second }));

function complaint(issue: Issue): Message {
  const field = fieldOf(issue.path) || say('schema.content');
  const needs = (what: Param): Message =>
    issue.input === undefined
      ? say('schema.missing', { field, wanted: what })
      : say('schema.wrong', { field, value: shown(issue.input), wanted: what });
  switch (issue.code) {
    case 'unrecognized_keys':
      return say('schema.unknownKey', {
        field: fieldOf([...issue.path, issue.keys[0]!]),
        advice: adviceOnKeys(issue),
      });
    case 'invalid_type':
      return needs(
        typeof issue.input === 'number' && issue.expected === 'number'
          ? say('schema.finite')
          : (TYPE_NAMES[issue.expected] ?? issue.expected),
      );
    case 'too_small':
      if (issue.origin === 'array')
        return needs(say('schema.listOfAtLeast', { limit: Number(issue.minimum) }));
      if (issue.origin === 'string') return say('schema.empty', { field });
      return needs(
        say(issue.inclusive ? 'schema.atLeast' : 'schema.moreThan', { limit: Number(issue.minimum) }),
      );
    case 'too_big':
      if (issue.origin === 'array')
        return needs(say('schema.listOfAtMost', { limit: Number(issue.maximum) }));
      if (issue.origin === 'string')
        return needs(say('schema.textOfAtMost', { limit: Number(issue.maximum) }));
      return needs(say('schema.atMost', { limit: Number(issue.maximum) }));
    case 'invalid_value':
      return needs(either(issue.values.map(shown)));
    case 'invalid_union': {
      if (issue.path.at(-1) === 'model') return say('schema.model', { field });
      const choices: Issue[][] = issue.errors;
      return choices.length > 0 && choices.every(isOtherType)
        ? needs(either(choices.map(([{ expected }]) => TYPE_NAMES[expected] ?? expected)))
        : say('schema.invalid', { field });
    }
    default:
      // A schema's own check names its message by key.
      return issue.code === 'custom' && isMessageKey(issue.message)
        ? say('schema.failsCheck', { field, demand: { key: issue.message } })
        : say('schema.invalid', { field });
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
export function parseWith<Output>(schema: z.ZodType<Output>, json: unknown, fileName: Param): Output {
  const result = schema.safeParse(json, {
    reportInput: true,
    // Only here is the schema that refused a key at hand.
    error: (issue) =>
      issue.code === 'unrecognized_keys' && issue.inst instanceof z.ZodObject
        ? JSON.stringify(Object.keys(issue.inst.shape))
        : undefined,
  });
  if (result.success) return result.data;
  const issues = result.error.issues.flatMap(withinUnion);
  if (issues.filter((issue) => mend(json, issue)).length > 0) return parseWith(schema, json, fileName);
  // A misspelt key also shows as a missing one, and says more.
  throw new InputError(
    say('join.about', {
      file: fileName,
      said: complaint(issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]!),
    }),
  );
}
