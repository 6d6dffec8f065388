import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { isSameValue } from '../../shared/base/same-value';
import type { Project } from '../../shared/document/project';
import { hasRivers, riverSettingsOf, withRivers } from '../../shared/document/written-rivers';
import { call } from '../backend/client';
import { latestOnly } from '../backend/latest-only';
import { useProject } from '../project/project-store';
import { useMaps } from '../terrain/maps-store';
import { useTerrain } from '../terrain/terrain-store';
import { useNotices } from '../ui/notices-store';

type Terms = Pick<Project, 'rivers' | 'crossings' | 'maps' | 'mapTerms'>;
type Written = Exclude<Project['rivers'], boolean | undefined>;

/** The maps, and those of their terms that switch a river on or off. */
function mappedRivers({ maps, mapTerms }: Project): Pick<Terms, 'maps' | 'mapTerms'> {
  const switches = Object.entries(mapTerms?.features ?? {}).flatMap(([key, { on }]) =>
    on === undefined ? [] : [[key, { on }] as const],
  );
  return { maps, mapTerms: { river: mapTerms?.river, features: Object.fromEntries(switches) } };
}

/** The project's rivers, as the backend holds them for the map. They follow every change, undo included. */
export const useRivers = defineStore('rivers', () => {
  const project = useProject();
  const terrain = useTerrain();
  const maps = useMaps();
  const areOn = computed(() => hasRivers(project.current));
  const settings = computed(() => riverSettingsOf(project.current));
  const isOffered = computed(
    () => !!project.current.offers?.includes('rivers') && project.current.costs?.model !== 'bell',
  );

  /** All that they are made from; undefined while they are off, or wait for their terrain or a map. */
  const wanted = computed<{ site: string; terms: Terms } | undefined>((before) => {
    if (!areOn.value || !terrain.ready || !maps.areWhole) return undefined;
    const { rivers, crossings } = project.current;
    const terms = {
      rivers,
      crossings: crossings.filter(({ kind }) => kind === 'river'),
      ...mappedRivers(project.current),
    };
    const now = { site: terrain.ready.id, terms };
    return isSameValue(before, now) ? before : now;
  });
  const answered = shallowRef<{ to: typeof wanted.value; serial?: number }>();
  watch(
    wanted,
    latestOnly(async (asked: typeof wanted.value) => {
      const serial =
        asked &&
        (await call('holdRivers', { site: asked.site, project: asked.terms }).catch((error: unknown) => {
          // Otherwise its terrain has been replaced.
          if (asked === wanted.value) useNotices().report(error);
          return undefined;
        }));
      answered.value = { to: asked, serial };
    }),
    { immediate: true },
  );

  const isCurrent = computed(() => answered.value?.to === wanted.value);
  /** What calls and tiles name them by. While a change is taken in, it names the rivers as they were. */
  const held = computed(() => {
    const { to, serial } = answered.value ?? {};
    return to && serial !== undefined && to.site === wanted.value?.site
      ? { site: to.site, rivers: serial }
      : undefined;
  });

  function turn(on: boolean): void {
    project.change('step.rivers', withRivers(project.current, on));
  }

  function change(changes: Written): void {
    const { rivers } = project.current;
    const written = { ...(typeof rivers === 'object' ? rivers : { on: rivers }), ...changes };
    // A key without a value would hide its default.
    const given = Object.entries<unknown>(written).filter(([, value]) => value !== undefined);
    project.change('step.rivers', { rivers: Object.fromEntries(given) });
  }

  return { areOn, settings, isOffered, held, isCurrent, turn, change };
});
