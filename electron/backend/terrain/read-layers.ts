import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { overlaps } from '../../../shared/base/bounds';
import type { PlaceTest } from '../../../shared/survey/point-columns';
import { LOCAL_GRID } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform, transformBounds } from '../../../shared/terrain/crs/transform';
import { workingSystemFor } from '../../../shared/terrain/crs/working-system';
import type { TerrainSource } from '../../../shared/terrain/terrain-source';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import { english } from '../../../shared/text/translate';
import { layOutMosaics, PageCounter } from './mosaic-layout';
import { defaultCacheRoot } from './paging/disk-cache';
import { allocatePages } from './paging/page-cache';
import { placedBounds } from './raster';
import { readRaster } from './read-raster';
import { sizeRaster, type SizedRaster } from './size-raster';
import { sourceFiles } from './source-files';
import { readSurvey } from './survey/read-survey';
import type { Layer, LayerStack, Terrain, TerrainFile } from './terrain';

/** The memory that all threads share for decoded cells. */
const DEFAULT_MEMORY_BYTES = 512 * 2 ** 20;

export interface LayerRequest {
  sources: TerrainSource[];
  /** The project's system, if it has one already. Files without one of their own are taken to be in it. */
  crs?: string;
  memoryBytes?: number;
  /** The folder for overviews of large rasters. */
  cacheRoot?: string;
  /** Reads a file whose coordinate system cannot be used as if it had none. */
  ignoreBadSystems?: boolean;
}

function describeRaster({ raster, cellSize }: SizedRaster, source: TerrainSource): TerrainFile {
  const { file, format, crs, placement, columns, rows, heightUnit, vertical } = raster;
  const bounds = placedBounds(placement, columns, rows);
  const verticalDatum = vertical?.name === '' ? undefined : vertical?.name;
  return {
    source: source.path,
    label: english(file.label),
    saidLabel: file.label,
    format,
    crs,
    bounds,
    cellSize,
    heightUnit,
    verticalDatum,
    grid: { columns, rows },
  };
}

/** The finest of the files that have a system decides. */
export function suggestedSystem(files: TerrainFile[]): string {
  const [finest] = files
    .filter(({ crs }) => crs && crs !== LOCAL_GRID)
    .sort((a, b) => a.cellSize - b.cellSize);
  return finest?.crs ? workingSystemFor(finest.crs, finest.bounds) : LOCAL_GRID;
}

function isOnFiles(files: TerrainFile[], crs: string): PlaceTest | undefined {
  if (!files.length) return undefined;
  const extents = files.map((file) => transformBounds(file.bounds, createTransform(file.crs ?? crs, crs)));
  return (x, y) => extents.some((extent) => overlaps(extent, { west: x, east: x, south: y, north: y }));
}

/** Reads the surveys and the headers of the rasters, and stacks them. The files come back in the order given. */
export async function readLayers(
  request: LayerRequest,
): Promise<LayerStack & Pick<Terrain, 'files' | 'identity'>> {
  const {
    sources,
    memoryBytes = DEFAULT_MEMORY_BYTES,
    cacheRoot = defaultCacheRoot(),
    ignoreBadSystems,
  } = request;
  if (!sources.length) throw new InputError(say('ground.none'));
  const inputs = sources.flatMap((source) => sourceFiles(source.path).map((file) => ({ source, file })));
  const rasters: (SizedRaster | undefined)[] = [];
  for (const { source, file } of inputs) {
    const raster = await readRaster(file);
    rasters.push(raster && sizeRaster(raster, source, ignoreBadSystems));
  }

  const rasterFiles = rasters.flatMap((raster, index) =>
    raster ? [describeRaster(raster, inputs[index]!.source)] : [],
  );
  const isOnTerrain = (crs?: string) =>
    isOnFiles(rasterFiles, crs ?? request.crs ?? suggestedSystem(rasterFiles));
  const surveys: Layer[] = [];
  const files = inputs.map(({ source, file }, index) => {
    if (rasters[index]) return describeRaster(rasters[index], source);
    const survey = readSurvey(file, source, { isOnTerrain, ignoreBadSystems });
    if ('layer' in survey) {
      surveys.unshift(survey.layer);
      return survey.file;
    }
    rasters[index] = sizeRaster(survey.raster, source, ignoreBadSystems);
    return { ...describeRaster(rasters[index], source), ...survey.description };
  });

  const counter = new PageCounter();
  const mosaics = layOutMosaics(
    rasters.flatMap((raster) => raster ?? []),
    counter,
    cacheRoot,
  );
  const stamps = inputs.map(({ source, file }) => [
    { ...source, path: undefined, fingerprint: undefined },
    file.name,
    file.stamp,
    statSync(file.path).ctimeMs,
  ]);
  const noData = rasters.map(
    (sized) => sized && [sized.raster.noData, sized.raster.scale, sized.raster.offset],
  );
  const state = createHash('sha256')
    .update(
      JSON.stringify([stamps, noData, files.map(({ crs, bounds, heightUnit }) => [crs, bounds, heightUnit])]),
    )
    .digest('hex');
  const identity = { cacheRoot, paths: inputs.map(({ file }) => file.path), state };
  return {
    layers: [...surveys, ...mosaics],
    memory: allocatePages(counter.pages, memoryBytes),
    files,
    identity,
  };
}
