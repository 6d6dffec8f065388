import type { Map as MapLibre } from 'maplibre-gl';
import { computed, watch } from 'vue';
import type { Layer } from '../layers/layer';
import { useLayers } from '../layers/layers-store';
import { useLines } from '../lines/lines-store';
import { useStretch } from '../lines/stretch-store';
import { combined, type Drawing, type DrawingStyle, NOTHING, redraw } from '../map/drawing';
import { FOOTPRINT_METRES_PER_PIXEL, studiedLineDrawing } from '../map/line-drawing';
import { useMap } from '../map/map-store';
import { RELIEF_SOURCE, reliefDrawing } from '../map/terrain-drawing';
import { lineKey } from '../project/layer-styles';
import type { Projection } from '../terrain/projection';
import { useTerrain } from '../terrain/terrain-store';
import { lineUnderlays, mapMarks } from './slots';
import { stretchDrawing } from './stretch-drawing';

const PITCH_3D = 58;

function drawingOf(
  { draw, colour = '', opacity, parts }: Layer,
  common: Omit<DrawingStyle, 'colour' | 'opacity'>,
): Drawing {
  const shown = parts?.filter(({ visible }) => visible).toReversed();
  const drawn = shown?.map((part) => drawingOf({ ...part, opacity: opacity * part.opacity }, common));
  return draw({ ...common, colour, opacity }, drawn);
}

/** Keeps the map showing the visible layers, with the line being studied over all but its stations. */
export function useDrawing(view: MapLibre, projection: () => Projection): void {
  const layers = useLayers();
  const lines = useLines();
  const terrain = useTerrain();
  const map = useMap();
  const stretch = useStretch();

  const isClose = computed(() => (map.metresPerPixel ?? Infinity) < FOOTPRINT_METRES_PER_PIXEL);
  /** A drag draws its line over the map, which meanwhile shows where the line lay, and has nothing else to do. */
  const isDragged = computed(() => lines.draggedIn !== undefined);
  const drawing = computed(() => {
    const common = {
      projection: projection(),
      palette: layers.palette,
      picked: layers.pickedFeature?.id ?? '',
    };
    const studied = lines.isSelectedShown ? layers.byKey(lineKey(lines.selected!.id)) : undefined;
    const line = isDragged.value ? undefined : lines.shown;
    const origin = lines.origin && layers.byKey(lineKey(lines.origin.id));
    const visible = layers.all
      .filter((layer) => layer.visible && (layer !== studied || isDragged.value))
      .toReversed()
      // The shown line's origin is not to be hidden under its own forebears.
      .sort((a, b) => Number(a === origin) - Number(b === origin));
    const drawn = (areStations: boolean) =>
      visible
        .filter(({ key }) => (key === 'stations') === areStations)
        .map((layer) => drawingOf(layer, common));
    return combined([
      ...drawn(false),
      ...(line && studied?.visible ? lineUnderlays.map((draw) => draw(line, common)) : []),
      line && studied && stretch.picked ? stretchDrawing(stretch.picked, line, common) : NOTHING,
      line && studied?.visible !== false
        ? studiedLineDrawing(line, { ...common, opacity: studied?.opacity ?? 1 }, isClose.value)
        : NOTHING,
      ...mapMarks.map((draw) => draw(studied?.visible === false ? undefined : line, common)),
      ...drawn(true),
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
