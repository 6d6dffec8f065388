// The look of each class of a map. It is quiet, so that the line and its works stand out on it.
import type {
  ExpressionSpecification,
  LayerSpecification,
  LineLayerSpecification,
  SourceSpecification,
} from 'maplibre-gl';
import type { MapClass } from '../../shared/land/map/map-features';
import { AREA_NAMES, type HeldMaps } from '../../shared/wire/maps';
import type { SiteDescription } from '../../shared/wire/site';
import type { DrawingStyle } from '../map/drawing';
import { LABEL_FONT, labelPaint } from '../map/palette';
import { coverage } from '../map/terrain-drawing';
import { tileUrl } from '../map/tiles/tile-protocol';
import { MAPS_KEY, mapClassKey } from '../project/layer-styles';
import type { Projection } from '../terrain/projection';

/** A map is as detailed as it gets on tiles with cells of this many metres. */
const FINEST_CELL = 3;
/** What is left of a feature that is switched off. */
const FAINT = 0.3;

/** In pixels: a way's width at zooms 9, 13 and 18; and the zooms from which it is drawn and named. */
const WAYS = {
  motorway: { widths: [1, 3, 22], from: 0, namedFrom: 13 },
  mainRoad: { widths: [0.5, 2.2, 16], from: 9, namedFrom: 14 },
  street: { widths: [0.2, 1, 11], from: 11.5, namedFrom: 15 },
} as const;

export interface ClassStyle extends DrawingStyle {
  /** Whether the class is on, and the keys of those of its features that differ. */
  isOn: boolean;
  exceptions: string[];
}

export function mapSource(
  { tiles }: HeldMaps,
  { bounds }: SiteDescription,
  projection: Projection,
): SourceSpecification {
  const url = tileUrl({ source: tiles, look: 'vectors' });
  return { type: 'vector', tiles: [url], ...coverage({ bounds, cellSize: FINEST_CELL }, projection) };
}

function widthOf([far, middle, near]: readonly [number, number, number], more = 0): ExpressionSpecification {
  return [
    'interpolate',
    ['exponential', 1.5],
    ['zoom'],
    9,
    far + more / 3,
    13,
    middle + more,
    18,
    near + 1.5 * more,
  ];
}

/** Makes the layers of one class. */
function painter(kind: MapClass, style: ClassStyle) {
  const { colour, palette, isOn, exceptions } = style;
  const base = (part = '') => ({ id: mapClassKey(kind) + part, source: MAPS_KEY, 'source-layer': kind });
  const opacity = (full: number): ExpressionSpecification | number => {
    const [usual, other] = (isOn ? [1, FAINT] : [FAINT, 1]).map((share) => share * full * style.opacity);
    return exceptions.length > 0 ? ['match', ['get', 'key'], exceptions, other!, usual!] : usual!;
  };
  return {
    fill: (full: number): LayerSpecification => ({
      ...base(),
      type: 'fill',
      paint: { 'fill-color': colour, 'fill-opacity': opacity(full) },
    }),
    line: (
      part: string,
      paint: LineLayerSpecification['paint'],
      { full = 1, minzoom = 0 } = {},
    ): LayerSpecification => ({
      ...base(part),
      type: 'line',
      minzoom,
      layout: { 'line-join': 'round', 'line-cap': paint?.['line-dasharray'] ? 'butt' : 'round' },
      paint: { 'line-color': colour, 'line-opacity': opacity(full), ...paint },
    }),
    namesAlong: (minzoom: number, ink = palette['map-name']): LayerSpecification => ({
      ...base(':names'),
      type: 'symbol',
      minzoom,
      layout: { ...NAME, 'symbol-placement': 'line', 'symbol-spacing': 360, 'text-max-angle': 30 },
      paint: labelPaint(palette, ink, style.opacity),
    }),
    namesWithin: (ink: string): LayerSpecification => ({
      ...base(':names'),
      'source-layer': AREA_NAMES,
      type: 'symbol',
      filter: ['==', ['get', 'class'], kind],
      layout: { ...NAME, 'text-max-width': 8, 'text-letter-spacing': 0.04 },
      paint: labelPaint(palette, ink, style.opacity),
    }),
  };
}

