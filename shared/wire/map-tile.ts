import type { RasterFrame } from '../terrain/ground';

/** Web Mercator tiles: `x` counts from the west and `y` from the north. */
export interface TileAddress {
  z: number;
  x: number;
  y: number;
}

export const TILE_SIZE = 256;
/** A tile of heights has one more cell all round, so that slopes meet at its edges. South row first. */
export const HEIGHT_TILE_SIZE = TILE_SIZE + 2;

const EARTH_RADIUS = 6_378_137;
const EQUATOR = 2 * Math.PI * EARTH_RADIUS;

/** The cells of a tile and of a `border` round it, in Web Mercator metres. */
function tileFrame({ z, x, y }: TileAddress, border: number): RasterFrame {
  const side = EQUATOR / 2 ** z;
  const cellSize = side / TILE_SIZE;
  return {
    west: x * side - EQUATOR / 2 + cellSize * (0.5 - border),
    south: EQUATOR / 2 - (y + 1) * side + cellSize * (0.5 - border),
    cellSize,
    columns: TILE_SIZE + 2 * border,
    rows: TILE_SIZE + 2 * border,
  };
}

export const heightTileFrame = (tile: TileAddress): RasterFrame => tileFrame(tile, 1);
export const pictureTileFrame = (tile: TileAddress): RasterFrame => tileFrame(tile, 0);

/** The true size of a tile's cell on the ground, at the tile's middle. */
export function groundCellSize(tile: TileAddress): number {
  const { south, cellSize, rows } = heightTileFrame(tile);
  return cellSize / Math.cosh((south + (cellSize * (rows - 1)) / 2) / EARTH_RADIUS);
}

/** The zoom, not rounded, at which a tile's cell has this size on the ground. */
export function tileZoomFor(cellSize: number, latitude: number): number {
  return Math.log2((EQUATOR * Math.cos((latitude * Math.PI) / 180)) / TILE_SIZE / cellSize);
}
