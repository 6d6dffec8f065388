// What more cores than this machine has would give. Tasks run one at a time, and the search gets each result at the
// moment when it would be ready on so many threads.
import { setImmediate } from 'node:timers/promises';

/** The seconds that the search would take. */
export async function replayOnThreads(threads, search, request) {
  const [waiting, running] = [[], []];
  let [now, isOver] = [0, false];
  const execute = (order) => new Promise((resolve) => waiting.push({ order, resolve }));
  const outcome = search({ ...request, execute }).finally(() => (isOver = true));
  for (await setImmediate(); !isOver; await setImmediate()) {
    while (running.length < threads && waiting.length > 0) {
      const { order, resolve } = waiting.shift();
      const started = performance.now();
      const output = await request.execute(order);
      running.push({ end: now + (performance.now() - started) / 1000, finish: () => resolve(output) });
    }
    const next = running.sort((a, b) => a.end - b.end).shift();
    now = next?.end ?? now;
    next?.finish();
  }
  await outcome;
  return now;
}
