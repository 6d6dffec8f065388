import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { isSameValue } from '../../shared/base/same-value';
import { emptyProject, type Project } from '../../shared/document/project';
import type { View } from '../../shared/document/view';
import type { MessageKey } from '../../shared/text/catalogue';
import { fileNameOf, withoutExtension } from '../../shared/wire/files';
import type { ProjectFile, Work } from '../../shared/wire/session';
import { t } from '../preferences/wording';
import { withFreshStyles } from './layer-styles';

interface Step {
  label: MessageKey;
  project: Project;
  selected?: string;
}

const MOST_STEPS = 200;
const GESTURE_MS = 1000;

/** The open project. It is never changed in place, so a step of undo is the project as it was. */
export const useProject = defineStore('project', () => {
  const current = shallowRef<Project>(emptyProject());
  /** What there is no need to save; undefined for recovered work. */
  const saved = shallowRef<Project | undefined>(current.value);
  const file = shallowRef<ProjectFile>();
  /** Counts the projects opened, so that an answer meant for an earlier one can be dropped. 0 before the first. */
  const serial = shallowRef(0);
  const isOpen = shallowRef(false);
  const past = shallowRef<Step[]>([]);
  const future = shallowRef<Step[]>([]);
  /** Saved with the project, but looking about is no change to it. */
  const selected = shallowRef<string>();
  const camera = shallowRef<View['camera']>();
  let gesture: { name: string; at: number } | undefined;

  const isModified = computed(() => current.value !== saved.value);
  const title = computed(() =>
    file.value
      ? withoutExtension(fileNameOf(file.value.path))
      : (current.value.name ?? t('project.untitled')),
  );

  /** Changes with the project or its coordinate system: what was found in one is nothing in another. */
  const frameOfReference = computed(() => `${serial.value} ${current.value.crs}`);

  function load(work: Work | undefined, { modified = false } = {}): void {
    current.value = work?.project ?? emptyProject();
    saved.value = modified ? undefined : current.value;
    file.value = work?.file;
    isOpen.value = work !== undefined;
    past.value = future.value = [];
    selected.value = current.value.view?.selected;
    camera.value = current.value.view?.camera;
    serial.value++;
  }

  const stepFromHere = (label: MessageKey): Step => ({
    label,
    project: current.value,
    selected: selected.value,
  });

  /** One step of undo, if anything differs. Changes that follow closely under one `gestureName`, as from a slider, are one step. */
  function change(label: MessageKey, changes: Partial<Project>, gestureName?: string): void {
    const changed = { ...current.value, ...changes };
    if (isSameValue(changed, current.value)) return;
    const continues = gesture && gesture.name === gestureName && performance.now() - gesture.at < GESTURE_MS;
    if (!continues) past.value = [...past.value, stepFromHere(label)].slice(-MOST_STEPS);
    gesture = gestureName === undefined ? undefined : { name: gestureName, at: performance.now() };
    future.value = [];
    current.value = withFreshStyles(current.value, changed);
  }

  /** Fills in what follows from the project as it is: no step of undo, and no reason to save. */
  function settle(changes: Partial<Project>): void {
    const wasSaved = !isModified.value;
    current.value = { ...current.value, ...changes };
    if (wasSaved) saved.value = current.value;
  }

  function travel(from: typeof past, to: typeof past): void {
    const step = from.value.at(-1);
    if (!step) return;
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, stepFromHere(step.label)];
    const changesLines = step.project.alternatives !== current.value.alternatives;
    current.value = step.project;
    // Or a line that is not on show would change unseen.
    if (changesLines) selected.value = step.selected;
    gesture = undefined;
  }

  /** The project as a file should hold it. */
  function withView(): Project {
    return {
      ...current.value,
      view: { ...current.value.view, selected: selected.value, camera: camera.value },
    };
  }

  return {
    ...{ current, saved, file, serial, isOpen, isModified, title, selected, camera, past, future },
    frameOfReference,
    ...{ load, change, settle, withView },
    undo: () => travel(past, future),
    redo: () => travel(future, past),
  };
});

export const hasProject = (): boolean => useProject().isOpen;
