// A brief may hold thousands of zones, and a drag has a line judged against it many times a second. So the page sends
// it once, the main thread keeps it in shared memory, and each worker reads it once.
import { deserialize, serialize } from 'node:v8';
import type { Project } from '../../../shared/document/project';

export interface HeldBrief {
  serial: number;
  bytes: SharedArrayBuffer;
}

/** A page uses only its latest, but there may be several pages. */
const MOST_HELD = 4;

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

export const projectIn = ({ bytes }: HeldBrief): Project => deserialize(new Uint8Array(bytes)) as Project;
