import { InvalidArgumentError, type Command } from 'commander';
import type { Project } from '../../shared/document/project';
import { SHAPE_RANGES, withShape } from '../../shared/document/written-shape';
import { CommandError } from './command-error';

export interface ShapeOptions {
  shape?: boolean;
  simplicity?: number;
}

const { min, max } = SHAPE_RANGES.simplicity;

function simplicity(text: string): number {
  const value = text.trim() ? Number(text.replace(',', '.')) : NaN;
  if (value >= min && value <= max) return value;
  throw new InvalidArgumentError(`Give a number from ${min}, the cheapest line, to ${max}, the simplest.`);
}

export function addShapeFlags(command: Command): Command {
  return command
    .option('--shape', 'draw the line round and calm; the default, but for the bell and format 1')
    .option('--no-shape', 'take any gradient, radius and number of elements')
    .option(
      '--simplicity <n>',
      `from ${min}, the cheapest line, to ${max}, the simplest; 1 by default. It turns the shape on`,
      simplicity,
    );
}

export function withShapeFlags(project: Project, { shape, simplicity }: ShapeOptions): Project {
  if (simplicity === undefined)
    return shape === undefined ? project : { ...project, ...withShape(project, { on: shape }) };
  if (shape === false)
    throw new CommandError('--simplicity is a term of the shape, which --no-shape turns off: leave one out.');
  return { ...project, ...withShape(project, { simplicity }) };
}
