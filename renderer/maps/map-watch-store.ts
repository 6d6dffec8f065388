import { defineStore } from 'pinia';
import { watch } from 'vue';
import { useLayers } from '../layers/layers-store';
import { t } from '../preferences/wording';
import { relink } from '../terrain/data-files';
import { type UnreadFile, useMaps } from '../terrain/maps-store';
import { useTerrain } from '../terrain/terrain-store';
import { useNotices } from '../ui/notices-store';

/** All that was judged without the file is judged again when the terrain is opened anew. */
function remedyFor({ path, isMissing }: UnreadFile): { label: string; run: () => Promise<void> } {
  return isMissing
    ? { label: t('command.layer.relink'), run: () => relink(path) }
    : { label: t('maps.readAgain'), run: () => useTerrain().reopen() };
}

/** Answers what becomes of the project's maps. */
export const useMapWatch = defineStore('mapWatch', () => {
  const [maps, layers] = [useMaps(), useLayers()];

  // No line is priced while a file is unread, so its notice stays until it is read or removed.
  watch(
    () => maps.failures,
    (failures) => {
      for (const failure of failures) {
        const holds = (): boolean => maps.failureOf(failure.path)?.cause === failure.cause;
        useNotices().show({ level: 'warning', text: failure.cause, action: remedyFor(failure), holds });
      }
    },
  );

  // A picked feature goes with the maps that it was read from.
  watch(
    () => maps.held?.tiles,
    () => layers.picked?.type === 'mapFeature' && layers.pick(undefined),
  );

  return { remedyFor };
});
