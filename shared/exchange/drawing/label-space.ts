export interface Disc {
  x: number;
  y: number;
  radius: number;
}

/** Buckets share a key when they lie this many apart, which costs a few needless tests and keeps keys small. */
const KEY_BITS = 15;

/** What labels cover, as discs sorted into square buckets. */
export class LabelSpace {
  private readonly buckets = new Map<number, Disc[]>();

  constructor(private readonly bucketSize: number) {}

  take(disc: Disc): void {
    for (const key of this.keysOf(disc)) {
      const bucket = this.buckets.get(key);
      if (bucket) bucket.push(disc);
      else this.buckets.set(key, [disc]);
    }
  }

  touches(disc: Disc): boolean {
    const overlaps = ({ x, y, radius }: Disc): boolean =>
      (x - disc.x) ** 2 + (y - disc.y) ** 2 < (radius + disc.radius) ** 2;
    return this.keysOf(disc).some((key) => this.buckets.get(key)?.some(overlaps));
  }

  private keysOf({ x, y, radius }: Disc): number[] {
    const { bucketSize } = this;
    const mask = (1 << KEY_BITS) - 1;
    const keys: number[] = [];
    for (let column = Math.floor((x - radius) / bucketSize); column <= (x + radius) / bucketSize; column++) {
      for (let row = Math.floor((y - radius) / bucketSize); row <= (y + radius) / bucketSize; row++)
        keys.push(((row & mask) << KEY_BITS) | (column & mask));
    }
    return keys;
  }
}
