// The files named `*-records.ts` are compiled twice, with this one: by AssemblyScript into the kernels, and by
// TypeScript into the code that feeds them. So they hold only whole-number constants.

/** An integer, a price or an address takes one word. */
export const WORD_BYTES = 4;
export const HALF_WORD_BYTES = 2;

/** The kernels work on so many neighbouring levels at once, as the lanes of one vector. */
export const LANES = 4;
export const VECTOR_BYTES = LANES * WORD_BYTES;
