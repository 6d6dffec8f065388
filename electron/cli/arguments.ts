import { InvalidArgumentError } from 'commander';
import type { Project } from '../../shared/project/project';

export function wholeNumber(least: number, greatest: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text.trim()) ? Number(text) : NaN;
    if (value >= least && value <= greatest) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${greatest}.`);
  };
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

/** `X,Y` or `X,Y,Z`; with semicolons between them, the numbers may have decimal commas. */
export function lineEnd(text: string): NonNullable<Project['from']> {
  const parts = text.includes(';') ? text.replaceAll(',', '.').split(';') : text.trim().split(/\s*,\s*|\s+/);
  const [x = NaN, y = NaN, level] = parts.map((part) => (part.trim() === '' ? NaN : Number(part)));
  if (parts.length > 3 || !Number.isFinite(x + y + (level ?? 0))) {
    throw new InvalidArgumentError(
      'Give easting,northing or easting,northing,level in metres, such as 473302,5185332.',
    );
  }
  return level === undefined ? [x, y] : [x, y, level];
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  zeroline ${line}`).join('\n')}`;
}
