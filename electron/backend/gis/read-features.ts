import path from 'node:path';
import { readDxf } from '../../../shared/gis/dxf';
import { mapPositions, type Feature, type FeatureSet } from '../../../shared/gis/feature';
import { readGeoJson } from '../../../shared/gis/geojson';
import { readGpx } from '../../../shared/gis/gpx';
import { readKml } from '../../../shared/gis/kml';
import { describeSystem, systemLabel } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform, isSameSystem } from '../../../shared/terrain/crs/transform';
import { InputError } from '../../../shared/text/input-error';
import { type Message, distinct, say } from '../../../shared/text/message';
import { english } from '../../../shared/text/translate';
import {
  extensionOf,
  plainFile,
  readStart,
  readText,
  unpackedFiles,
  type DataFile,
} from '../data-files/data-file';
import { damaged } from '../data-files/file-errors';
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
  /** Absent if there are none. */
  saidWarnings?: Message[];
}

async function readSets(file: DataFile): Promise<FeatureSet[]> {
  const [extension, layer] = [extensionOf(file), path.parse(file.name).name];
  const signature = readStart(file, 16).toString('latin1');
  if (extension === 'shp') return [readShapefile(file)];
  if (signature.startsWith('SQLite format 3')) return readGeoPackage(file);
  if (/^AC10\d\d/.test(signature)) throw new InputError(say('vector.dwg', { file: file.label }));
  if (extension === 'dxf') return [{ ...readDxf(file.label, readText(file)), crs: readPrj(file) }];
  const text = readText(file).trimStart();
  if (text.startsWith('{')) return [readGeoJson(file.label, text, layer)];
  if (/<(\w+:)?kml[\s>]/.test(text)) return [readKml(file.label, text, layer)];
  if (/<(\w+:)?gpx[\s>]/.test(text)) return [readGpx(file.label, text, layer)];
  throw new InputError(say('vector.unknownFormat', { file: file.label }));
}

function placeSet(file: DataFile, set: FeatureSet, request: FeatureRequest): Omit<FeatureFile, 'warnings'> {
  const { crs } = request;
  const sourceCrs = systemOf(file, set, { crs: request.sourceCrs });
  const from = sourceCrs ?? crs;
  const source = describeSystem(from);
  if (!isSameSystem(from, crs) && describeSystem(crs).kind === 'local') {
    throw new InputError(say('vector.projectIsLocal', { file: file.label, system: systemLabel(from) }));
  }
  const transform = createTransform(from, crs);
  const scale = sourceCrs || !set.metresPerUnit ? 1 : set.metresPerUnit / source.metresPerUnit;
  const metresPerHeight = set.metresPerUnit ?? 1;
  const features = set.features.map((feature) =>
    mapPositions(feature, ([easting, northing, z]) => {
      if (!Number.isFinite(easting + northing + (z ?? 0))) throw damaged(file, say('damage.coordinate'));
      const { x, y } = transform(easting * scale, northing * scale);
      const isOffGlobe = source.kind === 'geographic' && (Math.abs(easting) > 360 || Math.abs(northing) > 90);
      if (isOffGlobe || Number.isNaN(x)) throw misplaced(file, from);
      return z === undefined ? [x, y] : [x, y, z * metresPerHeight];
    }),
  );
  const warnings = [
    !sourceCrs && say(scale === 1 ? 'vector.noSystem' : 'vector.noSystemScaled'),
    source.kind !== 'local' && datumShiftText(from, crs),
    set.skipped?.length && say('vector.passedOver', { kinds: set.skipped }),
  ];
  return {
    features,
    sourceCrs,
    saidWarnings: warnings.flatMap((said) => (said ? [say('join.about', { file: file.label, said })] : [])),
  };
}

/** The points, lines and polygons of a GIS or CAD file, or of all those in an archive, in the wanted system. */
export async function readFeatures(request: FeatureRequest): Promise<FeatureFile> {
  const given = plainFile(request.path);
  const found = unpackedFiles(given);
  const placed: ReturnType<typeof placeSet>[] = [];
  for (const file of found.length === 1
    ? found
    : found.filter((each) => MEMBER_EXTENSIONS.includes(extensionOf(each)))) {
    for (const set of await readSets(file)) placed.push(placeSet(file, set, request));
  }
  const features = placed.flatMap((each) => each.features);
  if (!features.length) throw new InputError(say('vector.empty', { file: given.label }));
  const saidWarnings = distinct(placed.flatMap((each) => each.saidWarnings ?? []));
  return {
    features,
    sourceCrs: placed[0]!.sourceCrs,
    warnings: saidWarnings.map(english),
    ...(saidWarnings.length > 0 && { saidWarnings }),
  };
}
