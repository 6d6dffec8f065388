/** If a verdict takes longer than this, the handles move on without it. */
const PATIENCE_MS = 50;

export interface Pace<Move, Step, Verdict> {
  /** Shows the handles at the pointer. Undefined if there is nothing to judge. */
  take(move: Move): Step | undefined;
  judge(step: Step): Promise<Verdict>;
  show(verdict: Verdict, step: Step): void;
}

/**
 * Lets a drag's moves through at the pace of their verdicts, so that the page draws one frame for each, and of those
 * that come meanwhile only the last.
 */
export class PacedSteps<Move, Step, Verdict> {
  private untaken?: Move;
  private unjudged?: Step;
  private isJudging = false;
  private hasEnded = false;
  private patience?: ReturnType<typeof setTimeout>;

  constructor(private readonly pace: Pace<Move, Step, Verdict>) {}

  offer(move: Move): void {
    this.untaken = move;
    if (this.isJudging) this.patience ??= setTimeout(() => this.catchUp(), PATIENCE_MS);
    else this.advance();
  }

  /** Takes the last move now. */
  catchUp(): void {
    clearTimeout(this.patience);
    const move = this.untaken;
    this.patience = this.untaken = undefined;
    if (move !== undefined) this.unjudged = this.pace.take(move);
  }

  end(): void {
    clearTimeout(this.patience);
    this.hasEnded = true;
  }

  private advance(): void {
    this.catchUp();
    const step = this.unjudged;
    this.unjudged = undefined;
    if (step === undefined) return;
    this.isJudging = true;
    void this.pace.judge(step).then((verdict) => {
      this.isJudging = false;
      if (this.hasEnded) return;
      this.pace.show(verdict, step);
      // Before the page draws that, so that the backend works meanwhile. `latestOnly` would resume only after it.
      this.advance();
    });
  }
}
