// The records of the level band, for ../kernels/level-band.ts and band-memory.ts alike. Fields are counted in words.
import { LANES, WORD_BYTES } from './words';

/** The levels that a step considers. */
export const BAND = 64;

// A price table gives the price of a metre of line at each level over the ground. The ground lies between levels, so
// the table has a row for each phase, or eighth of a level. A row runs from `-halfLength` up to `halfLength`.
export const PHASE_BITS = 3;
export const PHASES = 1 << PHASE_BITS;

// A step: some 30 m of plan.
/** The lowest level of its band. */
export const STEP_BASE = 0;
/** In phases. */
export const STEP_GROUND = 1;
/** The address of its price table. */
export const STEP_TABLE = 2;
export const STEP_LENGTH = 3;
/** A price that no level avoids. */
export const STEP_SURCHARGE = 4;
/** How much of a level the gradient lets it climb: one at most. */
export const STEP_REACH = 5;
/** A price that the levels under `STEP_TOLLED_LEVEL` avoid. */
export const STEP_TOLL = 6;
export const STEP_TOLLED_LEVEL = 7;
export const STEP_WORDS = 8;
export const STEP_BYTES = STEP_WORDS * WORD_BYTES;

// A column: the least cost of getting to each level of a step's band.
/** The lowest level of the band. */
export const COLUMN_BASE = 0;
/** The reach saved up towards the next whole level. */
export const COLUMN_SAVED = 1;
/** 1 if the step could change level. */
export const COLUMN_CLIMBED = 2;
/** Costs for so many levels beyond each edge, so that the next band can be read in place if it has moved little. */
export const PADDING = LANES;
/** The three fields above take up one vector. */
export const COLUMN_COSTS = LANES + PADDING;
export const COLUMN_BYTES = (COLUMN_COSTS + BAND + PADDING) * WORD_BYTES;

// The kernel's scratch columns: two that a run writes by turns, and one for a band that has moved far.
export const SCRATCH_MOVED = 2;
export const SCRATCH_COLUMNS = 3;
