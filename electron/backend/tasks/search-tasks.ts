import type { TaskOrder } from '../../../shared/search/run/search-run';
import { spaceInThread } from '../../../shared/search/space/search-space';
import { runTask } from '../../../shared/search/run/tasks';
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
    return runTask(spaceInThread(order.space, threadKernels()), ground, order);
  },
};
