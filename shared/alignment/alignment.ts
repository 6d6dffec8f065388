import type { Stretch } from './chainage';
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

export const FORCED_KINDS = ['earthwork', 'bridge', 'tunnel'] as const;

/** A stretch that the designer wants built in one way, whatever is cheapest. */
export interface ForcedWorks extends Stretch {
  kind: (typeof FORCED_KINDS)[number];
}

/** A railway line. Chainage is horizontal distance from the start of the plan. */
export interface Alignment {
  plan: Plan;
  profile: Profile;
  /** Only a line that was given its cant holds one; for the others it follows from the rules. */
  cant?: readonly CantPoint[];
  stationing?: Stationing;
  /** In order of chainage, and not overlapping. */
  works?: readonly ForcedWorks[];
}

/** The label of a chainage. */
export function labelledChainage({ stationing }: Pick<Alignment, 'stationing'>, chainage: number): number {
  const equation = stationing?.equations.findLast((candidate) => candidate.chainage <= chainage);
  return equation ? equation.ahead + chainage - equation.chainage : (stationing?.start ?? 0) + chainage;
}

/** The chainages that bear a label: none where an equation skips it, and several where one steps back over it. */
export function chainagesLabelled({ stationing }: Pick<Alignment, 'stationing'>, station: number): number[] {
  const runs = [{ chainage: 0, ahead: stationing?.start ?? 0 }, ...(stationing?.equations ?? [])];
  return runs.flatMap(({ chainage, ahead }, index) => {
    const at = chainage + station - ahead;
    const isOnRun =
      (index === 0 || at >= chainage - 1e-6) && at <= (runs[index + 1]?.chainage ?? Infinity) + 1e-6;
    return isOnRun ? at : [];
  });
}

/** The chainages at which the line's labels are whole multiples of `step`. */
export function roundChainages(alignment: Alignment, length: number, step: number): number[] {
  const breaks = (alignment.stationing?.equations ?? [])
    .map(({ chainage }) => chainage)
    .filter((at) => at > 0 && at < length);
  return [0, ...breaks].flatMap((from, index) => {
    const station = labelledChainage(alignment, from);
    const first = from + Math.ceil(station / step - 1e-9) * step - station;
    const count = Math.ceil(((breaks[index] ?? length + 1e-6) - first) / step);
    return Array.from({ length: Math.max(0, count) }, (_, serial) => first + serial * step);
  });
}
