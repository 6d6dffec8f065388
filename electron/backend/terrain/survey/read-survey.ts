import { METRES_PER_HEIGHT_UNIT } from '../../../../shared/base/length-units';
import { isLandXml, readLandXmlSurface, surfaceNamesIn } from '../../../../shared/survey/landxml-surface';
import type { PlaceTest } from '../../../../shared/survey/point-columns';
import { latticeOf } from '../../../../shared/survey/point-grid';
import {
  hasSplitDecimals,
  previewTable,
  readPoints,
  type TablePreview,
} from '../../../../shared/survey/point-table';
import { buildTin, longestEdges, triangulate } from '../../../../shared/survey/tin';
import { describeSystem, LOCAL_GRID, LON_LAT } from '../../../../shared/terrain/crs/coordinate-system';
import { createTransform } from '../../../../shared/terrain/crs/transform';
import { groundLength } from '../../../../shared/terrain/crs/working-system';
import type { TerrainSource } from '../../../../shared/terrain/terrain-source';
import { InputError } from '../../../../shared/text/input-error';
import { say } from '../../../../shared/text/message';
import { english } from '../../../../shared/text/translate';
import { extensionOf, readStart, readText, type DataFile } from '../../data-files/data-file';
import { decodeText } from '../../data-files/text-decoding';
import { misplaced, systemOf } from '../declared-system';
import { readPrj } from '../formats/sidecars';
import { placementFromCentre } from '../raster';
import type { Raster } from '../raster-heights';
import { completeRaster } from '../read-raster';
import { sourceFiles } from '../source-files';
import type { TerrainFile } from '../terrain';
import type { TinLayer } from './tin-surface';

const MAX_TIN_POINTS = 5_000_000;
const PREVIEW_BYTES = 2 ** 18;

type Description = Pick<
  TerrainFile,
  'format' | 'crs' | 'heightUnit' | 'verticalDatum' | 'columns' | 'areColumnsGuessed' | 'linesWithoutHeight'
>;

/** Points on a regular grid make a raster, and others a triangulated surface. */
export type Survey =
  { raster: Raster; description: Partial<Description> } | { layer: TinLayer; file: TerrainFile };

function notTerrain(file: DataFile): InputError {
  return new InputError(say('points.unknownFormat', { file: file.label }));
}

/** Whole lines from the start of the file, so that no character is cut in two. */
function startOf(file: DataFile): string {
  const bytes = readStart(file, PREVIEW_BYTES);
  const lastLineEnd = bytes.lastIndexOf('\n');
  return decodeText(file.size > PREVIEW_BYTES && lastLineEnd > 0 ? bytes.subarray(0, lastLineEnd) : bytes);
}

function toTin(
  file: DataFile,
  source: TerrainSource,
  coordinates: Float64Array,
  description: Description,
  faces?: Uint32Array,
): Survey {
  const points = coordinates.length / 3;
  if (points > MAX_TIN_POINTS) {
    throw new InputError(
      say('points.tooManyScattered', { file: file.label, count: points, limit: MAX_TIN_POINTS }),
    );
  }
  const noSurface = () => new InputError(say('points.noSurface', { file: file.label }));
  if (points < 3) throw noSurface();
  const { crs = LOCAL_GRID } = description;
  const first = { x: coordinates[0]!, y: coordinates[1]! };
  const step = describeSystem(crs).kind === 'geographic' ? 1e-4 : 1;
  const metresTo = (dx: number, dy: number) =>
    groundLength(crs, first, { x: first.x + dx, y: first.y + dy }) / step;
  const scale = { x: metresTo(step, 0), y: metresTo(0, step) };
  if (!(scale.x > 0 && scale.y > 0) || coordinates.some((value) => Math.abs(value) > 1e9))
    throw misplaced(file, crs);

  const triangles = faces ?? triangulate(coordinates, scale, source.maxEdge);
  const edges = longestEdges(coordinates, triangles, scale).sort();
  const cellSize = edges[edges.length >> 1];
  if (!cellSize) throw noSurface();
  const heightRange = { min: Infinity, max: -Infinity };
  for (const corner of triangles) {
    heightRange.min = Math.min(heightRange.min, coordinates[3 * corner + 2]!);
    heightRange.max = Math.max(heightRange.max, coordinates[3 * corner + 2]!);
  }
  const tin = buildTin(coordinates, triangles);
  const { bounds } = tin;
  return {
    layer: { kind: 'tin', crs: description.crs, bounds, cellSize, cellLength: cellSize, heightRange, tin },
    file: {
      ...description,
      source: source.path,
      label: english(file.label),
      saidLabel: file.label,
      bounds,
      cellSize,
      points,
    },
  };
}

