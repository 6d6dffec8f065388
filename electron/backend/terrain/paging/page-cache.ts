export const PAGE_SHIFT = 8;
/** Cells along each side of a page. */
export const PAGE_SIDE = 1 << PAGE_SHIFT;
export const PAGE_CELLS = PAGE_SIDE * PAGE_SIDE;
export const PAGE_BYTES = 4 * PAGE_CELLS;

/** Shared between threads. The system commits the memory only as it is used. */
export interface PageMemory {
  pages: number;
  slots: number;
  cells: SharedArrayBuffer;
  ledger: SharedArrayBuffer;
}

/** An empty cache, in new memory or in the `cells` given. */
export function allocatePages(pages: number, maxBytes: number, cells?: SharedArrayBuffer): PageMemory {
  const slots = Math.min(pages, Math.floor(maxBytes / PAGE_BYTES));
  const ledger = new SharedArrayBuffer(4 * (pages + 3 * slots + 1));
  return { pages, slots, cells: cells ?? new SharedArrayBuffer(slots * PAGE_BYTES), ledger };
}

/**
 * One thread's view of the pages that all threads share. There are no locks, so a thread that dies holds up no
 * other: two threads may load the same page, and a reader checks afterwards that its slot was not reused.
 */
export class PageCache {
  readonly cells: Float32Array;
  /** If every page has a slot of its own, none is ever reused and readers need no check. */
  private readonly isRoomy: boolean;
  /** One more than each page's slot; zero if it has none. */
  private readonly slotOfPage: Int32Array;
  private readonly pageOfSlot: Int32Array;
  /** Odd while the slot is being written. */
  private readonly versions: Int32Array;
  private readonly recentlyUsed: Int32Array;
  private readonly clockHand: Int32Array;
  private foundVersion = 0;

  constructor({ pages, slots, cells, ledger }: PageMemory) {
    this.cells = new Float32Array(cells);
    this.isRoomy = slots === pages;
    this.slotOfPage = new Int32Array(ledger, 0, pages);
    this.pageOfSlot = new Int32Array(ledger, 4 * pages, slots);
    this.versions = new Int32Array(ledger, 4 * (pages + slots), slots);
    this.recentlyUsed = new Int32Array(ledger, 4 * (pages + 2 * slots), slots);
    this.clockHand = new Int32Array(ledger, 4 * (pages + 3 * slots), 1);
  }

  /** The page's slot, or −1. What is read from the slot counts only if `isIntact` holds afterwards. */
  find(page: number): number {
    const slot = this.slotOfPage[page]! - 1;
    if (this.isRoomy || slot < 0) return slot;
    this.foundVersion = Atomics.load(this.versions, slot);
    if (this.foundVersion & 1 || this.pageOfSlot[slot] !== page) return -1;
    this.recentlyUsed[slot] = 1;
    return slot;
  }

  /** Whether the slot still holds what the last `find` found there. */
  isIntact(slot: number): boolean {
    return this.isRoomy || Atomics.load(this.versions, slot) === this.foundVersion;
  }

  /** `write` fills the page's cells, and must not throw or use the cache. */
  store(page: number, write: (cells: Float32Array) => void): void {
    if (this.find(page) >= 0) return;
    const slot = this.isRoomy ? page : this.claimSlot();
    write(this.cells.subarray(slot * PAGE_CELLS, (slot + 1) * PAGE_CELLS));
    if (!this.isRoomy) {
      this.pageOfSlot[slot] = page;
      Atomics.add(this.versions, slot, 1);
    }
    Atomics.store(this.slotOfPage, page, slot + 1);
  }

  /** The clock algorithm: the hand passes over a slot that was used since it last came by. */
  private claimSlot(): number {
    for (;;) {
      const slot = (Atomics.add(this.clockHand, 0, 1) >>> 0) % this.versions.length;
      if (Atomics.exchange(this.recentlyUsed, slot, 0)) continue;
      const version = Atomics.load(this.versions, slot);
      if (!(version & 1) && Atomics.compareExchange(this.versions, slot, version, version + 1) === version)
        return slot;
    }
  }
}
