import { InputError } from '../../../shared/text/input-error';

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

const NOT_A_FOLDER = 'a file stands where a folder is needed, so choose another path';
const NOT_ALLOWED = 'permission is denied, so choose another place or change the permissions';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'it does not exist, so check the path',
  EISDIR: 'it is a folder, so name a file',
  ENOTDIR: NOT_A_FOLDER,
  EEXIST: NOT_A_FOLDER,
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EROFS: 'the disk is read-only, so choose another place',
  ENOSPC: 'the disk is full, so free some space',
  EDQUOT: 'the disk quota is used up, so free some space',
  EFBIG: 'the file is larger than the system allows, so choose another disk',
  EBUSY: 'another program has it open, so close it there',
  ENAMETOOLONG: 'the name is too long, so shorten it',
  ERR_INVALID_ARG_VALUE: 'no file can have that name, so check the path',
  ERR_FS_FILE_TOO_LARGE: 'it is over 2 GB, so check that it is the right file',
};

/** Turns a failure of the file system into an `InputError`; any other error stays as it is. */
export function fileError(action: 'read' | 'write', path: string, error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  const cause = CAUSES[code ?? ''] ?? (syscall && `the system reports ${code ?? 'an error'}`);
  return cause ? new InputError(`Cannot ${action} ${path}: ${cause}.`) : error;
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
