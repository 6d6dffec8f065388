// Writes and reads the records of lattice-records.ts, so that no other TypeScript knows an address.
import { layOutMemory, type KernelMemory } from './kernel-memory';
import type { Kernels } from './kernels';
import { HEADINGS } from './lattice-records';
import { HALF_WORD_BYTES, LANES, WORD_BYTES } from './words';
import * as records from './lattice-records';

/** The costs from the start of the line, or from its end. */
export type FieldName = 'outward' | 'homeward';

type Block =
  | FieldName
  | 'nodes'
  | 'moves'
  | 'samples'
  | 'tables'
  | 'tolls'
  | 'guide'
  | 'pendingHeadings'
  | 'pendingLevels';

/** Which levels each node of the grid considers. */
export interface NodeLevels {
  /** The nodes that have levels, in the order of their numbers. */
  readonly active: readonly number[];
  /** By node: the lowest level, one past the highest, and the place of the lowest among all levels of all nodes. */
  readonly lows: Int32Array;
  readonly highs: Int32Array;
  readonly places: Int32Array;
  readonly placeCount: number;
}

/** The grid and its moves. */
export interface LatticeShape {
  readonly columns: number;
  readonly rows: number;
  readonly levelsPerMove: number;
  readonly headingsPerMove: number;
  nodeOffset(heading: number): number;
  sampleOffsets(heading: number): number[];
  sampleLength(heading: number): number;
}

export interface MovePrices {
  /** By node, the set of headings whose move touches barred land, and what a metre of such a move costs. */
  readonly barred: Uint16Array;
  readonly barredPrice: number;
  /** The same for a move that crosses a river. */
  readonly crossing: Uint16Array;
  readonly crossingPrice: number;
  /** By a node's number: the price of its move on each heading, and the lowest level at which a move to it pays. */
  readonly tolls?: { prices: Float32Array; levels: Int32Array };
  /** Of turning by one heading, and of rising or falling by one level. */
  readonly turnPrice: number;
  readonly risePrice: number;
}

/** The ground lies between levels, so a price table has a row for each phase, or quarter of a level. */
const PHASES = 4;

/** The lowest level of the vector that holds this one. */
export function vectorStart(level: number): number {
  return level & -LANES;
}

export class LatticeMemory {
  private readonly memory: KernelMemory<Block>;
  private readonly halfWords: Uint16Array;

  /** Each price table covers the levels within `halfLength` of the ground. */
  constructor(
    private readonly kernels: Kernels,
    private readonly shape: LatticeShape,
    private readonly levels: NodeLevels,
    private readonly tables: { count: number; halfLength: number },
  ) {
    const nodes = shape.columns * shape.rows;
    const field = HEADINGS * levels.placeCount * WORD_BYTES;
    this.memory = layOutMemory<Block>(kernels, {
      nodes: nodes * records.NODE_BYTES,
      moves: HEADINGS * records.MOVE_BYTES,
      samples: nodes * records.SAMPLES_PER_SIDE ** 2 * records.SAMPLE_BYTES,
      tables: tables.count * PHASES * 2 * tables.halfLength * WORD_BYTES,
      tolls: levels.active.length * records.TOLL_BYTES,
      outward: field,
      homeward: field,
      guide: levels.placeCount * WORD_BYTES,
      pendingHeadings: nodes * HALF_WORD_BYTES,
      pendingLevels: levels.active.length * records.PENDING_BYTES,
    });
    this.halfWords = new Uint16Array(this.memory.floats.buffer);
  }

  writeShape({
    barred,
    barredPrice,
    crossing,
    crossingPrice,
    tolls,
    turnPrice,
    risePrice,
  }: MovePrices): void {
    const { shape, halfWords } = this;
    const { active, lows, highs, places } = this.levels;
    const { at, floats, integers } = this.memory;
    this.clear(at.nodes, lows.length * records.NODE_BYTES);
    active.forEach((node, number) => {
      const record = at.nodes + node * records.NODE_BYTES;
      halfWords[(record + records.NODE_LOW) / HALF_WORD_BYTES] = lows[node]!;
      halfWords[(record + records.NODE_HIGH) / HALF_WORD_BYTES] = highs[node]!;
      halfWords[(record + records.NODE_BARRED) / HALF_WORD_BYTES] = barred[node]!;
      halfWords[(record + records.NODE_CROSSING) / HALF_WORD_BYTES] = crossing[node]!;
      integers[(record + records.NODE_PLACE) / WORD_BYTES] = places[node]!;
      integers[(record + records.NODE_NUMBER) / WORD_BYTES] = number;
      if (!tolls) return;
      const own = at.tolls + number * records.TOLL_BYTES;
      floats.set(
        tolls.prices.subarray(number * HEADINGS, (number + 1) * HEADINGS),
        (own + records.TOLL_PRICES) / WORD_BYTES,
      );
      integers[(own + records.TOLL_LEVEL) / WORD_BYTES] = tolls.levels[number]!;
    });
    for (let heading = 0; heading < HEADINGS; heading++) {
      const record = at.moves + heading * records.MOVE_BYTES;
      integers[(record + records.MOVE_NODE) / WORD_BYTES] = shape.nodeOffset(heading);
      integers.set(shape.sampleOffsets(heading), (record + records.MOVE_SAMPLES) / WORD_BYTES);
      floats[(record + records.MOVE_LENGTH) / WORD_BYTES] = shape.sampleLength(heading);
    }
    this.kernels.setLatticeShape(
      shape.columns,
      shape.rows,
      at.nodes,
      at.moves,
      at.samples,
      shape.levelsPerMove,
      shape.headingsPerMove,
      turnPrice,
      risePrice,
      barredPrice,
      crossingPrice,
      tolls ? at.tolls : 0,
    );
  }

