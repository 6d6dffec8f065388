import { InputError } from '../../../shared/input-error';

/** Whatever has a name for messages. */
interface Named {
  label: string;
}

export function damaged(file: Named, cause: string): InputError {
  return new InputError(`${file.label} is damaged (${cause}); copy, download or export it again.`);
}

export function cutOff(file: Named, cause = 'it ends before its data does'): InputError {
  return new InputError(`${file.label} is cut off (${cause}); copy or download it again.`);
}

export function unsupported(file: Named, cause: string, remedy: string): InputError {
  return new InputError(`${file.label} ${cause}; ${remedy}.`);
}

export function unreadable(path: string, error: unknown): InputError {
  const { code } = error as NodeJS.ErrnoException;
  return new InputError(
    code === 'ENOENT' || code === 'ENOTDIR'
      ? `${path} does not exist; check the path.`
      : `${path} cannot be read (${code ?? 'unknown cause'}); check that it is a file and that you may read it.`,
  );
}

/** Runs a library's decoder, whose own errors mean nothing to a user. */
export function decoding<Result>(file: Named, what: string, decode: () => Result): Result {
  try {
    return decode();
  } catch (error) {
    throw error instanceof InputError ? error : damaged(file, `${what} cannot be decoded`);
  }
}

export const count = (value: number) => value.toLocaleString('en');
