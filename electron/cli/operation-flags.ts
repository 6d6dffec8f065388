import type { Command } from 'commander';
import type { Project } from '../../shared/document/project';
import { withOperation } from '../../shared/document/written-traffic';
import { resolveTrain, TRAIN_PRESETS, type WrittenTrain } from '../../shared/document/written-train';
import { english } from '../../shared/text/translate';
import type { InputFiles } from '../backend/project/input-files';
import { readTextFile } from '../backend/project/read-text';
import { CommandError } from './command-error';
import { tell } from './report';

export interface TrainOptions {
  train?: string;
  trainName?: string;
}

export interface OperationOptions extends TrainOptions {
  operation?: boolean;
}

export function addTrainFlags(command: Command): Command {
  const presets = Object.keys(TRAIN_PRESETS).join(', ');
  return command
    .option('--train <train>', `a railtoolkit .yaml file, or a typical train: ${presets}`)
    .option('--train-name <name>', 'which train of that file, by name or id; the first by default');
}

export function addOperationFlags(command: Command): Command {
  return addTrainFlags(command)
    .option('--operation', 'build stations and loops, and check the train; the default, but for format 1')
    .option('--no-operation', 'leave stations and loops unbuilt, and the train unchecked');
}

export async function flaggedTrain(
  { train, trainName }: TrainOptions,
  inputs?: InputFiles,
): Promise<WrittenTrain | undefined> {
  // No built-in name has a dot or a slash.
  if (train === undefined || !/[./\\]/.test(train)) {
    if (trainName !== undefined)
      throw new CommandError('--train-name picks a train from a file: add --train with a .yaml file.');
    if (train === undefined) return undefined;
    resolveTrain({ preset: train });
    return { preset: train };
  }
  inputs?.add(train);
  const { takeRollingStock } = await import('../../shared/exchange/railtoolkit');
  const taken = takeRollingStock(await readTextFile(train), train, trainName);
  for (const note of taken.notes) tell(`Note: ${english(note)} --train-name picks another.`);
  return taken.train;
}

export async function withOperationFlags(
  project: Project,
  options: OperationOptions,
  inputs?: InputFiles,
): Promise<Project> {
  const train = await flaggedTrain(options, inputs);
  return {
    ...project,
    ...(train && { train }),
    ...(options.operation !== undefined && withOperation(project, options.operation)),
  };
}
