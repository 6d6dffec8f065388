import type { Project } from '../../../shared/document/project';
import { hasRivers, mappedRiversOf } from '../../../shared/document/written-rivers';
import { type MappedRivers, networkKey } from '../../../shared/land/rivers/derive-network';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import type { WorkerPool } from '../pool/worker-pool';
import { Briefs } from '../tasks/held-brief';
import type { HeldRivers } from '../tasks/river-tasks';
import type { Sites } from './sites';

export interface WantedNetwork {
  mapped: MappedRivers;
  key: string;
}

/** Undefined if the project's rivers are off. */
export function networkFor(project: Project): WantedNetwork | undefined {
  if (!hasRivers(project)) return undefined;
  const mapped = mappedRiversOf(project);
  return { mapped, key: networkKey(mapped) };
}

/** Has one thread derive a river network while all that need it wait here, so that another stays free for the map. */
export class Networks {
  private latest?: { site: string; key: string; derived: Promise<void> };
  private readonly briefs = new Briefs();

  constructor(
    private readonly sites: Sites,
    private readonly pool: WorkerPool,
  ) {}

  async derive(site: string, wanted: WantedNetwork | undefined): Promise<void> {
    if (!wanted) return;
    const { mapped, key } = wanted;
    if (this.latest?.site !== site || this.latest.key !== key) {
      const derived = this.pool.run('deriveRivers', { ...this.sites.get(site), mapped });
      this.latest = { site, key, derived };
      // The next call tries again, and this one reports the failure.
      derived.catch(() => this.latest?.derived === derived && (this.latest = undefined));
    }
    await this.latest.derived;
  }

  /** Gives the number by which tiles and calls name these rivers; nothing if they are off. */
  async hold(site: string, project: Project): Promise<number | undefined> {
    const wanted = networkFor(project);
    await this.derive(site, wanted);
    return wanted && this.briefs.hold(project);
  }

  get(site: string, serial: number): HeldRivers {
    const brief = this.briefs.get(serial);
    if (!brief) throw new InputError(say('rivers.replaced'));
    return { ...this.sites.get(site), site, brief };
  }
}
