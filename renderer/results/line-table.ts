import type { Stretch } from '../../shared/alignment/chainage';
import type { Field } from '../edit/fields';

export type Cell = string | Field;

export interface LineTable {
  columns: { title: string; words?: boolean }[];
  /** A click on a row goes to its stretch, and may also `pick` what it stands for. */
  rows: (Stretch & { cells: Cell[]; pick?: () => unknown; isMarked?: boolean })[];
  /** What to say if it has no rows. */
  empty?: string;
}

export const words = (title: string) => ({ title, words: true });
export const figures = (title: string, unit?: string) => ({ title: unit ? `${title}, ${unit}` : title });
