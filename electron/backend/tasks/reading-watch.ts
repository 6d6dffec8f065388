const [CANCELLED, PROGRESS] = [0, 1];
const STEPS = 1000;

/** A worker that reads a file takes no messages meanwhile, so progress and Cancel pass through shared memory. */
export class ReadingWatch {
  private readonly words: Int32Array;

  constructor(readonly memory = new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT)) {
    this.words = new Int32Array(memory);
  }

  get fraction(): number {
    return Atomics.load(this.words, PROGRESS) / STEPS;
  }

  set fraction(fraction: number) {
    Atomics.store(this.words, PROGRESS, fraction * STEPS);
  }

  get isCancelled(): boolean {
    return Atomics.load(this.words, CANCELLED) === 1;
  }

  cancel(): void {
    Atomics.store(this.words, CANCELLED, 1);
  }
}
