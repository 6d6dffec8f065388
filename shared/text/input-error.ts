import type { Message } from './message';
import { english } from './translate';

/** Bad input. It says in one sentence the file or field, the cause and the remedy; `message` is that in English. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(readonly said: Message) {
    super(english(said));
  }
}
