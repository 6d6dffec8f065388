import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { probeOf } from '../../../electron/backend/terrain/ground';
import { readLayers } from '../../../electron/backend/terrain/read-layers';

export const SHARED = fileURLToPath(new URL('../../../../shared', import.meta.url));

export const sharedFiles = (folder) =>
  readdirSync(path.join(SHARED, folder)).map((name) => path.join(SHARED, folder, name));

/** Runs a function of one of the scripts beside this file. */
export function askGdal(question, input, name = 'gdal_answers.py') {
  const script = fileURLToPath(new URL(name, import.meta.url));
  const options = { input: JSON.stringify(input), maxBuffer: 2 ** 28, encoding: 'utf8' };
  return JSON.parse(execFileSync('/usr/bin/python3', ['-B', script, question], options));
}

/** `cells` are GDAL's [x, y, height or null] at cell centres. */
export async function expectHeights(file, cells, metresPerUnit = 1) {
  const stack = await readLayers({ sources: [{ path: file }] });
  const probe = await probeOf(stack, stack.files[0].crs);
  const wrong = cells.filter(([x, y, expected]) => {
    const { height } = probe(x, y);
    return expected === null ? !Number.isNaN(height) : !(Math.abs(height - expected * metresPerUnit) < 1e-3);
  });
  expect(cells.some(([, , height]) => height !== null)).toBe(true);
  expect(wrong.slice(0, 3).map(([x, y, gdal]) => ({ x, y, gdal, ours: probe(x, y).height }))).toEqual([]);
  return stack;
}
