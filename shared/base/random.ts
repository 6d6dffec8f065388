/** A seeded generator (Doty-Humphrey's sfc32), so that the same seed gives the same terrain and line. */
export class Random {
  private a: number;
  private b: number;
  private c = 0x6a09e667;
  private counter = 1;

  /** Different `stream`s of one seed are independent. */
  constructor(seed: number, stream = 0) {
    this.a = seed | 0;
    this.b = stream | 0;
    for (let warmUp = 0; warmUp < 16; warmUp++) this.next();
  }

  /** Uniform in [0, 1). */
  next(): number {
    const result = (this.a + this.b + this.counter) | 0;
    this.counter = (this.counter + 1) | 0;
    this.a = this.b ^ (this.b >>> 9);
    this.b = (this.c + (this.c << 3)) | 0;
    this.c = (((this.c << 21) | (this.c >>> 11)) + result) | 0;
    return (result >>> 0) / 2 ** 32;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.next();
  }

  /** A whole number from 0 to `count` − 1. */
  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  /** Every order of magnitude between the bounds is equally likely. */
  logBetween(low: number, high: number): number {
    return low * (high / low) ** this.next();
  }

  sign(): 1 | -1 {
    return this.next() < 0.5 ? -1 : 1;
  }
}
