import { defineStore } from 'pinia';
import { computed } from 'vue';
import { distance, type Point } from '../../shared/base/geometry';
import type { LineEnd } from '../../shared/problem/problem';
import { TOLERANCE } from '../../shared/rules/rules';
import { pointOfEnd } from '../project/places';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';
import { useGroundHeight } from '../terrain/use-ground-height';

/** The project's two ends with their levels, which a line's ends snap to. A level is NaN off the terrain. */
export const useEnds = defineStore('ends', () => {
  const project = useProject();
  const terrain = useTerrain();

  function endAt(name: 'from' | 'to') {
    const written = computed(() => project.current[name]);
    const point = computed(() => terrain.ready && written.value && pointOfEnd(written.value));
    const ground = useGroundHeight(() => point.value);
    return computed(
      (): LineEnd | undefined => point.value && { ...point.value, level: written.value![2] ?? ground.value },
    );
  }
  const [from, to] = [endAt('from'), endAt('to')];

  /** The level that the project asks of a line that ends here. */
  function levelAt(point: Point): number | undefined {
    const end = [from.value, to.value].find((end) => end && distance(end, point) < TOLERANCE.length);
    return Number.isFinite(end?.level) ? end!.level : undefined;
  }

  return { from, to, levelAt };
});
