import { range } from 'd3-array';
import type { Feature } from 'geojson';
import type { ExpressionSpecification, LayerSpecification } from 'maplibre-gl';
import { FULL_TURN, type Point } from '../../shared/base/geometry';
import {
  type CrossingFeature,
  DEFAULT_VIA_TOLERANCE,
  type StationFeature,
  type ViaFeature,
  type ZoneFeature,
} from '../../shared/document/features';
import { type DrawingStyle, cachedSource, type Drawing, feature } from '../map/drawing';
import { LABEL_FONT, labelPaint } from '../map/palette';
import type { Projection } from '../terrain/projection';

/** Until the user gives the layer another colour, its rivers are blue. */
export const CROSSING_COLOUR = '#9a6b4f';
const CIRCLE_SIDES = 48;
const ZONE_OPACITIES = { avoid: 0.22, priced: 0.22, water: 0.55, corridor: 0.07 };
/** A zone that may be entered is paler, and has a dotted edge. */
const SOFT_OPACITIES = { low: 0.05, medium: 0.09, high: 0.14 };

/** `list` names the project's list that a feature is in, for identifying it. */
const zoneSource = cachedSource((zones: ZoneFeature[], { toMap }: Projection) =>
  zones.map(({ id, name, kind, rings, strength }) =>
    feature(
      { type: 'Polygon', coordinates: rings.map((ring) => [...ring, ring[0]!].map(toMap)) },
      {
        list: 'zones',
        id,
        name,
        kind,
        tint: kind === 'avoid' && strength ? SOFT_OPACITIES[strength] : ZONE_OPACITIES[kind],
        isSoft: kind === 'avoid' && !!strength,
      },
    ),
  ),
);
const crossingSource = cachedSource((crossings: CrossingFeature[], { toMap }: Projection) =>
  crossings.map(({ id, name, kind, points }) =>
    feature({ type: 'LineString', coordinates: points.map(toMap) }, { list: 'crossings', id, name, kind }),
  ),
);
const stationSource = cachedSource((stations: StationFeature[], { toMap }: Projection) =>
  stations.map(({ id, name, x, y }) =>
    feature({ type: 'Point', coordinates: toMap({ x, y }) }, { list: 'stations', id, name }),
  ),
);
const viaSource = cachedSource((vias: ViaFeature[], { toMap }: Projection) =>
  vias.flatMap(({ id, name, x, y, tolerance = DEFAULT_VIA_TOLERANCE }) => {
    const circle = range(CIRCLE_SIDES + 1).map((corner) => {
      const angle = (FULL_TURN * corner) / CIRCLE_SIDES;
      return toMap({ x: x + tolerance * Math.cos(angle), y: y + tolerance * Math.sin(angle) });
    });
    return [
      feature({ type: 'Polygon', coordinates: [circle] }, { list: 'vias', id, name }),
      feature({ type: 'Point', coordinates: toMap({ x, y }) }, { list: 'vias', id, name }),
    ];
  }),
);
const linesSource = cachedSource((lines: Point[][], { toMap }: Projection): Feature[] => [
  feature({ type: 'MultiLineString', coordinates: lines.map((line) => line.map(toMap)) }),
]);

const ifPicked = (picked: string, then: number, otherwise: number): ExpressionSpecification => [
  'case',
  ['==', ['get', 'id'], picked],
  then,
  otherwise,
];

function names(
  id: string,
  source: string,
  { palette, opacity }: DrawingStyle,
  layout: object = {},
  filter: ExpressionSpecification | true = true,
): LayerSpecification {
  return {
    id: `${id}:names`,
    source,
    type: 'symbol',
    filter,
    layout: {
      'text-field': ['get', 'name'],
      'text-font': LABEL_FONT,
      'text-size': 11,
      'text-padding': 6,
      ...layout,
    },
    paint: labelPaint(palette, palette.text, opacity),
  };
}

