import { overlaps } from '../../../shared/base/bounds';
import { describeSystem, LOCAL_GRID, systemLabel } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform, datumUncertainty, transformBounds } from '../../../shared/terrain/crs/transform';
import type { TerrainWarning } from '../../../shared/terrain/terrain-source';
import { count } from '../data-files/file-errors';
import { farFiles } from './far-files';
import { HGT_FORMAT } from './formats/hgt';
import type { Terrain, TerrainFile } from './terrain';

/** Metres. Coarser cells miss the gullies and spurs that decide earthworks. */
const COARSE_CELL = 10;
/** Metres. A shift of datum that is known less well than this is worth a warning. */
const DATUM_TOLERANCE = 5;
/** Metres: below the Dead Sea's shore, and above Everest. */
const [LOWEST_LAND, HIGHEST_LAND] = [-450, 8900];
/** Products of radar or stereo imaging, which see the top of what stands on the ground. */
const SURFACE_MODEL =
  /srtm|copernicus|glo-?[39]0|(^|[^a-z])aster|astgtm|aw3d|nasadem|(^|[^a-z])dsm([^a-z]|$)/i;

function nameAll(files: TerrainFile[]): string {
  const others = files.length - 1;
  return files[0]!.label + (others > 1 ? ` and ${others} more` : others ? ` and ${files[1]!.label}` : '');
}

function warn(code: TerrainWarning['code'], files: TerrainFile[], text: string): TerrainWarning[] {
  if (!files.length) return [];
  return [
    { code, files: [...new Set(files.map(({ source }) => source))], message: `${nameAll(files)}: ${text}` },
  ];
}

/** Whether the coordinates of a file without a system can only be longitudes and latitudes. */
export function looksLikeDegrees({ crs, bounds, cellSize }: TerrainFile): boolean {
  return (
    !crs &&
    cellSize < 0.05 &&
    bounds.west >= -181 &&
    bounds.east <= 361 &&
    bounds.south >= -91 &&
    bounds.north <= 91
  );
}

/** Nothing if the change of datum between the systems is known well enough. */
export function datumShiftText(from: string, to: string): string | undefined {
  const metres = datumUncertainty(from, to);
  if (metres <= DATUM_TOLERANCE) return undefined;
  const known =
    metres < 500
      ? `known only to about ${Math.round(metres)} m`
      : 'unknown, so it may lie hundreds of metres off';
  return `the datum shift from ${systemLabel(from)} to ${systemLabel(to)} is ${known}; assign PROJ text with a local +towgs84.`;
}

function datumWarnings(files: TerrainFile[], crs: string): TerrainWarning[] {
  const systems = new Set(files.flatMap((file) => (file.crs && file.crs !== LOCAL_GRID ? [file.crs] : [])));
  return [...systems].flatMap((system) => {
    const text = datumShiftText(system, crs);
    return text
      ? warn(
          'datumShift',
          files.filter((file) => file.crs === system),
          text,
        )
      : [];
  });
}

function tableWarnings(file: TerrainFile): TerrainWarning[] {
  const { columns, areColumnsGuessed, linesWithoutHeight: skipped } = file;
  const guess =
    columns &&
    `column ${columns.easting} is taken as the easting, ${columns.northing} as the northing and ${columns.height} as the height; set the columns to confirm or correct that.`;
  return [
    ...(guess && areColumnsGuessed ? warn('columnsGuessed', [file], guess) : []),
    ...(skipped
      ? warn(
          'rowsSkipped',
          [file],
          `points without a height are left out: ${skipped.count}, the first on line ${skipped.first}.`,
        )
      : []),
  ];
}

function filesApart(files: TerrainFile[], crs: string): TerrainFile[] {
  const placed = files.flatMap((file) =>
    file.crs ? [transformBounds(file.bounds, createTransform(file.crs, crs))] : [],
  );
  return placed.length
    ? files.filter((file) => !file.crs && !placed.some((bounds) => overlaps(bounds, file.bounds)))
    : [];
}

/** The assumptions on which the files' heights were read. */
export function readingWarnings(files: TerrainFile[]): TerrainWarning[] {
  return [
    ...files.flatMap(tableWarnings),
    ...warn(
      'heightUnitUnknown',
      files.filter((file) => !file.heightUnit && file.crs && describeSystem(file.crs).metresPerUnit !== 1),
      'the coordinates are in feet and the heights name no unit, so they are taken as metres; set the height unit to confirm that, or to feet.',
    ),
  ];
}

/** What the user should know or confirm when working on this terrain in `crs`. */
export function terrainWarnings(terrain: Omit<Terrain, 'warnings'>, crs = terrain.crs): TerrainWarning[] {
  const { files, heightRange } = terrain;
  const isLocal = describeSystem(crs).kind === 'local';
  const unplaced = files.filter((file) => !file.crs);
  const withDatum = files.filter((file) => file.verticalDatum);
  const datums = new Set(withDatum.map((file) => file.verticalDatum!.replace(/ \(ft\w*\)$/, '')));
  const coarse = files.filter((file) => file.grid && file.cellSize > COARSE_CELL);
  const isImplausible = heightRange && (heightRange.min < LOWEST_LAND || heightRange.max > HIGHEST_LAND);
  const far = farFiles(files);
  return [
    ...warn(
      'noSystem',
      unplaced.filter(looksLikeDegrees),
      'no coordinate system is named, and the coordinates seem to be degrees; assign one, such as EPSG:4326.',
    ),
    ...warn(
      'noSystem',
      unplaced.filter((file) => !looksLikeDegrees(file)),
      `no coordinate system is named, so the coordinates are taken as ${isLocal ? 'metres on a local grid' : systemLabel(crs)}; assign a system to confirm or correct that.`,
    ),
    ...warn(
      'apart',
      filesApart(files, crs),
      'lies apart from the rest of the terrain; check its coordinate system, and the order of easting and northing.',
    ),
    ...warn(
      'farApart',
      far.files,
      `lies ${count(Math.round(far.gap / 1000))} km from ${far.from?.label ?? ''}, too far for one map or line; keep one of the two places, and give the other a project of its own.`,
    ),
    ...readingWarnings(files),
    ...(isLocal ? [] : datumWarnings(files, crs)),
    ...warn(
      'verticalDatums',
      datums.size > 1 ? withDatum : [],
      `the heights are on different datums (${[...datums].join(', ')}) and are not converted; expect a step where they meet.`,
    ),
    ...warn(
      'coarseCells',
      coarse,
      `cells of ${Math.round(Math.max(...coarse.map((file) => file.cellSize)))} m suit a corridor study, but not earthwork quantities or detailed design.`,
    ),
    ...warn(
      'canopy',
      files.filter(
        (file) => file.format === HGT_FORMAT || SURFACE_MODEL.test(file.label.split(/[\\/]/).at(-1)!),
      ),
      'this kind of model includes tree canopy and buildings, so the ground in a forest is lower than it shows.',
    ),
    ...warn(
      'implausibleHeights',
      isImplausible ? files : [],
      `heights run from ${Math.round(heightRange?.min ?? 0)} to ${Math.round(heightRange?.max ?? 0)} m, which no land does; check the height unit and the no-data value.`,
    ),
  ];
}
