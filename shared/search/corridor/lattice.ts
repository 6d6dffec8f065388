// A lattice over one region: the levels that each node considers, and what the ground between the nodes costs.
import { clamp, FULL_TURN, type Point } from '../../base/geometry';
import { LatticeMemory, vectorStart, type MovePrices, type NodeLevels } from '../memory/lattice-memory';
import { HEADINGS, SAMPLES_PER_SIDE } from '../memory/lattice-records';
import { LANES } from '../memory/words';
import type { RoutePoint } from '../plan/route';
import { barredPriceOf, PriceProbe } from '../space/price-probe';
import { floodPassageOf, plainTableOf, priceAt, slopeOfTable, tableCount } from '../space/search-prices';
import type { SearchSpace } from '../space/search-space';
import { MARGIN_LAND, RasterProbe } from '../space/work-raster';
import { barredMoves } from './barred-moves';
import { CELLS_PER_MOVE, type LatticeGrid } from './lattice-grid';
import { obstacleMoves } from './obstacle-moves';
import type { Region } from './region';
import { riverMoves } from './river-moves';

/** The kernel reads prices up to two vectors beyond a node's levels. */
const SPARE_LEVELS = 2 * LANES;
/** Further from the lattice's levels than this, the ground's exact height no longer matters. */
const GROUND_BEYOND_LEVELS = 150;
/** A real line can lie between two levels, so each height takes the least price within this share of a level. */
const LEVEL_SLACK = 0.25;
/** Each heading's turn costs this share of a cheap move, which keeps routes straight where nothing is gained. */
const TURN_PRICE_IN_MOVES = 0.02;

const CONTOUR_REACH_IN_RADII = 0.4;
/** In cells. Every sample of a move lies within this of one of its two nodes. */
const SAMPLED_AROUND = 2;

/**
 * The slope that holds for `reach` both ways along the contour. A line can shift across such a hillside to find
 * its level, but cannot dodge bumps that are shorter than its curves.
 */
function hillsideSlope(probe: RasterProbe, x: number, y: number, reach: number): number {
  probe.read(x, y);
  let slope = Math.sqrt(probe.eastwardSlope ** 2 + probe.northwardSlope ** 2);
  if (slope === 0) return 0;
  const [east, north] = [probe.eastwardSlope / slope, probe.northwardSlope / slope];
  for (let side = -1; side <= 1; side += 2) {
    probe.read(x - side * reach * north, y + side * reach * east);
    slope = Math.min(slope, probe.eastwardSlope * east + probe.northwardSlope * north);
  }
  return Math.max(0, slope);
}

export class Lattice implements NodeLevels, MovePrices {
  readonly memory: LatticeMemory;
  readonly active: number[] = [];
  readonly lows: Int32Array;
  readonly highs: Int32Array;
  readonly places: Int32Array;
  readonly placeCount: number = 0;
  readonly barred: Uint16Array;
  readonly barredPrice: number;
  readonly crossing: Uint16Array;
  readonly crossingPrice: number;
  readonly tolls: MovePrices['tolls'];
  readonly turnPrice: number;
  readonly risePrice: number;
  /** The height of level 0. */
  private readonly datum: number;
  private readonly shifted: Map<number, Point>;

  constructor(
    readonly space: SearchSpace,
    readonly grid: LatticeGrid,
    region: Region,
    /** Likewise, the share of a cell by which a real line is taken to shift across a hillside. */
    private readonly sidewaysSlack: number,
  ) {
    const { columns, rows, levelStep, cellSize } = grid;
    const { from, to } = space.problem;
    this.lows = new Int32Array(columns * rows);
    this.highs = new Int32Array(columns * rows);
    this.places = new Int32Array(columns * rows);
    const ends = [from, to].map((end) => ({
      node: grid.nodeAt(end.x, end.y),
      low: end.level,
      high: end.level,
    }));
    let [lowest, highest] = [0, 0];
    for (let row = CELLS_PER_MOVE; row < rows - CELLS_PER_MOVE; row++) {
      for (let column = CELLS_PER_MOVE; column < columns - CELLS_PER_MOVE; column++) {
        const node = row * columns + column;
        let range = region.levelsAt(grid.xOf(column, row), grid.yOf(column, row), cellSize / 2);
        for (const end of ends) {
          if (end.node !== node) continue;
          range = {
            low: Math.min(end.low, (range ?? end).low),
            high: Math.max(end.high, (range ?? end).high),
          };
        }
        if (!range) continue;
        const low = (this.lows[node] = vectorStart(Math.floor((range.low - from.level) / levelStep)));
        const high = (this.highs[node] =
          vectorStart(Math.ceil((range.high - from.level) / levelStep)) + LANES);
        [lowest, highest] = [Math.min(lowest, low), Math.max(highest, high)];
        this.places[node] = this.placeCount;
        this.placeCount += high - low;
        this.active.push(node);
      }
    }
    for (const node of this.active) {
      this.lows[node]! -= lowest;
      this.highs[node]! -= lowest;
    }
    this.datum = from.level + lowest * levelStep;
    const levels = highest - lowest;
    const beyond = Math.ceil(GROUND_BEYOND_LEVELS / levelStep);
    const halfLength = levels + beyond + 2 * SPARE_LEVELS;

    this.memory = new LatticeMemory(space.kernels, grid, this, {
      count: tableCount(space.prices),
      halfLength,
    });
    const { prices } = space;
    this.turnPrice =
      TURN_PRICE_IN_MOVES * CELLS_PER_MOVE * cellSize * prices.cheapest +
      (prices.perRadian * FULL_TURN) / HEADINGS;
    this.risePrice = prices.perMetreOfRise * levelStep;
    this.barred = barredMoves(grid, this.active, space.raster);
    const { shifted, tolls } = obstacleMoves(grid, this, space, this.barred);
    this.shifted = shifted;
    this.tolls = tolls && { prices: tolls, levels: this.tolledLevels() };
    this.barredPrice = barredPriceOf(prices);
    const { crossing, bridgePrice } = riverMoves(grid, this, space.problem);
    this.crossing = crossing;
    this.crossingPrice = bridgePrice / grid.sampleLength(0);
    this.memory.writeShape(this);
    this.writeTables();
    this.writeSamples(-beyond, levels + beyond);
  }

