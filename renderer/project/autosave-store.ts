import { defineStore } from 'pinia';
import { watch } from 'vue';
import { call } from '../backend/client';
import { latestOnly } from '../backend/latest-only';
import { explain, useNotices } from '../frame/notices-store';
import { t } from '../preferences/wording';
import { useProject } from './project-store';

const PAUSE_MS = 1500;

/** While there is unsaved work, a copy of it is never more than a moment old. */
export const useAutosave = defineStore('autosave', () => {
  const project = useProject();
  const id = crypto.randomUUID();
  let isFailing = false;

  function write(): Promise<void> {
    if (!project.isModified) return call('discardAutosave', { id });
    return call('autosave', { id, work: { project: project.withView(), file: project.file } });
  }

  const writeSoon = latestOnly<undefined>(async () => {
    try {
      await write();
      isFailing = false;
    } catch (error) {
      if (!isFailing)
        useNotices().show({ level: 'warning', text: t('notice.autosaveFailed', { cause: explain(error) }) });
      isFailing = true;
    }
    if (project.isModified) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  });

  // Saved work is dropped at once, or a window closed just after saving would leave it behind.
  watch([() => project.current, () => project.isModified], () =>
    project.isModified ? writeSoon(undefined) : write(),
  );

  return { id, write };
});
