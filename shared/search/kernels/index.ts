// The search's inner loops, in AssemblyScript. They never allocate: ../memory lays out their records and fills them.
// A `v128` holds the costs of four neighbouring levels, and `f32x4.pmin` takes the lesser at each.
export { recentreBands } from './band-trace';
export { setBandPrices, startColumn } from './band-column';
export { joinColumns, runBackward, runForward } from './level-band';
export { leastByPlace, setLatticeField, setLatticeShape } from './lattice';
export { relaxLattice } from './relax-lattice';
