import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import { CLAIM_LIFE_MS, clearAbandoned, workingPath } from './working-files';

const ATTEMPTS = 5;
const LONGEST_PAUSE_MS = 100;

/** A file that tells other processes that something in its folder is being worked on. It lapses with its maker. */
export class Claim {
  readonly file: string;
  private readonly renewal: NodeJS.Timeout;

  constructor(folder: string, subject: string) {
    this.file = workingPath(folder, `${subject}.lock`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(this.file, '');
    // Written anew and not only touched, as it may have been cleared while the machine slept.
    const renew = (): void => void writeFile(this.file, '').catch(() => undefined);
    this.renewal = setInterval(renew, CLAIM_LIFE_MS / 6).unref();
  }

  release(): void {
    clearInterval(this.renewal);
    try {
      rmSync(this.file, { force: true });
    } catch {
      // It lapses by itself.
    }
  }
}

export async function claimsOn(folder: string, subject: string): Promise<string[]> {
  return (await clearAbandoned(folder)).filter((file) => file.endsWith(`.${subject}.lock`));
}

/** Undefined if another holds a claim. Two that come at once both step back, and try again at different times. */
export async function claimAlone(folder: string, subject: string): Promise<Claim | undefined> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const claim = new Claim(folder, subject);
    if ((await claimsOn(folder, subject)).every((file) => file === claim.file)) return claim;
    claim.release();
    await pause(Math.random() * LONGEST_PAUSE_MS);
  }
  return undefined;
}
