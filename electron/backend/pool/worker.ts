import { InputError } from '../../../shared/input-error';
import { searchTasks } from '../optimizer/tasks';
import { terrainTasks } from '../terrain/tasks';
import { viewTasks } from '../view/tasks';

const tasks = { ...searchTasks, ...terrainTasks, ...viewTasks };

export type Tasks = typeof tasks;
export type TaskName = keyof Tasks;

/** An error loses its class between threads, so bad input travels as a value. */
export type TaskReply = { output: unknown } | { badInput: string };

export default async function runTask({ name, input }: { name: TaskName; input: never }): Promise<TaskReply> {
  try {
    return { output: await (tasks as Record<TaskName, (input: never) => unknown>)[name](input) };
  } catch (error) {
    if (error instanceof InputError) return { badInput: error.message };
    throw error;
  }
}
