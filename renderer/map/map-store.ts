import type { Map as MapLibre } from 'maplibre-gl';
import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { Bounds, Point } from '../../shared/base/geometry';
import type { NamesUnder } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';

/** A tool's hint is the message `hint.<name>`. `from` and `to` place the two ends. */
export type Tool = 'pan' | NamesUnder<'hint'>;

/** The corners of a line or outline that is not finished yet. They have their own undo. */
export interface Unfinished {
  takeBack(): void;
  /** Undefined when no corner has been taken back. */
  putBack?: () => void;
}

const MARGIN_PIXELS = 44;
const CLOSEST_FIT = 16.5;

export const useMap = defineStore('map', () => {
  const project = useProject();
  const terrain = useTerrain();
  /** Shallow, since a reactive proxy would corrupt it. Undefined while the Plan panel has no map. */
  const view = shallowRef<MapLibre>();
  const tool = shallowRef<Tool>('pan');
  const unfinished = shallowRef<Unfinished>();
  const is3d = shallowRef(false);
  /** Under the mouse, in project coordinates. */
  const pointer = shallowRef<Point>();
  const metresPerPixel = shallowRef<number>();

  watch(
    () => project.serial,
    () => {
      tool.value = 'pan';
      is3d.value = false;
      pointer.value = undefined;
    },
  );

  function zoomTo(bounds: Bounds | undefined, { animate = true } = {}): void {
    if (!bounds || !terrain.projection || !view.value) return;
    const { clientWidth, clientHeight } = view.value.getContainer();
    const padding = Math.min(MARGIN_PIXELS, clientWidth / 4, clientHeight / 10);
    view.value.fitBounds(terrain.projection.boundsOnMap(bounds), {
      padding,
      maxZoom: CLOSEST_FIT,
      bearing: view.value.getBearing(),
      duration: animate ? 300 : 0,
    });
  }

  function shows(point: Point): boolean {
    return !!terrain.projection && !!view.value?.getBounds().contains(terrain.projection.toMap(point));
  }

  return { view, tool, unfinished, is3d, pointer, metresPerPixel, zoomTo, shows };
});
