// Lays a lattice out in the kernels' memory, in the records of kernels/lattice.ts.
import { clamp, type Point } from '../../base/geometry';
import { layOutMemory, type KernelMemory } from '../memory/kernel-memory';
import type { RoutePoint } from '../plan/route';
import { barredPriceOf, PriceProbe } from '../space/price-probe';
import { priceAt, SLOPE_CLASSES, slopeOfClass, tableCount } from '../space/search-prices';
import type { SearchSpace } from '../space/search-space';
import { MARGIN_LAND, RasterProbe } from '../space/work-raster';
import { barredMoves } from './barred-moves';
import { CELLS_PER_MOVE, HEADINGS, type LatticeGrid } from './lattice-grid';
import type { Region } from './region';

type Block = 'nodes' | 'moves' | 'samples' | 'tables' | 'outward' | 'homeward' | 'guide' | 'masks' | 'ranges';

const PHASES = 4;
const SPARE_LEVELS = 8;
/** Further from the lattice's levels than this, the ground's exact height no longer matters. */
const GROUND_BEYOND_LEVELS = 150;
/** A real line can lie between two levels, so each height takes the least price within this share of a level. */
const LEVEL_SLACK = 0.25;
/** Each heading's turn costs this share of a cheap move, which keeps routes straight where nothing is gained. */
const TURN_PRICE_IN_MOVES = 0.02;

const CONTOUR_REACH_IN_RADII = 0.4;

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

export class Lattice {
  readonly memory: KernelMemory<Block>;
  /** The nodes that have levels, in the order of their numbers. */
  readonly active: number[] = [];
  /** By node: the lowest level, one past the highest, and the place of the lowest among all levels of all nodes. */
  readonly lows: Int32Array;
  readonly highs: Int32Array;
  readonly places: Int32Array;
  readonly placeCount: number = 0;
  /** By node, a bit for each heading whose move touches barred land, and what a metre of such a move costs. */
  readonly barred: Uint16Array;
  readonly barredPrice: number;
  readonly turnPrice: number;
  readonly risePrice: number;
  /** The height of level 0. */
  private readonly datum: number;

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
        const low = (this.lows[node] = Math.floor((range.low - from.level) / levelStep) & ~3);
        const high = (this.highs[node] = (Math.ceil((range.high - from.level) / levelStep) + 4) & ~3);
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

