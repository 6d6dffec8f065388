import { InputError } from '../../../shared/input-error';
import { describeSystem, LOCAL_GRID, verticalSystemOf } from '../../../shared/terrain/crs/coordinate-system';
import { groundLength } from '../../../shared/terrain/crs/working-system';
import type { TerrainSource } from '../../../shared/terrain/terrain-source';
import type { DataFile } from '../data-files/data-file';
import { unsupported } from '../data-files/file-errors';
import { layOutMosaics, PageCounter, type SizedRaster } from './mosaic-layout';
import { defaultCacheRoot } from './paging/disk-cache';
import { allocatePages } from './paging/page-cache';
import { boundsOf, place } from './raster';
import type { Raster } from './raster-heights';
import { readRaster } from './read-raster';
import { sourceFiles } from './source-files';
import type { LayerStack, TerrainFile } from './terrain';

/** The memory that all threads share for decoded cells. */
export const DEFAULT_MEMORY_BYTES = 512 * 2 ** 20;

export interface LayerRequest {
  sources: TerrainSource[];
  memoryBytes?: number;
  /** The folder for overviews of large rasters. */
  cacheRoot?: string;
  /** Reads a file whose coordinate system cannot be used as if it had none. */
  ignoreBadSystems?: boolean;
}

/** The system that the user assigned, or else the file's own in its shortest spelling. */
function systemOf(
  file: DataFile,
  own: Pick<Raster, 'crs' | 'crsFault'>,
  source: TerrainSource,
  ignoreBad = false,
): string | undefined {
  const crs = source.crs ?? own.crs;
  try {
    if (!crs && own.crsFault) throw new InputError(`${own.crsFault}; assign its coordinate system.`);
    if (!crs) return undefined;
    const { kind, epsg, datum } = describeSystem(crs);
    if (kind === 'local') return source.crs ? LOCAL_GRID : undefined;
    return epsg && datum.shift?.toWgs84 === describeSystem(`EPSG:${epsg}`).datum.shift?.toWgs84
      ? `EPSG:${epsg}`
      : crs;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (ignoreBad && !source.crs) return undefined;
    throw new InputError(`${file.label}: ${error.message}`);
  }
}

function sizeRaster(own: Raster, source: TerrainSource, ignoreBadSystems?: boolean): SizedRaster {
  const { file, placement, columns, rows } = own;
  const crs = systemOf(file, own, source, ignoreBadSystems);
  const vertical = crs ? (verticalSystemOf(source.crs ?? own.crs!) ?? own.vertical) : own.vertical;
  const raster = { ...own, crs, vertical, heightUnit: source.heightUnit ?? own.heightUnit ?? vertical?.unit };
  const at = (column: number, row: number) => place(placement, columns / 2 + column, rows / 2 + row);
  const sides = [at(1, 0), at(0, 1)].map((next) => groundLength(crs ?? LOCAL_GRID, at(0, 0), next));
  const isOnGlobe =
    sides.every((side) => side > 0) &&
    (describeSystem(crs ?? LOCAL_GRID).kind !== 'geographic' || Math.abs(at(0, 0).y) <= 90);
  if (!isOnGlobe) {
    if (ignoreBadSystems && crs && !source.crs) return sizeRaster({ ...raster, crs: undefined }, source);
    throw unsupported(
      file,
      `has coordinates that are impossible in ${describeSystem(crs ?? LOCAL_GRID).name}`,
      'assign its true coordinate system',
    );
  }
  return {
    raster,
    cellSize: Math.min(...sides),
    cellLength: Math.max(...sides),
    fillVoids: source.fillVoids ?? false,
  };
}

function describeRaster({ raster, cellSize }: SizedRaster, source: TerrainSource): TerrainFile {
  const { file, format, crs, placement, columns, rows, heightUnit, vertical } = raster;
  const bounds = boundsOf(placement, columns, rows);
  const verticalDatum = vertical?.name === '' ? undefined : vertical?.name;
  return {
    source: source.path,
    label: file.label,
    format,
    crs,
    bounds,
    cellSize,
    heightUnit,
    verticalDatum,
    grid: { columns, rows },
  };
}

/** Reads the headers of the sources and stacks them, without reading the rasters' cells. */
export async function readLayers(request: LayerRequest): Promise<LayerStack & { files: TerrainFile[] }> {
  const {
    sources,
    memoryBytes = DEFAULT_MEMORY_BYTES,
    cacheRoot = defaultCacheRoot(),
    ignoreBadSystems,
  } = request;
  if (!sources.length) throw new InputError('There is no terrain; add an elevation model.');
  const rasters: SizedRaster[] = [];
  const files: TerrainFile[] = [];
  for (const source of sources) {
    for (const file of sourceFiles(source.path)) {
      const raster = await readRaster(file);
      if (!raster)
        throw unsupported(
          file,
          'is not an elevation model in a known format',
          'choose a GeoTIFF, .hgt, .asc, .bil, DTED or Surfer file',
        );
      rasters.push(sizeRaster(raster, source, ignoreBadSystems));
      files.push(describeRaster(rasters.at(-1)!, source));
    }
  }
  const counter = new PageCounter();
  const layers = layOutMosaics(rasters, counter, cacheRoot);
  return { layers, memory: allocatePages(counter.pages, memoryBytes), files };
}
