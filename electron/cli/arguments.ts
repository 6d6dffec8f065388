import { InvalidArgumentError } from 'commander';
import type { Stretch } from '../../shared/alignment/chainage';
import type { Point } from '../../shared/base/geometry';
import type { Project } from '../../shared/document/project';

export function wholeNumber(least: number, greatest: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text.trim()) ? Number(text) : NaN;
    if (value >= least && value <= greatest) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${greatest}.`);
  };
}

export function anyNumber(text: string): number {
  const value = text.trim() ? Number(text) : NaN;
  if (!Number.isFinite(value)) throw new InvalidArgumentError('It must be a number.');
  return value;
}

export function positiveNumber(text: string): number {
  const value = Number(text.replace(',', '.'));
  if (value > 0 && value < Infinity) return value;
  throw new InvalidArgumentError('Give a number over 0.');
}

/** An empty path is what a script passes for a variable that it never set. */
export function givenPath(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Give a path, or . for the current folder.');
  return text;
}

/** With semicolons between them, the numbers may have decimal commas. */
function listIn(text: string): string[] {
  return (text.includes(';') ? text.replaceAll(',', '.').split(';') : text.trim().split(/\s*,\s*|\s+/)).map(
    (part) => part.trim(),
  );
}

/** `X,Y`. */
export function point(text: string): Point {
  const [x, y, ...rest] = text.split(',').map((part) => (part.trim() ? Number(part) : NaN));
  if (x === undefined || y === undefined || rest.length || !Number.isFinite(x + y)) {
    throw new InvalidArgumentError('It must be two numbers, such as 527835,5252250.');
  }
  return { x, y };
}

/** `X,Y` or `X,Y,Z`. */
export function lineEnd(text: string): NonNullable<Project['from']> {
  const parts = listIn(text);
  const [x = NaN, y = NaN, level] = parts.map((part) => (part === '' ? NaN : Number(part)));
  if (parts.length > 3 || !Number.isFinite(x + y + (level ?? 0))) {
    throw new InvalidArgumentError(
      'Give easting,northing or easting,northing,level in metres, such as 473302,5185332.',
    );
  }
  return level === undefined ? [x, y] : [x, y, level];
}

/** `FROM,TO`, each in metres or as km+m. */
export function stretch(text: string): Stretch {
  const metresOf = (part: string): number => {
    const [, kilometres = '0', metres] = /^(?:(\d+)\+)?(\d+(?:\.\d+)?)$/.exec(part) ?? [];
    return 1000 * Number(kilometres) + Number(metres);
  };
  const [from = NaN, to = NaN, ...more] = listIn(text).map(metresOf);
  if (from <= to && more.length === 0) return { from, to };
  throw new InvalidArgumentError('Give from,to in order of chainage, such as 2500,7500 or 2+500,7+500.');
}

export function numbersFromZero(text: string): number[] {
  const values = listIn(text).map((part) => (part === '' ? NaN : Number(part)));
  if (values.every((value) => value >= 0 && value < Infinity)) return values;
  throw new InvalidArgumentError('Give numbers over 0, such as 12.5,15,20; for simplicity, 0 too.');
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  zeroline ${line}`).join('\n')}`;
}
