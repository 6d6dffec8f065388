import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { formatJson, parseJson } from '../../../shared/project/json-text';
import { mapFiles, parseProject, type Project } from '../../../shared/project/project';
import { parseWith } from '../../../shared/project/schema-errors';
import { expandRuleSet } from '../../../shared/rules/resolve-rules';
import { ruleSetSchema, type RuleSet } from '../../../shared/rules/rule-set';
import { writeFilesAtomically, type OutputFile } from './atomic-write';
import { readText } from './file-errors';

/** A path written on Windows opens anywhere. */
function resolveFrom(folder: string, written: string): string {
  return path.resolve(folder, written.replaceAll('\\', '/'));
}

export async function readRuleFile(file: string): Promise<RuleSet> {
  return parseWith(ruleSetSchema, parseJson(await readText(file), file), file);
}

/** Where `preset` names a rule file in `folder`, the file's rules take its place. */
export async function withRuleFile(rules: RuleSet, folder: string): Promise<RuleSet> {
  const { preset, ...changes } = rules;
  if (!preset?.toLowerCase().endsWith('.json')) return rules;
  return expandRuleSet(changes, expandRuleSet(await readRuleFile(resolveFrom(folder, preset))));
}

/** Reads a case or a project. Its paths come back absolute, and a rule file that it names is copied in. */
export async function readProject(file: string): Promise<Project> {
  const folder = path.dirname(path.resolve(file));
  const project = parseProject(parseJson(await readText(file), file), file);
  if (project.rules) project.rules = await withRuleFile(project.rules, folder);
  return mapFiles(project, (data) => ({ ...data, path: resolveFrom(folder, data.path) }));
}

/** The project's text, for saving as `file`. */
export function projectText(project: Project, file: string): string {
  const folder = path.dirname(path.resolve(file));
  const relative = (target: string): string => path.relative(folder, target).split(path.sep).join('/') || '.';
  return formatJson(mapFiles(project, (data) => ({ ...data, path: relative(data.path) })));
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
