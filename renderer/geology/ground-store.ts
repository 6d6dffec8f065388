import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { SiteUse } from '../../shared/cost/cost-model';
import type { Picked } from '../layers/layer';
import { useLayers } from '../layers/layers-store';
import { useLines } from '../lines/lines-store';
import { useProject } from '../project/project-store';

export const SITE_LISTS = ['pits', 'tips'] as const;
export type SiteList = (typeof SITE_LISTS)[number];
/** Each is also the key of its layer. */
export type GroundList = 'geology' | SiteList;

/** The picked zone, pit or tip. Its layer is picked with it, and stands for it until anything else is. */
export const useGround = defineStore('ground', () => {
  const project = useProject();
  const layers = useLayers();
  const lines = useLines();
  const chosen = shallowRef<{ list: GroundList; id: string; layer: Picked }>();
  const member = computed(() => (layers.picked === chosen.value?.layer ? chosen.value : undefined));

  function pick(list: GroundList, id: string): void {
    chosen.value = { list, id, layer: { type: 'layer', key: list } };
    layers.pick(chosen.value.layer);
  }

  const pickedIn = (list: GroundList): string | undefined =>
    member.value?.list === list && project.current[list]?.some(({ id }) => id === member.value!.id)
      ? member.value.id
      : undefined;

  const zone = computed(() => project.current.geology?.find(({ id }) => id === pickedIn('geology')));

  /** By the current line. Undefined until that has been priced with the site. */
  function useOf(list: SiteList, index: number): SiteUse | undefined {
    const uses = lines.listed?.study.evaluation.quantities?.[list];
    return uses?.length === project.current[list]?.length ? uses?.[index] : undefined;
  }

  /** The bell prices a line by its height alone. */
  const isIgnored = computed(() => project.current.costs?.model === 'bell');

  return { zone, isIgnored, pick, pickedIn, useOf };
});
