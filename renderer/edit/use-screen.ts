import type { Map as MapLibre } from 'maplibre-gl';
import { computed, onScopeDispose, shallowRef, triggerRef } from 'vue';
import type { Stretch } from '../../shared/alignment/chainage';
import { type Plan, PlanCurve } from '../../shared/alignment/plan';
import { distance, type Point } from '../../shared/base/geometry';
import { pathThrough } from '../charts/scale';
import { drawnPoints } from '../lines/studied-line';
import type { Projection } from '../terrain/projection';
import { patchedPlacing } from './patched-placing';

const SNAP_PIXELS = 12;

export type Screen = ReturnType<typeof useScreen>;

/** Between the project's coordinates and the map's pixels. Whatever reads a pixel is redrawn when the map moves. */
export function useScreen(view: MapLibre, projection: () => Projection) {
  const camera = shallowRef(view);
  const moving = view.on('move', () => triggerRef(camera));
  onScopeDispose(() => moving.unsubscribe());

  function pixelOf(point: Point): Point {
    return camera.value.project(projection().toMap(point));
  }

  function pointUnder({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point {
    const { left, top } = view.getCanvas().getBoundingClientRect();
    return projection().fromMap(view.unproject([clientX - left, clientY - top]).toArray());
  }

  /** The circle round the map; endless if it is tilted. */
  const sight = computed(() => {
    const middle = projection().fromMap(camera.value.getCenter().toArray());
    if (view.getPitch() > 0) return { middle, radius: Infinity };
    return { middle, radius: distance(middle, projection().fromMap(view.unproject([0, 0]).toArray())) };
  });

  /** Each step of a drag places thousands of points, some of them a little out of sight. */
  const placing = computed(() => {
    const { middle, radius } = sight.value;
    return view.getTerrain() ? pixelOf : patchedPlacing(pixelOf, middle, 1.5 * radius);
  });

  const pathOf = (points: readonly Point[]): string =>
    pathThrough(points.map(placing.value).map(({ x, y }) => [x, y]));

  return {
    ...{ pixelOf, pointUnder, pathOf },
    isNear: (a: Point, b: Point): boolean => distance(pixelOf(a), pixelOf(b)) < SNAP_PIXELS,
    /** From the first to the last element that may reach into the circle round the map; all of a tilted map's. */
    stretchInSight(plan: PlanCurve): Stretch {
      const { middle, radius } = sight.value;
      const seen = plan.plan.flatMap(({ start, length }, index) =>
        distance(start, middle) < radius + length ? plan.stretchOf(index) : [],
      );
      return { from: seen[0]?.from ?? 0, to: seen.at(-1)?.to ?? 0 };
    },
    /** Of elements that follow each other. */
    pathAlong(elements: Plan): string {
      if (elements.length === 0) return '';
      const plan = new PlanCurve(elements);
      return pathOf(drawnPoints(plan));
    },
  };
}
