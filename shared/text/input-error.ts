/** Bad input. The message is one sentence that names the file or field, the cause and the remedy. */
export class InputError extends Error {
  override name = 'InputError';
}