  levelOf(height: number): number {
    return Math.round((height - this.datum) / this.grid.levelStep);
  }

  heightOf(level: number): number {
    return this.datum + level * this.grid.levelStep;
  }

  routePoint(node: number, level: number): RoutePoint {
    const { x, y } = this.shifted.get(node) ?? this.grid.pointOf(node);
    return { x, y, level: this.heightOf(level) };
  }

  nodeOf({ x, y }: Point): number {
    return this.grid.nodeAt(x, y);
  }

  /** Of one metre of line at a ground sample. */
  priceAt(sample: number, level: number): number {
    return this.memory.priceAt(sample, level);
  }

  private tolledLevels(): Int32Array {
    const probe = new RasterProbe(this.space.raster);
    return Int32Array.from(this.active, (node) => {
      const { x, y } = this.grid.pointOf(node);
      return this.levelOf(probe.heightAt(x, y) - this.space.prices.tollDepth);
    });
  }

  private writeTables(): void {
    const { levelStep, cellSize } = this.grid;
    const { prices } = this.space;
    for (let table = 0; table < tableCount(prices); table++) {
      const plain = plainTableOf(prices, table);
      const slope = plain < prices.openTables ? slopeOfTable(plain) : 0;
      const slack = LEVEL_SLACK * levelStep + this.sidewaysSlack * slope * cellSize;
      const cheapestHeight = Math.max(0, floodPassageOf(prices, plain)?.above ?? 0);
      this.memory.writeTable(table, (levels) => {
        const height = levels * levelStep;
        const nearest = height - clamp(height - cheapestHeight, -slack, slack);
        return Math.min(priceAt(prices, table, height), priceAt(prices, table, nearest));
      });
    }
  }

  /** Samples the ground wherever a move between two nodes with levels can pass. */
  private writeSamples(lowestGround: number, highestGround: number): void {
    const { grid, space } = this;
    const needed = new Uint8Array(grid.columns * grid.rows);
    for (const node of this.active) {
      for (let row = -SAMPLED_AROUND; row < SAMPLED_AROUND; row++) {
        const middle = node + row * grid.columns;
        needed.fill(1, middle - SAMPLED_AROUND, middle + SAMPLED_AROUND);
      }
    }
    const [slopes, probe] = [new RasterProbe(space.raster), new PriceProbe(space)];
    const contourReach = CONTOUR_REACH_IN_RADII * space.limits.leastRadius;
    for (let node = needed.indexOf(1); node >= 0; node = needed.indexOf(1, node + 1)) {
      for (let corner = 0; corner < SAMPLES_PER_SIDE ** 2; corner++) {
        const column = (node % grid.columns) + (corner % SAMPLES_PER_SIDE) / SAMPLES_PER_SIDE;
        const row =
          Math.floor(node / grid.columns) + Math.floor(corner / SAMPLES_PER_SIDE) / SAMPLES_PER_SIDE;
        const [x, y] = [grid.xOf(column, row), grid.yOf(column, row)];
        probe.readOnSlope(x, y, hillsideSlope(slopes, x, y, contourReach));
        const level = clamp((probe.ground - this.datum) / grid.levelStep, lowestGround, highestGround);
        const surcharge = probe.land === MARGIN_LAND ? 0 : probe.surcharge;
        this.memory.writeSample(grid.sampleAt(column, row), level, probe.table, surcharge);
      }
    }
  }
}
