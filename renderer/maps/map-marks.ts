// What the line takes and crosses, and the map's picked and edited features, on the plan; and the clicks on them.
import type { ExpressionSpecification, LayerSpecification, MapGeoJSONFeature } from 'maplibre-gl';
import type { Point } from '../../shared/base/geometry';
import { crossingNumber } from '../../shared/exchange/named-land';
import type { MapClass } from '../../shared/land/map/map-features';
import { type DrawnFeature, SHAPE_OF_CLASS } from '../../shared/wire/maps';
import { useLayers } from '../layers/layers-store';
import { useCursor } from '../lines/cursor-store';
import type { StudiedLine } from '../lines/studied-line';
import { cachedSource, type Drawing, type DrawingStyle, feature, NOTHING } from '../map/drawing';
import { anchorBeside } from '../map/line-features';
import { LABEL_FONT, labelPaint } from '../map/palette';
import { usePreferences } from '../preferences/preferences-store';
import { t } from '../preferences/wording';
import { MAPS_KEY } from '../project/layer-styles';
import { useProject } from '../project/project-store';
import { useMaps } from '../terrain/maps-store';
import type { Projection } from '../terrain/projection';
import { useTerrain } from '../terrain/terrain-store';
import { mapSource } from './base-map';

type Style = Pick<DrawingStyle, 'projection' | 'palette'>;

/** The same tiles as the map's, as a source of their own: a change of marks then leaves the map as it is drawn. */
const MARKED = 'mapMarks';
const [TAKEN, CROSSINGS] = ['takenBuildings', 'roadCrossings'];
/** From farther off, a taken building is a dot, and only crossings with a bridge of their own are marked. */
const ZOOMS = { outlines: 14.5, bridges: 12, allCrossings: 13, labels: 13.5 };

const hasKey = (keys: string[]): ExpressionSpecification => [
  'match',
  ['get', 'key'],
  [...new Set(keys)],
  true,
  false,
];

function fromMapTiles(projection: Projection, layers: LayerSpecification[]): Drawing {
  const [{ held }, { ready: site }] = [useMaps(), useTerrain()];
  return held && site && layers.length > 0
    ? { sources: { [MARKED]: mapSource(held, site, projection) }, layers }
    : NOTHING;
}

const takenSource = cachedSource(({ study }: StudiedLine, { toMap }: Projection) =>
  study.evaluation.landTake.buildings.map(({ x, y }) =>
    feature({ type: 'Point', coordinates: toMap({ x, y }) }),
  ),
);

export function takenDrawing(line: StudiedLine | undefined, { projection, palette }: Style): Drawing {
  const keys = line?.study.evaluation.landTake.buildings.map(({ key }) => key) ?? [];
  if (!line || keys.length === 0) return NOTHING;
  const near = { source: MARKED, 'source-layer': 'building', filter: hasKey(keys), minzoom: ZOOMS.outlines };
  const { sources, layers } = fromMapTiles(projection, [
    { ...near, id: `${TAKEN}:halo`, type: 'line', paint: { 'line-color': palette.halo, 'line-width': 4 } },
    {
      ...near,
      id: `${TAKEN}:fill`,
      type: 'fill',
      paint: { 'fill-color': palette.taken, 'fill-opacity': 0.75 },
    },
    { ...near, id: `${TAKEN}:edge`, type: 'line', paint: { 'line-color': palette.taken, 'line-width': 1.5 } },
  ]);
  const paint = {
    'circle-radius': 3.5,
    'circle-color': palette.taken,
    'circle-stroke-color': palette.halo,
    'circle-stroke-width': 1.2,
  };
  return {
    sources: { ...sources, [TAKEN]: takenSource(line, projection) },
    layers: [...layers, { id: TAKEN, source: TAKEN, type: 'circle', maxzoom: ZOOMS.outlines, paint }],
  };
}

const crossingSource = cachedSource<[StudiedLine, Projection, language: string]>(
  ({ study, plan }, { toMap }) =>
    study.evaluation.crossings.map(({ chainage, name, kind }, index) =>
      feature(
        { type: 'Point', coordinates: toMap(plan.poseAt(chainage)) },
        {
          ...{ chainage, kind, anchor: anchorBeside(plan, chainage, -1) },
          text: [`${crossingNumber(index)} ${t(`crossedBy.${kind}`)}`, name].filter(Boolean).join('\n'),
          isBuilt: kind === 'overbridge' || kind === 'underbridge' || kind === 'levelCrossing',
        },
      ),
    ),
);