export function zoneDrawing(zones: ZoneFeature[], kind: ZoneFeature['kind'], style: DrawingStyle): Drawing {
  const { colour, opacity, picked } = style;
  const filter: ExpressionSpecification = ['==', ['get', 'kind'], kind];
  const isCorridor = kind === 'corridor';
  const dashes =
    kind === 'priced' || isCorridor ? { 'line-dasharray': isCorridor ? [5, 1.5, 1, 1.5] : [3, 2] } : {};
  const halo: LayerSpecification = {
    id: `${kind}:halo`,
    source: 'zones',
    type: 'line',
    filter,
    paint: { 'line-color': style.palette.halo, 'line-width': 4.5, 'line-opacity': 0.7 * opacity },
  };
  const edges = (part: string, isSoft: boolean, paint: object): LayerSpecification => ({
    id: `${kind}:${part}`,
    source: 'zones',
    type: 'line',
    filter: ['all', filter, ['==', ['get', 'isSoft'], isSoft]],
    paint: {
      'line-color': colour,
      'line-width': ifPicked(picked, 3, isCorridor || isSoft ? 2 : 1.3),
      'line-opacity': opacity,
      ...paint,
    },
  });
  return {
    sources: { zones: zoneSource(zones, style.projection) },
    layers: [
      {
        id: kind,
        source: 'zones',
        type: 'fill',
        filter,
        paint: { 'fill-color': colour, 'fill-opacity': ['*', ['get', 'tint'], opacity] },
      },
      ...(isCorridor ? [halo] : []),
      edges('edges', false, dashes),
      ...(kind === 'avoid' ? [edges('softEdges', true, { 'line-dasharray': [1, 1.5] })] : []),
      // The middle of a corridor is where the line runs.
      names(
        kind,
        'zones',
        style,
        isCorridor ? { 'symbol-placement': 'line', 'text-offset': [0, -0.9] } : {},
        filter,
      ),
    ],
  };
}

export function crossingDrawing(crossings: CrossingFeature[], style: DrawingStyle): Drawing {
  const { colour, opacity, picked, palette } = style;
  const river = colour === CROSSING_COLOUR ? palette.bridge : colour;
  const lineColour: ExpressionSpecification = ['match', ['get', 'kind'], 'river', river, colour];
  return {
    sources: { crossings: crossingSource(crossings, style.projection) },
    layers: [
      {
        id: 'crossings',
        source: 'crossings',
        type: 'line',
        paint: { 'line-color': lineColour, 'line-width': ifPicked(picked, 4, 2), 'line-opacity': opacity },
      },
      names('crossings', 'crossings', style, { 'symbol-placement': 'line', 'text-offset': [0, -0.8] }),
    ],
  };
}

export function stationDrawing(stations: StationFeature[], style: DrawingStyle): Drawing {
  const { colour, opacity, picked, palette } = style;
  const paint = {
    'circle-radius': ifPicked(picked, 7, 5),
    'circle-color': palette.halo,
    'circle-opacity': opacity,
    'circle-stroke-color': colour,
    'circle-stroke-width': 3,
    'circle-stroke-opacity': opacity,
  };
  return {
    sources: { stations: stationSource(stations, style.projection) },
    layers: [
      { id: 'stations', source: 'stations', type: 'circle', paint },
      names('stations', 'stations', style, { 'text-anchor': 'top', 'text-offset': [0, 0.9] }),
    ],
  };
}

/** The circle that the line must touch. The point itself is a marker, which can be dragged. */
export function viaDrawing(vias: ViaFeature[], style: DrawingStyle): Drawing {
  const { colour, opacity } = style;
  return {
    sources: { vias: viaSource(vias, style.projection) },
    layers: [
      {
        id: 'vias',
        source: 'vias',
        type: 'fill',
        paint: { 'fill-color': colour, 'fill-opacity': 0.18 * opacity },
      },
      {
        id: 'vias:edges',
        source: 'vias',
        type: 'line',
        paint: { 'line-color': colour, 'line-width': 1.2, 'line-opacity': opacity },
      },
      names('vias', 'vias', style, { 'text-anchor': 'top', 'text-offset': [0, 1] }, [
        '==',
        ['geometry-type'],
        'Point',
      ]),
    ],
  };
}

export function referenceDrawing(
  id: string,
  lines: Point[][],
  { projection, palette, colour, opacity }: DrawingStyle,
): Drawing {
  return {
    sources: { [id]: linesSource(lines, projection) },
    layers: [
      {
        id: `${id}:halo`,
        source: id,
        type: 'line',
        layout: { 'line-join': 'round' },
        paint: { 'line-color': palette.halo, 'line-width': 3.8, 'line-opacity': 0.7 * opacity },
      },
      {
        id,
        source: id,
        type: 'line',
        paint: {
          'line-color': colour,
          'line-width': 1.8,
          'line-dasharray': [4, 1.5],
          'line-opacity': opacity,
        },
      },
    ],
  };
}
