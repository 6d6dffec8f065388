import { centreOf, unionOf } from '../../../shared/base/bounds';
import type { Bounds } from '../../../shared/base/geometry';
import { LOCAL_GRID, WEB_MERCATOR } from '../../../shared/terrain/crs/coordinate-system';
import { checkWorkingSystem, placeOnGlobe } from '../../../shared/terrain/crs/working-system';
import type { DerivedCache, Ground, RasterFrame } from '../../../shared/terrain/ground';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import { derivedCacheOf } from './derived-cache';
import { heightIn, mapCellOnGround, ownSystemOf, viewsOf, type View } from './layer-views';
import type { LayerStack, Terrain } from './terrain';
import { looksLikeDegrees } from './terrain-warnings';

function probeIn({ surface, toLayer }: View, x: number, y: number): number {
  const point = toLayer(x, y);
  return surface.probe(point.x, point.y);
}

class LayeredGround implements Ground {
  readonly bounds: Bounds;

  constructor(
    private readonly views: View[],
    readonly cellSize: number,
    readonly cache: DerivedCache,
  ) {
    this.bounds = unionOf(views.map((view) => view.bounds));
  }

  heightAt(x: number, y: number): number {
    for (const view of this.views) {
      const height = heightIn(view, x, y);
      if (!Number.isNaN(height)) return height;
    }
    return this.views.length > 1 ? this.heightInSeam(x, y) : NaN;
  }

  resample(frame: RasterFrame, firstRow: number, endRow: number, heights: Float32Array): void {
    heights.fill(NaN, firstRow * frame.columns, endRow * frame.columns);
    const rim: number[] | undefined = this.views.length > 1 ? [] : undefined;
    for (const [index, { surface, toLayer: transform, bounds }] of this.views.entries()) {
      const groundCellSize = frame.cellSize;
      surface.resample({
        frame,
        rows: [firstRow, endRow],
        heights,
        isOverlaid: index > 0,
        transform,
        bounds,
        groundCellSize,
        purpose: 'search',
        rim,
      });
    }
    for (const cell of rim ?? []) {
      if (!Number.isNaN(heights[cell])) continue;
      const [column, row] = [cell % frame.columns, Math.floor(cell / frame.columns)];
      heights[cell] = this.heightInSeam(
        frame.west + column * frame.cellSize,
        frame.south + row * frame.cellSize,
      );
    }
  }

  /** Rasters on different lattices that only abut leave a crack between their outermost centres, which would bar every line. */
  private heightInSeam(x: number, y: number): number {
    for (const view of this.views) {
      const { west, south, east, north } = view.bounds;
      const height = x >= west && x <= east && y >= south && y <= north ? probeIn(view, x, y) : NaN;
      if (Number.isNaN(height)) continue;
      const hasNeighbour = this.views.some((other) => {
        const reach = view.layer.cellLength + other.layer.cellLength;
        const isCovered = (dx: number) =>
          [-reach, 0, reach].some((dy) => !Number.isNaN(heightIn(other, x + dx, y + dy)));
        return other !== view && [-reach, 0, reach].some(isCovered);
      });
      if (hasNeighbour) return height;
    }
    return NaN;
  }
}

/** The terrain in the project's system, which must measure metres on the ground. Cheap to call in any thread. */
export async function groundOf(terrain: Terrain, crs: string): Promise<Ground> {
  const inDegrees = terrain.files.find(looksLikeDegrees);
  if (inDegrees) {
    throw new InputError(say('ground.inDegrees', { file: inDegrees.saidLabel }));
  }
  const views = await viewsOf(terrain, crs, crs);
  try {
    checkWorkingSystem(crs, centreOf(views[0]!.bounds), terrain.crs);
  } catch (error) {
    // No other system would help.
    const far = terrain.warnings.find(({ code }) => code === 'farApart');
    throw far ? new InputError(far.said) : error;
  }
  return new LayeredGround(views, terrain.cellSize, derivedCacheOf(terrain, crs));
}

/** Source cells to a map cell, from which a tile would take too much of a large raster to be worth waiting for. */
const PREVIEW_FROM = 2.5;

/** Heights for the cells of a frame in Web Mercator, south row first; NaN where there are none. */
export type MapSampler = (frame: RasterFrame) => Float32Array;

function mapViewsOf(terrain: Terrain, crs: string, stack: LayerStack = terrain): Promise<View[]> {
  const placed = placeOnGlobe(crs, terrain.bounds);
  const layers = stack.layers.map((layer) => ({ ...layer, crs: ownSystemOf(layer) }));
  return viewsOf({ ...stack, layers }, WEB_MERCATOR, placed);
}

/** Samples the terrain for the map at any zoom, from overviews where it can. `crs` is the project's. */
export async function mapSamplerOf(terrain: Terrain, crs: string): Promise<MapSampler> {
  const views = await mapViewsOf(terrain, crs);
  const previews = await Promise.all(
    views.map(async ({ layer }) =>
      layer.kind === 'mosaic' && layer.preview
        ? (await mapViewsOf(terrain, crs, layer.preview))[0]
        : undefined,
    ),
  );
  return (frame) => {
    const heights = new Float32Array(frame.columns * frame.rows).fill(NaN);
    for (const [index, { layer, surface, toLayer: transform, bounds }] of views.entries()) {
      const groundCellSize = mapCellOnGround(frame, bounds);
      const preview = groundCellSize > PREVIEW_FROM * layer.cellLength ? previews[index] : undefined;
      (preview?.surface ?? surface).resample({
        frame,
        rows: [0, frame.rows],
        heights,
        isOverlaid: index > 0,
        transform,
        bounds,
        groundCellSize,
        purpose: 'picture',
      });
    }
    return heights;
  };
}

/** As `mapSamplerOf`, but gives 1 for each cell whose height was made up to close a void. */
export async function filledMapSamplerOf(
  terrain: Terrain,
  crs: string,
): Promise<(frame: RasterFrame) => Uint8Array> {
  const views = await mapViewsOf(terrain, crs);
  const isFilledAt = (x: number, y: number) => {
    const view = views.find((each) => !Number.isNaN(heightIn(each, x, y)));
    return view?.surface.isFilledAt(view.patched?.x ?? x, view.patched?.y ?? y) ?? false;
  };
  return ({ west, south, cellSize, columns, rows }) => {
    const marks = new Uint8Array(columns * rows);
    if (!terrain.filledCells) return marks;
    return marks.map((_, cell) =>
      Number(isFilledAt(west + (cell % columns) * cellSize, south + Math.floor(cell / columns) * cellSize)),
    );
  };
}

export interface Probe {
  /** NaN for a void, or off the terrain. */
  height: number;
  isFilled: boolean;
}

/** Reads single heights, out to the very edge of a raster, at coordinates in `crs`, which may be any system or none. */
export async function probeOf(stack: LayerStack, crs = LOCAL_GRID): Promise<(x: number, y: number) => Probe> {
  const views = await viewsOf(stack, crs, crs);
  return (x, y) => {
    for (const { surface, toLayer } of views) {
      const point = toLayer(x, y);
      const height = surface.probe(point.x, point.y);
      if (!Number.isNaN(height)) return { height, isFilled: surface.isFilledAt(point.x, point.y) };
    }
    return { height: NaN, isFilled: false };
  };
}
