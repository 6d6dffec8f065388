import type { CantPoint } from '../../alignment/alignment';
import type { SampledLine } from '../../alignment/sampled-line';
import type { Structure } from '../../cost/structures';
import type { Problem } from '../../project/problem';
import type { Ground } from '../../terrain/ground';
import type { Limits } from '../rules';
import type { Violation } from '../violation';

/** What the checks look at. */
export interface CheckedLine {
  line: SampledLine;
  problem: Problem;
  ground: Ground;
  structures: readonly Structure[];
  cant: readonly CantPoint[];
}

/** A check runs once with the hard limits, and once with the advisory ones. */
export type LimitCheck = (checked: CheckedLine, limits: Limits) => Iterable<Violation>;
