import type { Finish } from '../finish/finish-draft';
import type { FinishedLine } from '../finish/finish-line';
import type { PricedDraft } from '../plan/draft';
import type { SearchProgress } from '../request/search';
import { isStopped, type SharedSpace } from '../space/search-space';
import type { SearchReporter } from './search-reporter';
import type { TaskInput, TaskName, TaskOutput } from './tasks';

export interface TaskOrder {
  space: SharedSpace;
  name: TaskName;
  input: unknown;
  seed: number;
  stream: number;
}

/** Runs an order on any thread, by `runTask`. */
export type Executor = (order: TaskOrder) => Promise<unknown>;

/** Hands out the tasks of one attempt, and reports its progress and its improving lines. */
export class SearchRun {
  private streams = 0;
  private fraction = 0;

  constructor(
    readonly space: SharedSpace,
    private readonly seed: number,
    private readonly execute: Executor,
    readonly reporter: SearchReporter,
  ) {}

  isStopped(): boolean {
    return isStopped(this.space);
  }

  /** Tasks draw their random streams in the order of these calls, which must not depend on timing. */
  task<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    stream = this.reserve(1),
  ): Promise<TaskOutput<Name>> {
    return this.execute({ space: this.space, name, input, seed: this.seed, stream }) as Promise<
      TaskOutput<Name>
    >;
  }

  /** The first of so many streams, for tasks that will start whenever others end. */
  reserve(count: number): number {
    return (this.streams += count) - count;
  }

  /** Waits for work that runs side by side, while the progress moves on to `until`. */
  all<Output>(work: Promise<Output>[], { stage, fraction: until }: SearchProgress): Promise<Output[]> {
    const step = Math.max(0, until - this.fraction) / work.length;
    this.reporter.progress({ stage, fraction: this.fraction });
    return Promise.all(
      work.map(async (pending) => {
        const output = await pending;
        this.fraction = Math.min(1, this.fraction + step);
        this.reporter.progress({ stage, fraction: this.fraction });
        return output;
      }),
    );
  }

  tasks<Name extends TaskName>(
    name: Name,
    inputs: TaskInput<Name>[],
    until: SearchProgress,
  ): Promise<TaskOutput<Name>[]> {
    return this.all(
      inputs.map((input) => this.task(name, input)),
      until,
    );
  }

  async finish(draft: PricedDraft, work: Omit<Finish, 'draft'>): Promise<FinishedLine> {
    const line = await this.task('finish', { draft, ...work });
    this.reporter.line(line);
    return line;
  }
}
