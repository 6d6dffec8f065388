// The search's inner loops, in AssemblyScript. They never allocate: the caller lays out the memory.
export {
  joinColumns,
  recentreBands,
  runBackward,
  runForward,
  setBandPrices,
  startColumn,
} from './level-band';
export { leastByPlace, setLatticeField, setLatticeShape, relaxLattice } from './lattice';