  /** `priceAt` gives the price of a metre of line that is so many levels over the ground. */
  writeTable(table: number, priceAt: (levels: number) => number): void {
    const { halfLength } = this.tables;
    for (let phase = 0; phase < PHASES; phase++) {
      const middle = this.middleOfRow(table, phase) / WORD_BYTES;
      for (let level = -halfLength; level < halfLength; level++)
        this.memory.floats[middle + level] = priceAt(level - phase / PHASES);
    }
  }

  /** `groundLevel` need not be a whole one. */
  writeSample(sample: number, groundLevel: number, table: number, surcharge: number): void {
    const { at, floats, integers } = this.memory;
    const record = at.samples + sample * records.SAMPLE_BYTES;
    const phases = Math.round(groundLevel * PHASES);
    const level = Math.floor(phases / PHASES);
    integers[(record + records.SAMPLE_PRICES) / WORD_BYTES] =
      this.middleOfRow(table, phases - level * PHASES) - level * WORD_BYTES;
    floats[(record + records.SAMPLE_SURCHARGE) / WORD_BYTES] = surcharge;
  }

  /** Of one metre of line at a ground sample. */
  priceAt(sample: number, level: number): number {
    const { at, floats, integers } = this.memory;
    const record = at.samples + sample * records.SAMPLE_BYTES;
    const prices = integers[(record + records.SAMPLE_PRICES) / WORD_BYTES]! / WORD_BYTES;
    return floats[prices + level]! + floats[(record + records.SAMPLE_SURCHARGE) / WORD_BYTES]!;
  }

  /** A view of a field's costs, to be read by `stateIndex`. */
  costsOf(field: FieldName): Float32Array {
    const first = this.memory.at[field] / WORD_BYTES;
    return this.memory.floats.subarray(first, first + HEADINGS * this.levels.placeCount);
  }

  stateIndex(node: number, heading: number, level: number): number {
    const { lows, highs, places } = this.levels;
    return HEADINGS * places[node]! + heading * (highs[node]! - lows[node]!) + level - lows[node]!;
  }

  /** Sets the kernel to work on a field, with only the moves from one place pending. `costsToGo` is by place. */
  startField(field: FieldName, costsToGo: Float32Array, node: number, level: number): void {
    const { at, floats } = this.memory;
    const { active, lows } = this.levels;
    floats.set(costsToGo, at.guide / WORD_BYTES);
    this.clear(at.pendingHeadings, lows.length * HALF_WORD_BYTES);
    this.clear(at.pendingLevels, active.length * records.PENDING_BYTES);
    this.halfWords[at.pendingHeadings / HALF_WORD_BYTES + node] = records.ALL_HEADINGS;
    const record = at.pendingLevels + active.indexOf(node) * records.PENDING_BYTES;
    const depths = (record + records.PENDING_DEPTHS) / HALF_WORD_BYTES;
    const highs = (record + records.PENDING_HIGHS) / HALF_WORD_BYTES;
    this.halfWords.fill(records.TOP_LEVEL - vectorStart(level), depths, depths + HEADINGS);
    this.halfWords.fill(vectorStart(level) + LANES, highs, highs + HEADINGS);
    this.kernels.setLatticeField(at[field], at.guide, at.pendingHeadings, at.pendingLevels);
  }

  /** For each place of the field last started, the least cost on any heading. It ends the work on that field. */
  leastByPlace(): Float32Array {
    const { at, floats } = this.memory;
    this.kernels.leastByPlace(at.guide);
    return floats.slice(at.guide / WORD_BYTES, at.guide / WORD_BYTES + this.levels.placeCount);
  }

  /** The address of the price at the level just under the ground, or on it. */
  private middleOfRow(table: number, phase: number): number {
    const row = table * PHASES + phase;
    return this.memory.at.tables + (2 * row + 1) * this.tables.halfLength * WORD_BYTES;
  }

  private clear(address: number, bytes: number): void {
    this.halfWords.fill(0, address / HALF_WORD_BYTES, (address + bytes) / HALF_WORD_BYTES);
  }
}
