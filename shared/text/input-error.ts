import { type Message, say } from './message';
import { english } from './translate';

/** Bad input. It says in one sentence the file or field, the cause and the remedy; `message` is that in English. */
export class InputError extends Error {
  override name = 'InputError';
  readonly said: Message;

  constructor(given: Message | string) {
    const said = typeof given === 'string' ? say('untranslated', { text: given }) : given;
    super(english(said));
    this.said = said;
  }
}
