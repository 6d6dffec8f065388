const STEPS = 6;
/** A river's slope falls with this power of the area that it drains (Flint's law). */
const CONCAVITY = 0.45;
const HEIGHT_CLASSES = 2048;

/** The lowest cell of each edge, where the rivers leave. */
function outletsOf(heights: Float32Array, side: number): number[] {
  const edges = [
    [0, 1],
    [0, side],
    [side - 1, side],
    [(side - 1) * side, 1],
  ] as const;
  const lowest = edges.map(([first, stride]) =>
    Array.from({ length: side }, (_, along) => first + along * stride).reduce((a, b) =>
      heights[b]! < heights[a]! ? b : a,
    ),
  );
  return [...new Set(lowest)];
}

/**
 * Floods the grid from the outlets, lowest cell first (Barnes's priority-flood), and so finds for each cell the
 * neighbour that it drains to. Returns the cells from the outlets upstream.
 */
function drain(heights: Float32Array, side: number, outlets: number[], receivers: Int32Array): number[] {
  const waiting = Array.from({ length: HEIGHT_CLASSES + 1 }, (): number[] => []);
  const highest = heights.reduce((a, b) => Math.max(a, b));
  receivers.fill(-1);
  for (const outlet of outlets) waiting[0]!.push((receivers[outlet] = outlet));
  const order: number[] = [];
  for (let level = 0; level <= HEIGHT_CLASSES;) {
    const cell = waiting[level]!.shift();
    if (cell === undefined) {
      level++;
      continue;
    }
    order.push(cell);
    for (let step = 0; step < 9; step++) {
      const column = (cell % side) + (step % 3) - 1;
      const neighbour = cell + (Math.floor(step / 3) - 1) * side + (step % 3) - 1;
      if (column < 0 || column === side || receivers[neighbour] !== -1) continue;
      receivers[neighbour] = cell;
      const heightClass = Math.floor((heights[neighbour]! / highest) * HEIGHT_CLASSES);
      waiting[heightClass]!.push(neighbour);
      // Past a sill the flood runs down the floor of the hollow, as the river will.
      level = Math.min(level, heightClass);
    }
  }
  return order;
}

/** Soil creep: moves each cell half way to the mean of its neighbours. */
function creep(heights: Float32Array, side: number): void {
  const before = heights.slice();
  before.forEach((own, cell) => {
    const [west, east] = [
      cell % side > 0 ? before[cell - 1]! : own,
      cell % side < side - 1 ? before[cell + 1]! : own,
    ];
    heights[cell] = own / 2 + (west + east + (before[cell - side] ?? own) + (before[cell + side] ?? own)) / 8;
  });
}

/**
 * Turns a square of noise from 0 to 1, in place, into the land that rivers would leave if the noise were the rate
 * at which the rock rises: valleys that branch, with steep sides where it rises fast. The heights stay near 0 to 1.
 */
export function erode(heights: Float32Array, side: number): void {
  const noise = heights.slice();
  const outlets = outletsOf(noise, side);
  const receivers = new Int32Array(heights.length);
  const areas = new Float32Array(heights.length);
  const settled = new Float32Array(heights.length);
  for (let step = 0; step < STEPS; step++) {
    const order = drain(heights, side, outlets, receivers);
    areas.fill(1);
    for (const cell of order.toReversed()) areas[receivers[cell]!]! += areas[cell]!;
    for (const cell of order) {
      const receiver = receivers[cell]!;
      const run = [1, side].includes(Math.abs(cell - receiver)) ? 1 : Math.SQRT2;
      settled[cell] =
        receiver === cell
          ? 0
          : settled[receiver]! + (run * (0.06 + noise[cell]! ** 2)) / areas[cell]! ** CONCAVITY;
    }
    const highest = settled.reduce((a, b) => Math.max(a, b));
    heights.forEach((height, cell) => (heights[cell] = 0.6 * height + (0.4 * settled[cell]!) / highest));
  }
  creep(heights, side);
}
