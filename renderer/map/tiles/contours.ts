import contour from 'maplibre-contour';
import { TILE_SIZE, type TileAddress } from '../../../shared/wire/map-tile';
import { fetchTile } from './fetch-tile';
import { cellUnder } from './paint';
import type { TileRecipe } from './tile-request';

type Recipe = Extract<TileRecipe, { look: 'contours' }>;

/** Each with the interval of its labelled contours. */
const INTERVALS = [
  [0.5, 2.5],
  [1, 5],
  [2, 10],
  [5, 25],
  [10, 50],
  [20, 100],
  [50, 250],
  [100, 500],
  [200, 1000],
  [500, 2500],
];

async function northRowFirst(bytes: Blob): Promise<{ width: number; height: number; data: Float32Array }> {
  const heights = new Float32Array(await bytes.arrayBuffer());
  const data = new Float32Array(TILE_SIZE * TILE_SIZE);
  for (let row = 0; row < TILE_SIZE; row++) {
    data.set(heights.subarray(cellUnder(0, row), cellUnder(TILE_SIZE, row)), row * TILE_SIZE);
  }
  return { width: TILE_SIZE, height: TILE_SIZE, data };
}

function createTracer({ source, finestZoom }: Recipe) {
  return new contour.LocalDemManager({
    demUrlPattern: '{z}/{x}/{y}',
    cacheSize: 40,
    encoding: 'terrarium',
    maxzoom: finestZoom,
    timeoutMs: 600_000,
    decodeImage: northRowFirst,
    async getTile(address) {
      const [z, x, y] = address.split('/').map(Number) as [number, number, number];
      return { data: new Blob([await fetchTile(source, { z, x, y })]) };
    },
  });
}

let current: { source: string; tracer: ReturnType<typeof createTracer> } | undefined;

/** A vector tile of contours, twice as far apart for each zoom out. */
export async function contourTile(tile: TileAddress, recipe: Recipe): Promise<ArrayBuffer> {
  if (current?.source !== recipe.source) current = { source: recipe.source, tracer: createTracer(recipe) };
  const wanted = recipe.finestInterval * 2 ** (recipe.finestZoom - tile.z);
  const levels = INTERVALS.find(([interval]) => interval! >= wanted) ?? INTERVALS.at(-1)!;
  const { z, x, y } = tile;
  return (await current.tracer.fetchContourTile(z, x, y, { levels }, new AbortController())).arrayBuffer;
}
