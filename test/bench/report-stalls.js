// Loaded into the app's process: as it ends, prints each stretch for which its main thread kept a timer waiting.
import { readFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

/** Of this thread alone, in steps of 10 ms; Node 20 tells only that of the whole process. Needs Linux. */
function cpuTime() {
  const [user, system] = readFileSync('/proc/thread-self/stat', 'utf8')
    .split(') ')[1]
    .split(' ')
    .slice(11, 13);
  return (Number(user) + Number(system)) * 10;
}

if (isMainThread) {
  const stalls = [];
  // Starting up is not what is measured, so the benchmark says when to begin.
  process.on('SIGUSR2', () => {
    let last = { elapsed: performance.now(), cpu: cpuTime() };
    setInterval(() => {
      const now = { elapsed: performance.now(), cpu: cpuTime() };
      if (now.elapsed - last.elapsed > 10)
        stalls.push({ elapsed: now.elapsed - last.elapsed, cpu: now.cpu - last.cpu });
      last = now;
    }, 5).unref();
  });
  process.on('exit', () => console.error(`stalls ${JSON.stringify(stalls)}`));
}
