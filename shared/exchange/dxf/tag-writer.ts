export type DxfVersion = 'R2007' | 'R12';
export type Tag = [code: number, value: string | number];

/** Handles, owners and subclass markers, and what else came after R12. */
const MODERN_CODES = new Set([5, 100, 105, 330, 340, 370, 390]);
const BULGE = 42;
const LINES_PER_CHUNK = 4096;

/** Writes records as group codes and values. For R12 it leaves out the codes that came later. */
export class TagWriter {
  private readonly chunks: string[] = [];
  private lines: (string | number)[] = [];
  private lastHandle = 0x1f;

  constructor(readonly version: DxfVersion) {}

  get modern(): boolean {
    return this.version !== 'R12';
  }

  newHandle(): string {
    return (++this.lastHandle).toString(16).toUpperCase();
  }

  write(tags: readonly Tag[], decimals = 5): void {
    for (const [code, value] of tags) {
      if (!this.modern && MODERN_CODES.has(code)) continue;
      const text = typeof value === 'number' ? plainNumber(value, code === BULGE ? 14 : decimals) : value;
      this.lines.push(code, text);
    }
    // Millions of small strings would keep the garbage collector busy for longer than the writing takes.
    if (this.lines.length > LINES_PER_CHUNK) this.flush();
  }

  /** Writes a record with a handle and an owner, and returns the handle. */
  record(type: string, owner: string, tags: readonly Tag[], handle = this.newHandle()): string {
    this.write([
      [0, type],
      [type === 'DIMSTYLE' ? 105 : 5, handle],
      [330, owner],
    ]);
    this.write(tags);
    return handle;
  }

  section(name: string, writeContent: () => void): void {
    this.write([
      [0, 'SECTION'],
      [2, name],
    ]);
    writeContent();
    this.write([[0, 'ENDSEC']]);
  }

  toString(): string {
    this.flush();
    return this.chunks.join('');
  }

  private flush(): void {
    this.lines.push('');
    this.chunks.push(this.lines.join('\r\n'));
    this.lines = [];
  }
}

function plainNumber(value: number, decimals: number): string {
  if (!Number.isFinite(value)) throw new Error('A drawing holds a number that is not finite.');
  return Number.isInteger(value) ? String(value) : value.toFixed(decimals);
}

export function pointTags(code: number, x: number, y: number, z = 0): Tag[] {
  return [
    [code, x],
    [code + 10, y],
    [code + 20, z],
  ];
}
