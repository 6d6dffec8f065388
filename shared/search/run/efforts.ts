import type { RouteSearch } from '../corridor/find-routes';
import type { Polish } from '../finish/polish';
import type { Cooling } from '../refine/anneal';
import type { Effort } from '../request/search';

/** One generation: `lines` children of the `parents` cheapest drafts so far, each spliced and then annealed. */
export interface Generation extends Cooling {
  parents: number;
  lines: number;
  /**
   * A child is annealed in about so many portions side by side, which are cut anew for each round. Hot
   * generations are cut least, since no portion can take over another's share of a long climb.
   */
  portions: number;
  rounds: number;
}

/** Effort is counted in work, never in seconds or threads, so that a search can be repeated exactly. */
export interface Workload {
  /** How many lattices are explored, each at its own angle. */
  explorations: number;
  exploration: Omit<RouteSearch, 'skew' | 'sidewaysSlack'>;
  /** For each route of each exploration. */
  firstCooling: Cooling;
  generations: Generation[];
  profileRounds: number;
  /** How often the plan and the exact profile of the best lines are suited to each other. */
  settlings: number;
  polish: Polish;
  /** Independent runs of the midpoint method. */
  midpointRuns: number;
}

export const WORKLOADS: Record<Effort, Workload> = {
  quick: {
    explorations: 2,
    exploration: { states: 3e6, passes: 4, count: 2 },
    firstCooling: { laps: 18, hottest: 30, coldest: 6 },
    generations: [{ parents: 1, lines: 1, portions: 2, rounds: 3, laps: 90, hottest: 14, coldest: 1 }],
    profileRounds: 7,
    settlings: 0,
    polish: { passes: 5, moves: 20 },
    midpointRuns: 6,
  },
  normal: {
    explorations: 4,
    exploration: { states: 11e6, passes: 5, count: 4 },
    firstCooling: { laps: 60, hottest: 40, coldest: 6 },
    generations: [
      { parents: 6, lines: 6, portions: 1, rounds: 1, laps: 120, hottest: 35, coldest: 4 },
      { parents: 3, lines: 4, portions: 1, rounds: 1, laps: 150, hottest: 25, coldest: 2 },
      { parents: 1, lines: 2, portions: 8, rounds: 4, laps: 140, hottest: 5, coldest: 0.5 },
    ],
    profileRounds: 36,
    settlings: 2,
    polish: { passes: 5, moves: 80 },
    midpointRuns: 18,
  },
  thorough: {
    explorations: 8,
    exploration: { states: 24e6, passes: 5, count: 6 },
    firstCooling: { laps: 100, hottest: 40, coldest: 6 },
    generations: [
      { parents: 16, lines: 16, portions: 1, rounds: 1, laps: 300, hottest: 40, coldest: 4 },
      { parents: 8, lines: 12, portions: 1, rounds: 1, laps: 400, hottest: 35, coldest: 3 },
      { parents: 4, lines: 8, portions: 2, rounds: 4, laps: 400, hottest: 25, coldest: 2 },
      { parents: 1, lines: 4, portions: 4, rounds: 6, laps: 300, hottest: 5, coldest: 0.5 },
    ],
    profileRounds: 80,
    settlings: 6,
    polish: { passes: 6, moves: 400 },
    midpointRuns: 64,
  },
};

/** The first, rough line of every corridor search. */
export const SCOUTING: {
  exploration: RouteSearch;
  cooling: Cooling;
  profileRounds: number;
  bridgeMargin: number;
} = {
  exploration: { states: 1e6, passes: 2, skew: 0, sidewaysSlack: 0.3, count: 1 },
  cooling: { laps: 10, hottest: 20, coldest: 5 },
  profileRounds: 2,
  /** A rough plan is often short of its climb, and would make that up by standing too high. In metres. */
  bridgeMargin: 4,
};
