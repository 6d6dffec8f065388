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
  /** Whether the limit was seen in that clause's own text. */
  confirmed?: boolean;
  /** The name of the zone, crossing or station concerned. */
  subject?: string;
}

export function violation(
  rule: string,
  { from, to }: { from: number; to: number },
  actual: number,
  limit: number,
): Violation {
  return { rule, from, to, actual, limit };
}
