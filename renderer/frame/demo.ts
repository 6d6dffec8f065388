import { watch } from 'vue';
import { useProject } from '../project/project-store';
import { useSession } from '../project/session-store';
import { useSearch } from '../search/search-store';
import { useTerrain } from '../terrain/terrain-store';

/** Opens the demo and optimizes it. Its line can be had again at any time, so it is not work to be saved. */
export async function showDemo(): Promise<void> {
  const project = useProject();
  const terrain = useTerrain();
  if (!(await useSession().openDemo())) return;
  const { serial } = project;
  if (terrain.progress !== undefined)
    await new Promise((resolve) => watch(() => terrain.progress === undefined, resolve, { once: true }));
  if (project.serial !== serial) return;
  await useSearch().start();
  if (project.serial === serial && project.past.length === 1 && project.past[0]!.label === 'step.optimize')
    project.saved = project.current;
}
