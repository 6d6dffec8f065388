import { GitFork, WavesArrowUp } from '@lucide/vue';
import type { ExpressionSpecification, LayerSpecification, LineLayerSpecification } from 'maplibre-gl';
import { type DrawnStream, STREAMS_LAYER } from '../../shared/wire/rivers';
import type { SiteDescription } from '../../shared/wire/site';
import type { LayerSource } from '../layers/layer';
import { type Drawing, type DrawingStyle, NOTHING } from '../map/drawing';
import type { Palette } from '../map/palette';
import { coverage, rasterDrawing } from '../map/terrain-drawing';
import { tileUrl } from '../map/tiles/tile-protocol';
import { t } from '../preferences/wording';
import { useTerrain } from '../terrain/terrain-store';
import { areaText } from './opening-wording';
import { useRivers } from './rivers-store';

export const RIVERS_KEY = 'rivers';
export const FLOOD_KEY = 'flood';

/** In pixels: of a stream of 1 km², and more for each tenfold catchment. */
const WIDTH = { least: 0.7, perDecade: 0.85 };
const FLOOD_OPACITY = 0.5;
/** Streams are as detailed as they get on tiles with cells of this many metres. */
const STREAM_CELL = 20;
/** The flood's edge runs between the terrain's cells, so it is drawn this many times finer. */
const FLOOD_DETAIL = 16;
const FINEST_FLOOD_CELL = 2;

function streamDrawing(site: SiteDescription, serial: number, style: DrawingStyle): Drawing {
  const { projection, palette, colour, opacity } = style;
  const tiles = [tileUrl({ source: `${site.tiles}/streams-${serial}`, look: 'vectors' })];
  const width: ExpressionSpecification = ['+', WIDTH.least, ['*', WIDTH.perDecade, ['get', 'size']]];
  const isKind = (kind: DrawnStream['kind']): ExpressionSpecification => ['==', ['get', 'kind'], kind];
  const stroke = (
    id: string,
    filter: ExpressionSpecification,
    paint: LineLayerSpecification['paint'],
  ): LayerSpecification => ({
    ...{ id, filter, type: 'line', source: RIVERS_KEY, 'source-layer': STREAMS_LAYER },
    layout: { 'line-join': 'round' },
    paint: { 'line-color': colour, 'line-width': width, 'line-opacity': opacity, ...paint },
  });
  return {
    sources: {
      [RIVERS_KEY]: { type: 'vector', tiles, ...coverage({ ...site, cellSize: STREAM_CELL }, projection) },
    },
    layers: [
      stroke('rivers:side', isKind('side'), { 'line-width': 0.9, 'line-dasharray': [3, 2] }),
      stroke('rivers:off', isKind('off'), {
        'line-color': palette.tunnel,
        'line-width': 1.4,
        'line-dasharray': [1, 2],
      }),
      stroke(RIVERS_KEY, isKind('stream'), {}),
      stroke('rivers:cutOff', ['get', 'isCutOff'], { 'line-color': palette.cut, 'line-dasharray': [1, 3] }),
    ],
  };
}

function floodDrawing(site: SiteDescription, serial: number, style: DrawingStyle): Drawing {
  return rasterDrawing(
    FLOOD_KEY,
    { source: `${site.tiles}/flood-${serial}`, look: 'tint', colour: style.colour },
    { ...site, cellSize: Math.max(FINEST_FLOOD_CELL, site.cellSize / FLOOD_DETAIL) },
    { ...style, opacity: FLOOD_OPACITY * style.opacity },
  );
}

export function riverLayers(palette: Palette): LayerSource[] {
  const { ready: site } = useTerrain();
  const rivers = useRivers();
  if (!site || !rivers.areOn) return [];
  const whenHeld = (draw: typeof streamDrawing) => (style: DrawingStyle) =>
    rivers.held ? draw(site, rivers.held.rivers, style) : NOTHING;
  const strokes = [
    { text: '1', width: WIDTH.least },
    { text: areaText(1000), width: WIDTH.least + 3 * WIDTH.perDecade },
    { text: t('rivers.cutOffLegend'), width: WIDTH.least + 3 * WIDTH.perDecade, isFlagged: true },
  ];
  const isAwaited = !rivers.held && !rivers.isCurrent;
  return [
    {
      key: RIVERS_KEY,
      name: t('layer.rivers'),
      icon: GitFork,
      colour: palette.river,
      legend: isAwaited ? { title: t('rivers.finding'), steps: [] } : { strokes },
      bounds: () => site.bounds,
      draw: whenHeld(streamDrawing),
    },
    {
      key: FLOOD_KEY,
      name: t('layer.flood'),
      icon: WavesArrowUp,
      colour: palette.flood,
      bounds: () => site.bounds,
      draw: whenHeld(floodDrawing),
    },
  ];
}
