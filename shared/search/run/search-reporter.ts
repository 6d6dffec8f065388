import type { FinishedLine } from '../finish/finish-line';
import type { SearchListener, SearchProgress } from '../request/search';

/** Tells the listener only of progress that is further, and of legal lines that are cheaper, than any before. */
export class SearchReporter {
  private furthest = 0;
  /** The last line told. */
  cheapest: FinishedLine | undefined;

  constructor(private readonly listener: SearchListener = {}) {}

  /** For one of several searches in a row. */
  share(index: number, count: number, tells: 'progress' | 'progressAndLines'): SearchReporter {
    return new SearchReporter({
      onProgress: ({ stage, fraction }) => this.progress({ stage, fraction: (index + fraction) / count }),
      onLine: (line) => tells === 'progressAndLines' && this.line({ ...line, faults: [], shortfall: 0 }),
    });
  }

  progress(progress: SearchProgress): void {
    if (progress.fraction < this.furthest) return;
    this.furthest = progress.fraction;
    this.listener.onProgress?.(progress);
  }

  line(line: FinishedLine): void {
    const { alignment, evaluation, faults } = line;
    if (faults.length > 0 || evaluation.cost >= (this.cheapest?.evaluation.cost ?? Infinity)) return;
    this.cheapest = line;
    this.listener.onLine?.({ alignment, evaluation });
  }
}
