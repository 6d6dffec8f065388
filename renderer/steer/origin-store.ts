import { defineStore } from 'pinia';
import { computed } from 'vue';
import { lineKey } from '../layers/layer';
import { useLayers } from '../layers/layers-store';
import { useLines } from '../lines/lines-store';
import { useProject } from '../project/project-store';
import { differenceOf } from './line-difference';

/** The line that the selected one was made from, and how the two differ. */
export const useOrigin = defineStore('origin', () => {
  const project = useProject();
  const lines = useLines();
  const layers = useLayers();

  const alternative = computed(() =>
    lines.live ? undefined : project.current.alternatives.find(({ id }) => id === lines.selected?.origin),
  );
  const layer = computed(() => alternative.value && layers.byKey(lineKey(alternative.value.id)));
  const line = computed(() => alternative.value && lines.verdictOn(alternative.value.alignment)?.line);
  /** Not worked out for each step of a drag. */
  const difference = computed(() =>
    line.value && lines.shown && !lines.draft ? differenceOf(lines.shown, line.value) : undefined,
  );

  return { layer, line, difference };
});
