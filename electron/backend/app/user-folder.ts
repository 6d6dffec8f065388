import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';

/** Where the user's preferences, recent projects and autosaves are kept. */
export function defaultUserFolder(): string {
  const { ZEROLINE_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (ZEROLINE_HOME) return path.resolve(ZEROLINE_HOME);
  const systems: Partial<Record<NodeJS.Platform, string>> = {
    win32: APPDATA,
    darwin: path.join(homedir(), 'Library', 'Application Support'),
  };
  // Electron keeps its own caches in the folder above.
  return path.join(
    systems[process.platform] ?? XDG_CONFIG_HOME ?? path.join(homedir(), '.config'),
    'zeroline',
    'user',
  );
}

/** Undefined if the file is absent or damaged: the window must start all the same. */
export function readOwnJson(file: string): Promise<unknown> {
  return readFile(file, 'utf8')
    .then((text): unknown => JSON.parse(text))
    .catch(() => undefined);
}
