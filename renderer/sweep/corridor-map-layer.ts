import { Flame } from '@lucide/vue';
import type { ExpressionSpecification } from 'maplibre-gl';
import { boundsOf } from '../../shared/base/bounds';
import type { CorridorMap } from '../../shared/search/request/search';
import type { LayerSource } from '../layers/layer';
import { type DrawingStyle, cachedSource, type Drawing, feature } from '../map/drawing';
import { LABEL_FONT, labelPaint, type Palette } from '../map/palette';
import { t } from '../preferences/wording';
import type { Projection } from '../terrain/projection';
import { bandLimits, corridorBands } from './corridor-bands';
import { useCorridorMap } from './corridor-map-store';

const KEY = 'corridorMap';
/** The bands lie within one another, so the tint deepens towards the best route. */
const BAND_OPACITY = 0.17;
/** Of the veil under them all, without which the terrain's own colours muddy the tints. */
const VEIL_OPACITY = 0.62;

const bandSource = cachedSource((map: CorridorMap, { toMap }: Projection) =>
  corridorBands(map).map(({ limit, polygons }) =>
    feature(
      { type: 'MultiPolygon', coordinates: polygons.map((rings) => rings.map((ring) => ring.map(toMap))) },
      { limit, text: `+${limit} %` },
    ),
  ),
);

function bandDrawing(map: CorridorMap, { projection, palette, colour, opacity }: DrawingStyle): Drawing {
  const isOutermost: ExpressionSpecification = ['==', ['get', 'limit'], bandLimits(map).at(-1) ?? 0];
  return {
    sources: { [KEY]: bandSource(map, projection) },
    layers: [
      {
        id: `${KEY}:veil`,
        source: KEY,
        type: 'fill',
        filter: isOutermost,
        paint: { 'fill-color': palette.halo, 'fill-opacity': VEIL_OPACITY * opacity },
      },
      {
        id: KEY,
        source: KEY,
        type: 'fill',
        paint: { 'fill-color': colour, 'fill-opacity': BAND_OPACITY * opacity },
      },
      {
        id: `${KEY}:edges`,
        source: KEY,
        type: 'line',
        filter: isOutermost,
        paint: { 'line-color': colour, 'line-width': 1, 'line-opacity': 0.8 * opacity },
      },
      {
        id: `${KEY}:labels`,
        source: KEY,
        type: 'symbol',
        layout: {
          'symbol-placement': 'line',
          'text-field': ['get', 'text'],
          'text-font': LABEL_FONT,
          'text-size': 10,
          'text-padding': 10,
        },
        paint: labelPaint(palette, palette.text, opacity),
      },
    ],
  };
}

export function corridorMapLayers({ theme }: Palette): LayerSource[] {
  const { map, isStale, remove } = useCorridorMap();
  if (!map) return [];
  const limits = bandLimits(map);
  const steps = limits.map((limit, index) => ({
    text: `${limit}\u00a0%`,
    opacity: 1 - (1 - BAND_OPACITY) ** (limits.length - index),
  }));
  return [
    {
      key: KEY,
      name: t('layer.corridorMap'),
      icon: Flame,
      colour: theme === 'dark' ? '#a9b4ff' : '#3326b8',
      legend: { title: t('corridorMap.legend'), steps },
      isStale,
      bounds: () => boundsOf(corridorBands(map).at(-1)?.polygons.flat(2) ?? []),
      remove,
      draw: (style) => bandDrawing(map, style),
    },
  ];
}
