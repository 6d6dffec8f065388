/** Runs `task` for one argument at a time. Of those that arrive meanwhile, only the last gets its turn. */
export function latestOnly<Argument>(
  task: (argument: Argument) => Promise<void>,
): (argument: Argument) => Promise<void> {
  let waiting: [Argument] | undefined;
  let busy = false;
  return async (argument) => {
    waiting = [argument];
    if (busy) return;
    busy = true;
    try {
      while (waiting) {
        const [next] = waiting;
        waiting = undefined;
        await task(next);
      }
    } finally {
      busy = false;
    }
  };
}