const NAME = {
  'text-field': ['get', 'name'] as ExpressionSpecification,
  'text-font': LABEL_FONT,
  'text-size': 10,
  'text-padding': 6,
};

function placeNames({ palette, colour, opacity }: ClassStyle): LayerSpecification[] {
  const byRank = (city: number, town: number, village: number, other: number): ExpressionSpecification => {
    return ['match', ['get', 'detail'], 'city', city, 'town', town, 'village', village, other];
  };
  return [
    {
      id: mapClassKey('place'),
      source: MAPS_KEY,
      'source-layer': 'place',
      type: 'symbol',
      filter: ['>=', ['zoom'], byRank(0, 7, 9, 12)],
      layout: {
        ...NAME,
        'text-size': [
          'interpolate',
          ['linear'],
          ['zoom'],
          9,
          byRank(14, 12, 10, 10),
          15,
          byRank(19, 16, 14, 11.5),
        ],
        'text-letter-spacing': 0.02,
        'text-max-width': 7,
        'symbol-sort-key': byRank(0, 1, 2, 3),
        // The line is drawn through many a town, so a name may step aside from its labels.
        'text-variable-anchor': ['center', 'left', 'right'],
        'text-radial-offset': 0.8,
      },
      paint: { ...labelPaint(palette, colour, opacity), 'text-halo-width': 1.6 },
    },
  ];
}

export function classLayers(kind: MapClass, style: ClassStyle): LayerSpecification[] {
  const { palette, colour } = style;
  const { fill, line, namesAlong, namesWithin } = painter(kind, style);
  switch (kind) {
    case 'place':
      return placeNames(style);
    case 'building':
      return [fill(0.9)];
    case 'settlement':
      return [fill(0.55)];
    case 'forest':
      return [fill(0.3)];
    case 'protected':
      return [
        fill(0.1),
        line(':band', { 'line-width': widthOf([1, 4, 10]) }, { full: 0.2 }),
        line(':edge', { 'line-width': 1, 'line-dasharray': [4, 2] }, { full: 0.9 }),
        namesWithin(colour),
      ];
    case 'lake':
      return [
        fill(0.95),
        line(':edge', { 'line-color': palette.river, 'line-width': 0.6 }, { full: 0.6 }),
        namesWithin(palette.river),
      ];
    case 'river':
      return [line('', { 'line-width': widthOf([0.8, 2.4, 12]) }), namesAlong(11, palette.river)];
    case 'track':
      return [
        line(
          '',
          { 'line-width': widthOf([0.4, 0.6, 2]), 'line-dasharray': [4, 2] },
          { full: 0.75, minzoom: 12.5 },
        ),
      ];
    case 'railway':
      return [
        line('', { 'line-width': widthOf([1, 2.4, 5]) }),
        line(
          ':ties',
          { 'line-color': palette.halo, 'line-width': widthOf([0.4, 1.1, 3]), 'line-dasharray': [5, 5] },
          { minzoom: 11 },
        ),
      ];
    default: {
      const { widths, from: minzoom, namedFrom } = WAYS[kind];
      return [
        line(
          ':casing',
          { 'line-color': palette['map-casing'], 'line-width': widthOf(widths, 1.2) },
          { minzoom },
        ),
        line('', { 'line-width': widthOf(widths) }, { minzoom }),
        namesAlong(namedFrom),
      ];
    }
  }
}

/** Every road's casing goes under every road, so that junctions are open, and all names go over all else. */
export function inMapOrder(layers: LayerSpecification[]): LayerSpecification[] {
  const firstCasing = layers.findIndex(({ id }) => id.endsWith(':casing'));
  const rankOf = ({ id, type }: LayerSpecification, index: number): number =>
    type === 'symbol' ? layers.length : id.endsWith(':casing') ? firstCasing : index;
  return layers
    .map((layer, index) => ({ layer, rank: rankOf(layer, index) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ layer }) => layer);
}
