// A brief may hold thousands of zones, and a drag has a line judged against it many times a second. So the page sends
// it once, the main thread keeps it in shared memory, and each worker reads it once.
import { deserialize, serialize } from 'node:v8';
import type { Alignment } from '../../../shared/alignment/alignment';
import type { Problem } from '../../../shared/project/problem';
import type { Project } from '../../../shared/project/project';
import { endsForLine, problemForLine } from '../../../shared/project/resolve-problem';
import type { Ground } from '../../../shared/terrain/ground';

export interface HeldBrief {
  serial: number;
  bytes: SharedArrayBuffer;
}

/** A page uses only its latest, but there may be several pages. */
const MOST_HELD = 4;

/** The main thread's side. */
export class Briefs {
  private readonly held = new Map<number, HeldBrief>();
  private serial = 0;

  hold(project: Project): number {
    const written = serialize(project);
    const bytes = new SharedArrayBuffer(written.length);
    new Uint8Array(bytes).set(written);
    const serial = ++this.serial;
    this.held.set(serial, { serial, bytes });
    this.held.delete(serial - MOST_HELD);
    return serial;
  }

  get(serial: number): HeldBrief | undefined {
    return this.held.get(serial);
  }
}

let lastRead: { serial: number; project: Project; ends?: string; problem?: Problem } | undefined;

/** A worker's side. It gives the same object for as long as it can, as compiled code is tied to an object's shape. */
export function problemIn({ serial, bytes }: HeldBrief, ground: Ground, alignment: Alignment): Problem {
  if (lastRead?.serial !== serial)
    lastRead = { serial, project: deserialize(new Uint8Array(bytes)) as Project };
  const { project } = lastRead;
  const ends = JSON.stringify(endsForLine(project, ground, alignment));
  if (lastRead.ends !== ends)
    lastRead = { serial, project, ends, problem: problemForLine(project, ground, alignment) };
  return lastRead.problem!;
}
