import type { Stretch } from '../../shared/alignment/chainage';
import { useLayers } from '../layers/layers-store';
import { useLines } from '../lines/lines-store';
import { useSearch } from '../search/search-store';

export const canRework = (): boolean => !useSearch().isRunning && useLines().isSelectedShown;

/** Searches from the selected line, in the whole of it or in one stretch. */
export async function rework(
  kind: 'optimize' | 'profile' | 'repair' | 'round',
  stretch?: Stretch,
): Promise<void> {
  const origin = useLines().selected!;
  await useSearch().start({
    rework: {
      kind,
      line: origin.alignment,
      locks: origin.locks,
      stretch: stretch && { from: stretch.from, to: stretch.to },
    },
    origin,
  });
  // Which makes room for the difference in the Properties panel.
  if (useLines().selected?.origin === origin.id) useLayers().pick(undefined);
}