function readSurface(file: DataFile, source: TerrainSource, ignoreBadSystem?: boolean): Survey {
  const { coordinates, triangles, verticalDatum, ...own } = readLandXmlSurface(
    file.label,
    readText(file),
    source.surface,
  );
  const crs = systemOf(file, own, source, ignoreBadSystem);
  const { metresPerUnit } = describeSystem(crs ?? LOCAL_GRID);
  const inSystem = coordinates.map((value, at) => (at % 3 < 2 ? value / metresPerUnit : value));
  return toTin(
    file,
    source,
    inSystem,
    { format: 'LandXML surface', crs, heightUnit: 'm', verticalDatum },
    triangles,
  );
}

function toRaster(file: DataFile, coordinates: Float64Array): Raster | undefined {
  const lattice = latticeOf(coordinates);
  if (!lattice) return undefined;
  const { x, y } = lattice;
  const cells = new Float32Array(new SharedArrayBuffer(4 * x.count * y.count)).fill(NaN);
  for (let at = 0; at < coordinates.length; at += 3) {
    const row = y.count - 1 - Math.round((coordinates[at + 1]! - y.first) / y.step);
    cells[row * x.count + Math.round((coordinates[at]! - x.first) / x.step)] = coordinates[at + 2]!;
  }
  return completeRaster(file, {
    format: 'XYZ grid',
    columns: x.count,
    rows: y.count,
    placement: placementFromCentre(x.first, y.first + (y.count - 1) * y.step, x.step, y.step),
    blockColumns: 256,
    blockRows: 256,
    layout: { kind: 'memory', cells },
  });
}

function isWhereUsed(crs: string): PlaceTest | undefined {
  const { area } = describeSystem(crs);
  if (!area) return undefined;
  const toLonLat = createTransform(crs, LON_LAT);
  return (easting, northing) => {
    const { x, y } = toLonLat(easting, northing);
    // Zones are used a little past their edges.
    return (
      y > area.south - 1 &&
      y < area.north + 1 &&
      [x, x + 360].some((each) => each > area.west - 2 && each < area.east + 2)
    );
  };
}

export interface SurveyContext {
  /** Tests places in this system, or in the project's, against the rasters of the terrain. */
  isOnTerrain?: (crs?: string) => PlaceTest | undefined;
  ignoreBadSystems?: boolean;
}

/** Reads a table of points or a LandXML surface. */
export function readSurvey(
  file: DataFile,
  source: TerrainSource,
  { isOnTerrain, ignoreBadSystems }: SurveyContext,
): Survey {
  const start = startOf(file);
  if (isLandXml(start)) return readSurface(file, source, ignoreBadSystems);
  const crs = systemOf(file, { crs: readPrj(file) }, source, ignoreBadSystems);
  const preview = previewTable(start, isOnTerrain?.(crs) ?? (crs ? isWhereUsed(crs) : undefined));
  if (!preview) throw notTerrain(file);
  if (!source.columns && hasSplitDecimals(preview)) {
    throw new InputError(say('points.commas', { file: file.label }));
  }
  const columns = source.columns ?? preview.columns;
  if (new Set(Object.values(columns)).size < 3) {
    throw new InputError(say('points.sameColumn', { file: file.label }));
  }
  const { coordinates, linesWithoutHeight } = readPoints(
    file.label,
    readText(file),
    preview.dialect,
    columns,
  );

  // Numbered or described points are a survey, which lies over every raster, even if they were set out in squares.
  const mayBeGrid = extensionOf(file) === 'xyz' || preview.rows[0]!.filter(Boolean).length === 3;
  const raster = mayBeGrid ? toRaster(file, coordinates) : undefined;
  const areColumnsGuessed = !source.columns && !preview.isCertain;
  if (raster)
    return {
      raster,
      description: { columns, areColumnsGuessed: areColumnsGuessed && columns.easting > columns.northing },
    };

  const { heightUnit } = source;
  for (let at = 2; at < coordinates.length; at += 3)
    coordinates[at]! *= METRES_PER_HEIGHT_UNIT[heightUnit ?? 'm'];
  return toTin(file, source, coordinates, {
    format: 'Survey points',
    crs,
    heightUnit,
    columns,
    areColumnsGuessed,
    linesWithoutHeight: linesWithoutHeight.length
      ? { count: linesWithoutHeight.length, first: linesWithoutHeight[0]! }
      : undefined,
  });
}

/** For the user to choose from. None unless the file is LandXML. */
export function surfaceNames({ path }: { path: string }): string[] {
  const [file] = sourceFiles(path);
  return file && isLandXml(startOf(file)) ? surfaceNamesIn(readText(file)) : [];
}

/** The first rows of a table of points, for the user to confirm its columns by. */
export function previewPoints({ path }: { path: string }): Pick<TablePreview, 'header' | 'rows' | 'columns'> {
  const file = sourceFiles(path)[0]!;
  const preview = previewTable(startOf(file));
  if (!preview) throw new InputError(say('points.notATable', { file: file.label }));
  return { header: preview.header, rows: preview.rows, columns: preview.columns };
}
