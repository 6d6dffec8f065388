import type { TaskOrder } from '../../../shared/search/search-run';
import { siteInThread } from '../../../shared/search/site/site';
import { runTask } from '../../../shared/search/tasks';
import { groundOf } from '../terrain/ground';
import type { Terrain } from '../terrain/terrain';
import { threadKernels } from './kernels';

export const searchTasks = {
  async search({
    terrain,
    crs,
    order,
  }: {
    terrain: Terrain;
    crs: string;
    order: TaskOrder;
  }): Promise<unknown> {
    const ground = await groundOf(terrain, crs);
    return runTask(siteInThread(order.site, threadKernels()), ground, order);
  },
};
