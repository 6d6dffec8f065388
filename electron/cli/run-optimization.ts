import path from 'node:path';
import { rm } from 'node:fs/promises';
import { recordedSettings } from '../../shared/document/alternative';
import { inputsOf } from '../../shared/document/inputs';
import { titleOfLine } from '../../shared/document/line-title';
import { withIdentities, type Project } from '../../shared/document/project';
import { projectToRework } from '../../shared/document/written-shape';
import { writtenViolation } from '../../shared/evaluation/summary';
import type { FoundLine, SearchOutcome, SearchSettings } from '../../shared/search/request/search';
import { formatChainage } from '../../shared/text/chainage-text';
import { optimize, type Optimization } from '../backend/pool/run-search';
import type { WorkerPool } from '../backend/pool/worker-pool';
import type { OpenedProject } from '../backend/project/open-project';
import { changeFrom, printChange } from './change-report';
import {
  describeCounts,
  describeViolation,
  EXIT,
  kilometres,
  printElementPrices,
  printJson,
  printSummary,
  tell,
  whole,
} from './report';
import { earlierLines, filesOfLine, type ResultFolder, SUMMARY_FILE } from './result-folder';
import { type LoadProject, withSearch, type RunOptions } from './with-search';

/** The project with the lines added to its alternatives, and the cheapest of them selected. */
function withLines(
  { project, start }: OpenedProject,
  lines: FoundLine[],
  settings: SearchSettings,
  stopped: boolean,
): Project {
  const inputs = inputsOf(projectToRework(project, start?.rework));
  const found = lines.map(({ alignment, evaluation, locks = [], adviceCosts = [] }) => ({
    id: '',
    name: '',
    alignment,
    ...(locks.length > 0 && { locks }),
    ...(start?.origin && { origin: start.origin }),
    ...(adviceCosts.length > 0 && { adviceCosts }),
    inputs,
    settings: recordedSettings(settings, !start && !stopped),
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
  opened: OpenedProject,
  { lines, stopped, unchanged }: SearchOutcome & { found: true },
  { pool, terrain, crs, problem, settings }: Optimization,
  options: RunOptions,
  folder: ResultFolder,
): Promise<void> {
  const project = withLines(opened, lines, settings, stopped);
  const inFolder = (name: string): string => path.join(options.out, name);
  const results = await Promise.all(
    project.alternatives.slice(-lines.length).map(async ({ name, alignment, adviceCosts }, index) => {
      const names = filesOfLine(index);
      const line = { name: titleOfLine(project, name), alignment, adviceCosts };
      const { files, summary } = await pool.run('deliverLine', {
        terrain,
        crs,
        surroundings: opened.ground.surroundings,
        project: projectToRework(project, opened.start?.rework),
        line,
        paths: names.map(inFolder),
      });
      if (summary.violations.length > lines[index]!.evaluation.violations.length)
        throw new Error('The search returned a line that breaks a rule.');
      return { files, summary: { name, file: names[0]!, ...summary } };
    }),
  );
  const alternatives = results.map(
    ({ summary: { name, file, cost, length, bridgeLength, tunnelLength, shape } }) => ({
      name,
      file,
      cost,
      length,
      bridgeLength,
      tunnelLength,
      shape,
    }),
  );
  const { edgeContacts = [], notes = [], evaluation } = lines[0]!;
  const change = opened.start && changeFrom(opened.start.rework, lines[0]!, problem, opened.ground);
  const summary = {
    found: true,
    stopped,
    crs,
    settings,
    ...results[0]!.summary,
    alternatives,
    edgeContacts,
    notes,
    ...change,
  };
  // Left there, the further lines of an earlier run would pass for alternatives to this one.
  const outdated = (await earlierLines(options.out)).slice(lines.length).flat();
  await folder.write(
    [
      ...results.flatMap(({ files }) => files),
      { path: inFolder(SUMMARY_FILE), content: `${JSON.stringify(summary, null, 2)}\n` },
    ],
    project,
  );
  for (const file of outdated) {
    await rm(inFolder(file), { force: true }).catch(() =>
      tell(`Note: ${inFolder(file)} is from an earlier run, and could not be removed.`),
    );
  }
  if (options.json) {
    printJson(summary);
  } else {
    printSummary(summary);
    printElementPrices(summary);
    if (change) printChange(change, summary, opened.start!.rework.kind);
    for (const { file, cost, length, shape } of alternatives.slice(1))
      console.log(
        `Alternative   ${whole(cost)}, ${kilometres(length)}, in ${file}; ${describeCounts(shape)}`,
      );
  }
  for (const { edge, from, to } of edgeContacts) {
    tell(
      `Note: from ${formatChainage(from)} to ${formatChainage(to)} the line presses against the edge of the ${edge}; a cheaper one may lie beyond it.`,
    );
  }
  for (const note of notes) tell(`Note: ${note}`);
  if (unchanged) {
    const why =
      opened.start?.rework.kind === 'round'
        ? 'nothing was left that could be rounded'
        : 'nothing better was found';
    tell(`Note: ${why}, so this is the line that was given.`);
  }
  if (evaluation.violations.length > 0) {
    tell('The line still breaks rules, in parts that were not to be changed.');
    process.exitCode = EXIT.illegal;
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
  pool: WorkerPool,
  loadProject: LoadProject,
  options: RunOptions,
): Promise<void> {
  const { opened, request, result, folder } = await withSearch(
    pool,
    loadProject,
    options,
    (search, { start }) => optimize({ ...search, rework: start?.rework }),
  );
  if (result.found) await deliver(opened, result, request, options, folder);
  else await explainFailure(result, options);
}
