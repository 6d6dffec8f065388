import type { ExpressionSpecification, LayerSpecification, LineLayerSpecification } from 'maplibre-gl';
import type { Alignment } from '../../shared/alignment/alignment';
import { PlanCurve } from '../../shared/alignment/plan';
import type { StudiedLine } from '../lines/studied-line';
import { usePreferences } from '../preferences/preferences-store';
import type { Projection } from '../terrain/projection';
import { type DrawingStyle, cachedSource, type Drawing, sourceOf } from './drawing';
import { centreLine, faultFeatures, footprintFeatures, labelFeatures, worksFeatures } from './line-features';
import { LABEL_FONT, labelPaint, type Palette } from './palette';

const plainSource = cachedSource((alignment: Alignment, projection: Projection) => [
  centreLine(new PlanCurve(alignment.plan), projection),
]);
const worksSource = cachedSource(worksFeatures);
const footprintSource = cachedSource(footprintFeatures);
const faultSource = cachedSource(faultFeatures);
const labelSource = cachedSource<[StudiedLine, Projection, wording: string]>(labelFeatures);

/** From farther off, the line's own width hides its footprint. */
export const FOOTPRINT_METRES_PER_PIXEL = 10;

const NO_FEATURES = sourceOf([]);

const isKind = (...kinds: string[]): ExpressionSpecification => ['in', ['get', 'kind'], ['literal', kinds]];
const fromZoom = (property: string): ExpressionSpecification => ['>=', ['zoom'], ['get', property]];

function stroke(
  id: string,
  source: string,
  paint: LineLayerSpecification['paint'],
  filter: ExpressionSpecification | true = true,
): LayerSpecification {
  return { id, source, type: 'line', filter, layout: { 'line-join': 'round' }, paint };
}

/** An alternative that is not the one being studied: one colour. */
export function plainLineDrawing(
  id: string,
  alignment: Alignment,
  { projection, palette, colour, opacity }: DrawingStyle,
): Drawing {
  return {
    sources: { [id]: plainSource(alignment, projection) },
    layers: [
      stroke(`${id}:halo`, id, {
        'line-color': palette.halo,
        'line-width': 4.5,
        'line-opacity': opacity * 0.7,
      }),
      stroke(id, id, { 'line-color': colour, 'line-width': 2.2, 'line-opacity': opacity }),
    ],
  };
}

/** Hard faults are a solid band with dashed edges and a marked circle; advisory ones only the edges, from close by. */
function faultLayers(palette: Palette): { under: LayerSpecification[]; over: LayerSpecification[] } {
  const colour: ExpressionSpecification = ['case', ['get', 'advisory'], palette.warning, palette.fault];
  const isHard: ExpressionSpecification = ['!', ['get', 'advisory']];
  const marks = {
    source: 'faults',
    filter: ['all', isHard, ['==', ['geometry-type'], 'Point']] as ExpressionSpecification,
  };
  return {
    under: [
      stroke('faults', 'faults', { 'line-color': colour, 'line-width': 17, 'line-opacity': 0.4 }, isHard),
      stroke(
        'faults:edges',
        'faults',
        {
          'line-color': colour,
          'line-width': 2,
          'line-gap-width': 15,
          'line-dasharray': [2, 1],
        },
        ['any', isHard, ['>=', ['zoom'], 13]],
      ),
    ],
    over: [
      {
        ...marks,
        id: 'faults:marks',
        type: 'circle',
        paint: {
          'circle-radius': 6.5,
          'circle-color': palette.fault,
          'circle-stroke-color': palette.halo,
          'circle-stroke-width': 1.5,
          'circle-translate': [0, -17],
          'circle-translate-anchor': 'viewport',
        },
      },
      {
        ...marks,
        id: 'faults:signs',
        type: 'symbol',
        layout: { 'text-field': '!', 'text-font': LABEL_FONT, 'text-size': 11, 'text-allow-overlap': true },
        paint: {
          ...labelPaint(palette, palette.halo),
          'text-halo-width': 0.4,
          'text-translate': [0, -17],
          'text-translate-anchor': 'viewport',
        },
      },
    ],
  };
}

/** The line being studied: its works, its faults, its labels and, from close by, its footprint. */
export function studiedLineDrawing(
  line: StudiedLine,
  { projection, palette, opacity }: Omit<DrawingStyle, 'colour'>,
  isClose: boolean,
): Drawing {
  const { language, chainage } = usePreferences();
  const colour: ExpressionSpecification = [
    'match',
    ['get', 'kind'],
    'fill',
    palette.fill,
    'cut',
    palette.cut,
    'bridge',
    palette.bridge,
    palette.tunnel,
  ];
  const width = (open: number, bridge: number): ExpressionSpecification => [
    'case',
    isKind('bridge'),
    bridge,
    open,
  ];
  const faults = faultLayers(palette);
  const isOpen = isKind('fill', 'cut', 'bridge');
  return {
    sources: {
      works: worksSource(line, projection),
      footprint: isClose ? footprintSource(line, projection) : NO_FEATURES,
      faults: faultSource(line, projection),
      labels: labelSource(line, projection, language + chainage),
    },
    layers: [
      {
        id: 'footprint',
        source: 'footprint',
        type: 'fill',
        paint: { 'fill-color': colour, 'fill-opacity': 0.5 * opacity, 'fill-outline-color': palette.casing },
      },
      ...faults.under,
      {
        id: 'ticks',
        source: 'labels',
        type: 'symbol',
        filter: ['all', isKind('chainage'), fromZoom('tickZoom')],
        layout: {
          'text-field': '|',
          'text-font': LABEL_FONT,
          'text-size': 13,
          'text-rotate': ['get', 'turn'],
          'text-rotation-alignment': 'map',
          'text-allow-overlap': true,
          'text-ignore-placement': true,
        },
        paint: { 'text-color': palette.text, 'text-opacity': opacity },
      },
      stroke(
        'works:casing',
        'works',
        { 'line-color': palette.casing, 'line-width': width(5.2, 9.5), 'line-opacity': opacity },
        isOpen,
      ),
      stroke(
        'works:bore',
        'works',
        { 'line-color': palette.halo, 'line-width': 5.2, 'line-opacity': 0.8 * opacity },
        isKind('tunnel'),
      ),
      stroke(
        'works:tunnels',
        'works',
        { 'line-color': colour, 'line-width': 3, 'line-dasharray': [1.6, 1], 'line-opacity': opacity },
        isKind('tunnel'),
      ),
      stroke(
        'works',
        'works',
        { 'line-color': colour, 'line-width': width(3, 6), 'line-opacity': opacity },
        isOpen,
      ),
      {
        id: 'labels',
        source: 'labels',
        type: 'symbol',
        filter: fromZoom('zoom'),
        layout: {
          'text-field': ['get', 'text'],
          'text-font': LABEL_FONT,
          'text-size': ['case', isKind('radius'), 10, 11],
          'text-anchor': ['get', 'anchor'],
          'text-radial-offset': 0.95,
          'symbol-sort-key': ['get', 'zoom'],
        },
        paint: {
          ...labelPaint(palette, palette.text, opacity),
          'text-color': ['case', isKind('radius'), palette.radius, palette.text],
        },
      },
      ...faults.over,
    ],
  };
}
