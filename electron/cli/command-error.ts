import { InputError } from '../../shared/text/input-error';
import { say } from '../../shared/text/message';

/** Bad input that only the command line can meet, such as a flag. It never reaches the window, so it is plain English. */
export class CommandError extends InputError {
  constructor(text: string) {
    super(say('verbatim', { text }));
  }
}
