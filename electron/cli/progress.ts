import type { SearchListener, SearchProgress } from '../../shared/search/request/search';
import { kilometres, whole } from './report';

const STAGES = { terrain: 'Preparing the terrain', corridors: 'Finding corridors', refining: 'Refining' };

/** One line of stderr that a terminal sees rewritten, and a log sees at most every two seconds. */
export class ProgressLine {
  private lastWritten = -Infinity;
  private lastState = '';

  show(stage: string, fraction: number, detail = ''): void {
    const { isTTY } = process.stderr;
    const now = performance.now();
    const state = detail ? `${stage} with a line` : stage;
    if (state === this.lastState && now - this.lastWritten < (isTTY ? 100 : 2000)) return;
    [this.lastState, this.lastWritten] = [state, now];
    const text = `${String(Math.floor(fraction * 100)).padStart(3)} % ${stage}${detail}`;
    process.stderr.write(isTTY ? `\r${text}\x1b[K` : `${text}\n`);
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }

  searchListener(): SearchListener {
    let best = '';
    let latest: SearchProgress = { stage: 'terrain', fraction: 0 };
    const show = (): void => this.show(STAGES[latest.stage], latest.fraction, best);
    return {
      onProgress(progress) {
        latest = progress;
        show();
      },
      onLine({ evaluation }) {
        best = `; best so far ${whole(evaluation.cost)}, ${kilometres(evaluation.length)}`;
        show();
      },
    };
  }
}
