import { isLegal } from './finish-line';
import type { FoundLine, SearchListener, SearchProgress } from './search';

/** Tells the listener only of progress that is further, and of legal lines that are cheaper, than any before. */
export class SearchReporter {
  private furthest = 0;
  private cheapest = Infinity;

  constructor(private readonly listener: SearchListener = {}) {}

  progress(progress: SearchProgress): void {
    if (progress.fraction < this.furthest) return;
    this.furthest = progress.fraction;
    this.listener.onProgress?.(progress);
  }

  line({ alignment, evaluation }: FoundLine): void {
    if (!isLegal({ alignment, evaluation }) || evaluation.cost >= this.cheapest) return;
    this.cheapest = evaluation.cost;
    this.listener.onLine?.({ alignment, evaluation });
  }
}
