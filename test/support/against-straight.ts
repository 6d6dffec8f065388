import { writeFileSync } from 'node:fs';
import { optimize } from '../../electron/backend/pool/run-search';
import { openProject } from '../../electron/backend/project/open-project';
import { readProject } from '../../electron/backend/project/project-file';
import { resolveProblem } from '../../shared/document/resolve-problem';
import { straightBetween } from '../../shared/search/direct-line';
import { conflictsIn } from '../../shared/search/explain/conflicts';

/**
 * The outcomes of a quick search, and of a repair of the straight at the same effort.
 * Undefined if the case's inputs contradict each other. It is written to `file` on the way.
 */
export async function againstStraight(written, file, pool) {
  writeFileSync(file, JSON.stringify(written));
  const { project, ground, terrain, crs } = await openProject(await readProject(file), { pool });
  const problem = resolveProblem(project, ground);
  if (conflictsIn(problem, ground).some(({ blocking }) => blocking)) return undefined;
  const run = (rework) =>
    optimize({
      pool,
      problem,
      terrain,
      crs,
      rework,
      settings: { method: 'corridor', effort: 'quick', seed: 1, alternatives: 1 },
    });
  const [search, repair] = await Promise.all([
    run(),
    run({ kind: 'repair', line: straightBetween(problem) }),
  ]);
  const legalCost = ({ lines }) =>
    lines?.[0].evaluation.violations.length === 0 ? lines[0].evaluation.cost : undefined;
  return { search, cost: legalCost(search), straightCost: legalCost(repair) };
}
