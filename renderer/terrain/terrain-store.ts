import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { boundsOf } from '../../shared/base/bounds';
import type { Point } from '../../shared/base/geometry';
import type { DataFile } from '../../shared/document/project';
import type { Placement, SiteDescription } from '../../shared/wire/site';
import { call, onEvent } from '../backend/client';
import { t } from '../preferences/wording';
import { endPoints } from '../project/places';
import { useProject } from '../project/project-store';
import { explain } from '../ui/notices-store';
import { Projection } from './projection';

const keyOf = (dem: DataFile[], crs: string | undefined): string => JSON.stringify([dem, crs]);

/** The terrain that the backend holds for the project. It follows every change, undo included. */
export const useTerrain = defineStore('terrain', () => {
  const project = useProject();
  /** Can be drawn, even while it is still being read. */
  const site = shallowRef<SiteDescription>();
  /** Outlives the site, so that lines are still drawn while their terrain is missing. */
  const placement = shallowRef<Placement>();
  /** From 0 to 1 while reading. */
  const progress = shallowRef<number>();
  const failure = shallowRef<string>();
  const missing = shallowRef<string[]>([]);
  let heldKey = keyOf([], undefined);
  let reading: string | undefined;

  const ready = computed(() => (progress.value === undefined ? site.value : undefined));
  const projText = computed(() => placement.value?.projText);
  const projection = computed(() =>
    projText.value === undefined ? undefined : new Projection(projText.value),
  );

  function show(shown: SiteDescription | undefined): void {
    site.value = shown;
    placement.value = shown?.placement;
  }

  onEvent('terrainProgress', ({ id, fraction }) => id === reading && (progress.value = fraction));
  onEvent('terrainReadable', ({ site }) => site.id === reading && show(site));

  /** Undefined if the reading was cancelled, or overtaken by another. */
  async function open(dem: DataFile[], crs: string | undefined): Promise<SiteDescription | undefined> {
    const id = (reading = crypto.randomUUID());
    heldKey = keyOf(dem, crs);
    progress.value = 0;
    failure.value = undefined;
    missing.value = [];
    try {
      const opened = await call('openTerrain', { id, dem, crs });
      if (id !== reading) return undefined;
      show(opened);
      if (opened) heldKey = keyOf(dem, opened.crs);
      else failure.value = t('terrain.cancelled');
      return site.value;
    } catch (error) {
      if (id !== reading) return undefined;
      show(undefined);
      throw error;
    } finally {
      if (id === reading) progress.value = reading = undefined;
    }
  }

  async function explainFailure(cause: string): Promise<void> {
    const { dem, crs } = project.current;
    const key = heldKey;
    // The cause may be that the backend has gone.
    const files = await call('inspectFiles', { files: dem.map(({ path }) => path) }).catch(() => []);
    const bounds = boundsOf(endPoints(project.current));
    const place =
      crs && bounds ? await call('placeOnMap', { crs, bounds }).catch(() => undefined) : undefined;
    if (key !== heldKey) return;
    missing.value = files.filter(({ fingerprint }) => !fingerprint).map(({ path }) => path);
    failure.value = cause;
    placement.value = place;
  }

  async function reopen(): Promise<void> {
    const { dem, crs } = project.current;
    if (dem.length === 0) {
      heldKey = keyOf(dem, crs);
      progress.value = reading = failure.value = undefined;
      missing.value = [];
      show(undefined);
      return call('closeTerrain', {});
    }
    try {
      const opened = await open(dem, crs);
      if (opened && !crs) project.settle({ crs: opened.crs });
    } catch (error) {
      await explainFailure(explain(error));
    }
  }

  /** Goes back to the project's terrain, if another was tried. */
  async function follow(): Promise<void> {
    if (heldKey !== keyOf(project.current.dem, project.current.crs)) await reopen();
  }

  watch(
    [() => project.serial, () => keyOf(project.current.dem, project.current.crs)],
    ([serial], [previous]) => {
      if (serial === previous) return follow();
      show(undefined);
      return reopen();
    },
  );

  const surveyPoints = shallowRef<Point[]>([]);
  watch(ready, async (shown) => {
    surveyPoints.value = [];
    // If the terrain is replaced meanwhile, the new one brings its own.
    const points = shown?.hasSurvey ? await call('surveyPoints', { site: shown.id }).catch(() => []) : [];
    if (shown === ready.value) surveyPoints.value = points;
  });

  const cancel = (): Promise<void> => call('closeTerrain', {});

  return {
    site,
    ready,
    placement,
    projection,
    progress,
    failure,
    missing,
    surveyPoints,
    open,
    reopen,
    follow,
    cancel,
  };
});

export const hasTerrain = (): boolean => useTerrain().ready !== undefined;
