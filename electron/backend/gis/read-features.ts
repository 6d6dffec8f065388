import path from 'node:path';
import { readDxf } from '../../../shared/gis/dxf';
import { mapPositions, type Feature, type FeatureSet } from '../../../shared/gis/feature';
import { readGeoJson } from '../../../shared/gis/geojson';
import { readGpx } from '../../../shared/gis/gpx';
import { readKml } from '../../../shared/gis/kml';
import { describeSystem, systemLabel } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform, isSameSystem } from '../../../shared/terrain/crs/transform';
import {
  extensionOf,
  plainFile,
  readStart,
  readText,
  unpackedFiles,
  type DataFile,
} from '../data-files/data-file';
import { damaged, unsupported } from '../data-files/file-errors';
import { misplaced, systemOf } from '../terrain/declared-system';
import { readPrj } from '../terrain/formats/sidecars';
import { datumShiftText } from '../terrain/terrain-warnings';
import { readGeoPackage } from './geopackage';
import { readShapefile } from './shapefile';

const MEMBER_EXTENSIONS = ['geojson', 'json', 'shp', 'gpkg', 'kml', 'gpx', 'dxf'];

/** For file dialogs. */
export const FEATURE_EXTENSIONS = [...MEMBER_EXTENSIONS, 'kmz', 'zip'];

export interface FeatureRequest {
  path: string;
  /** The system to give the features in. */
  crs: string;
  /** Replaces the file's own system. */
  sourceCrs?: string;
}

export interface FeatureFile {
  features: Feature[];
  /** Absent if the file names none and none was given: its coordinates were then taken as they are. */
  sourceCrs?: string;
  warnings: string[];
}

async function readSets(file: DataFile): Promise<FeatureSet[]> {
  const [extension, layer] = [extensionOf(file), path.parse(file.name).name];
  const signature = readStart(file, 16).toString('latin1');
  if (extension === 'shp') return [readShapefile(file)];
  if (signature.startsWith('SQLite format 3')) return readGeoPackage(file);
  if (/^AC10\d\d/.test(signature)) throw unsupported(file, 'is a DWG drawing', 'save it as DXF');
  if (extension === 'dxf') return [{ ...readDxf(file.label, readText(file)), crs: readPrj(file) }];
  const text = readText(file).trimStart();
  if (text.startsWith('{')) return [readGeoJson(file.label, text, layer)];
  if (/<(\w+:)?kml[\s>]/.test(text)) return [readKml(file.label, text, layer)];
  if (/<(\w+:)?gpx[\s>]/.test(text)) return [readGpx(file.label, text, layer)];
  throw unsupported(
    file,
    'is in no known vector format',
    'choose a GeoJSON, Shapefile, GeoPackage, KML, KMZ, GPX or DXF file',
  );
}

function placeSet(file: DataFile, set: FeatureSet, request: FeatureRequest): FeatureFile {
  const { crs } = request;
  const sourceCrs = systemOf(file, set, { crs: request.sourceCrs });
  const from = sourceCrs ?? crs;
  const source = describeSystem(from);
  if (!isSameSystem(from, crs) && describeSystem(crs).kind === 'local') {
    throw unsupported(
      file,
      `is in ${systemLabel(from)}, and the project is on a local grid`,
      `assign the terrain its true system, or assign this file "local"`,
    );
  }
  const transform = createTransform(from, crs);
  const scale = sourceCrs || !set.metresPerUnit ? 1 : set.metresPerUnit / source.metresPerUnit;
  const metresPerHeight = set.metresPerUnit ?? 1;
  const features = set.features.map((feature) =>
    mapPositions(feature, ([easting, northing, z]) => {
      if (!Number.isFinite(easting + northing + (z ?? 0)))
        throw damaged(file, 'a coordinate is not a number');
      const { x, y } = transform(easting * scale, northing * scale);
      const isOffGlobe = source.kind === 'geographic' && (Math.abs(easting) > 360 || Math.abs(northing) > 90);
      if (isOffGlobe || Number.isNaN(x)) throw misplaced(file, from);
      return z === undefined ? [x, y] : [x, y, z * metresPerHeight];
    }),
  );
  const warnings = [
    !sourceCrs &&
      `no coordinate system is named, so the coordinates are taken as the project's${scale === 1 ? '' : ", converted from the drawing's unit"}; assign a system if they are not.`,
    source.kind !== 'local' && datumShiftText(from, crs),
    set.skipped?.length &&
      `these were passed over, being neither points, lines nor areas: ${set.skipped.join(', ')}.`,
  ];
  return {
    features,
    sourceCrs,
    warnings: warnings.flatMap((text) => (text ? [`${file.label}: ${text}`] : [])),
  };
}

/** The points, lines and polygons of a GIS or CAD file, or of all those in an archive, in the wanted system. */
export async function readFeatures(request: FeatureRequest): Promise<FeatureFile> {
  const given = plainFile(request.path);
  const found = unpackedFiles(given);
  const placed: FeatureFile[] = [];
  for (const file of found.length === 1
    ? found
    : found.filter((each) => MEMBER_EXTENSIONS.includes(extensionOf(each)))) {
    for (const set of await readSets(file)) placed.push(placeSet(file, set, request));
  }
  const features = placed.flatMap((each) => each.features);
  if (!features.length)
    throw unsupported(given, 'holds no points, lines or areas', 'check that the right layers were exported');
  return {
    features,
    sourceCrs: placed[0]!.sourceCrs,
    warnings: [...new Set(placed.flatMap((each) => each.warnings))],
  };
}