    this.memory = layOutMemory<Block>(space.kernels, {
      nodes: 16 * columns * rows,
      moves: 20 * HEADINGS,
      samples: 8 * 4 * columns * rows,
      tables: 4 * tableCount(space.prices) * PHASES * 2 * halfLength,
      outward: 4 * HEADINGS * this.placeCount,
      homeward: 4 * HEADINGS * this.placeCount,
      guide: 4 * this.placeCount,
      masks: 2 * columns * rows,
      ranges: 4 * HEADINGS * this.active.length,
    });
    const { prices } = space;
    this.turnPrice =
      TURN_PRICE_IN_MOVES * CELLS_PER_MOVE * cellSize * prices.cheapest + (prices.perRadian * Math.PI) / 8;
    this.risePrice = prices.perMetreOfRise * levelStep;
    this.barred = barredMoves(grid, this.active, space.raster);
    this.barredPrice = barredPriceOf(prices);
    this.writeShape();
    this.writeTables(halfLength);
    this.writeSamples(halfLength, -beyond, levels + beyond);
  }

  levelOf(height: number): number {
    return Math.round((height - this.datum) / this.grid.levelStep);
  }

  heightOf(level: number): number {
    return this.datum + level * this.grid.levelStep;
  }

  routePoint(node: number, level: number): RoutePoint {
    const { x, y } = this.grid.pointOf(node);
    return { x, y, level: this.heightOf(level) };
  }

  nodeOf({ x, y }: Point): number {
    return this.grid.nodeAt(x, y);
  }

  /** Of one metre of line at a ground sample. */
  priceAt(sample: number, level: number): number {
    const { at, floats, integers } = this.memory;
    const record = at.samples / 4 + 2 * sample;
    return floats[integers[record]! / 4 + level]! + floats[record + 1]!;
  }

  private writeShape(): void {
    const { grid } = this;
    const { at, floats, integers } = this.memory;
    integers.fill(0, at.nodes / 4, at.nodes / 4 + 4 * grid.columns * grid.rows);
    this.active.forEach((node, number) => {
      const record = at.nodes / 4 + 4 * node;
      integers[record] = this.lows[node]! | (this.highs[node]! << 16);
      integers[record + 1] = this.barred[node]!;
      integers[record + 2] = this.places[node]!;
      integers[record + 3] = number;
    });
    for (let heading = 0; heading < HEADINGS; heading++) {
      integers.set([grid.nodeOffset(heading), ...grid.sampleOffsets(heading)], at.moves / 4 + 5 * heading);
      floats[at.moves / 4 + 5 * heading + 4] = grid.sampleLength(heading);
    }
    this.space.kernels.setLatticeShape(
      grid.columns,
      grid.rows,
      at.nodes,
      at.moves,
      at.samples,
      grid.levelsPerMove,
      grid.headingsPerMove,
      this.turnPrice,
      this.risePrice,
      this.barredPrice,
    );
  }

  private writeTables(halfLength: number): void {
    const { levelStep, cellSize } = this.grid;
    const { prices } = this.space;
    let word = this.memory.at.tables / 4;
    for (let table = 0; table < tableCount(prices); table++) {
      const slope = table < SLOPE_CLASSES ? slopeOfClass(table) : 0;
      const slack = LEVEL_SLACK * levelStep + this.sidewaysSlack * slope * cellSize;
      for (let phase = 0; phase < PHASES; phase++) {
        for (let level = -halfLength; level < halfLength; level++) {
          const height = (level - phase / PHASES) * levelStep;
          const nearest = height - clamp(height, -slack, slack);
          this.memory.floats[word++] = Math.min(
            priceAt(prices, table, height),
            priceAt(prices, table, nearest),
          );
        }
      }
    }
  }

  /** Samples the ground wherever a move between two nodes with levels can pass. */
  private writeSamples(halfLength: number, lowestGround: number, highestGround: number): void {
    const { grid, space } = this;
    const { at, floats, integers } = this.memory;
    const needed = new Uint8Array(grid.columns * grid.rows);
    for (const node of this.active) {
      for (let row = -2; row <= 1; row++)
        needed.fill(1, node + row * grid.columns - 2, node + row * grid.columns + 2);
    }
    const [slopes, probe] = [new RasterProbe(space.raster), new PriceProbe(space)];
    const contourReach = CONTOUR_REACH_IN_RADII * space.limits.leastRadius;
    for (let node = needed.indexOf(1); node >= 0; node = needed.indexOf(1, node + 1)) {
      for (let corner = 0; corner < 4; corner++) {
        const column = (node % grid.columns) + (corner & 1) / 2;
        const row = Math.floor(node / grid.columns) + (corner >> 1) / 2;
        const [x, y] = [grid.xOf(column, row), grid.yOf(column, row)];
        probe.readOnSlope(x, y, hillsideSlope(slopes, x, y, contourReach));
        const level = clamp((probe.ground - this.datum) / grid.levelStep, lowestGround, highestGround);
        const ground = Math.round(level * PHASES);
        const tableRow = probe.table * PHASES + (ground & (PHASES - 1));
        const record = at.samples / 4 + 2 * (4 * row * grid.columns + 2 * column);
        integers[record] = at.tables + 4 * ((2 * tableRow + 1) * halfLength - Math.floor(ground / PHASES));
        floats[record + 1] = probe.land === MARGIN_LAND ? 0 : probe.surcharge;
      }
    }
  }
}
