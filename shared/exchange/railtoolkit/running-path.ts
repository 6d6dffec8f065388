import { InputError } from '../../text/input-error';
import { say, type Message } from '../../text/message';
import type { RunningPath } from '../../train/run';
import { badKey, chosenFrom, entryOf, listOf, numberIn, parseYaml } from './yaml-file';

const LONGEST_PIECE = 5;
const MOST_KILOMETRES = 10_000;
/** In metres: a row that reaches less than this into a piece does so by rounding alone. */
const SLIVER = 1e-6;

export interface ReadPath extends Record<'forward' | 'back', RunningPath> {
  name: string;
  /** The positions of its first row and its last. They may fall as well as rise. */
  from: number;
  to: number;
  notes: Message[];
}

/** In metres, m/s and as a share. Each holds to the next. */
interface Row {
  position: number;
  limit: number;
  gradient: number;
}

/** A row is three numbers, or has keys, of which an omitted one keeps its value from the row before. */
function rowsOf(written: unknown[], file: string): Row[] {
  const rows: Row[] = [];
  let held: { speed?: unknown; resistance?: unknown } = { resistance: 0 };
  for (const [index, row] of written.entries()) {
    const at = { file, place: say('trainFile.row', { row: index + 1 }) };
    const [position, speed, resistance] = listOf(row);
    const given = Array.isArray(row) ? { position, speed, resistance } : { ...held, ...entryOf(row) };
    held = { speed: given.speed, resistance: given.resistance };
    rows.push({
      position: numberIn(at, 'position', entryOf(given).position, -1e8, 1e8),
      // The last row only ends the path.
      limit: numberIn(at, 'speed', given.speed, index === written.length - 1 ? 0 : 1, 1000) / 3.6,
      gradient: numberIn(at, 'resistance', given.resistance, -1000, 1000) / 1000,
    });
  }
  return rows;
}

/** Each piece has the least limit and the mean gradient of the rows that it spans. */
function piecesOf(rows: readonly Row[], starts: readonly number[]): RunningPath {
  const length = starts.at(-1)!;
  const count = Math.max(2, Math.ceil(length / LONGEST_PIECE));
  const step = length / count;
  const speedLimit = new Float64Array(count).fill(Infinity);
  const gradient = new Float64Array(count);
  for (const [index, row] of rows.slice(0, -1).entries()) {
    const [from, to] = [starts[index]!, starts[index + 1]!];
    for (let piece = Math.floor(from / step); piece < count && piece * step < to; piece++) {
      const shared = Math.min(to, (piece + 1) * step) - Math.max(from, piece * step);
      gradient[piece]! += (row.gradient * shared) / step;
      if (shared > SLIVER) speedLimit[piece] = Math.min(speedLimit[piece]!, row.limit);
    }
  }
  const curveResistance = new Float64Array(count);
  return { step, speedLimit, gradient, curveResistance, stops: [], isPointMass: true };
}

/** The file's first path, or the one with the `wanted` name or id. The way back takes each resistance for a gradient. */
export function readRunningPath(text: string, file: string, wanted?: string): ReadPath {
  const paths = listOf(parseYaml(text, file).paths);
  if (paths.length === 0) throw new InputError(say('trainFile.noPath', { file }));
  const { entry, name, notes } = chosenFrom(paths, file, wanted);
  const rows = rowsOf(listOf(entry.characteristic_sections), file);
  const [from = 0, to = 0] = [rows[0]?.position, rows.at(-1)?.position];
  const length = Math.abs(to - from);
  if (length < 1 || length > 1000 * MOST_KILOMETRES) {
    const at = { file, place: say('trainFile.named', { name }) };
    throw badKey(at, 'characteristic_sections', say('trainFile.rows', { most: MOST_KILOMETRES }));
  }
  const starts = rows.map(({ position }) => Math.sign(to - from) * (position - from));
  const stray = starts.findIndex((start, at) => at > 0 && start < starts[at - 1]!);
  if (stray > 0) {
    const at = { file, place: say('trainFile.row', { row: stray + 1 }) };
    throw badKey(at, 'position', say('trainFile.inOrder'));
  }
  const forward = piecesOf(rows, starts);
  const back = {
    ...forward,
    speedLimit: forward.speedLimit.toReversed(),
    gradient: forward.gradient.toReversed().map((gradient) => -gradient),
  };
  return { name, from, to, forward, back, notes };
}
