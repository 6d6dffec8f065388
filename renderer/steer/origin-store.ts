import { defineStore } from 'pinia';
import { computed } from 'vue';
import { useLayers } from '../layers/layers-store';
import { useLines } from '../lines/lines-store';
import { lineKey } from '../project/layer-styles';
import { differenceOf } from './line-difference';

/** The selected line's origin as a layer and as a study, and how the two lines differ. */
export const useOrigin = defineStore('origin', () => {
  const lines = useLines();
  const layers = useLayers();

  const layer = computed(() => lines.origin && layers.byKey(lineKey(lines.origin.id)));
  const line = computed(() => lines.origin && lines.verdictOn(lines.origin.alignment)?.line);
  /** Not worked out for each step of a drag. */
  const difference = computed(() =>
    line.value && lines.shown && !lines.draft ? differenceOf(lines.shown, line.value) : undefined,
  );

  return { layer, line, difference };
});
