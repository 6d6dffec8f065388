import { pairs, sum } from 'd3-array';
import type { Map as MapLibre } from 'maplibre-gl';
import {
  type GeoJSONStoreFeatures,
  type HexColor,
  TerraDraw,
  TerraDrawLineStringMode,
  TerraDrawModeUndoRedo,
  TerraDrawPolygonMode,
  TerraDrawSelectMode,
  ValidateNotSelfIntersecting,
} from 'terra-draw';
import { TerraDrawMapLibreGLAdapter } from 'terra-draw-maplibre-gl-adapter';
import { type Ref, ref, watch } from 'vue';
import { distance, type Point } from '../../shared/base/geometry';
import { useLayers } from '../layers/layers-store';
import { type Tool, useMap } from '../map/map-store';
import { t, distanceText } from '../preferences/wording';
import { type ItemOf, changeItem } from '../project/items';
import { toCentimetre } from '../project/places';
import type { Projection } from '../terrain/projection';
import { useNotices } from '../ui/notices-store';
import { mapToolOf } from './slots';

/** A click this near the first or last corner ends the shape. terra-draw's own 40 would swallow a small zone. */
const CLOSING_PIXELS = 10;

/** The most that terra-draw accepts: a tenth of a millimetre. */
const DEGREE_DECIMALS = 9;

/** In terra-draw's words. Undefined for a tool that draws no shape. */
function modeOf(tool: Tool): string | undefined {
  if (tool === 'measure') return 'linestring';
  if (tool === 'reshape') return 'select';
  const takes = mapToolOf(tool)?.takes;
  return takes === 'point' ? undefined : takes;
}

const closed = (ring: Point[]): Point[] =>
  distance(ring[0]!, ring.at(-1)!) > 0 ? [...ring, ring[0]!] : ring;

function isCrossed(ring: Point[]): boolean {
  const coordinates = [closed(ring).map(({ x, y }) => [x, y])];
  return !ValidateNotSelfIntersecting({
    type: 'Feature',
    properties: {},
    geometry: { type: 'Polygon', coordinates },
  }).valid;
}

function createPen(map: MapLibre, colour: HexColor, onSelfCrossing: () => void): TerraDraw {
  const editable = {
    feature: {
      draggable: false,
      // Or the corner would stick at the side with no word. `reshapeZone` refuses the drop, and says why.
      selfIntersectable: true,
      coordinates: { draggable: true, midpoints: { draggable: true }, deletable: true },
    },
  };
  return new TerraDraw({
    adapter: new TerraDrawMapLibreGLAdapter({ map }),
    undoRedo: { modeLevel: new TerraDrawModeUndoRedo() },
    modes: [
      new TerraDrawPolygonMode({
        pointerDistance: CLOSING_PIXELS,
        styles: { fillColor: colour, outlineColor: colour, outlineWidth: 2, closingPointColor: colour },
        validation(shape, { updateType }) {
          const valid = (updateType as string) !== 'finish' || ValidateNotSelfIntersecting(shape).valid;
          if (!valid) onSelfCrossing();
          return { valid };
        },
      }),
      new TerraDrawLineStringMode({
        pointerDistance: CLOSING_PIXELS,
        styles: { lineStringColor: colour, lineStringWidth: 2, closingPointColor: colour },
      }),
      new TerraDrawSelectMode({
        flags: { polygon: editable, linestring: editable },
        keyEvents: null,
        allowManualDeselection: false,
      }),
    ],
  });
}

