import { readFile } from 'node:fs/promises';
import { fileError } from '../data-files/file-errors';
import { decodeText } from '../data-files/text-decoding';

export async function readTextFile(path: string): Promise<string> {
  try {
    return decodeText(await readFile(path));
  } catch (error) {
    throw fileError('read', path, error);
  }
}
