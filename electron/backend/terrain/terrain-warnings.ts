import { overlaps } from '../../../shared/base/bounds';
import { describeSystem, LOCAL_GRID, systemLabel } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform, datumUncertainty, transformBounds } from '../../../shared/terrain/crs/transform';
import type { TerrainWarning } from '../../../shared/terrain/terrain-source';
import { type Message, type Param, say } from '../../../shared/text/message';
import { withMessage } from '../../../shared/text/said';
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

function nameAll(files: TerrainFile[]): Param {
  const [first, second] = [files[0]!.saidLabel, files[1]?.saidLabel];
  if (files.length > 2) return say('doubt.manyFiles', { first, others: files.length - 1 });
  return second === undefined ? first : say('doubt.twoFiles', { first, second });
}

function warn(code: TerrainWarning['code'], files: TerrainFile[], said: Message): TerrainWarning[] {
  if (!files.length) return [];
  return [
    {
      code,
      files: [...new Set(files.map(({ source }) => source))],
      ...withMessage(say('join.about', { file: nameAll(files), said })),
    },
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
export function datumShiftText(from: string, to: string): Message | undefined {
  const metres = datumUncertainty(from, to);
  if (metres <= DATUM_TOLERANCE) return undefined;
  const known =
    metres < 500 ? say('doubt.shiftRough', { metres: Math.round(metres) }) : say('doubt.shiftUnknown');
  return say('doubt.datumShift', { from: systemLabel(from), to: systemLabel(to), known });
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
    say('doubt.columnsGuessed', {
      easting: columns.easting,
      northing: columns.northing,
      height: columns.height,
    });
  return [
    ...(guess && areColumnsGuessed ? warn('columnsGuessed', [file], guess) : []),
    ...(skipped
      ? warn('rowsSkipped', [file], say('doubt.rowsSkipped', { count: skipped.count, line: skipped.first }))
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
      say('doubt.heightUnit'),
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
    ...warn('noSystem', unplaced.filter(looksLikeDegrees), say('doubt.seemsDegrees')),
    ...warn(
      'noSystem',
      unplaced.filter((file) => !looksLikeDegrees(file)),
      say('doubt.noSystem', { system: isLocal ? say('doubt.localMetres') : systemLabel(crs) }),
    ),
    ...warn('apart', filesApart(files, crs), say('doubt.apart')),
    ...warn(
      'farApart',
      far.files,
      say('doubt.farApart', { distance: Math.round(far.gap / 1000), file: far.from?.saidLabel ?? '' }),
    ),
    ...readingWarnings(files),
    ...(isLocal ? [] : datumWarnings(files, crs)),
    ...warn(
      'verticalDatums',
      datums.size > 1 ? withDatum : [],
      say('doubt.verticalDatums', { datums: [...datums] }),
    ),
    ...warn(
      'coarseCells',
      coarse,
      say('doubt.coarseCells', { size: Math.round(Math.max(...coarse.map((file) => file.cellSize))) }),
    ),
    ...warn(
      'canopy',
      files.filter(
        (file) => file.format === HGT_FORMAT || SURFACE_MODEL.test(file.label.split(/[\\/]/).at(-1)!),
      ),
      say('doubt.canopy'),
    ),
    ...warn(
      'implausibleHeights',
      isImplausible ? files : [],
      say('doubt.implausibleHeights', {
        lowest: Math.round(heightRange?.min ?? 0),
        highest: Math.round(heightRange?.max ?? 0),
      }),
    ),
  ];
}
