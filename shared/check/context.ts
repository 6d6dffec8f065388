import type { CantPoint } from '../alignment/alignment';
import type { SampledLine } from '../alignment/sampled-line';
import type { Operation } from '../cost/operation';
import type { LandAlong } from '../land/land-along';
import type { Problem } from '../problem/problem';
import type { Limits } from '../rules/rules';
import type { Ground } from '../terrain/ground';
import type { Earthworks } from '../works/earthworks';
import type { Structure } from '../works/structures';
import type { Violation } from './violation';

/** What the checks look at. */
export interface CheckedLine {
  line: SampledLine;
  problem: Problem;
  ground: Ground;
  land: LandAlong;
  /** `EARTHWORK`, `BRIDGE` or `TUNNEL` at each sample. */
  works: Uint8Array;
  /** The bell measures none. */
  earthworks?: Earthworks;
  operation: Operation;
  structures: readonly Structure[];
  cant: readonly CantPoint[];
}

/** A check runs once with the hard limits, and once with the advisory ones. */
export type LimitCheck = (checked: CheckedLine, limits: Limits) => Iterable<Violation>;
