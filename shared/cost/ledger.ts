import type { SampledLine, SampleRun } from '../alignment/sampled-line';

export const CONSTRUCTION_ITEMS = [
  'openLine',
  'cut',
  'fill',
  'topsoil',
  'haul',
  'borrow',
  'spoil',
  'walls',
  'culverts',
  'streamDiversions',
  'bankProtection',
  'snowProtection',
  'bridges',
  'abutments',
  'tunnels',
  'portals',
  'crossings',
  'relocation',
  'track',
  'stations',
  'land',
  'buildings',
  'zones',
  'avoidance',
  'beyondMap',
] as const;
export const OPERATING_ITEMS = [
  'operatingLength',
  'operatingCurvature',
  'operatingRiseAndFall',
  'operatingTime',
  'operatingEnergy',
  'operatingUpkeep',
  'operatingCarbon',
] as const;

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
  private readonly byItem = new Map<CostItem, number>();
  private readonly construction: Float64Array;
  private readonly operating: Float64Array;

  constructor(private readonly line: SampledLine) {
    this.construction = new Float64Array(line.count);
    this.operating = new Float64Array(line.count);
  }

  add(item: CostItem, index: number, amount: number): void {
    this.addEvenly(item, amount / this.line.spacing, this.line.run(index, index + 1));
  }

  /** Books a price per metre over a run of samples, by default the whole line. */
  addEvenly(item: CostItem, price: number, { first, end } = this.line.run(0, this.line.count)): void {
    const account = this.accountOf(item);
    const amount = price * this.line.spacing;
    for (let index = first; index < end; index++) account[index]! += amount;
    this.addToItem(item, amount * (end - first));
  }

  /** Books a price for each unit of a quantity per metre, given at every sample. Its sign does not count. */
  addMeasured(item: CostItem, quantity: Float64Array, price = 1): void {
    const account = this.accountOf(item);
    const { spacing } = this.line;
    let total = 0;
    for (let index = 0; index < quantity.length; index++) {
      const amount = Math.abs(quantity[index]!) * price * spacing;
      account[index]! += amount;
      total += amount;
    }
    this.addToItem(item, total);
  }

  /** Books an amount at each sample. One may be negative, where the brakes give energy back. */
  addEach(item: CostItem, amounts: Float64Array): void {
    const account = this.accountOf(item);
    for (let index = 0; index < amounts.length; index++) account[index]! += amounts[index]!;
    this.addToItem(item, sum(amounts));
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
    const byItem = Object.fromEntries(this.byItem);
    return { construction, operating: sum(this.operating), byItem, byKilometre, openLine };
  }

  private accountOf(item: CostItem): Float64Array {
    return item.startsWith('operating') ? this.operating : this.construction;
  }

  private addToItem(item: CostItem, amount: number): void {
    if (amount !== 0) this.byItem.set(item, (this.byItem.get(item) ?? 0) + amount);
  }
}

export function sum(values: Float64Array): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index]!;
  return total;
}
