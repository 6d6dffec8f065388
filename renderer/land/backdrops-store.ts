import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { DataFile } from '../../shared/document/project';
import { fileNameOf } from '../../shared/wire/files';
import type { HeldBackdrop } from '../../shared/wire/land';
import { call } from '../backend/client';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { askSystem } from '../terrain/ask-system';
import { relink } from '../terrain/data-files';
import { useTerrain } from '../terrain/terrain-store';
import { explain, useNotices } from '../ui/notices-store';

/** The project's pictures, which the backend holds for as long as it holds the terrain. */
export const useBackdrops = defineStore('backdrops', () => {
  const project = useProject();
  const terrain = useTerrain();
  /** By path. One that cannot be opened is absent. */
  const held = shallowRef(new Map<string, HeldBackdrop>());

  const open = (site: string, { path, crs }: DataFile): Promise<HeldBackdrop> =>
    call('openBackdrop', { site, path, crs });

  watch(
    [() => terrain.ready?.id, () => project.current.backdrops],
    async ([site, files], [siteBefore], onCleanup) => {
      const overtaken = new AbortController();
      onCleanup(() => overtaken.abort());
      if (site !== siteBefore) held.value = new Map();
      const opened = new Map<string, HeldBackdrop>();
      for (const file of site ? files : []) {
        try {
          opened.set(file.path, await open(site!, file));
        } catch (error) {
          if (overtaken.signal.aborted) return;
          useNotices().show({
            level: 'warning',
            text: explain(error),
            action: { label: t('command.layer.relink'), run: () => relink(file.path) },
            holds: () =>
              project.current.backdrops.some(({ path }) => path === file.path) && !held.value.has(file.path),
          });
        }
      }
      if (!overtaken.signal.aborted) held.value = opened;
    },
    { immediate: true },
  );

  async function add(path: string): Promise<void> {
    const [inspected] = await call('inspectFiles', { files: [path] });
    const file: DataFile = { path, fingerprint: inspected!.fingerprint };
    if (!(await open(terrain.ready!.id, file)).hasSystem) {
      file.crs = await askSystem(t('source.title', { name: fileNameOf(path) }), t('source.noSystem'));
      if (!file.crs) return;
    }
    project.change('step.add', {
      backdrops: [file, ...project.current.backdrops.filter((other) => other.path !== path)],
    });
  }

  return { held, add };
});
