import type { Handlers } from '../../../shared/api';
import { DEFAULT_EXPORT_OPTIONS, EXPORT_FORMATS } from '../../../shared/exchange/formats';
import { DEFAULT_SETTINGS } from '../../../shared/search/search';
import { optimize } from '../optimizer/optimize';
import type { Services } from './services';

export function lineCalls({ sites, view, engine, events, allowed }: Services) {
  let search: AbortController | undefined;

  return {
    study: ({ site, ...input }) => view.run('study', { ...sites.get(site), ...input }),
    crossSection: ({ site, ...input }) => view.run('crossSection', { ...sites.get(site), ...input }),

    conflicts: ({ site, project }) => view.run('conflicts', { ...sites.get(site), project }),

    async optimize({ id, site, project, rework }) {
      search?.abort();
      const { signal } = (search = new AbortController());
      const held = sites.get(site);
      return optimize({
        ...held,
        pool: engine,
        problem: await view.run('resolveProblem', { ...held, project }),
        settings: { ...DEFAULT_SETTINGS, ...project.search },
        rework,
        signal,
        listener: {
          onProgress: (progress) => events.emit({ type: 'searchProgress', id, progress }),
          onLine: (line) => events.emit({ type: 'searchLine', id, line }),
        },
      });
    },

    stopSearch: () => search?.abort(),

    importLine({ path, wanted }) {
      allowed.require(path);
      return view.run('importLine', { path, wanted });
    },

    exportChoices: () => ({
      formats: EXPORT_FORMATS.map(({ title, extensions, options }) => ({ title, extensions, options })),
      defaults: DEFAULT_EXPORT_OPTIONS,
    }),

    exportLine({ site, project, path, options }) {
      allowed.require(path);
      return view.run('exportLine', {
        held: site === undefined ? undefined : sites.get(site),
        project,
        path,
        options,
      });
    },
  } satisfies Partial<Handlers>;
}
