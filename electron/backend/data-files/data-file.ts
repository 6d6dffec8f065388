import { closeSync, fstatSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { InputError } from '../../../shared/text/input-error';
import { type Param, say } from '../../../shared/text/message';
import { cutOff, damaged, decoding, fileError } from './file-errors';
import { decodeText } from './text-decoding';
import { canUnzip, listZip, unzip, type ZipEntry } from './zip';

/** The most that is unpacked from an archive, or read in one piece. */
export const MAX_UNPACKED_BYTES = 2 ** 30;
/** JavaScript's strings end at 512 MB. */
const MAX_TEXT_BYTES = 500 * 2 ** 20;

/** A user's file, which may lie in a zip or gzip archive. */
export interface DataFile {
  /** Of the file on disk. */
  path: string;
  /** Without folders or the archive's extension. */
  name: string;
  /** For messages. */
  label: Param;
  /** Unpacked. */
  size: number;
  /** Changes when the file on disk does. */
  stamp: string;
  packing?: 'gzip' | ZipEntry;
}

export interface Bytes {
  size: number;
  /** Throws `InputError` for a range past the end. It may use `spare` in place of new memory. */
  read(offset: number, length: number, spare?: Buffer): Buffer;
}

const stampOf = ({ size, mtimeMs }: { size: number; mtimeMs: number }) => `${size}-${mtimeMs}`;

export function plainFile(filePath: string): DataFile {
  try {
    const stats = statSync(filePath);
    if (!stats.isFile()) throw new InputError(say('file.notAFile', { file: filePath }));
    return {
      path: path.resolve(filePath),
      name: path.basename(filePath),
      label: filePath,
      size: stats.size,
      stamp: stampOf(stats),
    };
  } catch (error) {
    throw fileError('read', filePath, error);
  }
}

export const extensionOf = ({ name }: { name: string }) => path.extname(name).slice(1).toLowerCase();

function tooLarge(file: DataFile, limit: number): InputError {
  const remedy = file.packing ? say('remedy.unpack') : say('remedy.split');
  return new InputError(say('file.tooLarge', { file: file.label, size: limit / 2 ** 20, remedy }));
}

function checkRange(file: DataFile, size: number, offset: number, length: number): void {
  if (!(offset >= 0 && length >= 0 && offset + length <= size)) throw cutOff(file);
  if (length > MAX_UNPACKED_BYTES) throw tooLarge(file, MAX_UNPACKED_BYTES);
}

function onDisk<Result>(file: DataFile, use: (bytes: Bytes) => Result): Result {
  let descriptor: number;
  try {
    descriptor = openSync(file.path, 'r');
  } catch (error) {
    throw fileError('read', file.path, error);
  }
  try {
    const stats = fstatSync(descriptor);
    if (stampOf(stats) !== file.stamp) throw new InputError(say('file.changed', { file: file.label }));
    const read = (offset: number, length: number, spare?: Buffer) => {
      checkRange(file, stats.size, offset, length);
      const buffer =
        spare && length <= spare.length ? spare.subarray(0, length) : Buffer.allocUnsafeSlow(length);
      if (readSync(descriptor, buffer, 0, length, offset) < length) throw cutOff(file);
      return buffer;
    };
    return use({ size: stats.size, read });
  } finally {
    closeSync(descriptor);
  }
}

/** A header and then its cells are read one after the other, and should share one unpacking. */
let lastUnpacked: { key: string; bytes: WeakRef<Buffer> } | undefined;

function unpack(file: DataFile, packing: 'gzip' | ZipEntry): Buffer {
  if (file.size > MAX_UNPACKED_BYTES) throw tooLarge(file, MAX_UNPACKED_BYTES);
  if (packing !== 'gzip' && !canUnzip(packing)) {
    throw new InputError(say('file.encrypted', { file: file.label }));
  }
  const key = [file.path, file.stamp, packing === 'gzip' ? '' : packing.name].join('\n');
  const bytes =
    (lastUnpacked?.key === key ? lastUnpacked.bytes.deref() : undefined) ??
    onDisk(file, (archive) =>
      decoding(file, say('part.archive'), () =>
        packing === 'gzip'
          ? gunzipSync(archive.read(0, archive.size), { maxOutputLength: MAX_UNPACKED_BYTES })
          : unzip(archive, packing),
      ),
    );
  lastUnpacked = { key, bytes: new WeakRef(bytes) };
  return bytes;
}

/** The buffers that `use` reads are its own to change. */
export function withBytes<Result>(file: DataFile, use: (bytes: Bytes) => Result): Result {
  if (!file.packing) return onDisk(file, use);
  const bytes = unpack(file, file.packing);
  const read = (offset: number, length: number) => {
    checkRange(file, bytes.length, offset, length);
    return Buffer.from(new Uint8Array(bytes.subarray(offset, offset + length)).buffer);
  };
  return use({ size: bytes.length, read });
}

/** The file's first `length` bytes, or as many as it has. */
export function readStart(file: DataFile, length = Infinity): Buffer {
  return withBytes(file, (bytes) => bytes.read(0, Math.min(length, bytes.size)));
}

export function readText(file: DataFile): string {
  if (file.size > MAX_TEXT_BYTES) throw tooLarge(file, MAX_TEXT_BYTES);
  return decodeText(readStart(file));
}

function zipMembers(archive: DataFile): DataFile[] {
  let entries: ZipEntry[];
  try {
    entries = onDisk(archive, listZip);
  } catch {
    throw cutOff(archive, say('damage.archiveDirectory'));
  }
  return entries.map((entry) => ({
    ...archive,
    name: path.posix.basename(entry.name),
    label: say('file.inArchive', { name: entry.name, archive: archive.label }),
    size: entry.size,
    packing: entry,
  }));
}

/** The files in an archive, or else the file itself. */
export function unpackedFiles(file: DataFile): DataFile[] {
  if (file.size === 0) throw new InputError(say('file.empty', { file: file.label }));
  const start = readStart(file, 4).toString('latin1');
  if (start === 'PK\x03\x04') return zipMembers(file);
  if (!start.startsWith('\x1f\x8b')) return [file];
  const size = onDisk(file, (bytes) => bytes.read(bytes.size - 4, 4).readUInt32LE());
  // Deflate shrinks nothing more than 1032 times, so these four bytes are not the trailer.
  if (size > 1032 * file.size) throw damaged(file, say('damage.archiveEnd'));
  const packed: DataFile = { ...file, name: file.name.replace(/\.gz$/i, ''), size: 0, packing: 'gzip' };
  return [{ ...packed, size: unpack(packed, 'gzip').length }];
}

/** The file beside this one that has one of the extensions, in place of its own or after it, in any case. */
export function sidecarOf(file: DataFile, ...extensions: string[]): DataFile | undefined {
  const stem = path.parse(file.name).name;
  const wanted = extensions.flatMap((extension) => [`${stem}.${extension}`, `${file.name}.${extension}`]);
  const pick = (names: string[]) => {
    const lowered = names.map((name) => name.toLowerCase());
    return wanted.map((name) => lowered.indexOf(name.toLowerCase())).find((index) => index >= 0) ?? -1;
  };
  const { packing } = file;
  if (typeof packing === 'object') {
    const folderOf = (entry: ZipEntry) => path.posix.dirname(entry.name);
    const members = zipMembers(plainFile(file.path)).filter(
      (each) => folderOf(each.packing as ZipEntry) === folderOf(packing),
    );
    return members[pick(members.map(({ name }) => name))];
  }
  const folder = path.dirname(file.path);
  const names = readdirSync(folder);
  const name = names[pick(names)];
  return name === undefined ? undefined : plainFile(path.join(folder, name));
}

export function sidecarText(file: DataFile, ...extensions: string[]): string | undefined {
  const sidecar = sidecarOf(file, ...extensions);
  return sidecar && readText(sidecar).trim();
}
