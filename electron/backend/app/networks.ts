import type { Project } from '../../../shared/document/project';
import { hasRivers } from '../../../shared/document/written-rivers';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import type { WorkerPool } from '../pool/worker-pool';
import type { HeldLand, LinkedFiles } from '../project/surroundings';
import { Briefs, type HeldBrief } from '../tasks/held-brief';
import type { HeldRivers, RiverSources } from '../tasks/river-tasks';
import type { Maps } from './maps';

export interface WantedNetwork {
  sources: RiverSources;
  key: string;
}

/** All that must be read or derived before a line can be judged against a project. */
export interface Needs extends LinkedFiles {
  network?: WantedNetwork;
}

/** Undefined if the project's rivers are off. */
export function networkFor(project: Project): WantedNetwork | undefined {
  if (!hasRivers(project)) return undefined;
  const { maps, mapTerms } = project;
  const crossings = project.crossings.filter(({ kind }) => kind === 'river');
  const switched = Object.entries(mapTerms?.features ?? {}).flatMap(([key, { on }]) =>
    on === undefined ? [] : [key, on],
  );
  const key = JSON.stringify([crossings.map(({ points }) => points), maps, mapTerms?.river, switched]);
  return { sources: { crossings, maps, mapTerms }, key };
}

export function needsOf(project: Project): Needs {
  return { maps: project.maps, costRasters: project.costRasters, network: networkFor(project) };
}

/** Has one thread derive a river network while all that need it wait here, so that another stays free for the map. */
export class Networks {
  private latest?: { site: string; key: string; derived: Promise<void> };
  private readonly briefs = new Briefs();
  private readonly mapsOfBrief = new WeakMap<HeldBrief, LinkedFiles>();

  constructor(
    private readonly maps: Maps,
    private readonly pool: WorkerPool,
  ) {}

  /** The terrain with its maps read and its rivers derived. */
  async ready(site: string, { network, ...files }: Needs): Promise<HeldLand> {
    const held = await this.maps.landOf(site, files);
    if (!network) return held;
    const { sources, key } = network;
    if (this.latest?.site !== site || this.latest.key !== key) {
      const derived = this.pool.run('deriveRivers', { ...held, project: sources });
      this.latest = { site, key, derived };
      // The next call tries again, and this one reports the failure.
      derived.catch(() => this.latest?.derived === derived && (this.latest = undefined));
    }
    await this.latest.derived;
    return held;
  }

  /** Gives the number by which tiles and calls name these rivers; nothing if they are off. */
  async hold(site: string, project: Project): Promise<number | undefined> {
    const network = networkFor(project);
    if (!network) return undefined;
    await this.ready(site, { maps: project.maps, network });
    const serial = this.briefs.hold(project);
    this.mapsOfBrief.set(this.briefs.get(serial)!, { maps: project.maps });
    return serial;
  }

  async get(site: string, serial: number): Promise<HeldRivers> {
    const brief = this.briefs.get(serial);
    if (!brief) throw new InputError(say('rivers.replaced'));
    return { ...(await this.maps.landOf(site, this.mapsOfBrief.get(brief)!)), site, brief };
  }
}
