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
