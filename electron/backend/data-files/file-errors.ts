import { InputError } from '../../../shared/text/input-error';
import { type Param, type Message, say } from '../../../shared/text/message';

/** Whatever has a name for messages. */
interface Named {
  label: Param;
}

export function damaged(file: Named, cause: Message): InputError {
  return new InputError(say('file.damaged', { file: file.label, cause }));
}

export function cutOff(file: Named, cause = say('damage.endsEarly')): InputError {
  return new InputError(say('file.cutOff', { file: file.label, cause }));
}

const NOT_A_FOLDER = say('disk.notAFolder');
const NOT_ALLOWED = say('disk.notAllowed');

const CAUSES: Partial<Record<string, Message>> = {
  ENOENT: say('disk.missing'),
  EISDIR: say('disk.isFolder'),
  ENOTDIR: NOT_A_FOLDER,
  EEXIST: NOT_A_FOLDER,
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EROFS: say('disk.readOnly'),
  ENOSPC: say('disk.full'),
  EDQUOT: say('disk.quota'),
  EFBIG: say('disk.fileTooLarge'),
  EBUSY: say('disk.busy'),
  ENAMETOOLONG: say('disk.longName'),
  ERR_INVALID_ARG_VALUE: say('disk.badName'),
  ERR_FS_FILE_TOO_LARGE: say('disk.over2GB'),
};

/** Turns a failure of the file system into an `InputError`; any other error stays as it is. */
export function fileError(action: 'read' | 'write', path: string, error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  const cause =
    CAUSES[code ?? ''] ?? (syscall && (code ? say('disk.error', { code }) : say('disk.unknownError')));
  return cause ? new InputError(say(`file.cannot.${action}`, { file: path, cause })) : error;
}

/** Runs a library's decoder, whose own errors mean nothing to a user. */
export function decoding<Result>(file: Named, what: Message, decode: () => Result): Result {
  try {
    return decode();
  } catch (error) {
    throw error instanceof InputError ? error : damaged(file, say('damage.undecodable', { part: what }));
  }
}
