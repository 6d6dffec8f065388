// The line's openings and the picked stream on the plan, and the clicks on them.
import { least } from 'd3-array';
import type { ExpressionSpecification, MapGeoJSONFeature } from 'maplibre-gl';
import { distance, type Point } from '../../shared/base/geometry';
import { MOST_IN_CULVERT } from '../../shared/land/rivers/hydraulics';
import { useLines } from '../lines/lines-store';
import type { StudiedLine } from '../lines/studied-line';
import { cachedSource, type Drawing, type DrawingStyle, feature, NOTHING } from '../map/drawing';
import { anchorBeside } from '../map/line-features';
import { LABEL_FONT, labelPaint } from '../map/palette';
import { usePreferences } from '../preferences/preferences-store';
import { t } from '../preferences/wording';
import type { Projection } from '../terrain/projection';
import { openingName, openingTitle } from './opening-wording';
import { RIVERS_KEY } from './river-layers';
import { useStream } from './stream-store';

type Style = Pick<DrawingStyle, 'projection' | 'palette'>;

const OPENINGS = 'openings';
/** From farther off, only rivers are marked, or the marks would hide the line. */
const ZOOMS = { streams: 11, labels: 13 };

const openingSource = cachedSource<[StudiedLine, Projection, language: string]>(
  ({ openings = [], plan }, { toMap }) =>
    openings.map((opening, index) =>
      feature(
        { type: 'Point', coordinates: toMap(plan.poseAt(opening.chainage)) },
        {
          index,
          kind: opening.kind,
          anchor: anchorBeside(plan, opening.chainage, -1),
          isRiver: opening.discharge > MOST_IN_CULVERT && !opening.isSideChannel,
          text: `${openingName(index)} ${openingTitle(opening)}`,
        },
      ),
    ),
);

export function openingsDrawing(line: StudiedLine | undefined, { projection, palette }: Style): Drawing {
  if (!line?.openings) return NOTHING;
  const isDiverted: ExpressionSpecification = ['==', ['get', 'kind'], 'diversion'];
  return {
    sources: { [OPENINGS]: openingSource(line, projection, usePreferences().language) },
    layers: [
      {
        id: OPENINGS,
        source: OPENINGS,
        type: 'circle',
        filter: ['any', ['get', 'isRiver'], ['>=', ['zoom'], ZOOMS.streams]],
        paint: {
          'circle-radius': ['case', ['get', 'isRiver'], 4, 3],
          'circle-color': ['case', isDiverted, palette.river, palette.halo],
          'circle-stroke-color': ['case', isDiverted, palette.halo, palette.river],
          'circle-stroke-width': 1.8,
        },
      },
      {
        id: `${OPENINGS}:labels`,
        source: OPENINGS,
        type: 'symbol',
        minzoom: ZOOMS.labels,
        layout: {
          'text-field': ['get', 'text'],
          'text-font': LABEL_FONT,
          'text-size': 10,
          'text-anchor': ['get', 'anchor'],
          'text-radial-offset': 1.2,
          'text-max-width': 20,
        },
        paint: labelPaint(palette),
      },
    ],
  };
}

const outlineSource = cachedSource((rings: Point[][], { toMap }: Projection) =>
  rings.map((ring) => feature({ type: 'Polygon', coordinates: [ring.map(toMap)] })),
);
const placeSource = cachedSource((place: Point, { toMap }: Projection) => [
  feature({ type: 'Point', coordinates: toMap(place) }),
]);
const NO_OUTLINE: Point[][] = [];

export function pickedStreamDrawing(_: unknown, { projection, palette }: Style): Drawing {
  const { picked, outline = NO_OUTLINE } = useStream();
  const place = picked?.opening ?? picked?.stream;
  if (!place) return NOTHING;
  const source = 'catchment';
  return {
    sources: { catchment: outlineSource(outline, projection), outlet: placeSource(place, projection) },
    layers: [
      { id: source, source, type: 'fill', paint: { 'fill-color': palette.accent, 'fill-opacity': 0.1 } },
      { id: 'catchment:halo', source, type: 'line', paint: { 'line-color': palette.halo, 'line-width': 4 } },
      {
        id: 'catchment:edge',
        source,
        type: 'line',
        paint: { 'line-color': palette.accent, 'line-width': 2 },
      },
      {
        id: 'outlet',
        source: 'outlet',
        type: 'circle',
        paint: {
          'circle-radius': 8,
          'circle-opacity': 0,
          'circle-stroke-color': palette.accent,
          'circle-stroke-width': 2.5,
        },
      },
    ],
  };
}

export function pickWater(hit: MapGeoJSONFeature, point: Point, { fromMap }: Projection) {
  const stream = useStream();
  if (hit.source === OPENINGS) {
    const line = useLines().shown;
    const { index, text } = hit.properties as { index: number; text: string };
    const opening = line?.openings?.[index];
    return opening && { name: text, pick: () => void stream.pickOpening(line, opening) };
  }
  if (hit.source !== RIVERS_KEY || hit.geometry.type !== 'LineString') return undefined;
  // Its first vertex belongs to the stream that it joins.
  const vertices = hit.geometry.coordinates.slice(1).map(fromMap);
  const nearest = least(vertices, (vertex) => distance(vertex, point))!;
  return { name: t('stream.title'), pick: () => stream.pickStream(nearest) };
}
