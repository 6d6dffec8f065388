import type { Plan } from './plan';
import type { Profile } from './profile';

/** Cant changes linearly between points. It is in metres, and positive where the right rail is higher. */
export interface CantPoint {
  chainage: number;
  cant: number;
}

/** The labels of an imported line: they start at `start`, and jump to `ahead` at each equation. */
export interface Stationing {
  start: number;
  equations: readonly { chainage: number; ahead: number }[];
}

/** A railway line. Chainage is horizontal distance from the start of the plan. */
export interface Alignment {
  plan: Plan;
  profile: Profile;
  /** Only a line that was given its cant holds one; for the others it follows from the rules. */
  cant?: readonly CantPoint[];
  stationing?: Stationing;
}

/** The label of a chainage. */
export function stationAt({ stationing }: Pick<Alignment, 'stationing'>, chainage: number): number {
  const equation = stationing?.equations.findLast((candidate) => candidate.chainage <= chainage);
  return equation ? equation.ahead + chainage - equation.chainage : (stationing?.start ?? 0) + chainage;
}
