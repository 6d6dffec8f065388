import { Layers2, Pentagon, Pickaxe, Truck } from '@lucide/vue';
import type { ExpressionSpecification, MapGeoJSONFeature } from 'maplibre-gl';
import { boundsOf } from '../../shared/base/bounds';
import type { Point } from '../../shared/base/geometry';
import type { GeologyFeature } from '../../shared/document/written-geology';
import type { LayerSource } from '../layers/layer';
import { cachedSource, type Drawing, type DrawingStyle, feature, NOTHING, sourceOf } from '../map/drawing';
import { LABEL_FONT, labelPaint, type Palette } from '../map/palette';
import { t } from '../preferences/wording';
import { tintOf } from '../profile/materials';
import { removeItems } from '../project/items';
import { useProject } from '../project/project-store';
import type { Projection } from '../terrain/projection';
import { type GroundList, partKey, SITE_LISTS, type SiteList, useGround } from './ground-store';
import { layersText, siteUseText } from './ground-wording';

export const SITE_LOOKS = {
  pits: { icon: Pickaxe, tint: 'pit' },
  tips: { icon: Truck, tint: 'tip' },
} as const;

/** Of more than these, as from a geological map, only the picked and the hidden ones have a row. */
const MOST_ROWS = 12;

const LABEL = { 'text-font': LABEL_FONT, 'text-size': 11, 'text-padding': 6 };

/** The last two inputs only tell when the colours or the words have changed. */
const zoneSource = cachedSource<[GeologyFeature[], Projection, Palette, unknown, string]>(
  (geology, { toMap }, palette) =>
    geology.flatMap(({ id, name, rings, layers }) =>
      rings
        ? feature(
            { type: 'Polygon', coordinates: rings.map((ring) => [...ring, ring[0]!].map(toMap)) },
            { id, name, layers: layersText(layers), colour: palette[tintOf(layers[0]!.material) ?? 'map'] },
          )
        : [],
    ),
);

/** A zone has the colour of the layer at its surface, as on a geological map. */
function zoneDrawing(geology: GeologyFeature[], { projection, palette, opacity }: DrawingStyle): Drawing {
  const source = 'geology';
  const picked = useGround().pickedIn(source) ?? '';
  const hidden = geology.flatMap(({ id }) => (useGround().isHidden(source, id) ? id : []));
  const filter: ExpressionSpecification = ['!', ['in', ['get', 'id'], ['literal', hidden]]];
  return {
    sources: {
      geology: zoneSource(geology, projection, palette, useProject().current.materials, t('unit.m')),
    },
    layers: [
      {
        id: source,
        source,
        type: 'fill',
        filter,
        paint: { 'fill-color': ['get', 'colour'], 'fill-opacity': 0.5 * opacity },
      },
      {
        id: 'geology:edges',
        source,
        type: 'line',
        filter,
        paint: {
          'line-color': ['case', ['==', ['get', 'id'], picked], palette.accent, palette.contour],
          'line-width': ['case', ['==', ['get', 'id'], picked], 2.5, 1],
          'line-opacity': opacity,
        },
      },
      {
        id: 'geology:names',
        source,
        type: 'symbol',
        filter,
        layout: {
          ...LABEL,
          'text-field': ['get', 'layers'],
          'text-variable-anchor': ['top', 'bottom'],
          'text-radial-offset': 1.5,
        },
        paint: labelPaint(palette, palette.text, opacity),
      },
    ],
  };
}

/** The names, and what the line uses. The sites themselves are markers, which can be dragged. */
function siteDrawing(list: SiteList, { projection, palette, opacity }: DrawingStyle): Drawing {
  const sites = (useProject().current[list] ?? []).flatMap(({ id, name, x, y }, index) => {
    if (useGround().isHidden(list, id)) return [];
    const use = useGround().useOf(list, index);
    const label = use ? `${name}\n${siteUseText(use)}` : name;
    return feature({ type: 'Point', coordinates: projection.toMap({ x, y }) }, { id, name, label });
  });
  return {
    sources: { [list]: sourceOf(sites) },
    layers: [
      {
        id: list,
        source: list,
        type: 'symbol',
        layout: {
          ...LABEL,
          'text-field': ['get', 'label'],
          'text-variable-anchor': ['top', 'bottom', 'left', 'right'],
          'text-radial-offset': 1.3,
          'text-max-width': 16,
        },
        paint: labelPaint(palette, palette.text, opacity),
      },
    ],
  };
}

function layerOf(
  list: GroundList,
  icon: LayerSource['icon'],
  members: { id: string; name: string; points: Point[] }[],
) {
  const ground = useGround();
  const hasRow = (id: string): boolean =>
    members.length <= MOST_ROWS || ground.pickedIn(list) === id || ground.isHidden(list, id);
  const parts = members
    .filter(({ id }) => hasRow(id))
    .map(({ id, name, points }) => ({
      ...{ key: partKey(list, id), name, icon },
      bounds: () => boundsOf(points),
      remove: () => removeItems(list, (item) => item.id === id),
      draw: () => NOTHING,
    }));
  return {
    ...{ key: list, name: t(`layer.${list}`), count: members.length || undefined, parts },
    bounds: () => boundsOf(members.flatMap(({ points }) => points)),
    remove: () => removeItems(list, () => true),
  };
}

export function geologyLayers(): LayerSource[] {
  const { geology = [] } = useProject().current;
  if (geology.length === 0) return [];
  // A later zone lies over an earlier one, and the rows run from the top.
  const zones = geology
    .flatMap(({ id, name, rings }) => (rings ? { id, name, points: rings[0]! } : []))
    .reverse();
  return [
    { ...layerOf('geology', Pentagon, zones), icon: Layers2, draw: (style) => zoneDrawing(geology, style) },
  ];
}

export function siteLayers(palette: Palette): LayerSource[] {
  return SITE_LISTS.flatMap((list): LayerSource[] => {
    const members = (useProject().current[list] ?? []).map((site) => ({ ...site, points: [site] }));
    if (members.length === 0) return [];
    const { icon, tint } = SITE_LOOKS[list];
    return [
      {
        ...layerOf(list, icon, members),
        icon,
        colour: palette[tint],
        draw: (style) => siteDrawing(list, style),
      },
    ];
  });
}

export function pickGround({ source, properties }: MapGeoJSONFeature) {
  const list = (['geology', ...SITE_LISTS] as const).find((name) => name === source);
  const { id, name } = properties as { id: string; name: string };
  return list && { name, isBackground: list === 'geology', pick: () => useGround().pick(list, id) };
}
