import path from 'node:path';
import { readdir } from 'node:fs/promises';
import { COMPANION, withoutExtension } from '../../../shared/wire/files';

/** Whether a reader would take a file named `other`, in the same folder, for a companion of the file `name`. */
export function isCompanionOf(name: string, other: string): boolean {
  const unpacked = name.replace(/\.gz$/i, '');
  const stems = [name, unpacked, withoutExtension(unpacked)].map((stem) => stem.toLowerCase());
  return COMPANION.test(other) && stems.includes(other.replace(COMPANION, '').toLowerCase());
}

/** The companions that lie beside a file. */
export async function companionsOf(file: string): Promise<string[]> {
  const folder = path.dirname(file);
  const names = await readdir(folder).catch(() => []);
  return names
    .filter((other) => isCompanionOf(path.basename(file), other))
    .map((name) => path.join(folder, name));
}
