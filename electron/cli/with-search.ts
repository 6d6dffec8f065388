import type { Project } from '../../shared/document/project';
import { resolveProblem } from '../../shared/document/resolve-problem';
import { hasRivers } from '../../shared/document/written-rivers';
import { isShapeOffered, projectToRework } from '../../shared/document/written-shape';
import { evaluate } from '../../shared/evaluation/evaluation';
import { resolveRules } from '../../shared/rules/resolve-rules';
import { refuseConflicts } from '../../shared/search/explain/conflicts';
import { lockConflicts } from '../../shared/search/explain/lock-conflicts';
import { DEFAULT_SETTINGS, type SearchSettings } from '../../shared/search/request/search';
import type { Optimization } from '../backend/pool/run-search';
import type { WorkerPool } from '../backend/pool/worker-pool';
import { InputFiles } from '../backend/project/input-files';
import type { OpenedProject } from '../backend/project/open-project';
import { openAloud } from './open-aloud';
import { ProgressLine } from './progress';
import { tell } from './report';
import { LINE_RESULTS, ResultFolder, type Results } from './result-folder';

/** The drawing of a long line needs as much memory as its search did. Warm threads are worth keeping below this. */
const MOST_BYTES_BEFORE_EXPORT = 700e6;

export interface RunOptions extends Partial<SearchSettings> {
  out: string;
  threads?: number;
  json?: true;
}

/** Notes the files that it reads in `inputs`. */
export type LoadProject = (inputs: InputFiles) => Promise<Project>;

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

/** Opens a project and runs a search on it, with progress on stderr and with Ctrl+C as its stop. */
export async function withSearch<Result>(
  pool: WorkerPool,
  loadProject: LoadProject,
  options: RunOptions,
  search: (request: Optimization, opened: OpenedProject) => Promise<Result>,
  results: Results = LINE_RESULTS,
  asSearched = (project: Project): Project => project,
): Promise<{ opened: OpenedProject; request: Optimization; result: Result; folder: ResultFolder }> {
  // Whatever can be refused is refused before the long work.
  const inputs = new InputFiles();
  const folder = await ResultFolder.at(options.out, results.project, inputs);
  const given = await loadProject(inputs);
  inputs.addProject(given);
  await folder.assertSparesInputs(await results.files(options.out, settingsOf(given, options).alternatives));
  resolveRules(given.rules);

  const progress = new ProgressLine();
  const stop = new AbortController();
  // A terminal and npm both pass Ctrl+C on, so a second signal must not end the run.
  const interrupt = (): void => stop.abort();
  const opened = await openAloud(given, {
    pool,
    // The rivers of imports and maps would change the network, and are not known yet.
    meanwhile: async ({ project, ...held }) => {
      if (hasRivers(project) && !project.imports && !project.maps?.length)
        await pool.run('deriveRivers', { ...held, project });
    },
  });
  const { terrain, crs, ground, project } = opened;
  const rework = opened.start?.rework;
  const searched = projectToRework(asSearched(project), rework);
  const problem = resolveProblem(searched, ground);
  if (isShapeOffered(searched)) {
    tell(
      'Note: the shape is off in this project, which was saved before Zeroline knew it. Add --shape for round gradients and radii and fewer elements, or --no-shape to go on without.',
    );
  }
  for (const { message } of refuseConflicts(problem, ground)) tell(`Note: ${message}`);
  if (rework && rework.kind !== 'fit' && rework.locks?.length) {
    const { violations } = evaluate(rework.line, problem, ground);
    for (const { message } of lockConflicts(rework.line.plan, rework.locks, violations))
      tell(`Note: ${message}`);
  }
  await folder.claim();
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  const request = {
    pool,
    problem,
    terrain,
    crs,
    settings: settingsOf(project, options),
    listener: progress.searchListener(),
    signal: stop.signal,
  };
  const result = await search(request, opened).finally(() => progress.clear());
  if (process.memoryUsage.rss() > MOST_BYTES_BEFORE_EXPORT) await pool.renew();
  return { opened, request, result, folder };
}
