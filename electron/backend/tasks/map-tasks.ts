import Flatbush from 'flatbush';
import type { Bounds } from '../../../shared/base/geometry';
import type { CostRasterFile, MapFile } from '../../../shared/document/written-map';
import { MAP_CLASSES, type MapFeatures } from '../../../shared/land/map/map-features';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import type { HeldMaps } from '../../../shared/wire/maps';
import { mergeMaps, readMap } from '../gis/read-map';
import { readValueGrid } from '../gis/value-grid';
import { extentOf } from '../project/surroundings';
import type { HeldTerrain } from '../terrain/held-terrain';
import { classTile, valueTile } from './cost-raster-tiles';
import { featureTile } from './feature-tiles';
import { ReadingWatch } from './reading-watch';

interface Reading<File> extends HeldTerrain {
  file: File;
  watch: SharedArrayBuffer;
}

function reporter({ file, watch: memory }: Reading<{ path: string }>): (fraction: number) => void {
  const watch = new ReadingWatch(memory);
  return (fraction) => {
    if (watch.isCancelled) throw new InputError(say('maps.cancelled', { file: file.path }));
    watch.fraction = fraction;
  };
}

function countsOf({ classes }: MapFeatures): HeldMaps['counts'] {
  const counts = new Uint32Array(MAP_CLASSES.length);
  for (const kind of classes) counts[kind]!++;
  return Object.fromEntries(
    MAP_CLASSES.flatMap((name, kind) => (counts[kind] ? [[name, counts[kind]]] : [])),
  );
}

function boundsOfMap({ index, origin: { x, y } }: MapFeatures): Bounds {
  const { minX, minY, maxX, maxY } = Flatbush.from(index!);
  return { west: x + minX, south: y + minY, east: x + maxX, north: y + maxY };
}

export const mapTasks = {
  readMap: async (reading: Reading<MapFile>) =>
    readMap(reading.file, await extentOf(reading), reporter(reading)),

  readCostRaster: async (reading: Reading<Pick<CostRasterFile, 'path' | 'crs'>>) =>
    readValueGrid(reading.file, await extentOf(reading), reporter(reading)),

  async mergeMaps({ maps, ...held }: HeldTerrain & { maps: MapFeatures[] }) {
    const features = mergeMaps(maps, (await extentOf(held)).bounds);
    return { features, counts: countsOf(features), bounds: boundsOfMap(features) };
  },

  ...{ featureTile, valueTile, classTile },
};
