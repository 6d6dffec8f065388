import type { Stretch } from '../../shared/alignment/chainage';
import { useLines } from '../lines/lines-store';
import type { StudiedLine } from '../lines/studied-line';
import { NOTHING, type DrawingStyle, cachedSource, type Drawing } from '../map/drawing';
import { centreLine } from '../map/line-features';
import type { Projection } from '../terrain/projection';

const lockSource = cachedSource((locks: readonly Stretch[], { plan }: StudiedLine, projection: Projection) =>
  locks.map((lock) => centreLine(plan, projection, lock)),
);

/** Locked stretches, as a grey sleeve round the line. */
export function lockDrawing(
  line: StudiedLine,
  { projection, palette }: Pick<DrawingStyle, 'projection' | 'palette'>,
): Drawing {
  const { locks } = useLines();
  if (locks.length === 0) return NOTHING;
  const paint = { 'line-color': palette.text, 'line-width': 13, 'line-opacity': 0.35 };
  return {
    sources: { locks: lockSource(locks, line, projection) },
    layers: [{ id: 'locks', source: 'locks', type: 'line', layout: { 'line-join': 'round' }, paint }],
  };
}
