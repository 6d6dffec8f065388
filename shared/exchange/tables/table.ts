import { InputError } from '../../text/input-error';
import { say } from '../../text/message';

/** A spreadsheet holds about this many rows. */
const MOST_ROWS = 1_000_000;

/** Null is an empty cell. */
export type Cell = string | number | null;

export interface Table {
  title: string;
  columns: string[];
  rows: Cell[][];
}

export function assertFewRows(length: number, step: number): void {
  if (length / step > MOST_ROWS) throw new InputError(say('unexported.shortStep', { step }));
}

export const rounded = (value: number, decimals = 3): number | null =>
  Number.isFinite(value) ? Number(value.toFixed(decimals)) + 0 : null;
