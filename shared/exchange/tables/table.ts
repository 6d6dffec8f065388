/** Null is an empty cell. */
export type Cell = string | number | null;

export interface Table {
  title: string;
  columns: string[];
  rows: Cell[][];
}

export const rounded = (value: number, decimals = 3): number | null =>
  Number.isFinite(value) ? Number(value.toFixed(decimals)) + 0 : null;
