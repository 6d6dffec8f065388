import type { Bend } from './bends';

/** A legal plan with a rough profile: what the search passes between its stages. */
export interface Draft {
  bends: Bend[];
  /** For each bend but the last, evenly spaced levels along its curve and the straight after it; at least one. */
  levels: Float32Array[];
}

export interface PricedDraft extends Draft {
  /** The search's own estimate, with its penalties. Never reported. */
  estimate: number;
}

export function byEstimate(a: PricedDraft, b: PricedDraft): number {
  return a.estimate - b.estimate;
}
