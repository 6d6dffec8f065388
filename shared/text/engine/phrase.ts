/**
 * Something that the engine says, and its Russian. `{file}`, `{name}`, `{list}`, `{x}` and `{y}`, perhaps with a
 * digit, stand for text that is kept as it is; any other value is a phrase or a number in its turn.
 */
export type Phrase = readonly [en: string, ru: string];
