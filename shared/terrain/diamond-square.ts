import { clamp } from '../geometry';
import { InputError } from '../input-error';
import { Random } from '../random';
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
const HILL_SPACING = 4000;
/** Metres. Slopes are smoother at shorter wavelengths than this, as soil creep makes them. */
const SLOPE_LENGTH = 500;

function amplitudeAt(wavelength: number): number {
  return Math.min(1, wavelength / HILL_SPACING) ** 0.85 * Math.min(1, wavelength / SLOPE_LENGTH) ** 0.45;
}

/**
 * Diamond-square on a grid that wraps round. Each new point takes a cubic mean of twelve neighbours, since the
 * plain mean of four leaves a spike at every coarse point.
 */
function diamondSquare(period: number, cellSize: number, random: Random): Float32Array {
  const cells = new Float32Array(period * period);
  const wrap = period - 1;
  const at = (x: number, y: number) => cells[(y & wrap) * period + (x & wrap)]!;
  const ring = (x: number, y: number, dx: number, dy: number) =>
    at(x + dx, y + dy) + at(x - dy, y + dx) + at(x - dx, y - dy) + at(x + dy, y - dx);
  const displace = (x: number, y: number, dx: number, dy: number, amplitude: number) => {
    const outer = ring(x, y, 2 * dx - dy, 2 * dy + dx) + ring(x, y, 2 * dx + dy, 2 * dy - dx);
    cells[y * period + x] = (10 * ring(x, y, dx, dy) - outer) / 32 + amplitude * (random.next() - 0.5);
  };
  for (let step = period; step > 1; step /= 2) {
    const half = step / 2;
    const [diamond, square] = [amplitudeAt(step * cellSize), amplitudeAt(step * cellSize * Math.SQRT1_2)];
    for (let y = half; y < period; y += step) {
      for (let x = half; x < period; x += step) displace(x, y, half, half, diamond);
    }
    for (let y = 0; y < period; y += half) {
      for (let x = (y + half) % step; x < period; x += step) displace(x, y, half, 0, square);
    }
  }
  return cells;
}

function check({ size, relief, seed, cellSize }: GeneratorSettings): void {
  const faults = [
    !(Number.isInteger(size) && size === clamp(size, 3, MAX_GENERATED_SIZE)) &&
      `size must be a whole number from 3 to ${MAX_GENERATED_SIZE}, not ${size}`,
    !(relief >= 0 && relief <= 8000) && `relief must be from 0 to 8000 m, not ${relief}`,
    !Number.isInteger(seed) && `seed must be a whole number, not ${seed}`,
    !(cellSize >= 0.1 && cellSize <= 100) && `cell size must be from 0.1 to 100 m, not ${cellSize}`,
  ];
  const fault = faults.find(Boolean);
  if (fault) throw new InputError(`The terrain's ${fault}.`);
}

/** Seeded hill country. The noise is folded about its middle height, so that its contour there becomes a net of valleys. */
export function generateTerrain(given: Partial<GeneratorSettings> = {}): GridGround {
  const {
    size = DEFAULT_GENERATOR.size,
    relief = DEFAULT_GENERATOR.relief,
    seed = DEFAULT_GENERATOR.seed,
    cellSize = DEFAULT_GENERATOR.cellSize,
  } = given;
  check({ size, relief, seed, cellSize });
  const period = 2 ** Math.ceil(Math.log2(size - 1));
  const noise = diamondSquare(period, cellSize, new Random(seed));
  const mean = noise.reduce((sum, value) => sum + value) / noise.length;
  const valleyFloor = 0.1 * amplitudeAt(period * cellSize);

  const heights = new Float32Array(size * size);
  let [lowest, highest] = [Infinity, -Infinity];
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      const value = noise[(row % period) * period + (column % period)]! - mean;
      const height = Math.fround(Math.sqrt(value * value + valleyFloor * valleyFloor) + 0.3 * value);
      heights[row * size + column] = height;
      if (height < lowest) lowest = height;
      if (height > highest) highest = height;
    }
  }
  const scale = relief / (highest - lowest);
  for (let cell = 0; cell < heights.length; cell++)
    heights[cell] = LOWEST_HEIGHT + (heights[cell]! - lowest) * scale;
  return new GridGround({ ...ORIGIN, cellSize, columns: size, rows: size }, heights);
}
