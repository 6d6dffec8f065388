// Temporary files and claims carry their maker's machine and process in their names, so that what a kill has left
// behind can be told from what is still in use.
import { createHash, randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { readdir, rm, stat } from 'node:fs/promises';
import { hostname } from 'node:os';
import path from 'node:path';

const MACHINE = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
/** Earlier releases named no maker. */
const WORKING_NAME = /^\.zeroline-(?:([\da-f]{8})-(\d+)-)?[\da-f]{12}\.(tmp|[\w-]+\.lock)$/;

/** Where the maker is on another machine, or its number has been reused, only a file's age tells. */
const TEMPORARY_LIFE_MS = 3_600_000;
export const CLAIM_LIFE_MS = 60_000;

export const isWorkingFile = (name: string): boolean => WORKING_NAME.test(name);

export function workingPath(folder: string, ending: 'tmp' | `${string}.lock`): string {
  return path.join(folder, `.zeroline-${MACHINE}-${process.pid}-${randomBytes(6).toString('hex')}.${ending}`);
}

/** A killed process answers to its number until its parent collects it, which in a container may be never. */
function isZombie(processId: number): boolean {
  try {
    return /\) Z [^)]*$/.test(readFileSync(`/proc/${processId}/stat`, 'latin1'));
  } catch {
    return false;
  }
}

function isRunning(processId: number): boolean {
  try {
    process.kill(processId, 0);
    return !isZombie(processId);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

async function isAbandoned(file: string): Promise<boolean> {
  const [, machine, processId, ending] = WORKING_NAME.exec(path.basename(file))!;
  if (machine === MACHINE && !isRunning(Number(processId))) return true;
  const status = await stat(file).catch(() => undefined);
  return !status || Date.now() - status.mtimeMs > (ending === 'tmp' ? TEMPORARY_LIFE_MS : CLAIM_LIFE_MS);
}

/** Removes a folder's abandoned working files, as far as it may. Resolves to those that are in use. */
export async function clearAbandoned(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch(() => []);
  const inUse: string[] = [];
  for (const file of names.filter(isWorkingFile).map((name) => path.join(folder, name))) {
    if (await isAbandoned(file)) await rm(file, { force: true, recursive: true }).catch(() => undefined);
    else inUse.push(file);
  }
  return inUse;
}
