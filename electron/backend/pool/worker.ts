import { InputError } from '../../../shared/input-error';
import { searchTasks } from '../optimizer/tasks';
import type { projectTasks } from '../project/tasks';
import { terrainTasks } from '../terrain/tasks';
import type { viewTasks } from '../view/tasks';

export type Tasks = typeof searchTasks & typeof terrainTasks & typeof projectTasks & typeof viewTasks;
export type TaskName = keyof Tasks;

/** An error loses its class between threads, so bad input travels as a value. */
export type TaskReply = { output: unknown } | { badInput: string };

const tasks: Partial<Record<TaskName, (input: never) => unknown>> = { ...searchTasks, ...terrainTasks };

/** Each is loaded only when a task is not found without it, so that a search starts sooner. */
const laterTasks = [
  async () => (await import('../project/tasks')).projectTasks,
  async () => (await import('../view/tasks')).viewTasks,
];

export default async function runTask({ name, input }: { name: TaskName; input: never }): Promise<TaskReply> {
  for (const load of laterTasks) if (!tasks[name]) Object.assign(tasks, await load());
  try {
    return { output: await tasks[name]!(input) };
  } catch (error) {
    if (error instanceof InputError) return { badInput: error.message };
    throw error;
  }
}
