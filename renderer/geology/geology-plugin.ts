import type { Plugin } from '../frame/plugin';

/** The ground under the line: its materials and layers, and the pits and tips. */
export default {} satisfies Plugin;
