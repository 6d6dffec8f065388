// The records of a lattice, for the kernels and lattice-memory.ts alike. Fields are counted in bytes.
//
// A node considers a run of levels, in whole vectors. A place is one level of one node; the places of all nodes are
// numbered in one row. A state is a place and the heading on which it was reached.
// A field holds a cost for each state: node by node, and within a node a column of its levels for each heading.
import { HALF_WORD_BYTES, WORD_BYTES } from './words';

export const HEADINGS = 16;
/** A set of headings has a bit for each, and so fills a half-word. */
export const ALL_HEADINGS = (1 << HEADINGS) - 1;

// The directions of a relaxation are quarter turns anticlockwise: along the columns' axis, along the rows' axis, and
// against each.
export const DIRECTIONS = 4;

// A node. One that is out of the search has no levels.
/** Half-words: its lowest level, and one past its highest. */
export const NODE_LOW = 0;
export const NODE_HIGH = 2;
/** Half-words: the sets of headings whose move touches barred land, and whose move crosses a river. */
export const NODE_BARRED = 4;
export const NODE_CROSSING = 6;
/** The place of its lowest level. */
export const NODE_PLACE = 8;
/** Its number among the nodes that have levels. */
export const NODE_NUMBER = 12;
export const NODE_BYTES = 16;

// The tolls of a numbered node, if the lattice has any.
/** The price of the whole move on each heading. */
export const TOLL_PRICES = 0;
/** A move that ends on the node under this level is deep in a tunnel, and pays none. */
export const TOLL_LEVEL = HEADINGS * WORD_BYTES;
export const TOLL_BYTES = TOLL_LEVEL + WORD_BYTES;

// A move, one for each heading.
export const SAMPLES_PER_MOVE = 3;
/** How many nodes further on it ends. */
export const MOVE_NODE = 0;
/** For each of its ground samples, how many samples further on that is. */
export const MOVE_SAMPLES = 4;
/** The length of line that each sample stands for. */
export const MOVE_LENGTH = MOVE_SAMPLES + SAMPLES_PER_MOVE * WORD_BYTES;
export const MOVE_BYTES = MOVE_LENGTH + WORD_BYTES;

// A ground sample. The samples make a grid of their own, finer than that of the nodes.
export const SAMPLES_PER_SIDE = 2;
/** The address of the price of a metre at level 0; those of the higher levels follow it. */
export const SAMPLE_PRICES = 0;
/** A price per metre that no level avoids. */
export const SAMPLE_SURCHARGE = 4;
export const SAMPLE_BYTES = 8;

// The moves that are pending, since the costs that they start from have fallen. Each node of the grid has a set of
// headings. Each numbered node has this record, of the levels concerned: two rows, with a half-word for each heading.
// Zeros mean no levels, and to take a maximum widens the range at either end.
/** `TOP_LEVEL` less the lowest level. */
export const PENDING_DEPTHS = 0;
/** One past the highest level. */
export const PENDING_HIGHS = HEADINGS * HALF_WORD_BYTES;
export const PENDING_BYTES = 2 * HEADINGS * HALF_WORD_BYTES;
export const TOP_LEVEL = 0xffff;
