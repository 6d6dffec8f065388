import type { BellCosts } from '../cost/bell';
import type { Point } from '../geometry';
import type { Rules } from '../rules/rules';

export interface LineEnd extends Point {
  level: number;
}

/** A polygon that the centre line may not enter: its outline, then its holes. Rings close by themselves. */
export interface Zone {
  name: string;
  rings: Point[][];
}

/** What a line must do, in project coordinates, metres and ratios, with every preset and default filled in. */
export interface Problem {
  from: LineEnd;
  to: LineEnd;
  rules: Rules;
  costs: BellCosts;
  zones: Zone[];
}
