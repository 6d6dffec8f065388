// A seeded random walk through the window's commands. docs/contributing.md says how to run a long one.
import { writeFileSync } from 'node:fs';
import { sum } from 'd3-array';
import { test } from 'vitest';
import { openProject } from '../../electron/backend/project/open-project';
import { readProject } from '../../electron/backend/project/project-file';
import { Random } from '../../shared/base/random';
import { hillProject, straightLandXml, useWorkbenches } from './fixtures';
import { expectPanelsToAgree, expectSavingToKeepAll, expectUndoToRestore, readPanels } from './walk/checks';
import { STEPS } from './walk/steps';
import { exposeStores, Walker } from './walk/walker';

const STEP_COUNT = Number(process.env.WALK_STEPS ?? 12);
const SEEDS = (process.env.WALK_SEEDS ?? '12').split(',').map(Number);
const MOST_MS_A_STEP = 30_000;
/** These travel through the steps of undo, or forget them. */
const NOT_UNDONE = ['undo', 'redo', 'reopen'];
/** Software WebGL is slow to paint the terrain, which the walk does not look at. */
const BARE = Object.fromEntries(['contours', 'hillshade'].map((key) => [key, { visible: false }]));

const { open, scratch } = useWorkbenches();

function chooseStep(random) {
  const steps = Object.entries(STEPS);
  let left = random.next() * sum(steps, ([, [weight]]) => weight);
  return steps.find(([, [weight]]) => (left -= weight) < 0)[0];
}

test.each(SEEDS)(
  'at every step of walk %i the panels agree, undo restores the project, and saving keeps it',
  { timeout: Math.max(STEP_COUNT, 10) * MOST_MS_A_STEP },
  async (seed) => {
    const project = await hillProject(scratch(`walk-${seed}`), { view: { styles: BARE } });
    const { ground } = await openProject(await readProject(project));
    let made = 0;
    const fresh = (extension) => scratch(`walk-${seed}-${++made}.${extension}`);
    const lines = [[60, 70], undefined].map((levels) => {
      const file = fresh('xml');
      writeFileSync(file, straightLandXml('Line 1', levels));
      return file;
    });
    const walker = new Walker(await open(project, { prepare: exposeStores }), new Random(seed), {
      project,
      lines,
      fresh,
    });
    await walker.bench.onMap(() => true);
    await walker.settle();

    const taken = [];
    try {
      while (taken.length < STEP_COUNT) {
        const name = taken.length === 0 ? 'import' : chooseStep(walker.random);
        const before = await walker.document();
        const stepsBefore = await walker.stepsOfUndo();
        taken.push(name);
        if ((await STEPS[name][1](walker)) === false) {
          taken.pop();
          continue;
        }
        await walker.settle();
        expectPanelsToAgree(await readPanels(walker), await expectSavingToKeepAll(walker), ground);
        if (!NOT_UNDONE.includes(name)) await expectUndoToRestore(walker, before, stepsBefore);
        await walker.settle();
      }
    } catch (error) {
      error.message += `\nAt step ${taken.length} of: ${taken.join(', ')}`;
      throw error;
    }
  },
);
