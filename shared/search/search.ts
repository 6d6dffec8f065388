import type { Alignment } from '../alignment/alignment';
import type { Evaluation } from '../project/evaluation';

export const METHODS = ['corridor', 'midpoint'] as const;
export const EFFORTS = ['quick', 'normal', 'thorough'] as const;

export type Method = (typeof METHODS)[number];
export type Effort = (typeof EFFORTS)[number];

/** With the problem, these decide the line: the number of threads does not. */
export interface SearchSettings {
  method: Method;
  effort: Effort;
  seed: number;
  /** The most lines to return. */
  alternatives: number;
}

export const DEFAULT_SETTINGS: SearchSettings = {
  method: 'corridor',
  effort: 'normal',
  seed: 1,
  alternatives: 1,
};

export interface FoundLine {
  alignment: Alignment;
  evaluation: Evaluation;
}

export interface SearchProgress {
  stage: 'terrain' | 'corridors' | 'refining';
  /** Of the whole search, from 0 to 1. */
  fraction: number;
}

export interface SearchListener {
  onProgress?: (progress: SearchProgress) => void;
  /** Called with each legal line that is cheaper than all before it. */
  onLine?: (line: FoundLine) => void;
}

export type SearchOutcome =
  /** Legal lines that differ from each other, cheapest first; at least one. */
  | { found: true; stopped: boolean; lines: FoundLine[] }
  /** `reason` says which limit is in the way and what would help; `nearest` is the attempt that came closest. */
  | { found: false; stopped: boolean; reason: string; nearest?: FoundLine };
