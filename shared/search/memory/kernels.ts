/** What `kernels/index.ts` exports. Every address is a byte offset into `memory`. */
export interface Kernels {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };

  setBandPrices(scratch: number, tableHalfLength: number, perRise: number, perMiss: number): void;
  startColumn(column: number, level: number): void;
  runForward(steps: number, count: number, from: number, to: number): void;
  runBackward(steps: number, count: number, from: number, to: number): void;
  joinColumns(forward: number, backward: number): number;
  recentreBands(steps: number, count: number, start: number, end: number, columns: number): void;

  setLatticeShape(
    columns: number,
    rows: number,
    nodes: number,
    moves: number,
    samples: number,
    levelsPerMove: number,
    headingsPerMove: number,
    perTurn: number,
    perRise: number,
    perBarredMetre: number,
    perCrossingMetre: number,
    tolls: number,
  ): void;
  setLatticeField(costs: number, costsToGo: number, pendingHeadings: number, pendingLevels: number): void;
  relaxLattice(direction: number, bound: number): number;
  leastByPlace(least: number): void;
}
