import { createHash, randomUUID } from 'node:crypto';
import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { crc32 } from 'node:zlib';

const MAX_DISK_CACHE_BYTES = 2 * 2 ** 30;

/** Only folders named so are ever removed: a hash of the source's paths, then one of its state. */
const FOLDER_NAME = /^[\da-f]{16}-[\da-f]{16}$/;

export function defaultCacheRoot(): string {
  const { ZEROLINE_CACHE, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  const systemCache =
    process.platform === 'darwin'
      ? path.join(homedir(), 'Library', 'Caches')
      : (LOCALAPPDATA ?? XDG_CACHE_HOME ?? path.join(homedir(), '.cache'));
  return path.join(ZEROLINE_CACHE ?? path.join(systemCache, 'zeroline'), 'overviews');
}

const hashOf = (value: unknown) =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);

/** A cache only saves time, so a full disk, a read-only folder or a rival process is no error. */
function ifPossible<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function cacheFolderFor(root: string, paths: string[], state: unknown): string {
  return path.join(root, `${hashOf(paths)}-${hashOf(state)}`);
}

/** Drops what was cached of the same source in another state, then the least recently opened others, until `bytes` more fit. */
export function makeRoomFor(folder: string, bytes: number, limit = MAX_DISK_CACHE_BYTES): void {
  ifPossible(() => {
    const [root, own] = [path.dirname(folder), path.basename(folder)];
    mkdirSync(folder, { recursive: true });
    utimesSync(folder, new Date(), new Date());
    const others = readdirSync(root)
      .filter((name) => FOLDER_NAME.test(name) && name !== own)
      .map((name) => ({ other: path.join(root, name), isStale: name.startsWith(own.slice(0, 16)) }))
      .sort((a, b) => statSync(b.other).mtimeMs - statSync(a.other).mtimeMs);
    let used = bytes;
    for (const { other, isStale } of others) {
      if (!isStale)
        used += readdirSync(other).reduce((sum, name) => sum + statSync(path.join(other, name)).size, 0);
      if (isStale || used > limit) rmSync(other, { recursive: true, force: true });
    }
  });
}

export function writeCached(folder: string, name: string, bytes: Uint8Array): void {
  const temporary = path.join(folder, randomUUID());
  ifPossible(() => {
    // In two goes, as an entry may be too large to copy.
    writeFileSync(temporary, bytes);
    appendFileSync(temporary, new Uint8Array(Uint32Array.of(crc32(bytes)).buffer));
    renameSync(temporary, path.join(folder, name));
  });
}

/** Nothing if the entry is missing, or fails its checksum as after a power cut. */
export function readCached(folder: string, name: string): Uint8Array<ArrayBuffer> | undefined {
  return ifPossible(() => {
    const stored = readFileSync(path.join(folder, name));
    const bytes = new Uint8Array(stored.subarray(0, -4));
    return bytes.length && crc32(bytes) === stored.readUInt32LE(bytes.length) ? bytes : undefined;
  });
}
