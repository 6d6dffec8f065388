/** A broken rule. Gradients are ratios here; the edges show them per mille. */
export interface Violation {
  rule: string;
  /** The chainages between which the rule is broken; equal for a fault at a point. */
  from: number;
  to: number;
  /** The worst value in that stretch. */
  actual: number;
  limit: number;
  /** Where the limit comes from, if the rule set says. */
  clause?: string;
}
