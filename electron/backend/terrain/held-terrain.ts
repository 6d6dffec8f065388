import type { Bounds } from '../../../shared/base/geometry';
import { describeSystem } from '../../../shared/terrain/crs/coordinate-system';
import { fullProjText } from '../../../shared/terrain/crs/definition';
import { createTransform, transformBounds } from '../../../shared/terrain/crs/transform';
import { placeOnGlobe } from '../../../shared/terrain/crs/working-system';
import type { Placement } from '../../../shared/wire/site';
import type { Terrain } from './terrain';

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

/** In the project's system, which files that name none are taken to be in. */
export function boundsOnSite({ terrain, crs }: HeldTerrain): Bounds {
  if (describeSystem(terrain.crs).kind === 'local') return terrain.bounds;
  return transformBounds(terrain.bounds, createTransform(terrain.crs, crs));
}
