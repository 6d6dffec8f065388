import { defineStore } from 'pinia';
import { computed } from 'vue';
import type { SiteUse } from '../../shared/cost/cost-model';
import { useLayers } from '../layers/layers-store';
import { useLines } from '../lines/lines-store';
import { useProject } from '../project/project-store';

export const SITE_LISTS = ['pits', 'tips'] as const;
export type SiteList = (typeof SITE_LISTS)[number];
/** Each is also the key of its layer. */
export type GroundList = 'geology' | SiteList;

/** Each zone, pit and tip is a part of its layer, and so is picked, hidden and removed as a layer is. */
export const partKey = (list: GroundList, id = ''): string => `${list}:${id}`;

export const useGround = defineStore('ground', () => {
  const project = useProject();
  const layers = useLayers();
  const lines = useLines();

  const pick = (list: GroundList, id: string): void => layers.pick({ type: 'layer', key: partKey(list, id) });

  function pickedIn(list: GroundList): string | undefined {
    const key = layers.picked?.type === 'layer' ? layers.picked.key : '';
    return key.startsWith(partKey(list)) ? key.slice(partKey(list).length) : undefined;
  }

  const isHidden = (list: GroundList, id: string): boolean =>
    project.current.view?.styles?.[partKey(list, id)]?.visible === false;

  const zone = computed(() => project.current.geology?.find(({ id }) => id === pickedIn('geology')));

  /** By the current line. Undefined until that has been priced with the site. */
  function useOf(list: SiteList, index: number): SiteUse | undefined {
    const uses = lines.listed?.study.evaluation.quantities?.[list];
    return uses?.length === project.current[list]?.length ? uses?.[index] : undefined;
  }

  /** The bell prices a line by its height alone. */
  const isIgnored = computed(() => project.current.costs?.model === 'bell');

  return { zone, isIgnored, isHidden, pick, pickedIn, useOf };
});
