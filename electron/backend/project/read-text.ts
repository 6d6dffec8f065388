import { readFile } from 'node:fs/promises';
import { decodeText } from '../text-decoding';
import { fileError } from '../data-files/file-errors';

export async function readTextFile(path: string): Promise<string> {
  try {
    return decodeText(await readFile(path));
  } catch (error) {
    throw fileError('read', path, error);
  }
}
