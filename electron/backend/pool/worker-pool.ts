import type * as Library from 'piscina';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { InputError } from '../../../shared/text/input-error';
import { unpackedFile } from '../../install/built-files';
import type { TaskName, TaskReply, Tasks } from './worker';

const WORKER_FILE = unpackedFile('node/worker.js');
// Piscina starts each thread on a file beside its own, so it too must come from outside the archive.
const { Piscina } = createRequire(WORKER_FILE)('piscina') as typeof Library;

interface Threads {
  piscina: Library.Piscina;
  /** Settles once each has loaded its code, or has failed to. */
  started: Promise<unknown>;
}

function startThreads(count: number): Threads {
  const piscina = new Piscina({
    filename: pathToFileURL(WORKER_FILE).href,
    // Workers keep compiled code and caches between tasks, so none is retired.
    minThreads: count,
    maxThreads: count,
    idleTimeout: Infinity,
  });
  // A thread's first message tells Piscina that it is ready.
  const starts = piscina.threads.map(
    (thread) => new Promise((resolve) => thread.once('message', resolve).once('exit', resolve)),
  );
  return { piscina, started: Promise.all(starts) };
}

/** Threads that run the named tasks of `worker.ts`, so that the main thread never runs a long loop. */
export class WorkerPool {
  private running: Threads;

  constructor(readonly threads = availableParallelism()) {
    this.running = startThreads(threads);
  }

  async run<Name extends TaskName>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const reply = (await this.running.piscina.run({ name, input })) as TaskReply;
    if ('badInput' in reply) throw new InputError(reply.badInput);
    return reply.output as Awaited<ReturnType<Tasks[Name]>>;
  }

  /** Replaces the idle threads, which gives back at once all the memory that they hold. */
  async renew(): Promise<void> {
    await this.close();
    this.running = startThreads(this.threads);
  }

  async close(): Promise<void> {
    const { piscina, started } = this.running;
    // Node 20 aborts the whole process if a thread is ended while it requires an ES module, as Piscina's do at first.
    await started;
    await piscina.destroy();
  }
}

/** Lends a pool, which starts at once and ends with the work. */
export async function withPool<Result>(
  threads: number | undefined,
  work: (pool: WorkerPool) => Promise<Result>,
): Promise<Result> {
  const pool = new WorkerPool(threads);
  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}
