import type { Project } from '../../shared/project/project';
import { resolveProblem } from '../../shared/project/resolve-problem';
import { resolveRules } from '../../shared/rules/resolve-rules';
import { refuseConflicts } from '../../shared/search/conflicts';
import { DEFAULT_SETTINGS, type SearchSettings } from '../../shared/search/search';
import type { Optimization } from '../backend/optimizer/optimize';
import type { WorkerPool } from '../backend/pool/worker-pool';
import { assertWritableFolder } from '../backend/data-files/atomic-write';
import type { OpenedProject } from '../backend/project/open-project';
import { openAloud } from './open-aloud';
import { ProgressLine } from './progress';
import { tell } from './report';

/** The drawing of a long line needs as much memory as its search did. Warm threads are worth keeping below this. */
const MOST_BYTES_BEFORE_EXPORT = 700e6;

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

/** Opens a project and runs a search on it, with progress on stderr and with Ctrl+C as its stop. */
export async function withSearch<Result>(
  pool: WorkerPool,
  loadProject: () => Promise<Project>,
  options: RunOptions,
  search: (request: Optimization, opened: OpenedProject) => Promise<Result>,
): Promise<{ opened: OpenedProject; request: Optimization; result: Result }> {
  // Whatever can be refused is refused before the long work.
  await assertWritableFolder(options.out);
  const given = await loadProject();
  resolveRules(given.rules);

  const progress = new ProgressLine();
  const stop = new AbortController();
  // A terminal and npm both pass Ctrl+C on, so a second signal must not end the run.
  const interrupt = (): void => stop.abort();
  const opened = await openAloud(given, { pool });
  const { terrain, crs, ground, project } = opened;
  const problem = resolveProblem(project, ground);
  for (const { message } of refuseConflicts(problem, ground)) tell(`Note: ${message}`);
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
  return { opened, request, result };
}
