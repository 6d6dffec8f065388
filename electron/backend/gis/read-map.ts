import { statSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { digest } from '../../../shared/base/digest';
import type { Bounds, Point } from '../../../shared/base/geometry';
import type { MapFile } from '../../../shared/document/written-map';
import type { Feature, Position } from '../../../shared/gis/feature';
import { featureAt, type MapClass, type MapFeatures } from '../../../shared/land/map/map-features';
import { describeSystem } from '../../../shared/terrain/crs/coordinate-system';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import { SHAPE_OF_CLASS } from '../../../shared/wire/maps';
import { type DataFile, plainFile, readStart } from '../data-files/data-file';
import { cacheFolderFor } from '../terrain/paging/disk-cache';
import { MapBuilder } from './map-builder';
import { readCachedMap, type ReadMap, writeCachedMap } from './map-cache';
import { OsmFeatures } from './osm/osm-features';
import { startsAsExtract } from './osm/pbf-blocks';
import { readExtract } from './osm/read-osm';
import { readFeatures } from './read-features';

/** Raise it with any change to what is kept of an extract, or to its layout, so that cached maps are not used. */
const CACHE_VERSION = 1;
const OSM_CREDIT = '© OpenStreetMap contributors';
/** In metres: the side of a building that is mapped as a point. */
const POINT_BUILDING = 10;
const MANY_FEATURES = 1e6;

/** The terrain that files are read for. */
export interface Extent {
  crs: string;
  bounds: Bounds;
  cacheRoot: string;
}

/** Finishing a map copies it. V8 would keep the reader's nodes until after that, and the two together are too much. */
function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  // The first finds the dead buffers, and the second waits until they are freed.
  collect();
  collect();
}

function readOsm(
  file: DataFile,
  { crs, bounds, cacheRoot }: Extent,
  onProgress: (fraction: number) => void,
): ReadMap {
  if (file.size === 0) throw new InputError(say('file.empty', { file: file.label }));
  if (!startsAsExtract(file)) throw new InputError(say('osm.notExtract', { file: file.label }));
  if (describeSystem(crs).kind === 'local') throw new InputError(say('osm.localGrid', { file: file.label }));
  const state = [CACHE_VERSION, file.stamp, statSync(file.path).ctimeMs];
  const folder = cacheFolderFor(cacheRoot, ['map', file.path, crs, JSON.stringify(bounds)], state);
  const cached = readCachedMap(folder);
  if (cached) return cached;
  const map = new MapBuilder(file.label, bounds);
  const notes = readExtract(file, new OsmFeatures(map, crs), onProgress);
  if (map.count > MANY_FEATURES) collectGarbage();
  const read = { features: map.finish([OSM_CREDIT]), notes };
  writeCachedMap(folder, read);
  return read;
}

const pointOf = ([x, y]: Position): Point => ({ x, y });

/** Undefined if the feature has not the shape of its class. Drawings give buildings as closed lines, and registers as points. */
function partsOf(feature: Feature, kind: MapClass): Point[][] | undefined {
  const shape = SHAPE_OF_CLASS[kind];
  if (feature.kind === 'polygon')
    return shape === 'polygon' ? feature.rings.map((ring) => ring.slice(0, -1).map(pointOf)) : undefined;
  if (feature.kind === 'line') {
    const points = feature.points.map(pointOf);
    const isClosed = points[0]!.x === points.at(-1)!.x && points[0]!.y === points.at(-1)!.y;
    return shape === 'line' ? [points] : shape === 'polygon' && isClosed ? [points.slice(0, -1)] : undefined;
  }
  const { x, y } = pointOf(feature.point);
  if (kind !== 'building') return shape === 'point' ? [[{ x, y }]] : undefined;
  const half = POINT_BUILDING / 2;
  return [
    [-half, half, half, -half].map((east, corner) => ({ x: x + east, y: y + (corner < 2 ? -half : half) })),
  ];
}

async function readVectors(file: DataFile, kind: MapClass, { crs, bounds }: Extent, sourceCrs?: string) {
  const read = await readFeatures({ path: file.path, crs, sourceCrs });
  const { features, saidWarnings: notes = [] } = read;
  // Keys must differ between files, and must not change when a file is moved or renamed.
  const prefix = digest(`${file.size} ${readStart(file, 2 ** 16).toString('latin1')}`).toString(36);
  const map = new MapBuilder(file.label, bounds);
  // Among outlines, points are labels and addresses.
  const hasOutlines = kind === 'building' && features.some((feature) => feature.kind !== 'point');
  let unfit = 0;
  features.forEach((feature, index) => {
    const parts = hasOutlines && feature.kind === 'point' ? undefined : partsOf(feature, kind);
    if (parts) map.add({ key: `${prefix}-${index + 1}`, class: kind, name: feature.name, detail: '', parts });
    else unfit++;
  });
  const about = { file: file.label, shapes: say(`maps.shapes.${SHAPE_OF_CLASS[kind]}`) };
  if (unfit === features.length) throw new InputError(say('imports.none', { ...about, kind }));
  if (map.count === 0) throw new InputError(say('maps.offTerrain', { file: file.label }));
  if (unfit > 0) notes.push(say('imports.leftOut', { ...about, count: unfit }));
  return { features: map.finish(), notes, isUnplaced: read.sourceCrs === undefined };
}

/** What an extract, or a vector file of one class, has on the terrain. `onProgress` may throw, to stop the reading. */
export async function readMap(
  { path, crs, class: kind }: MapFile,
  extent: Extent,
  onProgress: (fraction: number) => void = () => undefined,
): Promise<ReadMap> {
  const file = plainFile(path);
  if (!kind) return readOsm(file, extent, onProgress);
  if (startsAsExtract(file)) throw new InputError(say('osm.hasClass', { file: file.label }));
  return readVectors(file, kind, extent, crs);
}

/** Neighbouring extracts overlap. A feature that several have is taken from the one that has the most of it. */
export function mergeMaps(maps: readonly MapFeatures[], terrain: Bounds): MapFeatures {
  if (maps.length === 1) return maps[0]!;
  const fullest = new Map<string, { map: MapFeatures; points: number }>();
  for (const map of maps) {
    const sizes = new Map<string, number>();
    for (let number = 0; number < map.count; number++) {
      const { key, parts } = featureAt(map, number);
      sizes.set(key, (sizes.get(key) ?? 0) + parts.flat().length);
    }
    for (const [key, points] of sizes)
      if (points > (fullest.get(key)?.points ?? 0)) fullest.set(key, { map, points });
  }
  const merged = new MapBuilder(say('maps.together'), terrain);
  for (const map of new Set(maps)) {
    for (let number = 0; number < map.count; number++) {
      const feature = featureAt(map, number);
      if (fullest.get(feature.key)!.map === map) merged.add(feature);
    }
  }
  return merged.finish([...new Set(maps.flatMap(({ credits }) => credits))]);
}
