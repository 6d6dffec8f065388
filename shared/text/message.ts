import type { MessageKey, MESSAGES } from './catalogue';

/** Something to say, in no language yet. It is plain data, so it crosses threads and the wire. */
export interface Message {
  key: MessageKey;
  params?: Readonly<Record<string, Param>>;
}

/** Text is shown as it stands, a number with the language's decimal mark, and a list with commas. */
export type Param = string | number | Message | readonly Param[];

// ICU's braces take turns: one in text opens an argument, and one in an argument opens the text of a branch.
type Other<InText> = InText extends true ? false : true;
type After<Text, InText> = Text extends `${string}}${infer Rest}` ? After<Rest, Other<InText>> : InText;

type Argument<Head extends string> = Head extends `${infer Name}, ${infer Format}`
  ? [Name, Format extends `select,${string}` ? string : number]
  : Head extends ` ${string}`
    ? never
    : [Head, Param];

/** The name and type of each argument in a wording. */
type Arguments<Text, InText = true, Found = never> = Text extends `${infer Before}{${infer Rest}`
  ? After<Before, InText> extends true
    ? Arguments<Rest, false, Found | (Rest extends `${infer Head}}${string}` ? Argument<Head> : never)>
    : Arguments<Rest, true, Found>
  : Found;

type ParamsFor<Found extends [string, unknown]> = [Found] extends [never]
  ? []
  : [params: { [Each in Found as Each[0]]: Each[1] }];

/** What must follow a key: the parameters that its English wording names, if any. */
export type ParamsOf<Key extends MessageKey> = Key extends unknown
  ? ParamsFor<Arguments<(typeof MESSAGES)[Key][0]>>
  : never;

export function say<Key extends MessageKey>(key: Key, ...params: ParamsOf<Key>): Message;
export function say(key: MessageKey, params?: Message['params']): Message {
  return params ? { key, params } : { key };
}

/** One or more sentences in a row. */
export function sentences(...messages: Message[]): Message {
  return messages.reduce((first, second) => say('join.sentences', { first, second }));
}

export function distinct(messages: readonly Message[]): Message[] {
  return [...new Map(messages.map((message) => [JSON.stringify(message), message])).values()];
}
