import { middleOf } from '../../shared/works/station-sites';
import { siteName } from '../lines/station-names';
import type { StudiedLine } from '../lines/studied-line';
import { cachedSource, type Drawing, type DrawingStyle, feature, NOTHING } from '../map/drawing';
import { anchorBeside, centreLine } from '../map/line-features';
import { LABEL_FONT, labelPaint } from '../map/palette';
import { usePreferences } from '../preferences/preferences-store';
import type { Projection } from '../terrain/projection';

/** A named station has its own marker, which names it. */
function siteFeatures({ plan, study }: StudiedLine, projection: Projection) {
  return study.evaluation.stations.flatMap((site) => {
    const at = middleOf(site);
    const label = { text: siteName(site), anchor: anchorBeside(plan, at, -1) };
    const middle = feature({ type: 'Point', coordinates: projection.toMap(plan.poseAt(at)) }, label);
    return [
      centreLine(plan, projection, site, { kind: site.kind }),
      ...(site.kind === 'loop' ? [middle] : []),
    ];
  });
}
const siteSource = cachedSource<[StudiedLine, Projection, language: string]>(siteFeatures);

/** Stations and loops, as a track on each side of the line. */
export function stationMarks(
  line: StudiedLine | undefined,
  { projection, palette }: Pick<DrawingStyle, 'projection' | 'palette'>,
): Drawing {
  if (!line?.study.evaluation.stations.length) return NOTHING;
  const source = 'station-sites';
  return {
    sources: { [source]: siteSource(line, projection, usePreferences().language) },
    layers: [
      {
        ...{ id: 'station-halos', source },
        type: 'line',
        paint: { 'line-color': palette.halo, 'line-width': 4.5, 'line-gap-width': 7 },
      },
      {
        ...{ id: 'station-sites', source },
        type: 'line',
        paint: { 'line-color': palette.text, 'line-width': 2.5, 'line-gap-width': 9 },
      },
      {
        ...{ id: 'loop-names', source },
        type: 'symbol',
        filter: ['has', 'text'],
        layout: {
          'text-field': ['get', 'text'],
          'text-font': LABEL_FONT,
          'text-size': 11,
          'text-anchor': ['get', 'anchor'],
          'text-radial-offset': 1.1,
        },
        paint: labelPaint(palette),
      },
    ],
  };
}
