import type { Evaluation } from '../evaluation/evaluation';
import { culvertFor } from '../works/culverts';
import type { Opening } from '../works/openings';
import { structureNames } from '../works/structures';

export interface NamedOpening extends Opening {
  /** W1, W2 and so on, for waterway: the same in every export. */
  name: string;
  /** The name of the bridge that it lies under. */
  bridge?: string;
  isRound: boolean;
  /** Its kind and size, such as `box 4×2.5`. */
  title: string;
}

/** Wherever an export gives a flood, it says what that rests on. */
export const FLOOD_BASIS = 'planning assumption';

const HEADWATER_NOTE =
  'A culvert is taken to run full, so its flood level may stand above that of the open stream.';
const SIDE_CHANNEL_NOTE =
  "A side channel takes what a larger river spills across its flat valley floor: its flood is not its own catchment's.";
const CUT_OFF_NOTE = "A catchment that the terrain's edge cuts off may be larger, and its opening too small.";

export function remarkOn({ isSideChannel, isCutOff }: Opening): string {
  return [...(isSideChannel ? ['side channel'] : []), ...(isCutOff ? ['cut off'] : [])].join('; ');
}

/** What a reader of a schedule must know of its figures and remarks. */
export function notesOnOpenings(openings: readonly Opening[]): string[] {
  return [
    'Discharges and flood levels are planning assumptions.',
    ...(openings.some(({ kind }) => kind !== 'bridge') ? [HEADWATER_NOTE] : []),
    ...(openings.some(({ isSideChannel }) => isSideChannel) ? [SIDE_CHANNEL_NOTE] : []),
    ...(openings.some(({ isCutOff }) => isCutOff) ? [CUT_OFF_NOTE] : []),
  ];
}

export function namedOpenings({ quantities, structures }: Evaluation): NamedOpening[] {
  const names = structureNames(structures);
  return (quantities?.openings ?? []).map((opening, index) => {
    const { kind, chainage, size, discharge } = opening;
    const name = `W${index + 1}`;
    if (kind === 'bridge') {
      const bridge = names[structures.findIndex(({ from, to }) => from <= chainage && chainage <= to)];
      return { ...opening, name, bridge, isRound: false, title: `bridge ${Math.round(size.width)} m` };
    }
    const isRound = culvertFor(discharge).kind === 'pipe';
    const title = `${kind} ${isRound ? `Ø${size.width}` : `${size.width}×${size.height}`}`;
    return { ...opening, name, isRound, title };
  });
}
