import type { Refusal } from '../../shared/edit/refusal';
import { chainage, shortNumber, t, withUnit } from '../preferences/wording';

/** In the user's language and style of chainage. */
export function reasonOf({ reason, figures: { at = 0, metres = 0 } }: Refusal): string {
  return t(reason, {
    at: chainage(at),
    metres: withUnit(shortNumber(metres, metres < 1 ? 3 : 1), t('unit.m')),
  });
}
