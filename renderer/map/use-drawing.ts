import type { Map as MapLibre } from 'maplibre-gl';
import { computed, watch } from 'vue';
import { stretchDrawing } from '../edit/stretch-drawing';
import { useLayers } from '../layers/layers-store';
import { useLines } from '../lines/lines-store';
import { useStretch } from '../profile/stretch-store';
import { lockDrawing } from '../steer/lock-drawing';
import { useOrigin } from '../steer/origin-store';
import { useTerrain } from '../terrain/terrain-store';
import { combined, NOTHING, redraw } from './drawing';
import { studiedLineDrawing } from './line-drawing';
import { useMap } from './map-store';
import type { Projection } from './projection';
import { RELIEF_SOURCE, reliefDrawing } from './terrain-drawing';

const PITCH_3D = 58;
/** From farther off, the line's own width hides its footprint. */
const FOOTPRINT_METRES_PER_PIXEL = 10;

/** Keeps the map showing the visible layers, with the line being studied on top. */
export function useDrawing(view: MapLibre, projection: () => Projection): void {
  const layers = useLayers();
  const lines = useLines();
  const terrain = useTerrain();
  const map = useMap();
  const origin = useOrigin();
  const stretch = useStretch();

  const isClose = computed(() => (map.metresPerPixel ?? Infinity) < FOOTPRINT_METRES_PER_PIXEL);
  const drawing = computed(() => {
    const common = {
      projection: projection(),
      palette: layers.palette,
      picked: layers.pickedFeature?.id ?? '',
    };
    const studied =
      lines.shown && !lines.live ? layers.byKey(`alternatives:${lines.selected!.id}`) : undefined;
    const visible = layers.all
      .filter((layer) => layer.visible && layer !== studied)
      .toReversed()
      // The shown line's origin is not to be hidden under its own forebears.
      .sort((a, b) => Number(a === origin.layer) - Number(b === origin.layer));
    return combined([
      ...visible.map(({ draw, colour = '', opacity }) => draw({ ...common, colour, opacity })),
      lines.shown && studied?.visible && lines.locks.length > 0
        ? lockDrawing(lines.locks, lines.shown, common)
        : NOTHING,
      lines.shown && studied && stretch.picked
        ? stretchDrawing(stretch.picked, lines.shown, common)
        : NOTHING,
      lines.shown && studied?.visible !== false
        ? studiedLineDrawing(lines.shown, { ...common, opacity: studied?.opacity ?? 1 }, isClose.value)
        : NOTHING,
      map.is3d && terrain.site ? reliefDrawing(terrain.site, projection()) : NOTHING,
    ]);
  });

  watch(
    drawing,
    (after, before = NOTHING) => {
      const [was, is] = [before, after].map(
        ({ sources }) => JSON.stringify(sources[RELIEF_SOURCE]) as string | undefined,
      );
      if (was && was !== is) view.setTerrain(null);
      redraw(view, before, after);
      if (is && was !== is) view.setTerrain({ source: RELIEF_SOURCE, exaggeration: 1.3 });
      if (!was !== !is) view.easeTo({ pitch: is ? PITCH_3D : 0, duration: 300 });
    },
    { immediate: true },
  );
}
