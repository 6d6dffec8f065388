import { rm } from 'node:fs/promises';
import path from 'node:path';
import { exportLine } from '../../shared/exchange/formats';
import { inputsOf } from '../../shared/project/inputs';
import { withIdentities, type Project } from '../../shared/project/project';
import { resolveProblem } from '../../shared/project/resolve-problem';
import { summarize, writtenViolation } from '../../shared/project/summary';
import { resolveRules } from '../../shared/rules/resolve-rules';
import {
  DEFAULT_SETTINGS,
  type FoundLine,
  type SearchOutcome,
  type SearchSettings,
} from '../../shared/search/search';
import { optimize } from '../backend/optimizer/optimize';
import { WorkerPool } from '../backend/pool/worker-pool';
import { assertWritableFolder, writeFilesAtomically } from '../backend/project/atomic-write';
import { deliverableOf } from '../backend/project/deliverable';
import { filesToSave } from '../backend/project/project-file';
import type { Site } from '../backend/project/site';
import { openSiteAloud } from './open-site';
import { ProgressLine } from './progress';
import { describeViolation, EXIT, kilometres, printJson, printSummary, tell, whole } from './report';
import { earlierLines, filesOfLine, SUMMARY_FILE } from './result-folder';

export interface RunOptions extends Partial<SearchSettings> {
  out: string;
  threads?: number;
  json?: true;
}

function settingsOf(project: Project, options: RunOptions): SearchSettings {
  const saved = { ...DEFAULT_SETTINGS, ...project.search };
  const {
    method = saved.method,
    effort = saved.effort,
    seed = saved.seed,
    alternatives = saved.alternatives,
  } = options;
  return { method, effort, seed, alternatives };
}

/** The project with the lines added to its alternatives, and the cheapest of them selected. */
function withLines(project: Project, lines: FoundLine[], settings: SearchSettings): Project {
  const inputs = inputsOf(project);
  const found = lines.map(({ alignment, evaluation }) => ({
    id: '',
    name: '',
    alignment,
    inputs,
    settings,
    cost: evaluation.cost,
  }));
  const next = withIdentities({
    ...project,
    search: settings,
    alternatives: [...project.alternatives, ...found],
  });
  return { ...next, view: { ...project.view, selected: next.alternatives[project.alternatives.length]!.id } };
}

async function deliver(
  site: Site,
  { lines, stopped }: { lines: FoundLine[]; stopped: boolean },
  options: RunOptions,
): Promise<void> {
  const settings = settingsOf(site.project, options);
  const project = withLines(site.project, lines, settings);
  const inFolder = (name: string): string => path.join(options.out, name);
  const results = project.alternatives.slice(-lines.length).map(({ name, alignment }, index) => {
    const title = project.name ? `${project.name}, ${name}` : name;
    const deliverable = deliverableOf({ name: title, alignment }, site.crs, { project, ground: site.ground });
    const { study, problem } = deliverable.setting!;
    if (study.evaluation.violations.length > 0)
      throw new Error('The search returned a line that breaks a rule.');
    const names = filesOfLine(index);
    return {
      files: names.map((file) => ({ path: inFolder(file), content: exportLine(deliverable, file) })),
      summary: { name, file: names[0]!, ...summarize(study.evaluation, problem) },
    };
  });
  const alternatives = results.map(
    ({ summary: { name, file, cost, length, bridgeLength, tunnelLength } }) => ({
      name,
      file,
      cost,
      length,
      bridgeLength,
      tunnelLength,
    }),
  );
  const summary = { found: true, stopped, crs: site.crs, settings, ...results[0]!.summary, alternatives };
  // Left there, the further lines of an earlier run would pass for alternatives to this one.
  const outdated = (await earlierLines(options.out)).slice(lines.length).flat();
  await writeFilesAtomically([
    ...results.flatMap(({ files }) => files),
    ...(await filesToSave(inFolder('project.zeroline'), project)),
    { path: inFolder(SUMMARY_FILE), content: `${JSON.stringify(summary, null, 2)}\n` },
  ]);
  for (const file of outdated) {
    await rm(inFolder(file), { force: true }).catch(() =>
      tell(`Note: ${inFolder(file)} is from an earlier run, and could not be removed.`),
    );
  }
  if (options.json) {
    printJson(summary);
  } else {
    printSummary(summary);
    for (const { file, cost, length } of alternatives.slice(1))
      console.log(`Alternative   ${whole(cost)}, ${kilometres(length)}, in ${file}`);
  }
  tell(`${stopped ? 'Stopped early. The best line so far' : 'The line'} is in ${options.out}.`);
}

async function explainFailure(
  { reason, stopped, nearest }: SearchOutcome & { found: false },
  options: RunOptions,
): Promise<void> {
  const violations = nearest?.evaluation.violations.map(writtenViolation) ?? [];
  tell(`No legal line was found, and none was written. ${reason}`);
  if (violations.length > 0) tell(`Violations of the nearest attempt: ${violations.length}.`);
  for (const violation of violations.slice(0, 5)) tell(describeViolation(violation));
  if ((await earlierLines(options.out)).length > 0)
    tell(`Note: the files in ${options.out} are those of an earlier run.`);
  if (options.json)
    printJson({ found: false, stopped, reason, cost: null, length: null, violations, warnings: [] });
  process.exitCode = EXIT.illegal;
}

export async function runOptimization(
  loadProject: () => Promise<Project>,
  options: RunOptions,
): Promise<void> {
  // Whatever can be refused is refused before the long work.
  await assertWritableFolder(options.out);
  const given = await loadProject();
  resolveRules(given.rules);
  const pool = new WorkerPool(options.threads);
  const progress = new ProgressLine();
  const stop = new AbortController();
  // A terminal and npm both pass Ctrl+C on, so a second signal must not end the run.
  const interrupt = (): void => stop.abort();
  try {
    const site = await openSiteAloud(given, { pool });
    const { terrain, crs, ground, project } = site;
    const problem = resolveProblem(project, ground);
    process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
    const request = { pool, problem, terrain, crs, settings: settingsOf(project, options) };
    const outcome = await optimize({
      ...request,
      listener: progress.searchListener(),
      signal: stop.signal,
    }).finally(() => progress.clear());
    if (outcome.found) await deliver(site, outcome, options);
    else await explainFailure(outcome, options);
  } finally {
    await pool.close();
  }
}
