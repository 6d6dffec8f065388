import path from 'node:path';
import { createHash } from 'node:crypto';
import { open, readdir, stat } from 'node:fs/promises';
import { dataFilesOf, mapFiles, type Project } from '../../../shared/document/project';
import { isWorkingFile } from '../data-files/working-files';

const PIECES = 64;
const PIECE_BYTES = 65_536;

/**
 * Tells a changed file from a copied or moved one: its size, and a hash of all of it up to 4 MB, or of 64
 * pieces spread through a larger one. A folder's is that of its files. Undefined if it cannot be read.
 */
export async function fingerprintOf(file: string): Promise<string | undefined> {
  const hash = createHash('sha256');
  let bytes = 0;
  const include = async (member: string): Promise<void> => {
    if (isWorkingFile(path.basename(member))) return;
    const status = await stat(member);
    if (!status.isFile()) return;
    bytes += status.size;
    const stride = Math.max(PIECE_BYTES, (status.size - PIECE_BYTES) / (PIECES - 1));
    const handle = await open(member);
    try {
      const buffer = new Uint8Array(PIECE_BYTES);
      for (let piece = 0; piece < PIECES && piece * stride < status.size; piece++) {
        const { bytesRead } = await handle.read(buffer, 0, PIECE_BYTES, Math.floor(piece * stride));
        hash.update(buffer.subarray(0, bytesRead));
      }
    } finally {
      await handle.close();
    }
  };
  try {
    const names = (await stat(file)).isDirectory() ? (await readdir(file, { recursive: true })).sort() : [''];
    for (const name of names) await include(path.join(file, name));
  } catch {
    return undefined;
  }
  return `${bytes}-${hash.digest('hex').slice(0, 24)}`;
}

/** Takes the fingerprints anew. A file that is missing keeps its old one, and is listed. */
export async function refreshFingerprints(
  project: Project,
): Promise<{ project: Project; missing: string[]; changed: string[] }> {
  const files = dataFilesOf(project);
  const now = new Map<string, string | undefined>();
  for (const file of files) now.set(file.path, await fingerprintOf(file.path));
  return {
    project: mapFiles(project, (file) =>
      now.get(file.path) ? { ...file, fingerprint: now.get(file.path) } : file,
    ),
    missing: files.filter((file) => !now.get(file.path)).map((file) => file.path),
    changed: files
      .filter((file) => file.fingerprint && (now.get(file.path) ?? file.fingerprint) !== file.fingerprint)
      .map((file) => file.path),
  };
}
