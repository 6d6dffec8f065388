import { clamp } from '../base/geometry';
import { Random } from '../base/random';
import { InputError } from '../text/input-error';
import { say } from '../text/message';
import { erode } from './erosion';
import { GridGround } from './grid-ground';

export interface GeneratorSettings {
  /** Cells along each side. */
  size: number;
  /** Metres from the lowest cell to the highest. */
  relief: number;
  seed: number;
  /** Metres. */
  cellSize: number;
}

export const DEFAULT_GENERATOR: GeneratorSettings = { size: 1025, relief: 450, seed: 1, cellSize: 30 };
export const MAX_GENERATED_SIZE = 8193;

/** Generated terrain lies in this system, with its south-west cell centred on `ORIGIN`. */
export const GENERATED_EPSG = 32632;
const ORIGIN = { west: 500_000, south: 5_500_000 };
const LOWEST_HEIGHT = 100;

/** Metres. Hills are about this far apart: at longer wavelengths the land gets no higher. */
const HILL_SPACING = 6000;
/** Metres. Valleys are cut on the first grid with cells no larger than this, or on the last that is quick to erode. */
const EROSION_CELL = 130;
const MAX_EROSION_SIDE = 513;
/** How rough the land is between the cells that were eroded, against the same law at larger scales. */
const FINE_ROUGHNESS = 0.2;

const amplitudeAt = (wavelength: number) => Math.min(1, wavelength / HILL_SPACING) ** 0.85;

/**
 * One step of diamond-square: a grid with half the cell size, whose new points are displaced at random. Each starts
 * from a cubic mean of twelve neighbours, since the plain mean of four leaves a spike at every old point.
 */
function subdivide(
  coarse: Float32Array,
  coarseSide: number,
  amplitude: number,
  random: Random,
): Float32Array {
  const last = 2 * (coarseSide - 1);
  const side = last + 1;
  const cells = new Float32Array(side * side);
  coarse.forEach(
    (height, cell) => (cells[2 * (Math.floor(cell / coarseSide) * side + (cell % coarseSide))] = height),
  );
  const mirrored = (at: number) => last - Math.abs(last - Math.abs(at));
  const at = (x: number, y: number) => cells[mirrored(y) * side + mirrored(x)]!;
  const ring = (x: number, y: number, dx: number, dy: number) =>
    at(x + dx, y + dy) + at(x - dy, y + dx) + at(x - dx, y - dy) + at(x + dy, y - dx);
  const displace = (x: number, y: number, dy: number, size: number) => {
    const outer = ring(x, y, 2 - dy, 2 * dy + 1) + ring(x, y, 2 + dy, 2 * dy - 1);
    cells[y * side + x] = (10 * ring(x, y, 1, dy) - outer) / 32 + size * (random.next() - 0.5);
  };
  for (let y = 1; y < side; y += 2) for (let x = 1; x < side; x += 2) displace(x, y, 1, amplitude);
  for (let y = 0; y < side; y++)
    for (let x = 1 - (y % 2); x < side; x += 2) displace(x, y, 0, 0.75 * amplitude);
  return cells;
}

/** Rescales in place to run from `lowest` to `lowest + relief`. Returns the relief that it had. */
function rescale(heights: Float32Array, lowest: number, relief: number): number {
  let min = Infinity;
  let max = -Infinity;
  for (let cell = 0; cell < heights.length; cell++) {
    min = Math.min(min, heights[cell]!);
    max = Math.max(max, heights[cell]!);
  }
  for (let cell = 0; cell < heights.length; cell++)
    heights[cell] = lowest + ((heights[cell]! - min) / (max - min)) * relief;
  return max - min;
}

function check({ size, relief, seed, cellSize }: GeneratorSettings): void {
  const faults = [
    !(Number.isInteger(size) && size === clamp(size, 3, MAX_GENERATED_SIZE)) &&
      say('generator.size', { greatest: MAX_GENERATED_SIZE, size }),
    !(relief >= 0 && relief <= 8000) && say('generator.relief', { relief }),
    !Number.isInteger(seed) && say('generator.seed', { seed }),
    !(cellSize >= 0.1 && cellSize <= 100) && say('generator.cellSize', { cellSize }),
  ];
  const fault = faults.find(Boolean);
  if (fault) throw new InputError(fault);
}

/** Seeded hill country: diamond-square, with river valleys cut into it on the way down to the finest cells. */
export function generateTerrain(given: Partial<GeneratorSettings> = {}): GridGround {
  const {
    size = DEFAULT_GENERATOR.size,
    relief = DEFAULT_GENERATOR.relief,
    seed = DEFAULT_GENERATOR.seed,
    cellSize = DEFAULT_GENERATOR.cellSize,
  } = given;
  check({ size, relief, seed, cellSize });
  const random = new Random(seed);
  const fullSide = 2 ** Math.ceil(Math.log2(size - 1)) + 1;
  let side = 2;
  let cells: Float32Array = new Float32Array(4);
  let roughness = 1;
  let isEroded = false;
  while (side < fullSide) {
    const spacing = (cellSize * (fullSide - 1)) / (side - 1);
    cells = subdivide(cells, side, roughness * amplitudeAt(spacing), random);
    side = 2 * side - 1;
    if (!isEroded && side > 16 && (spacing / 2 <= EROSION_CELL || side === MAX_EROSION_SIDE)) {
      roughness = FINE_ROUGHNESS / rescale(cells, 0, 1);
      erode(cells, side);
      isEroded = true;
    }
  }
  for (let row = 1; row < size; row++) cells.copyWithin(row * size, row * side, row * side + size);
  const heights = cells.subarray(0, size * size);
  rescale(heights, LOWEST_HEIGHT, relief);
  return new GridGround({ ...ORIGIN, cellSize, columns: size, rows: size }, heights);
}
