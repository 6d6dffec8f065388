import type { Ground } from '../terrain/ground';
import type { ValueGrid } from './cost-raster';
import type { MapFeatures } from './map/map-features';

/** What the project's `maps` and `costRasters` hold. Whoever can read files reads them. */
export interface Surroundings {
  /** All maps in one, and each feature once. */
  features?: MapFeatures;
  /** In the order of `costRasters`. */
  grids: ValueGrid[];
}

export type SurroundedGround = Ground & { readonly surroundings?: Surroundings };
