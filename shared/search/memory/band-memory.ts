// Writes and reads the records of band-records.ts, so that no other TypeScript knows where a field lies.
import {
  BAND,
  COLUMN_BYTES,
  PHASES,
  SCRATCH_COLUMNS,
  STEP_BASE,
  STEP_BYTES,
  STEP_GROUND,
  STEP_LENGTH,
  STEP_REACH,
  STEP_SURCHARGE,
  STEP_TABLE,
  STEP_TOLL,
  STEP_TOLLED_LEVEL,
  STEP_WORDS,
} from './band-records';
import { layOutMemory, type KernelMemory } from './kernel-memory';
import type { Kernels } from './kernels';
import { WORD_BYTES } from './words';

export interface BandTables {
  count: number;
  /** Each table covers so many levels over the ground, and as many under it. */
  halfLength: number;
  /** Of a metre of line that is so many levels over the ground. */
  priceAt(table: number, levels: number): number;
}

/** A row of step records. Ground is in phases; a table is named by its number. */
export class Steps {
  private readonly floats: Float32Array;
  private readonly integers: Int32Array;
  private readonly firstWord: number;
  private readonly firstTable: number;

  constructor(
    { at, floats, integers }: KernelMemory<'tables'>,
    address: number,
    private readonly tableBytes: number,
  ) {
    [this.floats, this.integers] = [floats, integers];
    this.firstWord = address / WORD_BYTES;
    this.firstTable = at.tables;
  }

  addressOf(step: number): number {
    return this.wordOf(step) * WORD_BYTES;
  }

  setGround(step: number, ground: number, table: number): void {
    this.integers[this.wordOf(step) + STEP_GROUND] = ground;
    this.setTable(step, table);
  }

  setTable(step: number, table: number): void {
    this.integers[this.wordOf(step) + STEP_TABLE] = this.firstTable + table * this.tableBytes;
  }

  tableOf(step: number): number {
    return (this.integers[this.wordOf(step) + STEP_TABLE]! - this.firstTable) / this.tableBytes;
  }

  setRun(step: number, length: number, surcharge: number, reach: number): void {
    const word = this.wordOf(step);
    this.floats[word + STEP_LENGTH] = length;
    this.floats[word + STEP_SURCHARGE] = surcharge;
    this.floats[word + STEP_REACH] = reach;
    this.floats[word + STEP_TOLL] = 0;
  }

  /** After `setRun`. The levels from `lowest` up pay it. */
  setToll(step: number, toll: number, lowest: number): void {
    const word = this.wordOf(step);
    this.floats[word + STEP_TOLL] = toll;
    this.integers[word + STEP_TOLLED_LEVEL] = Math.ceil(lowest);
  }

  addSurcharge(step: number, price: number): void {
    this.floats[this.wordOf(step) + STEP_SURCHARGE]! += price;
  }

  limitReach(step: number, reach: number): void {
    const word = this.wordOf(step) + STEP_REACH;
    this.floats[word] = Math.min(this.floats[word]!, reach);
  }

  /** The level in the middle of a step's band. */
  centreOf(step: number): number {
    return this.integers[this.wordOf(step) + STEP_BASE]! + BAND / 2;
  }

  setCentre(step: number, level: number): void {
    this.integers[this.wordOf(step) + STEP_BASE] = level - BAND / 2;
  }

  /** Copies the steps of `source`, which may be this row, from `first` up to `end`. */
  copyIn(target: number, source: Steps, first: number, end: number): void {
    this.integers.copyWithin(this.wordOf(target), source.wordOf(first), source.wordOf(end));
  }

  private wordOf(step: number): number {
    return this.firstWord + step * STEP_WORDS;
  }
}

type Block = 'tables' | 'scratch' | 'steps' | 'trialSteps' | 'forward' | 'backward' | 'trial' | 'trace';

/** Room for a line and one trial change to it. A column is known to its users by its address alone. */
export class BandMemory {
  readonly steps: Steps;
  readonly trialSteps: Steps;
  readonly trialColumn: number;
  /** Room for a column at every step. */
  readonly trace: number;
  private readonly at: Record<Block, number>;
  private readonly halfLength: number;

  constructor(
    private readonly kernels: Kernels,
    tables: BandTables,
    most: { steps: number; pieces: number },
  ) {
    const halfLength = (this.halfLength = tables.halfLength);
    const tableBytes = PHASES * 2 * halfLength * WORD_BYTES;
    const memory = layOutMemory<Block>(kernels, {
      tables: tables.count * tableBytes,
      scratch: SCRATCH_COLUMNS * COLUMN_BYTES,
      steps: most.steps * STEP_BYTES,
      trialSteps: most.steps * STEP_BYTES,
      forward: (most.pieces + 1) * COLUMN_BYTES,
      backward: (most.pieces + 1) * COLUMN_BYTES,
      trial: COLUMN_BYTES,
      trace: most.steps * COLUMN_BYTES,
    });
    const at = (this.at = memory.at);
    this.steps = new Steps(memory, at.steps, tableBytes);
    this.trialSteps = new Steps(memory, at.trialSteps, tableBytes);
    [this.trialColumn, this.trace] = [at.trial, at.trace];

    let word = at.tables / WORD_BYTES;
    for (let table = 0; table < tables.count; table++) {
      for (let phase = 0; phase < PHASES; phase++) {
        for (let level = -halfLength; level < halfLength; level++)
          memory.floats[word++] = tables.priceAt(table, level - phase / PHASES);
      }
    }
  }

  /** Of one level of rise or fall, and of one level that is out of reach. */
  setPrices(perRise: number, perMiss: number): void {
    this.kernels.setBandPrices(this.at.scratch, this.halfLength, perRise, perMiss);
  }

  /** The column so many pieces from the start of the line. */
  forwardColumn(pieces: number): number {
    return this.at.forward + pieces * COLUMN_BYTES;
  }

  /** The column so many pieces from its end. */
  backwardColumn(pieces: number): number {
    return this.at.backward + pieces * COLUMN_BYTES;
  }
}
