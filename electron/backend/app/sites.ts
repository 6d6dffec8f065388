import type { DataFile } from '../../../shared/document/project';
import { systemLabel } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform, transformBounds } from '../../../shared/terrain/crs/transform';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import type { HeldBackdrop } from '../../../shared/wire/land';
import type { SiteDescription } from '../../../shared/wire/site';
import type { Backdrop } from '../gis/backdrop';
import type { WorkerPool } from '../pool/worker-pool';
import { groundOf } from '../terrain/ground';
import { type HeldTerrain, placementOf, boundsOnSite } from '../terrain/held-terrain';
import { ownSystemOf } from '../terrain/layer-views';
import { openTerrain } from '../terrain/open-terrain';
import type { Terrain } from '../terrain/terrain';
import type { EventStream } from './event-stream';

function siteOf(id: string, { terrain, crs }: HeldTerrain): SiteDescription {
  const bounds = boundsOnSite({ terrain, crs });
  const { cellSize, heightRange, filledCells, warnings } = terrain;
  const files = terrain.files.map((file) => ({
    ...file,
    systemName: file.crs && systemLabel(file.crs),
    extent: boundsOnSite({ terrain: { ...terrain, crs: file.crs ?? crs, bounds: file.bounds }, crs }),
  }));
  return {
    id,
    // A large terrain is drawn from a rough preview while it is read, and those tiles must not be kept.
    tiles: heightRange ? `tiles/${id}` : `tiles/${id}/preview`,
    crs,
    placement: placementOf(crs, bounds),
    bounds,
    cellSize,
    heightRange,
    filledCells,
    hasSurvey: terrain.layers.some(({ kind }) => kind === 'tin'),
    files,
    warnings,
  };
}

/** The one terrain that the backend holds; a large one would leave no room for a second. */
export class Sites {
  private held?: HeldTerrain & { id: string };
  private backdrops: { key: string; backdrop: Backdrop }[] = [];
  private reading?: AbortController;

  constructor(
    private readonly pool: WorkerPool,
    private readonly events: EventStream,
    private readonly onClose: () => void,
  ) {}

  /** Undefined if it was closed or replaced before it was read. */
  async open(id: string, dem: DataFile[], crs: string | undefined): Promise<SiteDescription | undefined> {
    this.close();
    const { signal } = (this.reading = new AbortController());
    const hold = (terrain: Terrain): SiteDescription => {
      signal.throwIfAborted();
      this.held = { id, terrain, crs: crs ?? terrain.crs };
      return siteOf(id, this.held);
    };
    try {
      const terrain = await openTerrain(dem, {
        pool: this.pool,
        crs,
        signal,
        onProgress: (fraction) => this.events.emit({ type: 'terrainProgress', id, fraction }),
        onReadable: (readable) => this.events.emit({ type: 'terrainReadable', site: hold(readable) }),
      });
      // A project's system may be unfit for new terrain. Files that name none, or lie far off, are asked about first.
      const isSettled =
        terrain.files.every((file) => file.crs) && terrain.warnings.every(({ code }) => code !== 'farApart');
      if (isSettled) await groundOf(terrain, crs ?? terrain.crs);
      return hold(terrain);
    } catch (error) {
      if (signal.aborted) return undefined;
      this.close();
      throw error;
    }
  }

  get(id: string): HeldTerrain {
    if (this.held?.id !== id) throw new InputError(say('call.terrainChanged'));
    return { terrain: this.held.terrain, crs: this.held.crs };
  }

  /** Holds a picture for as long as the terrain. */
  async addBackdrop(
    id: string,
    source: { path: string; crs?: string },
    pool: WorkerPool,
  ): Promise<HeldBackdrop> {
    const { crs } = this.get(id);
    const { backdrops } = this;
    const key = JSON.stringify(source);
    const backdrop =
      backdrops.find((held) => held.key === key)?.backdrop ?? (await pool.run('openBackdrop', source));
    const bounds = transformBounds(backdrop.bounds, createTransform(ownSystemOf(backdrop.layer) ?? crs, crs));
    if (!backdrops.some((held) => held.key === key)) backdrops.push({ key, backdrop });
    const tiles = `tiles/${id}/backdrop-${backdrops.findIndex((held) => held.key === key)}`;
    return { tiles, bounds, cellSize: backdrop.layer.cellSize, hasSystem: backdrop.crs !== undefined };
  }

  backdrop(index: number): Backdrop {
    const held = this.backdrops[index];
    if (!held) throw new InputError(say('call.backdropClosed'));
    return held.backdrop;
  }

  close(): void {
    this.reading?.abort();
    this.held = undefined;
    this.backdrops = [];
    this.onClose();
  }
}
