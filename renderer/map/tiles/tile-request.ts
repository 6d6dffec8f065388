import type { TileAddress } from '../../../shared/wire/map-tile';

/** What to draw from the backend's tiles at `source`. */
export type TileRecipe = { source: string } & (
  | { look: 'heights'; theme: 'light' | 'dark'; low: number; high: number }
  | { look: 'hillshade'; theme: 'light' | 'dark' }
  | { look: 'slope' }
  | { look: 'elevation'; floor: number }
  | { look: 'contours'; finestInterval: number; finestZoom: number }
  | { look: 'picture' }
  | { look: 'tint'; colour: string }
  | { look: 'vectors' }
);

export type TileRequest =
  { id: number; tile: TileAddress; recipe: TileRecipe } | { id: number; cancel: true };
export type TileReply = { id: number; data: ImageBitmap | ArrayBuffer } | { id: number; failure: string };
