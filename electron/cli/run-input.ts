// What `zeroline run` runs a train over: a running path, or a line.
import { existsSync } from 'node:fs';
import { leastIndex } from 'd3-array';
import type { Alignment } from '../../shared/alignment/alignment';
import type { Stretch } from '../../shared/alignment/chainage';
import { SampledLine } from '../../shared/alignment/sampled-line';
import { distance } from '../../shared/base/geometry';
import type { Project } from '../../shared/document/project';
import { problemForLine } from '../../shared/document/resolve-problem';
import { resolveTrain, type WrittenTrain } from '../../shared/document/written-train';
import { appraise } from '../../shared/evaluation/evaluation';
import { LANDXML_NAME } from '../../shared/exchange/landxml/read-landxml';
import { readRunningPath, YAML_NAME } from '../../shared/exchange/railtoolkit';
import { cantOf } from '../../shared/rules/cant';
import { resolveRules } from '../../shared/rules/resolve-rules';
import { GridGround } from '../../shared/terrain/grid-ground';
import { english } from '../../shared/text/translate';
import { bothWays, runLine, type Runs } from '../../shared/train/line-runs';
import { runTrain } from '../../shared/train/run';
import type { InputFiles } from '../backend/project/input-files';
import { readProject } from '../backend/project/project-file';
import { readTextFile } from '../backend/project/read-text';
import { chosenLine } from './chosen-line';
import { CommandError } from './command-error';
import { importLine } from './imported-line';
import { flaggedTrain, type TrainOptions } from './operation-flags';
import { tell } from './report';

export interface InputOptions extends TrainOptions {
  name?: string;
}

/** `from` and `to` are the chainages at which the run forward starts and stops. */
export interface Journey extends Stretch {
  kind: 'path' | 'line';
  name: string;
  train?: WrittenTrain;
  runs: Runs;
}

/** A run reads nothing of the ground. */
const NO_GROUND = GridGround.from({ west: 0, south: 0, cellSize: 1, columns: 2, rows: 2 }, () => NaN);

async function overPath(file: string, name?: string, train?: WrittenTrain): Promise<Journey> {
  const path = readRunningPath(await readTextFile(file), file, name);
  if (!train)
    throw new CommandError(`${file} is a running path, which has no train of its own: add --train.`);
  for (const note of path.notes) tell(`Note: ${english(note)} --name picks another.`);
  const resolved = resolveTrain(train);
  const runs = bothWays((direction) => runTrain(resolved, path[direction]));
  return { kind: 'path', name: path.name, from: path.from, to: path.to, train, runs };
}

/** Only a train that calls needs the terrain, as the ground settles where each station stands. */
async function runsOn(alignment: Alignment, line: SampledLine, project: Project): Promise<Runs> {
  const [train, rules] = [resolveTrain(project.train), resolveRules(project.rules)];
  const stations = train.dwell === undefined ? [] : project.stations;
  if (stations.length > 0 && project.dem.length > 0 && project.dem.every(({ path }) => existsSync(path))) {
    const opened = await (await import('./open-aloud')).openAloud(project);
    const problem = problemForLine(opened.project, opened.ground, alignment);
    return appraise(alignment, problem, opened.ground).price.operation.runs;
  }
  if (stations.length > 0)
    tell('Note: without the terrain, the train calls where the line comes nearest to each station.');
  const stops = stations.map((station) => {
    const away = line.x.map((x, index) => distance(station, { x, y: line.y[index]! }));
    return line.chainage[leastIndex(away)!]!;
  });
  return runLine(line, train, rules, cantOf(alignment, rules), stops);
}

export async function journeyOf(
  file: string,
  lineFile: string | undefined,
  options: InputOptions,
  inputs: InputFiles,
): Promise<Journey> {
  inputs.add(file, ...(lineFile === undefined ? [] : [lineFile]));
  const flagged = await flaggedTrain(options, inputs);
  if (YAML_NAME.test(file)) {
    if (lineFile !== undefined)
      throw new CommandError(`${file} is a running path, and needs no line: name a train with --train.`);
    return overPath(file, options.name, flagged);
  }
  if (LANDXML_NAME.test(file))
    throw new CommandError(`${file} is a line, not a case: name the case first, and then the line.`);
  const project = await readProject(file, inputs);
  const { name, alignment } =
    lineFile === undefined
      ? chosenLine(project, file, options.name)
      : await importLine(lineFile, options.name);
  if (alignment.profile.length === 0)
    throw new CommandError(`"${name}" has no profile, so no train can be run on it: export it with one.`);
  const train = flagged ?? project.train;
  const line = new SampledLine(alignment, NO_GROUND);
  const runs = await runsOn(alignment, line, { ...project, train });
  return { kind: 'line', name, from: 0, to: line.length, train, runs };
}
