import { InputError } from '../../../shared/text/input-error';
import type { Message } from '../../../shared/text/message';
import type { projectTasks } from '../tasks/delivery-tasks';
import { searchTasks } from '../tasks/search-tasks';
import type { viewTasks } from '../tasks/window-tasks';
import { terrainTasks } from '../terrain/tasks';

export type Tasks = typeof searchTasks & typeof terrainTasks & typeof projectTasks & typeof viewTasks;
export type TaskName = keyof Tasks;

/** An error loses its class between threads, so bad input travels as a value. */
export type TaskReply = { output: unknown } | { badInput: Message };

const tasks: Partial<Record<TaskName, (input: never) => unknown>> = { ...searchTasks, ...terrainTasks };

/** Each is loaded only when a task is not found without it, so that a search starts sooner. */
const laterTasks = [
  async () => (await import('../tasks/delivery-tasks')).projectTasks,
  async () => (await import('../tasks/window-tasks')).viewTasks,
];

export default async function runTask({ name, input }: { name: TaskName; input: never }): Promise<TaskReply> {
  for (const load of laterTasks) if (!tasks[name]) Object.assign(tasks, await load());
  try {
    return { output: await tasks[name]!(input) };
  } catch (error) {
    if (error instanceof InputError) return { badInput: error.said };
    throw error;
  }
}
