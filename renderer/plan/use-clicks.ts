import type { Map as MapLibre, MapMouseEvent } from 'maplibre-gl';
import { type Ref, shallowRef, watchEffect } from 'vue';
import type { Point } from '../../shared/base/geometry';
import type { LandList } from '../layers/layer';
import { useLayers } from '../layers/layers-store';
import { useCursor } from '../lines/cursor-store';
import { useLines } from '../lines/lines-store';
import { useMap } from '../map/map-store';
import { lineKey } from '../project/layer-styles';
import { placeEnd, toCentimetre } from '../project/places';
import { placeOnMap, type Projection } from '../terrain/projection';
import { type MapHit, mapPickers, mapToolOf } from './slots';

const PICK_PIXELS = 4;
const CURSOR_PIXELS = 30;

/** The tools that take one click, and the cursor that follows the mouse. Returns what was last identified. */
export function useClicks(
  view: MapLibre,
  projection: () => Projection,
): Ref<{ point: Point; names: string[] } | undefined> {
  const layers = useLayers();
  const lines = useLines();
  const cursor = useCursor();
  const map = useMap();
  const identified = shallowRef<{ point: Point; names: string[] }>();

  /** Picks the topmost line or feature, and returns the names of all. */
  function pickAt({ point: { x, y } }: MapMouseEvent, point: Point): string[] {
    const hits = view
      .queryRenderedFeatures([
        [x - PICK_PIXELS, y - PICK_PIXELS],
        [x + PICK_PIXELS, y + PICK_PIXELS],
      ])
      .flatMap((feature): MapHit | MapHit[] => {
        const plugged = mapPickers.map((picker) => picker(feature, point, projection())).find(Boolean);
        if (plugged) return plugged;
        const { source, properties } = feature;
        const { list, id, name } = properties as { list?: LandList; id: string; name: string };
        const layer = layers.byKey(source === 'works' ? lineKey(lines.current?.id) : source);
        if (list) return { name, pick: () => layers.pick({ type: 'feature', list, id }) };
        return layer?.item
          ? { name: layer.name, pick: () => layers.pick({ type: 'layer', key: layer.key }) }
          : [];
      });
    const first = hits.find(({ isBackground }) => !isBackground) ?? hits[0];
    if (first) first.pick();
    else layers.pick(undefined);
    return [...new Set(hits.map(({ name }) => name))];
  }

  view.on('click', (event) => {
    const point = placeOnMap(projection(), event.lngLat);
    const { tool } = map;
    const plugged = mapToolOf(tool);
    if (!point) return;
    if (tool === 'pan') pickAt(event, point);
    else if (tool === 'identify') identified.value = { point, names: pickAt(event, point) };
    else if (tool === 'from' || tool === 'to') {
      placeEnd(tool, point);
      map.tool = tool === 'from' ? 'to' : 'pan';
    } else if (plugged?.takes === 'point') plugged.finish(toCentimetre(point));
  });

  view.on('mousemove', () => {
    const nearest = map.pointer && !view.isMoving() ? lines.shown?.nearestTo(map.pointer) : undefined;
    if (nearest && nearest.away < CURSOR_PIXELS * (map.metresPerPixel ?? 0))
      cursor.chainage = nearest.chainage;
  });

  watchEffect(() => (view.getCanvasContainer().style.cursor = map.tool === 'pan' ? '' : 'crosshair'));
  return identified;
}
