import type { Bounds } from '../../../shared/geometry';
import { InputError } from '../../../shared/input-error';
import type { DataFile } from '../../../shared/project/project';
import { describeSystem, systemLabel } from '../../../shared/terrain/crs/coordinate-system';
import { fullProjText } from '../../../shared/terrain/crs/definition';
import { createTransform, transformBounds } from '../../../shared/terrain/crs/transform';
import { placeOnGlobe } from '../../../shared/terrain/crs/working-system';
import type { Placement, Site } from '../../../shared/view/site';
import type { WorkerPool } from '../pool/worker-pool';
import { openTerrain } from '../terrain/open-terrain';
import type { Terrain } from '../terrain/terrain';
import type { EventStream } from './event-stream';

/** A terrain, and the system that the project works in. */
export interface HeldTerrain {
  terrain: Terrain;
  crs: string;
}

export function placementOf(crs: string, bounds: Bounds): Placement {
  const { name, epsg, kind } = describeSystem(crs);
  return {
    name,
    epsg,
    isLocal: kind === 'local',
    projText: fullProjText(describeSystem(placeOnGlobe(crs, bounds))),
  };
}

function siteOf(id: string, { terrain, crs }: HeldTerrain): Site {
  const { cellSize, heightRange, filledCells, warnings } = terrain;
  // Files that name no system are taken to be in the project's.
  const isUnplaced = describeSystem(terrain.crs).kind === 'local';
  const bounds = isUnplaced
    ? terrain.bounds
    : transformBounds(terrain.bounds, createTransform(terrain.crs, crs));
  const files = terrain.files.map((file) => ({ ...file, systemName: file.crs && systemLabel(file.crs) }));
  return {
    id,
    tiles: `tiles/${id}/heights`,
    crs,
    placement: placementOf(crs, bounds),
    bounds,
    cellSize,
    heightRange,
    filledCells,
    files,
    warnings,
  };
}

/** The one terrain that the backend holds; a large one would leave no room for a second. */
export class Sites {
  private held?: HeldTerrain & { id: string };
  private reading?: AbortController;

  constructor(
    private readonly pool: WorkerPool,
    private readonly events: EventStream,
  ) {}

  /** Undefined if it was closed or replaced before it was read. */
  async open(id: string, dem: DataFile[], crs: string | undefined): Promise<Site | undefined> {
    this.close();
    const { signal } = (this.reading = new AbortController());
    const hold = (terrain: Terrain): Site => {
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
      return hold(terrain);
    } catch (error) {
      if (signal.aborted) return undefined;
      this.close();
      throw error;
    }
  }

  get(id: string): HeldTerrain {
    if (this.held?.id !== id)
      throw new InputError(
        'The terrain was changed meanwhile, perhaps from another tab: open the project again.',
      );
    return { terrain: this.held.terrain, crs: this.held.crs };
  }

  close(): void {
    this.reading?.abort();
    this.held = undefined;
  }
}
