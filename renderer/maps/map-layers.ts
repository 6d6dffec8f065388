import { Grid2x2, Map as MapIcon, Type } from '@lucide/vue';
import { type Component, h } from 'vue';
import { classTermsOf, type CostRasterFile } from '../../shared/document/written-map';
import type { MapClass } from '../../shared/land/map/map-features';
import { fileNameOf } from '../../shared/wire/files';
import type { HeldMaps, HeldRaster } from '../../shared/wire/maps';
import type { SiteDescription } from '../../shared/wire/site';
import type { LayerSource } from '../layers/layer';
import { combined, type Drawing, type DrawingStyle, NOTHING } from '../map/drawing';
import type { Palette } from '../map/palette';
import { rasterDrawing } from '../map/terrain-drawing';
import { shortNumber, t } from '../preferences/wording';
import { costRasterKeys, MAPS_KEY, mapClassKey } from '../project/layer-styles';
import { useProject } from '../project/project-store';
import { useMaps } from '../terrain/maps-store';
import { useTerrain } from '../terrain/terrain-store';
import { classLayers, inMapOrder, mapSource } from './base-map';
import { removeMaps, removeRaster } from './map-edits';

/** Topmost first. */
// prettier-ignore
const STACKED: MapClass[] = [
  'place', 'building', 'railway', 'motorway', 'mainRoad', 'street', 'track', 'lake', 'river', 'settlement', 'forest', 'protected',
];

/** In the layer's colour, so that the list is the map's legend. */
const swatch =
  (...shapes: object[]): Component =>
  () =>
    h(
      'svg',
      { class: 'lucide', viewBox: '0 0 14 14' },
      shapes.map((shape) => h('path', { stroke: 'currentColor', ...shape })),
    );
const stroke = (width: number, more = {}) => ({ d: 'M1 10L13 4', 'stroke-width': width, ...more });
const area = (opacity: number, more = {}) =>
  swatch({
    d: 'M1.5 2.5h11v9h-11z',
    fill: 'currentColor',
    'fill-opacity': opacity,
    'stroke-width': 1,
    ...more,
  });
const road = (width: number) => swatch(stroke(width + 1.6, { stroke: 'var(--map-casing)' }), stroke(width));

const ICONS: Record<MapClass, Component> = {
  place: Type,
  building: swatch({ d: 'M2.5 3.5h9v7h-5v-3h-4z', fill: 'currentColor', 'stroke-width': 1 }),
  railway: swatch(stroke(3), stroke(1.4, { stroke: 'var(--halo)', 'stroke-dasharray': '0 2 3.5 2.5 3.5 9' })),
  motorway: road(4),
  mainRoad: road(3),
  street: road(1.8),
  track: swatch(stroke(1.2, { 'stroke-dasharray': '3 2' })),
  lake: area(1),
  river: swatch(stroke(2.4)),
  settlement: area(1),
  forest: area(0.5),
  protected: area(0.15, { 'stroke-dasharray': '3 1.5' }),
};

const RASTER_COLOURS = { landValue: '#9c36b5', landCover: '#9c36b5', hazard: '#e03131' };
const RASTER_OPACITY = 0.55;
/** A raster is drawn this many times finer than it is, so that its cells keep their edges. */
const RASTER_DETAIL = 8;

function badgeOf(paths: string[]): string | undefined {
  const failure = paths.map(useMaps().failureOf).find(Boolean);
  return failure && t(failure.isMissing ? 'layers.missing' : 'maps.unread');
}

function classLayer(kind: MapClass, held: HeldMaps, site: SiteDescription, palette: Palette): LayerSource {
  const { current } = useProject();
  const isOn = kind === 'place' || classTermsOf(current)[kind].on;
  const exceptions = Object.entries(current.mapTerms?.features ?? {}).flatMap(([key, { on }]) =>
    on === !isOn ? key : [],
  );
  return {
    key: mapClassKey(kind),
    name: t(`mapClass.${kind}`),
    icon: ICONS[kind],
    colour: palette[`map-${kind}`],
    count: isOn ? held.counts[kind] : undefined,
    badge: isOn ? undefined : t('maps.off'),
    bounds: () => held.bounds,
    draw: (style) => ({
      sources: { [MAPS_KEY]: mapSource(held, site, style.projection) },
      layers: classLayers(kind, { ...style, isOn, exceptions }),
    }),
  };
}

export function mapLayers(palette: Palette): LayerSource[] {
  const { maps = [] } = useProject().current;
  const [{ ready: site }, { held }] = [useTerrain(), useMaps()];
  if (maps.length === 0) return [];
  const kinds = STACKED.filter((kind) => held?.counts[kind]);
  return [
    {
      key: MAPS_KEY,
      name: t('layer.maps'),
      icon: MapIcon,
      badge: badgeOf(maps.map(({ path }) => path)),
      parts: site && held ? kinds.map((kind) => classLayer(kind, held, site, palette)) : [],
      bounds: () => held?.bounds,
      remove: () => removeMaps(() => true),
      draw(_, parts = []) {
        const { sources, layers } = combined(parts);
        return { sources, layers: inMapOrder(layers) };
      },
    },
  ];
}

export const isInClasses = ({ kind, classes }: CostRasterFile): boolean =>
  kind === 'landCover' || classes !== undefined;

function costRasterDrawing(
  key: string,
  file: CostRasterFile,
  raster: HeldRaster,
  style: DrawingStyle,
): Drawing {
  return rasterDrawing(
    key,
    isInClasses(file)
      ? { source: raster.classTiles, look: 'picture' }
      : { source: raster.valueTiles, look: 'tint', colour: style.colour },
    { bounds: raster.bounds, cellSize: raster.cellSize / RASTER_DETAIL },
    { ...style, opacity: RASTER_OPACITY * style.opacity },
  );
}

/** The tint grows as the square root of the value. */
function legendOf({ kind }: CostRasterFile, { range }: HeldRaster): LayerSource['legend'] {
  const steps = [0.25, 0.5, 0.75, 1].map((share) => ({
    text: shortNumber(Number((share ** 2 * Math.max(0, range.max)).toPrecision(2))),
    opacity: share * RASTER_OPACITY,
  }));
  return { title: t(`rasterKind.${kind}`), steps };
}

export function costRasterLayers(): LayerSource[] {
  const { current } = useProject();
  const keys = costRasterKeys(current);
  return (current.costRasters ?? []).map((file, index) => {
    const [key, raster] = [keys[index]!, useMaps().read.rasters.get(file.path)];
    return {
      key,
      name: fileNameOf(file.path),
      icon: Grid2x2,
      badge: badgeOf([file.path]),
      ...(!isInClasses(file) && {
        colour: RASTER_COLOURS[file.kind],
        legend: raster && legendOf(file, raster),
      }),
      bounds: () => raster?.bounds,
      remove: () => removeRaster(file),
      draw: (style) => (raster ? costRasterDrawing(key, file, raster, style) : NOTHING),
    };
  });
}
