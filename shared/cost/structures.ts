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

/** The cheapest division of the samples into runs of earthwork, bridge and tunnel, by dynamic programming. */
export function chooseWorks(
  options: readonly [earthwork: WorkOption, bridge: WorkOption, tunnel: WorkOption],
): Uint8Array {
  const count = options[EARTHWORK].prices.length;
  const tables = options.map(({ prices, entryPrice, leastRun }) => {
    const sums = new Float64Array(count + 1);
    for (let index = 0; index < count; index++) sums[index + 1] = sums[index]! + prices[index]!;
    return {
      sums,
      entryPrice,
      leastRun: Math.max(1, Math.min(leastRun, count)),
      // The cheapest way to build samples 0 to end − 1 with a run of this kind last, and where that run starts.
      best: new Float64Array(count + 1).fill(Infinity),
      start: new Int32Array(count + 1),
    };
  });
  const cheapestAt = (end: number, except?: number): number => {
    let choice = except === EARTHWORK ? BRIDGE : EARTHWORK;
    for (let kind = choice + 1; kind <= TUNNEL; kind++) {
      if (kind !== except && tables[kind]!.best[end]! < tables[choice]!.best[end]!) choice = kind;
    }
    return choice;
  };
  const offer = (kind: number, first: number, end: number): void => {
    const table = tables[kind]!;
    const before = first === 0 ? 0 : tables[cheapestAt(first, kind)]!.best[first]!;
    const price = before + table.entryPrice + table.sums[end]! - table.sums[first]!;
    if (price < table.best[end]!) {
      table.best[end] = price;
      table.start[end] = first;
    }
  };
  for (let end = 1; end <= count; end++) {
    for (let kind = EARTHWORK; kind <= TUNNEL; kind++) {
      const { best, start, leastRun } = tables[kind]!;
      if (best[end - 1]! < Infinity || kind === EARTHWORK) offer(kind, start[end - 1]!, end);
      if (end >= leastRun) offer(kind, end - leastRun, end);
    }
  }
  for (let first = count - tables[EARTHWORK]!.leastRun; first < count; first++)
    offer(EARTHWORK, first, count);

  const works = new Uint8Array(count);
  for (let end = count, kind = cheapestAt(count); end > 0; kind = cheapestAt(end, kind)) {
    const first = tables[kind]!.start[end]!;
    works.fill(kind, first, end);
    end = first;
  }
  return works;
}
