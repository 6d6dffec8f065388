// Ways name their nodes by id, so every node must be remembered until the ways are read. One within the box takes
// about six bytes. Of the others only the side on which they lie is kept, once for each run of ids on the same side.
import { PbfReader, PbfWriter } from 'pbf';
import type { Bounds } from '../../../../shared/base/geometry';

const ENTRIES_PER_CHUNK = 32;
const CHUNKS_PER_PAGE = 2048;

/** A bit for each edge of the box that a point lies beyond, as Cohen and Sutherland have it; 0 within. */
export function sideOf({ west, south, east, north }: Bounds, x: number, y: number): number {
  return (x < west ? 1 : x > east ? 2 : 0) | (y < south ? 4 : y > north ? 8 : 0);
}

export const ALL_SIDES = 15;

interface Page {
  /** By chunk. */
  firstIds: Float64Array;
  starts: Uint32Array;
  chunks: number;
  bytes: Uint8Array;
}

/** The last place among the first `count` whose value is not over `value`; −1 if there is none. */
export function lastUpTo(values: ArrayLike<number>, count: number, value: number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export class NodeStore {
  /** The place of the node that `find` last found within the box. */
  x = 0;
  y = 0;
  bytes = 0;

  private readonly pages: Page[] = [];
  private readonly firstIds: number[] = [];
  private writer = new PbfWriter();
  private entries = 0;
  private readonly last = { id: 0, x: 0, y: 0, side: 0 };

  /** The chunk that was last decoded, which holds the ids from `ids[0]` up to `endId`. */
  private readonly ids = new Float64Array(ENTRIES_PER_CHUNK).fill(Infinity);
  private readonly xs = new Int32Array(ENTRIES_PER_CHUNK);
  private readonly ys = new Int32Array(ENTRIES_PER_CHUNK);
  private readonly sides = new Uint8Array(ENTRIES_PER_CHUNK);
  private count = 0;
  private endId = -Infinity;
  private readonly readers: PbfReader[] = [];

  /** Ids must rise. */
  add(id: number, x: number, y: number, side: number): void {
    const { last } = this;
    if (side !== 0 && side === last.side) return;
    if (this.entries++ % ENTRIES_PER_CHUNK === 0) this.beginChunk(id);
    this.writer.writeVarint(2 * (id - last.id) + (side === 0 ? 0 : 1));
    if (side === 0) {
      this.writer.writeSVarint(x - last.x);
      this.writer.writeSVarint(y - last.y);
      last.x = x;
      last.y = y;
    } else this.writer.writeVarint(side);
    last.id = id;
    last.side = side;
  }

  /** Comes between the last `add` and the first `find`. */
  close(): void {
    const page = this.pages.at(-1);
    if (!page) return;
    page.starts[page.chunks] = this.writer.pos;
    page.bytes = this.writer.finish().slice();
    this.readers.push(new PbfReader(page.bytes));
    this.bytes += page.bytes.length + page.firstIds.byteLength + page.starts.byteLength;
    this.writer = new PbfWriter();
  }

  /** The node's side. One that the file lacks gives −1, or else the side of the nodes before it. */
  find(id: number): number {
    if (!(id >= this.ids[0]! && id < this.endId) && !this.decodeChunkOf(id)) return -1;
    const entry = lastUpTo(this.ids, this.count, id);
    const side = this.sides[entry]!;
    if (side !== 0) return side;
    this.x = this.xs[entry]!;
    this.y = this.ys[entry]!;
    return this.ids[entry] === id ? 0 : -1;
  }

  private beginChunk(id: number): void {
    if ((this.pages.at(-1)?.chunks ?? CHUNKS_PER_PAGE) === CHUNKS_PER_PAGE) {
      this.close();
      this.firstIds.push(id);
      this.pages.push({
        firstIds: new Float64Array(CHUNKS_PER_PAGE),
        starts: new Uint32Array(CHUNKS_PER_PAGE + 1),
        chunks: 0,
        bytes: new Uint8Array(),
      });
    }
    const page = this.pages.at(-1)!;
    page.firstIds[page.chunks] = id;
    page.starts[page.chunks++] = this.writer.pos;
    Object.assign(this.last, { id, x: 0, y: 0 });
  }

  private decodeChunkOf(wanted: number): boolean {
    const number = lastUpTo(this.firstIds, this.firstIds.length, wanted);
    if (number < 0) return false;
    const [{ firstIds, starts, chunks }, reader] = [this.pages[number]!, this.readers[number]!];
    const chunk = lastUpTo(firstIds, chunks, wanted);
    this.endId = chunk + 1 < chunks ? firstIds[chunk + 1]! : (this.firstIds[number + 1] ?? Infinity);
    let [id, x, y, count] = [firstIds[chunk]!, 0, 0, 0];
    for (reader.pos = starts[chunk]!; reader.pos < starts[chunk + 1]!; count++) {
      const step = reader.readVarint();
      const isOutside = step % 2;
      this.ids[count] = id += (step - isOutside) / 2;
      this.sides[count] = isOutside && reader.readVarint();
      if (isOutside) continue;
      this.xs[count] = x += reader.readSVarint();
      this.ys[count] = y += reader.readSVarint();
    }
    this.count = count;
    return true;
  }
}