/** The tools that draw: those of the plugins, the reshaping of a feature, and the ruler. */
export function useShapes(
  view: MapLibre,
  projection: () => Projection,
): { measurement: Ref<string>; crossesItself: Ref<boolean> } {
  const map = useMap();
  const layers = useLayers();
  const measurement = ref('');
  /** Why the outline would not close. */
  const crossesItself = ref(false);
  const finishedShapes = ref(0);

  function pointsOf({ geometry }: GeoJSONStoreFeatures): Point[] {
    const positions =
      geometry.type === 'Polygon'
        ? geometry.coordinates[0]!.slice(0, -1)
        : geometry.type === 'LineString'
          ? geometry.coordinates
          : [];
    return positions.map((position) => toCentimetre(projection().fromMap(position)));
  }

  function pickedShape(): GeoJSONStoreFeatures | undefined {
    const feature = layers.pickedFeature;
    const onMap = (points: Point[]) =>
      points.map((point) =>
        projection()
          .toMap(point)
          .map((angle) => Number(angle.toFixed(DEGREE_DECIMALS))),
      );
    if (!feature || 'x' in feature) return undefined;
    if ('points' in feature)
      return {
        type: 'Feature',
        properties: { mode: 'linestring' },
        geometry: { type: 'LineString', coordinates: onMap(feature.points) },
      };
    return {
      type: 'Feature',
      properties: { mode: 'polygon' },
      geometry: { type: 'Polygon', coordinates: [onMap(closed(feature.rings[0]!))] },
    };
  }

  /** An outline that came crossed may be untangled a corner at a time. */
  function reshapeZone({ id, name, rings: [before, ...holes] }: ItemOf<'zones'>, outline: Point[]): void {
    if (!isCrossed(outline) || isCrossed(before!)) {
      changeItem('zones', id, { rings: [outline, ...holes] });
      return;
    }
    const refused = layers.pickedFeature;
    useNotices().show({
      level: 'warning',
      text: t('shape.wouldCross', { name }),
      holds: () => map.tool === 'reshape' && layers.pickedFeature === refused,
    });
  }

  function finish(points: Point[], tool: Tool): void {
    const feature = layers.pickedFeature;
    const plugged = mapToolOf(tool);
    if (tool !== 'measure') finishedShapes.value++;
    if (tool === 'reshape' && feature) {
      if ('rings' in feature) reshapeZone(feature, points);
      else changeItem('crossings', feature.id, { points });
    } else if (plugged && plugged.takes !== 'point') plugged.finish(points);
  }

  function begin(mode: string): TerraDraw {
    const pen = createPen(view, layers.palette.accent as HexColor, () => (crossesItself.value = true));
    pen.start();
    pen.setMode(mode);
    const shape = mode === 'select' ? pickedShape() : undefined;
    const [added] = shape ? pen.addFeatures([shape]) : [];
    if (added?.valid) pen.selectFeature(added.id!);
    function noteCorners(): void {
      crossesItself.value = false;
      map.unfinished = pen.canUndo()
        ? { takeBack: () => pen.undo(), putBack: pen.canRedo() ? () => pen.redo() : undefined }
        : undefined;
    }
    pen.on('history', noteCorners);
    // Once terra-draw has finished with its own event: the change may stop it. By then the tool may be another.
    pen.on('finish', (id) => {
      const points = pointsOf(pen.getSnapshotFeature(id)!);
      noteCorners();
      setTimeout(finish, 0, points, map.tool);
    });
    pen.on('change', () => {
      const lines =
        map.tool === 'measure'
          ? pen.getSnapshot().filter(({ geometry }) => geometry.type === 'LineString')
          : [];
      measurement.value = lines.length > 0 ? distanceText(sum(pairs(pointsOf(lines.at(-1)!), distance))) : '';
    });
    return pen;
  }

  // The pen starts afresh after each shape, and when the one being reshaped changes, as by undo.
  watch(
    [() => map.tool, () => map.tool === 'reshape' && layers.pickedFeature, finishedShapes],
    ([tool], _, onCleanup) => {
      const mode = modeOf(tool);
      measurement.value = '';
      crossesItself.value = false;
      if (tool === 'reshape' && !pickedShape()) map.tool = 'pan';
      else if (mode) {
        const pen = begin(mode);
        onCleanup(() => {
          pen.stop();
          map.unfinished = undefined;
        });
      }
    },
    { immediate: true },
  );
  return { measurement, crossesItself };
}
