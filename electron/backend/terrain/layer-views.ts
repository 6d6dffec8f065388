import { centreOf } from '../../../shared/base/bounds';
import type { Bounds } from '../../../shared/base/geometry';
import { describeSystem, LOCAL_GRID, WEB_MERCATOR } from '../../../shared/terrain/crs/coordinate-system';
import {
  createTransform,
  identity,
  transformBounds,
  type Transform,
} from '../../../shared/terrain/crs/transform';
import { groundLength } from '../../../shared/terrain/crs/working-system';
import type { RasterFrame } from '../../../shared/terrain/ground';
import { PatchedTransform } from '../../../shared/terrain/quadratic-patch';
import { openMosaic } from './mosaic';
import { MosaicSurface } from './mosaic-surface';
import { PageCache } from './paging/page-cache';
import type { Surface } from './surface';
import { TinSurface } from './survey/tin-surface';
import type { Layer, LayerStack } from './terrain';

/** A layer as seen from another coordinate system. */
export interface View {
  layer: Layer;
  surface: Surface;
  toLayer: Transform;
  /** The layer's bounds in the other system. */
  bounds: Bounds;
  patched?: PatchedTransform;
}

type Projection = Pick<View, 'toLayer' | 'bounds' | 'patched'>;

/** Kept for the thread's life, so that each task does not set up proj4 and fit its patches again. */
const projections = new Map<string, Projection>();
const MAX_PROJECTIONS = 256;

/** Longitudes come out beside the layer's own, which may run past 180°. */
export function transformInto(layer: { bounds: Bounds }, layerCrs: string, from: string): Transform {
  const transform = createTransform(from, layerCrs);
  if (transform === identity || describeSystem(layerCrs).kind !== 'geographic') return transform;
  const middle = centreOf(layer.bounds).x;
  return (x, y) => {
    const point = transform(x, y);
    return { x: point.x + 360 * Math.round((middle - point.x) / 360), y: point.y };
  };
}

function projectionOf(layer: Layer, layerCrs: string, crs: string): Projection {
  const key = JSON.stringify([layerCrs, crs, layer.bounds]);
  let projection = projections.get(key);
  if (!projection) {
    if (projections.size >= MAX_PROJECTIONS) projections.clear();
    const toLayer = transformInto(layer, layerCrs, crs);
    const bounds = transformBounds(layer.bounds, createTransform(layerCrs, crs));
    projection = {
      toLayer,
      bounds,
      patched: toLayer === identity ? undefined : new PatchedTransform(toLayer),
    };
    projections.set(key, projection);
  }
  return projection;
}

/** A layer without a system of its own is taken to be in `assumedCrs`. */
export function viewsOf({ layers, memory }: LayerStack, crs: string, assumedCrs: string): Promise<View[]> {
  const cache = new PageCache(memory);
  return Promise.all(
    layers.map(async (layer) => ({
      layer,
      ...projectionOf(layer, layer.crs ?? assumedCrs, crs),
      surface:
        layer.kind === 'tin' ? new TinSurface(layer.tin) : new MosaicSurface(await openMosaic(layer, cache)),
    })),
  );
}

export function heightIn({ surface, patched, bounds }: View, x: number, y: number): number {
  if (!patched) return surface.heightAt(x, y);
  if (!(x >= bounds.west && x <= bounds.east && y >= bounds.south && y <= bounds.north)) return NaN;
  patched.apply(x, y);
  return surface.heightAt(patched.x, patched.y);
}

/** The layer's system, unless it has none or a local one: on the map, those go where the project's grid does. */
export const ownSystemOf = ({ crs }: Layer) => (crs === LOCAL_GRID ? undefined : crs);

/** Metres on the ground across a cell of a Web Mercator frame, in the middle of `bounds`. */
export function mapCellOnGround(frame: RasterFrame, bounds: Bounds): number {
  const middle = centreOf(bounds);
  return frame.cellSize * groundLength(WEB_MERCATOR, middle, { x: middle.x + 1, y: middle.y });
}
