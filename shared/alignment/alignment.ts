import type { Plan } from './plan';
import type { Profile } from './profile';

/** A railway line. Chainage is horizontal distance from the start of the plan. */
export interface Alignment {
  plan: Plan;
  profile: Profile;
}
