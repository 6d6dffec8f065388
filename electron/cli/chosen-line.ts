import type { Alternative } from '../../shared/document/alternative';
import type { Project } from '../../shared/document/project';
import { CommandError } from './command-error';

/** The project's line of that name or id, or else the one that it shows. */
export function chosenLine({ alternatives, view }: Project, file: string, wanted?: string): Alternative {
  if (alternatives.length === 0)
    throw new CommandError(`${file} holds no line yet: run "zeroline optimize" on it first.`);
  if (wanted === undefined) return alternatives.find(({ id }) => id === view?.selected) ?? alternatives[0]!;
  const named = alternatives.find(({ id, name }) => name === wanted || id === wanted);
  if (named) return named;
  throw new CommandError(
    `${file} has no line "${wanted}": choose one of ${alternatives.map(({ name }) => name).join(', ')}.`,
  );
}
