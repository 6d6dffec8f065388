import type { Stretch } from '../../shared/alignment/chainage';
import type { StudiedLine } from '../lines/studied-line';
import { type DrawingStyle, cachedSource, type Drawing } from '../map/drawing';
import { centreLine } from '../map/line-features';
import type { Projection } from '../terrain/projection';

const stretchSource = cachedSource((stretch: Stretch, { plan }: StudiedLine, projection: Projection) => [
  centreLine(plan, projection, stretch),
]);

/** The picked stretch, as a band under the line. */
export function stretchDrawing(
  stretch: Stretch,
  line: StudiedLine,
  { projection, palette }: Pick<DrawingStyle, 'projection' | 'palette'>,
): Drawing {
  const band = { source: 'stretch', type: 'line', layout: { 'line-join': 'round' } } as const;
  return {
    sources: { stretch: stretchSource(stretch, line, projection) },
    layers: [
      {
        ...band,
        id: 'stretch',
        paint: { 'line-color': palette.accent, 'line-width': 20, 'line-opacity': 0.35 },
      },
      {
        ...band,
        id: 'stretch:edges',
        paint: { 'line-color': palette.accent, 'line-width': 1.5, 'line-gap-width': 19 },
      },
    ],
  };
}
