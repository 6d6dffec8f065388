import type { Handlers } from '../../../shared/api';
import type { Project } from '../../../shared/document/project';
import { assertSweepable, projectToSweep } from '../../../shared/document/swept-project';
import { projectToRework } from '../../../shared/document/written-shape';
import { DEFAULT_EXPORT_OPTIONS, EXPORT_FORMATS } from '../../../shared/exchange/formats';
import { mapCorridors } from '../../../shared/search/find-lines';
import { findFront } from '../../../shared/search/front';
import { DEFAULT_SETTINGS, type FrontPoint, type SweepPoint } from '../../../shared/search/request/search';
import { sweepLimit } from '../../../shared/search/sweep';
import { onPool, optimize, type Optimization } from '../pool/run-search';
import { Briefs, type HeldBrief } from '../tasks/held-brief';
import { type Needs, needsOf } from './networks';
import type { Services } from './services';

export function lineCalls({ sites, maps, networks, view, engine, events, allowed, inputs }: Services) {
  const briefs = new Briefs();
  const needsOfBrief = new WeakMap<HeldBrief, Needs>();
  let search: AbortController | undefined;

  async function searchOf(site: string, project: Project): Promise<Optimization> {
    const held = await networks.ready(site, needsOf(project));
    const problem = await view.run('searchableProblem', { ...held, project });
    return {
      ...sites.get(site),
      pool: engine,
      problem,
      settings: { ...DEFAULT_SETTINGS, ...project.search },
    };
  }

  /** Takes the place of any search under way, and tells the page how it goes. */
  async function stoppable({
    id,
    site,
    project,
  }: {
    id: string;
    site: string;
    project: Project;
  }): Promise<Optimization> {
    search?.abort();
    const { signal } = (search = new AbortController());
    return {
      ...(await searchOf(site, project)),
      signal,
      listener: {
        onProgress: (progress) => events.emit({ type: 'searchProgress', id, progress }),
        onLine: (line) => events.emit({ type: 'searchLine', id, line }),
      },
    };
  }

  return {
    holdBrief({ project }) {
      const serial = briefs.hold(project);
      needsOfBrief.set(briefs.get(serial)!, needsOf(project));
      return serial;
    },
    async study({ site, brief: serial, alignment }) {
      const brief = briefs.get(serial);
      if (!brief) return undefined;
      const held = await networks.ready(site, needsOfBrief.get(brief)!);
      return view.run('study', { ...held, site, brief, alignment });
    },
    async crossSection({ site, brief: serial, ...input }) {
      if (serial === undefined) return view.run('crossSection', { ...sites.get(site), ...input });
      const brief = briefs.get(serial);
      if (!brief) return undefined;
      const held = await networks.ready(site, needsOfBrief.get(brief)!);
      return view.run('crossSectionUnder', { ...held, site, brief, ...input });
    },

    async conflicts({ site, project }) {
      return view.run('conflicts', { ...(await networks.ready(site, needsOf(project))), project });
    },

    optimize: async ({ rework, project, ...input }) =>
      optimize({ ...(await stoppable({ ...input, project: projectToRework(project, rework) })), rework }),

    async sweep({ limit, values, project, ...input }) {
      assertSweepable(limit, values);
      const onPoint = (point: SweepPoint): void => events.emit({ type: 'sweepPoint', id: input.id, point });
      return onPool(await stoppable({ ...input, project: projectToSweep(project, limit) }), (request) =>
        sweepLimit(request, { limit, values, onPoint }),
      );
    },

    async front({ against, count, ...input }) {
      const onFront = (points: FrontPoint[]): void => events.emit({ type: 'front', id: input.id, points });
      return onPool(await stoppable(input), (request) => findFront(request, { against, count, onFront }));
    },

    corridorMap: async ({ site, project }) => onPool(await searchOf(site, project), mapCorridors),

    stopSearch: () => search?.abort(),

    importLine({ path, wanted }) {
      allowed.require(path);
      inputs.add(path);
      return view.run('importLine', { path, wanted });
    },

    exportChoices: () => ({
      formats: EXPORT_FORMATS.map(({ title, extensions, options }) => ({ title, extensions, options })),
      defaults: DEFAULT_EXPORT_OPTIONS,
    }),

    async exportLine({ site, project, path, options }) {
      allowed.require(path);
      inputs.addProject(project);
      await inputs.assertSpared([path]);
      return view.run('exportLine', {
        held: site === undefined ? undefined : await maps.landOf(site, project),
        project,
        path,
        options,
      });
    },
  } satisfies Partial<Handlers>;
}