export function crossingsDrawing(line: StudiedLine | undefined, { projection, palette }: Style): Drawing {
  if (!line?.study.evaluation.crossings.length) return NOTHING;
  const isBuilt: ExpressionSpecification = ['get', 'isBuilt'];
  return {
    sources: { [CROSSINGS]: crossingSource(line, projection, usePreferences().language) },
    layers: [
      {
        id: CROSSINGS,
        source: CROSSINGS,
        type: 'circle',
        filter: ['>=', ['zoom'], ['case', isBuilt, ZOOMS.bridges, ZOOMS.allCrossings]],
        paint: {
          'circle-radius': ['case', isBuilt, 4, 2.5],
          'circle-color': [
            'match',
            ['get', 'kind'],
            'levelCrossing',
            palette.warning,
            ['case', isBuilt, palette.text, palette.halo],
          ],
          'circle-stroke-color': ['case', isBuilt, palette.halo, palette.text],
          'circle-stroke-width': 1.4,
        },
      },
      {
        id: `${CROSSINGS}:labels`,
        source: CROSSINGS,
        type: 'symbol',
        minzoom: ZOOMS.labels,
        layout: {
          'text-field': ['get', 'text'],
          'text-font': LABEL_FONT,
          'text-size': 10,
          'text-anchor': ['get', 'anchor'],
          'text-justify': 'auto',
          'text-radial-offset': 1.2,
          'text-max-width': 20,
          'symbol-sort-key': ['case', isBuilt, 0, 1],
        },
        paint: labelPaint(palette),
      },
    ],
  };
}

/** The picked feature is outlined, and those with terms of their own are dotted round, to be found again. */
export function pickedFeatureDrawing(_: unknown, { projection, palette }: Style): Drawing {
  const layers = useLayers();
  const { picked } = layers;
  const outline = (id: string, kind: string, keys: string[], paint: object): LayerSpecification => ({
    ...{ id, source: MARKED, 'source-layer': kind, type: 'line', filter: hasKey(keys) },
    layout: { 'line-join': 'round' },
    paint: { 'line-color': palette.accent, ...paint },
  });
  const edited = Object.keys(useProject().current.mapTerms?.features ?? {});
  const kinds =
    edited.length > 0 && layers.byKey(MAPS_KEY)?.visible ? Object.keys(useMaps().held?.counts ?? {}) : [];
  return fromMapTiles(projection, [
    ...kinds.map((kind) =>
      outline(`edited:${kind}`, kind, edited, { 'line-width': 1.5, 'line-dasharray': [1.5, 1.5] }),
    ),
    ...(picked?.type === 'mapFeature'
      ? [outline('pickedFeature', picked.class, [picked.key], { 'line-width': 3 })]
      : []),
  ]);
}

export const titleOfFeature = ({ name, class: kind }: Pick<DrawnFeature, 'name' | 'class'>): string =>
  name || t(`mapFeature.${kind}`);

/** A river has its stream under it, which tells more. */
const isBackground = (kind: MapClass): boolean =>
  kind === 'river' || (kind !== 'building' && SHAPE_OF_CLASS[kind] === 'polygon');

export function pickOnMap({ source, properties }: MapGeoJSONFeature, at: Point) {
  if (source === CROSSINGS) {
    const { text, chainage } = properties as { text: string; chainage: number };
    // The click goes on to the road or the line under it.
    return {
      name: text.replace('\n', ': '),
      isBackground: true,
      pick: () => void (useCursor().chainage = chainage),
    };
  }
  if (source !== MAPS_KEY && source !== MARKED) return undefined;
  const drawn = properties as DrawnFeature;
  const { class: kind } = drawn;
  if (kind === 'place') return undefined;
  const pick = (): void => useLayers().pick({ ...drawn, type: 'mapFeature', class: kind, at });
  return { name: titleOfFeature(drawn), isBackground: isBackground(kind), pick };
}
