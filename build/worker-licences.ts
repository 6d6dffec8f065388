import { appendFile, readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Plugin } from 'vite';

/** Vite's list of licences leaves out the packages that only a web worker imports. This adds them to it. */
export function workerLicences(list: string, packages: string[]): Plugin {
  return {
    name: 'worker-licences',
    async writeBundle({ dir = '' }) {
      for (const name of packages) {
        const licence = await readFile(new URL(`../node_modules/${name}/LICENSE`, import.meta.url), 'utf8');
        await appendFile(path.join(dir, list), `\n## ${name}\n\n${licence}`);
      }
    },
  };
}
