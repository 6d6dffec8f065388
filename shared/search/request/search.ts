import type { Alignment } from '../../alignment/alignment';
import type { Stretch } from '../../alignment/chainage';
import type { Point } from '../../base/geometry';
import type { Violation } from '../../check/violation';
import type { LineStretch } from '../../edit/replace-stretch';
import type { AdviceCost } from '../../evaluation/advice-cost';
import type { Evaluation } from '../../evaluation/evaluation';
import type { Problem } from '../../problem/problem';
import type { RasterFrame } from '../../terrain/ground';
import type { Message } from '../../text/message';
import type { Reason, Notes } from '../../text/said';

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

/** A search that starts from a line, or from a rough polyline. It changes nothing in the `locks`. */
export type Rework =
  /** Looks for a cheaper line nearby, or only for a cheaper profile; in the `stretch` alone if one is given. */
  | { kind: 'optimize' | 'profile'; line: Alignment; locks?: Stretch[]; stretch?: Stretch }
  /** Makes a small change that mends the violations that touch the `stretch`, or all of them. */
  | { kind: 'repair'; line: Alignment; locks?: Stretch[]; stretch?: Stretch }
  /** Sets the line out again on the problem's steps, as near to itself as it can. It may come back dearer. */
  | { kind: 'round'; line: Alignment; locks?: Stretch[]; stretch?: Stretch }
  /** `tolerance` is how far from the points the line may stray for a saving, in metres. */
  | { kind: 'fit'; points: Point[]; tolerance?: number };

export const DEFAULT_FIT_TOLERANCE = 10;

/** Where a line runs so near an edge that it would probably have crossed it. */
export interface EdgeContact extends Stretch {
  edge: 'terrain' | 'corridor';
}

export type { AdviceCost };

/** Its notes say what would surprise the designer: why it is so long, where it left a sketch, or what a repair left. */
export interface FoundLine extends Partial<Notes> {
  alignment: Alignment;
  evaluation: Evaluation;
  /** Those of the line that it was made from, at their new chainages. */
  locks?: Stretch[];
  edgeContacts?: EdgeContact[];
  adviceCosts?: AdviceCost[];
}

/** What stands in the way of a search, as far as that is plain beforehand. */
export interface Conflict {
  message: string;
  said: Message;
  /** If not, the search can run, but the designer should know. */
  blocking: boolean;
  at?: Point;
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
  /**
   * Legal lines that differ from each other, cheapest first; at least one. A rework gives one line, which keeps
   * any violations in the parts that it was not to change. `unchanged` says that it found nothing better.
   */
  | { found: true; stopped: boolean; lines: FoundLine[]; unchanged?: true }
  /** `reason` says which limit is in the way and what would help; `nearest` is the attempt that came closest. */
  | ({ found: false; stopped: boolean; nearest?: FoundLine } & Reason);

export const SWEPT_LIMITS = ['maxGradient', 'minRadius', 'simplicity'] as const;
export type SweptLimit = (typeof SWEPT_LIMITS)[number];

/** One value of a swept limit, in the units of a case file, with its cheapest line or the reason for none. */
export type SweepPoint = { value: number } & ({ line: FoundLine } | Reason);

export const FRONT_MEASURES = ['time', 'energy', 'carbon'] as const;
export type FrontMeasure = (typeof FRONT_MEASURES)[number];

/** `measure` is the mean seconds of a run, the kWh of one run each way, or tonnes of CO₂e. */
export interface FrontPoint {
  construction: number;
  measure: number;
  line: FoundLine;
}

/** How much dearer than the best route the best one through each place is. */
export interface CorridorMap {
  frame: RasterFrame;
  /** In per cent, south row first; null where it is over `greatest`, or out of the search's reach. */
  excess: (number | null)[];
  greatest: number;
}

/** A stretch of a line that is to be searched, and the problem of the whole line. */
export interface Part extends LineStretch {
  whole: Problem;
  /** The line's violations that are not all within the stretch, and so are not the search's to mend. */
  inherited: Violation[];
}
