import { TextBuffer } from './text-buffer';

export type DxfVersion = 'R2007' | 'R12';
export type Tag = [code: number, value: string | number];

/** Handles, owners and subclass markers, and what else came after R12. */
const MODERN_CODES = new Set([5, 100, 105, 330, 340, 370, 390]);
export const BULGE = 42;

/** Writes records as group codes and values. For R12 it leaves out the codes that came later. */
export class TagWriter {
  private readonly text = new TextBuffer();
  private lastHandle = 0x1f;

  constructor(readonly version: DxfVersion) {}

  get modern(): boolean {
    return this.version !== 'R12';
  }

  newHandle(): string {
    return (++this.lastHandle).toString(16).toUpperCase();
  }

  tag(code: number, value: string | number, decimals = code === BULGE ? 14 : 5): void {
    if (!this.modern && MODERN_CODES.has(code)) return;
    this.text.addNumber(code, 0);
    if (typeof value === 'string') this.text.addText(value);
    else if (!Number.isFinite(value)) throw new Error('A drawing holds a number that is not finite.');
    else this.text.addNumber(value, Number.isInteger(value) ? 0 : decimals);
  }

  write(tags: readonly Tag[]): void {
    for (const tag of tags) this.tag(tag[0], tag[1]);
  }

  /** Writes a record with a handle and an owner, and returns the handle. */
  record(type: string, owner: string, tags: readonly Tag[], handle = this.newHandle()): string {
    this.tag(0, type);
    this.tag(type === 'DIMSTYLE' ? 105 : 5, handle);
    this.tag(330, owner);
    this.write(tags);
    return handle;
  }

  section(name: string, writeContent: () => void): void {
    this.tag(0, 'SECTION');
    this.tag(2, name);
    writeContent();
    this.tag(0, 'ENDSEC');
  }

  toString(preamble?: string): string {
    return this.text.toString(preamble);
  }
}

export function pointTags(code: number, x: number, y: number, z = 0): Tag[] {
  return [
    [code, x],
    [code + 10, y],
    [code + 20, z],
  ];
}
