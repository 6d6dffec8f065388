import type { MessageKey } from '../text/catalogue';
import { formatChainage } from '../text/chainage-text';
import { InputError } from '../text/input-error';
import { say } from '../text/message';

type Reason = Extract<MessageKey, `refusal.${string}`>;

/** An edit that no geometry can satisfy. It keeps its figures, so that the window can word it in any language. */
export class Refusal extends InputError {
  constructor(
    readonly reason: Reason,
    /** `at` is a chainage on the line before the edit. `straight` is the one that is `metres` too short. */
    readonly figures: { at?: number; metres?: number; straight?: number } = {},
  ) {
    const { at = 0, metres = 0 } = figures;
    super(
      say(reason, {
        at: formatChainage(at),
        metres: say('quantity.m', { value: Number(metres.toFixed(metres < 1 ? 3 : 1)) }),
      }),
    );
  }
}
