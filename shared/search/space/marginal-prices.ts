// The search's tables assume a typical mass haul. Once a line has been priced, its own takes that one's place.
import { mean } from 'd3-array';
import { clamp } from '../../base/geometry';
import type { EarthMarket } from '../../cost/cost-model';
import { classOfTable, SLOPE_CLASSES, slopeOfTable } from './search-prices';

/** No bank or cutting is higher. */
const HEIGHTS = { most: 40, step: 0.25 };
const ROW = (2 * HEIGHTS.most) / HEIGHTS.step + 2;

/** What a metre of line on open ground costs more than its table says, given what earth is worth there. */
export class HaulCorrection {
  private readonly surplus: Float32Array;
  private readonly assumedPrice: Float32Array;

  /** There is a market for each class of ground. */
  constructor(markets: readonly EarthMarket[], forced?: 'earthwork') {
    this.surplus = new Float32Array(markets.length * SLOPE_CLASSES * ROW);
    this.assumedPrice = new Float32Array(this.surplus.length);
    for (let index = 0; index < this.surplus.length; index++) {
      const [height, table] = [(index % ROW) * HEIGHTS.step - HEIGHTS.most, Math.floor(index / ROW)];
      const { surplus, assumedPrice } = markets[classOfTable(table)]!.balanceAt(
        height,
        slopeOfTable(table),
        forced,
      );
      this.surplus[index] = surplus;
      this.assumedPrice[index] = assumedPrice;
    }
  }

  at(openTable: number, height: number, value: number): number {
    const place = (clamp(height, -HEIGHTS.most, HEIGHTS.most) + HEIGHTS.most) / HEIGHTS.step;
    const index = openTable * ROW + (place | 0);
    const below = this.assumedPrice[index]! + value * this.surplus[index]!;
    const above = this.assumedPrice[index + 1]! + value * this.surplus[index + 1]!;
    return -below - (above - below) * (place - (place | 0));
  }
}

const PLACES = 200;
/** The mean moves by a share of the market's scale at first, faster while it keeps its way, and slower once it turns. */
const STRIDE = { first: 0.25, growth: 1.3, afterTurn: 0.45, least: 0.004 };
/** The share of each new line in the differences from place to place. */
const LEAST_WEIGHT = 0.25;

/**
 * What a m³ of usable earth is worth along the line, learnt from one priced line after another. The exact value
 * leaps from the price of a tip to that of a pit as a line passes its balance, so it is only followed by degrees.
 */
export class EarthValues {
  readonly market: EarthMarket;
  readonly correction: HaulCorrection;
  private mean: number;
  private stride: number;
  private lastWay = 0;
  private lessons = 0;
  private readonly offsets = new Float64Array(PLACES);

  constructor(readonly markets: readonly EarthMarket[]) {
    const market = (this.market = markets[0]!);
    this.correction = new HaulCorrection(markets);
    this.mean = market.neutral;
    this.stride = STRIDE.first * market.scale;
  }

  /** At this share of the line's length. */
  at(share: number): number {
    return this.mean + this.offsets[clamp(Math.floor(share * PLACES), 0, PLACES - 1)]!;
  }

  /** `exact` are a line's own values, evenly spaced along it. */
  learn(exact: Float64Array): void {
    const exactMean = mean(exact)!;
    const way = Math.sign(exactMean - this.mean);
    if (this.lastWay !== 0) this.stride *= way === this.lastWay ? STRIDE.growth : STRIDE.afterTurn;
    this.stride = clamp(this.stride, STRIDE.least * this.market.scale, this.market.scale);
    this.mean += clamp(exactMean - this.mean, -this.stride, this.stride);
    this.lastWay = way;
    const weight = Math.max(LEAST_WEIGHT, 1 / (++this.lessons + 1));
    this.offsets.forEach((offset, place) => {
      const there = exact[Math.floor(((place + 0.5) * exact.length) / PLACES)]!;
      this.offsets[place] = offset + weight * (there - exactMean - offset);
    });
  }
}
