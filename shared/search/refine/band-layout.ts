// The records of kernels/level-band.ts, in 32-bit words, and the price tables that it reads.
import { priceAt, tableCount, TABULATED_HEIGHT, type SearchPrices } from '../space/search-prices';

export const BAND = 64;
export const PHASES = 8;

export const STEP_BASE = 0;
export const STEP_GROUND = 1;
export const STEP_TABLE = 2;
export const STEP_LENGTH = 3;
export const STEP_SURCHARGE = 4;
export const STEP_REACH = 5;
export const STEP_WORDS = 6;
export const STEP_BYTES = 4 * STEP_WORDS;
export const COLUMN_BYTES = 4 * (BAND + 12);

export interface BandTables {
  /** For each of the search's price tables, a row for each phase; in that, a price for each level. */
  values: Float32Array;
  halfLength: number;
  bytesPerTable: number;
}

export function bandTables(prices: SearchPrices, levelStep: number): BandTables {
  const halfLength = Math.ceil(TABULATED_HEIGHT / levelStep) + BAND;
  const tables = tableCount(prices);
  const values = new Float32Array(tables * PHASES * 2 * halfLength);
  let index = 0;
  for (let table = 0; table < tables; table++) {
    for (let phase = 0; phase < PHASES; phase++) {
      for (let level = -halfLength; level < halfLength; level++) {
        values[index++] = priceAt(prices, table, (level - phase / PHASES) * levelStep);
      }
    }
  }
  return { values, halfLength, bytesPerTable: values.byteLength / tables };
}
