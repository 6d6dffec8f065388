import type { SampledLine, SampleRun } from '../alignment/sampled-line';

export const CONSTRUCTION_ITEMS = [
  'openLine',
  'cut',
  'fill',
  'haul',
  'borrow',
  'spoil',
  'walls',
  'culverts',
  'bridges',
  'abutments',
  'tunnels',
  'portals',
  'crossings',
  'track',
  'land',
  'zones',
] as const;
export const OPERATING_ITEMS = ['operatingLength', 'operatingCurvature', 'operatingRiseAndFall'] as const;

export type CostItem = (typeof CONSTRUCTION_ITEMS)[number] | (typeof OPERATING_ITEMS)[number];

/** Three ways of dividing one total. */
export interface Breakdown {
  construction: number;
  /** Capitalized. */
  operating: number;
  /** Items that cost nothing are left out. */
  byItem: Partial<Record<CostItem, number>>;
  byKilometre: number[];
  /** Construction outside bridges and tunnels. With the structures' costs it makes up `construction`. */
  openLine: number;
}

/** Books every amount once, to an item and a sample, so that all breakdowns have the same total. */
export class Ledger {
  private readonly byItem: Breakdown['byItem'] = {};
  private readonly construction: Float64Array;
  private readonly operating: Float64Array;

  constructor(private readonly line: SampledLine) {
    this.construction = new Float64Array(line.count);
    this.operating = new Float64Array(line.count);
  }

  add(item: CostItem, index: number, amount: number): void {
    this.addAlong(item, () => amount / this.line.spacing, this.line.run(index, index + 1));
  }

  /** Books a price per metre over a run of samples, by default the whole line. */
  addAlong(item: CostItem, price: (index: number) => number, run = this.line.run(0, this.line.count)): void {
    const account = item.startsWith('operating') ? this.operating : this.construction;
    let total = 0;
    for (let index = run.first; index < run.end; index++) {
      const amount = price(index) * this.line.spacing;
      account[index]! += amount;
      total += amount;
    }
    if (total !== 0) this.byItem[item] = (this.byItem[item] ?? 0) + total;
  }

  constructionIn({ first, end }: SampleRun): number {
    return sum(this.construction.subarray(first, end));
  }

  breakdown(structuresCost: number): Breakdown {
    const { count, length, chainage } = this.line;
    const byKilometre = new Array<number>(Math.ceil(length / 1000 - 1e-9)).fill(0);
    for (let index = 0; index < count; index++) {
      byKilometre[Math.floor(chainage[index]! / 1000)]! += this.construction[index]! + this.operating[index]!;
    }
    const construction = sum(this.construction);
    const openLine = construction - structuresCost;
    return { construction, operating: sum(this.operating), byItem: this.byItem, byKilometre, openLine };
  }
}

export function sum(values: Float64Array): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index]!;
  return total;
}
