import type { Violation } from '../rules/violation';

/** What the one checker and the one evaluator say of a line. */
export interface Evaluation {
  cost: number;
  length: number;
  violations: Violation[];
  /** Advisory limits that are exceeded; the line is legal all the same. */
  warnings: Violation[];
}
