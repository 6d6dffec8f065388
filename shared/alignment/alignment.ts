import type { Plan } from './plan';
import type { Profile } from './profile';

/** Cant changes linearly between points. It is in metres, and positive where the right rail is higher. */
export interface CantPoint {
  chainage: number;
  cant: number;
}

/** A railway line. Chainage is horizontal distance from the start of the plan. */
export interface Alignment {
  plan: Plan;
  profile: Profile;
  /** Only a line that was given its cant holds one; for the others it follows from the rules. */
  cant?: readonly CantPoint[];
}
