import type { Map as MapLibre } from 'maplibre-gl';
import { watch } from 'vue';
import { boundsOf } from '../../shared/base/bounds';
import { distance } from '../../shared/base/geometry';
import { useLayers } from '../layers/layers-store';
import { useCursor } from '../lines/cursor-store';
import { useLines } from '../lines/lines-store';
import { drawnPoints } from '../lines/studied-line';
import { useMap } from '../map/map-store';
import { lineKey } from '../project/layer-styles';
import { endPoints } from '../project/places';
import { useProject } from '../project/project-store';
import type { Projection } from '../terrain/projection';
import { useTerrain } from '../terrain/terrain-store';

/** Where the map looks: as the project was left, or else at its line, its ends or its terrain. */
export function useCamera(view: MapLibre, projection: () => Projection): void {
  const project = useProject();
  const terrain = useTerrain();
  const layers = useLayers();
  const lines = useLines();
  const cursor = useCursor();
  const map = useMap();

  function record(): void {
    const { lng: longitude, lat: latitude } = view.getCenter();
    project.camera = { longitude, latitude, zoom: view.getZoom(), bearing: view.getBearing() };
    // MapLibre's world is 512 pixels wide at zoom 0.
    const pixel = 360 / 512 / 2 ** view.getZoom();
    map.metresPerPixel = distance(
      projection().fromMap([longitude, latitude]),
      projection().fromMap([longitude + pixel, latitude]),
    );
  }

  function aroundEnds() {
    const [from, to] = endPoints(project.current);
    if (!from || !to) return undefined;
    const margin = distance(from, to) / 10;
    return boundsOf(
      [from, to].flatMap(({ x, y }) => [-margin, margin].map((shift) => ({ x: x + shift, y: y + shift }))),
    );
  }

  function startLooking(): void {
    const { camera } = project;
    if (camera && Math.abs(camera.latitude) < 90)
      view.jumpTo({
        center: [camera.longitude, camera.latitude],
        zoom: camera.zoom,
        bearing: camera.bearing,
      });
    else {
      const line = layers.byKey(lineKey(lines.selected?.id));
      map.zoomTo(line?.bounds() ?? aroundEnds() ?? terrain.site?.bounds, { animate: false });
    }
    record();
  }

  startLooking();
  view.on('move', record);
  watch(projection, () => map.zoomTo(aroundEnds() ?? terrain.site?.bounds, { animate: false }));
  watch(
    () => cursor.sought,
    (stretch) => {
      const plan = lines.shown?.plan;
      if (!stretch || !plan) return;
      const within = { from: Math.max(stretch.from, 0), to: Math.min(stretch.to, plan.length) };
      map.zoomTo(boundsOf(drawnPoints(plan, within)));
    },
  );
}
