import { least } from 'd3-array';
import { chainagesLabelled } from '../../shared/alignment/alignment';
import type { Stretch } from '../../shared/alignment/chainage';
import { parseChainage } from '../../shared/text/numbers';
import { usePreferences } from '../preferences/preferences-store';
import { chainage, shownStationing, t } from '../preferences/wording';
import type { Notation } from '../ui/notation';

/** Chainage as the window shows it. Of a label that occurs twice, it takes the one in `room` nearest to `present`. */
export function chainageNotation(present: number, room: Stretch): Notation {
  const write = (value: number): string => chainage(value, 2);

  function read(text: string): number | string {
    const { chainage: style, language } = usePreferences();
    const station = parseChainage(text, style, language);
    if (Number.isNaN(station)) return t('number.chainage', { example: write(present) });
    const places = chainagesLabelled({ stationing: shownStationing.value }, station);
    const inRoom = places.filter((at) => at > room.from && at < room.to);
    return least(inRoom.length > 0 ? inRoom : places, (at) => Math.abs(at - present)) ?? t('number.skipped');
  }

  return { write, read };
}
