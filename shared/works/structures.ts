import type { Stretch } from '../alignment/chainage';

export interface Structure extends Stretch {
  kind: 'bridge' | 'tunnel';
  /** The greatest height of a bridge over the ground, or the greatest cover of a tunnel. */
  height: number;
  /** Everything that is built in its stretch, track included. */
  cost: number;
}

/** B1, B2 and so on for bridges; T1, T2 for tunnels. */
export function structureNames(structures: readonly Structure[]): string[] {
  const counts = { bridge: 0, tunnel: 0 };
  return structures.map(({ kind }) => `${kind === 'bridge' ? 'B' : 'T'}${++counts[kind]}`);
}

/** What carries the line at a sample. */
export const EARTHWORK = 0;
export const BRIDGE = 1;
export const TUNNEL = 2;

export interface WorkOption {
  /** Of each sample, were it built in this way. */
  prices: Float64Array;
  /** Paid once for each run: its two abutments or portals. */
  entryPrice: number;
  /** In samples. For earthwork it holds only between two structures. */
  leastRun: number;
}

/** The cheapest ways to build the samples before each `end` with a run of one kind last. */
class Runs {
  readonly best: Float64Array;
  /** Where that last run starts. */
  readonly start: Int32Array;
  readonly leastRun: number;
  private readonly sums: Float64Array;
  private readonly entryPrice: number;

  constructor({ prices, entryPrice, leastRun }: WorkOption) {
    const count = prices.length;
    this.best = new Float64Array(count + 1).fill(Infinity);
    this.start = new Int32Array(count + 1);
    this.leastRun = Math.max(1, Math.min(leastRun, count));
    this.sums = new Float64Array(count + 1);
    this.entryPrice = entryPrice;
    for (let index = 0; index < count; index++) this.sums[index + 1] = this.sums[index]! + prices[index]!;
  }

  /** A run from `first` to `end`, after either of the other two kinds. */
  offer(first: number, end: number, one: Runs, other: Runs): void {
    const before = first === 0 ? 0 : Math.min(one.best[first]!, other.best[first]!);
    const price = before + this.entryPrice + this.sums[end]! - this.sums[first]!;
    if (price < this.best[end]!) {
      this.best[end] = price;
      this.start[end] = first;
    }
  }

  /** The best run so far is made one longer, or a new one of the least length is begun. */
  reach(end: number, mayBeShort: boolean, one: Runs, other: Runs): void {
    if (mayBeShort || this.best[end - 1]! < Infinity) this.offer(this.start[end - 1]!, end, one, other);
    if (end >= this.leastRun) this.offer(end - this.leastRun, end, one, other);
  }
}

/** The cheapest division of the samples into runs of earthwork, bridge and tunnel, by dynamic programming. */
export function chooseWorks(
  options: readonly [earthwork: WorkOption, bridge: WorkOption, tunnel: WorkOption],
): Uint8Array {
  const count = options[EARTHWORK].prices.length;
  const tables = options.map((option) => new Runs(option));
  const [open, bridge, tunnel] = tables as [Runs, Runs, Runs];
  for (let end = 1; end <= count; end++) {
    open.reach(end, true, bridge, tunnel);
    bridge.reach(end, false, open, tunnel);
    tunnel.reach(end, false, open, bridge);
  }
  for (let first = count - open.leastRun; first < count; first++) open.offer(first, count, bridge, tunnel);

  const cheapestAt = (end: number, except?: number): number => {
    let choice = except === EARTHWORK ? BRIDGE : EARTHWORK;
    for (let kind = choice + 1; kind <= TUNNEL; kind++) {
      if (kind !== except && tables[kind]!.best[end]! < tables[choice]!.best[end]!) choice = kind;
    }
    return choice;
  };
  const works = new Uint8Array(count);
  for (let end = count, kind = cheapestAt(count); end > 0; kind = cheapestAt(end, kind)) {
    const first = tables[kind]!.start[end]!;
    works.fill(kind, first, end);
    end = first;
  }
  return works;
}
