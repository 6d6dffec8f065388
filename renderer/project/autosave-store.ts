import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import { call } from '../backend/client';
import { latestOnly } from '../backend/latest-only';
import { t } from '../preferences/wording';
import { explain, useNotices } from '../ui/notices-store';
import { useProject } from './project-store';

const PAUSE_MS = 1500;

/** While there is unsaved work, a copy of it is never more than a moment old. */
export const useAutosave = defineStore('autosave', () => {
  const project = useProject();
  const id = crypto.randomUUID();
  const isFailing = shallowRef(false);

  function write(): Promise<void> {
    if (!project.isModified) return call('discardAutosave', { id });
    const work = { project: project.withView(), file: project.file, lastStep: project.past.at(-1)?.label };
    return call('autosave', { id, work });
  }

  const writeSoon = latestOnly<undefined>(async () => {
    try {
      await write();
      isFailing.value = false;
    } catch (error) {
      if (!isFailing.value) {
        isFailing.value = true;
        const text = t('notice.autosaveFailed', { cause: explain(error) });
        useNotices().show({ level: 'warning', text, holds: () => isFailing.value });
      }
    }
    if (project.isModified) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  });

  // Saved work is dropped at once, or a window closed just after saving would leave it behind.
  watch([() => project.current, () => project.isModified], () =>
    project.isModified ? writeSoon(undefined) : write(),
  );

  return { id, write };
});
