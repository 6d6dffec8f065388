import path from 'node:path';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { formatJson, parseJson } from '../../../shared/document/json-text';
import { dataFilesOf, mapFiles, parseProject, type Project } from '../../../shared/document/project';
import { parseWith } from '../../../shared/document/schema-errors';
import type { WrittenTrain } from '../../../shared/document/written-train';
import { expandRuleSet } from '../../../shared/rules/resolve-rules';
import { ruleSetSchema, type RuleSet } from '../../../shared/rules/rule-set';
import { writeFilesAtomically, type OutputFile } from '../data-files/atomic-write';
import { relativeTo, resolveFrom } from './data-paths';
import { fingerprintOf } from './fingerprint';
import type { InputFiles } from './input-files';
import { readTextFile } from './read-text';

export async function readRuleFile(file: string): Promise<RuleSet> {
  return parseWith(ruleSetSchema, parseJson(await readTextFile(file), file), file);
}

/** Where `preset` names a rule file in `folder`, the file's rules take its place. */
export async function withRuleFile(rules: RuleSet, folder: string, inputs?: InputFiles): Promise<RuleSet> {
  const { preset, ...changes } = rules;
  if (!preset?.toLowerCase().endsWith('.json')) return rules;
  const file = resolveFrom(folder, preset);
  inputs?.add(file);
  return expandRuleSet(changes, expandRuleSet(await readRuleFile(file)));
}

/** Where `preset` names a rolling-stock file in `folder`, its train takes that place. A `name` picks one of several. */
export async function withTrainFile(
  train: WrittenTrain,
  folder: string,
  inputs?: InputFiles,
): Promise<WrittenTrain> {
  const { preset, ...changes } = train;
  if (!preset || !/\.ya?ml$/i.test(preset)) return train;
  const file = resolveFrom(folder, preset);
  inputs?.add(file);
  // Few projects need the YAML parser, which is slow to load.
  const { takeRollingStock } = await import('../../../shared/exchange/railtoolkit');
  const text = await readTextFile(file);
  const first = takeRollingStock(text, file);
  const hasSeveral = first.notes.length > 0;
  return { ...(hasSeveral ? takeRollingStock(text, file, changes.name) : first).train, ...changes };
}

/** A data file that is gone from its place is taken from `folder`, if the very same file lies there. */
async function withMovedFiles(project: Project, folder: string): Promise<Project> {
  const moves = new Map<string, string>();
  for (const { path: place, fingerprint } of dataFilesOf(project)) {
    if (!fingerprint || existsSync(place)) continue;
    const beside = path.join(folder, path.basename(place));
    if ((await fingerprintOf(beside)) === fingerprint) moves.set(place, beside);
  }
  return mapFiles(project, (data) => ({ ...data, path: moves.get(data.path) ?? data.path }));
}

/** Reads a case or a project. Its paths come back absolute, and a rule file or a train that it names is copied in. */
export async function readProject(file: string, inputs?: InputFiles): Promise<Project> {
  const folder = path.dirname(path.resolve(file));
  const project = parseProject(parseJson(await readTextFile(file), file), file);
  if (project.rules) project.rules = await withRuleFile(project.rules, folder, inputs);
  if (project.train) project.train = await withTrainFile(project.train, folder, inputs);
  const placed = mapFiles(project, (data) => ({ ...data, path: resolveFrom(folder, data.path) }));
  const found = await withMovedFiles(placed, folder);
  inputs?.addProject(found, file);
  return found;
}

/** The project's text, for saving as `file`. */
export function projectText(project: Project, file: string): string {
  const folder = path.dirname(path.resolve(file));
  return formatJson(mapFiles(project, (data) => ({ ...data, path: relativeTo(folder, data.path) })));
}

/** What saving writes: the project, and the version that it replaces as `<file>.bak`. */
export async function filesToSave(file: string, project: Project): Promise<OutputFile[]> {
  const previous = await readFile(file).catch(() => undefined);
  const saved = { path: file, content: projectText(project, file) };
  return previous ? [{ path: `${file}.bak`, content: previous }, saved] : [saved];
}

export async function writeProject(file: string, project: Project): Promise<void> {
  await writeFilesAtomically(await filesToSave(file, project));
}
