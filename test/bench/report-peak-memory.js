// Preloaded into a timed command. Worker threads load it too, and are counted in the same process.
import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.on('exit', () => writeSync(2, `\npeak ${process.resourceUsage().maxRSS} kB\n`));
