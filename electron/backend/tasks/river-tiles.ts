// A large terrain has a million nodes of streams, so the map is given only what a tile shows.
import { fromGeojsonVt } from '@maplibre/vt-pbf';
import { clamp, lerp, type Point } from '../../../shared/base/geometry';
import { LEAST_STREAM, STILL } from '../../../shared/land/rivers/network';
import { RiverProbe } from '../../../shared/land/rivers/river-probe';
import { isSideChannel, nodeNear, type Rivers } from '../../../shared/land/rivers/rivers';
import { WEB_MERCATOR } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform, transformBounds } from '../../../shared/terrain/crs/transform';
import { placeOnGlobe } from '../../../shared/terrain/crs/working-system';
import { groundCellSize, pictureTileFrame, TILE_SIZE, type TileAddress } from '../../../shared/wire/map-tile';
import { type DrawnStream, STREAMS_LAYER } from '../../../shared/wire/rivers';
import { mapSamplerOf } from '../terrain/ground';
import type { HeldTerrain } from '../terrain/held-terrain';

/** The units along the side of a vector tile. */
const EXTENT = 4096;
const SIZES_PER_DECADE = 4;
/** Up to this many metres to a tile's cell every stream is drawn; from farther off, only those as far apart on screen. */
const CELL_FOR_ALL = 45;
/** A tile's cells are placed exactly at this interval, and evenly between. */
const EXACT_EVERY = 16;
/** Water this deep has the full tint. It fades in, so that its edge is smooth. */
const FULL_DEPTH = 0.3;

export function streamVectors(
  { terrain, crs }: HeldTerrain,
  tile: TileAddress,
  rivers: Rivers,
  falseStreams: readonly Point[],
): Uint8Array {
  const { network, catchment, discharge, isCutOff } = rivers;
  const { count, x, y, next, previous, mouth, flags } = network;
  const placed = placeOnGlobe(crs, terrain.bounds);
  const frame = pictureTileFrame(tile);
  const side = TILE_SIZE * frame.cellSize;
  const [west, south] = [frame.west - frame.cellSize / 2, frame.south - frame.cellSize / 2];
  const box = transformBounds(
    { west, south, east: west + side, north: south + side },
    createTransform(WEB_MERCATOR, placed),
  );
  const margin = 2 * network.frame.cellSize;
  const least = LEAST_STREAM * (groundCellSize(tile) / CELL_FOR_ALL) ** 2;
  const falseMouths = new Set(falseStreams.map((point) => mouth[nodeNear(network, point)]));

  function lookOf(node: number): DrawnStream | undefined {
    const isOutside =
      x[node]! < box.west - margin ||
      x[node]! > box.east + margin ||
      y[node]! < box.south - margin ||
      y[node]! > box.north + margin;
    if (isOutside || next[node]! < 0 || flags[node]! & STILL) return undefined;
    if (falseMouths.has(mouth[node])) return { kind: 'off', size: 0, isCutOff: false };
    if (discharge[node] === 0 || (least > LEAST_STREAM && catchment[node]! < least)) return undefined;
    if (isSideChannel(rivers, node) && least <= LEAST_STREAM)
      return { kind: 'side', size: 0, isCutOff: false };
    const size = Math.round(SIZES_PER_DECADE * Math.log10(Math.max(1, catchment[node]!))) / SIZES_PER_DECADE;
    return { kind: 'stream', size, isCutOff: isCutOff[node] === 1 };
  }

  const toMap = createTransform(placed, WEB_MERCATOR);
  const unitsAt = (node: number): [number, number] => {
    const point = toMap(x[node]!, y[node]!);
    const units = (share: number): number => Math.round(EXTENT * share);
    return [units((point.x - west) / side), units(1 - (point.y - south) / side)];
  };
  // A node comes after the one that it flows into, so each line grows upstream, for as long as it looks the same.
  const lines: { look: string; tags: DrawnStream; points: [number, number][] }[] = [];
  const endingAt = new Map<number, (typeof lines)[number]>();
  for (let node = 0; node < count; node++) {
    const tags = lookOf(node);
    if (!tags) continue;
    const [below, look] = [next[node]!, Object.values(tags).join()];
    let line = previous[below] === node ? endingAt.get(below) : undefined;
    if (line?.look !== look) lines.push((line = { look, tags, points: [unitsAt(below)] }));
    line.points.push(unitsAt(node));
    endingAt.set(node, line);
  }
  const features = lines.map(({ tags, points }) => ({ type: 2 as const, tags, geometry: [points] }));
  return fromGeojsonVt({ [STREAMS_LAYER]: { features } }, { version: 2, extent: EXTENT });
}

/** How far each cell is under the design flood, from 0 to 255, north row first. */
export async function floodPixels(
  { terrain, crs }: HeldTerrain,
  tile: TileAddress,
  rivers: Rivers,
): Promise<Uint8Array> {
  const frame = pictureTileFrame(tile);
  const heights = (await mapSamplerOf(terrain, crs))(frame);
  const fromMap = createTransform(WEB_MERCATOR, placeOnGlobe(crs, terrain.bounds));
  const placeOf = (column: number, row: number): Point =>
    fromMap(frame.west + column * frame.cellSize, frame.south + row * frame.cellSize);
  const probe = new RiverProbe(rivers);
  const showsBanks = groundCellSize(tile) < rivers.network.frame.cellSize;
  const cover = new Uint8Array(heights.length);
  for (let row = 0; row < TILE_SIZE; row++) {
    let [from, to] = [placeOf(0, row), placeOf(0, row)];
    for (let column = 0; column < TILE_SIZE; column++) {
      const share = (column % EXACT_EVERY) / EXACT_EVERY;
      if (share === 0) [from, to] = [to, placeOf(column + EXACT_EVERY, row)];
      const ground = heights[row * TILE_SIZE + column]!;
      if (Number.isNaN(ground)) continue;
      const [x, y] = [lerp(from.x, to.x, share), lerp(from.y, to.y, share)];
      if (showsBanks) probe.read(x, y, ground);
      const flood = showsBanks ? probe.flood : probe.plainFloodAt(x, y, ground);
      cover[(TILE_SIZE - 1 - row) * TILE_SIZE + column] = 255 * clamp((flood - ground) / FULL_DEPTH, 0, 1);
    }
  }
  return cover;
}
