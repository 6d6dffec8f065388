import { headingBetween, type Point } from '../../../shared/base/geometry';
import { mapFiles, type Project } from '../../../shared/document/project';
import { toUnit } from '../../../shared/rules/units';
import { systemLabel } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform } from '../../../shared/terrain/crs/transform';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import { groundOf } from '../terrain/ground';
import type { HeldTerrain } from '../terrain/held-terrain';
import { ownSystemOf } from '../terrain/layer-views';

const MOST_DRAWN_POINTS = 20_000;

/** The terrain's surveyed points in project coordinates, thinned evenly to as many as the map draws with ease. */
export function surveyPoints({ terrain, crs }: HeldTerrain): Point[] {
  const surveys = terrain.layers.filter((layer) => layer.kind === 'tin');
  const stride = Math.ceil(
    surveys.reduce((count, { tin }) => count + tin.coordinates.length / 3, 0) / MOST_DRAWN_POINTS,
  );
  return surveys.flatMap((layer) => {
    const transform = createTransform(ownSystemOf(layer) ?? crs, crs);
    const { coordinates } = layer.tin;
    return Array.from({ length: Math.ceil(coordinates.length / 3 / stride) }, (_, index) =>
      transform(coordinates[3 * index * stride]!, coordinates[3 * index * stride + 1]!),
    );
  });
}

/** The project in another system. Its lines go, since a true arc in one system is none in another. */
export async function reproject({
  terrain,
  crs,
  project,
  wanted,
  unplacedFiles = [],
}: HeldTerrain & { project: Project; wanted: string; unplacedFiles?: string[] }): Promise<Project> {
  const transform = createTransform(crs, wanted);
  await groundOf(terrain, wanted);
  const move = (point: Point): Point => {
    const { x, y } = transform(point.x, point.y);
    if (Number.isNaN(x))
      throw new InputError(say('crs.pointOutside', { x: point.x, y: point.y, system: systemLabel(wanted) }));
    return { x: Number(x.toFixed(3)), y: Number(y.toFixed(3)) };
  };
  const moveEnd = (end: Project['from']): Project['from'] => {
    if (!end) return undefined;
    const { x, y } = move({ x: end[0], y: end[1] });
    return end[2] === undefined ? [x, y] : [x, y, end[2]];
  };
  // Grid north differs between systems.
  const turnJoin = (name: 'from' | 'to'): NonNullable<Project['joins']>['from'] => {
    const [join, end] = [project.joins?.[name], project[name]];
    if (join?.bearing === undefined || !end) return join;
    const north = headingBetween(transform(end[0], end[1]), transform(end[0], end[1] + 1));
    return { ...join, bearing: Number(((join.bearing + 450 - toUnit(north, '°')) % 360).toFixed(6)) };
  };
  // A file that names no system was taken to be in the old one, and stays there.
  const unplaced = [
    ...terrain.files.filter((file) => !file.crs).map((file) => file.source),
    ...unplacedFiles,
  ];
  return {
    ...mapFiles(project, (file) => (unplaced.includes(file.path) ? { ...file, crs } : file)),
    crs: wanted,
    from: moveEnd(project.from),
    to: moveEnd(project.to),
    ...(project.joins && { joins: { from: turnJoin('from'), to: turnJoin('to') } }),
    zones: project.zones.map((zone) => ({ ...zone, rings: zone.rings.map((ring) => ring.map(move)) })),
    crossings: project.crossings.map((crossing) => ({ ...crossing, points: crossing.points.map(move) })),
    stations: project.stations.map((station) => ({ ...station, ...move(station) })),
    vias: project.vias.map((via) => ({ ...via, ...move(via) })),
    ...(project.geology && {
      geology: project.geology.map((zone) =>
        zone.rings ? { ...zone, rings: zone.rings.map((ring) => ring.map(move)) } : zone,
      ),
    }),
    ...(project.pits && { pits: project.pits.map((pit) => ({ ...pit, ...move(pit) })) }),
    ...(project.tips && { tips: project.tips.map((tip) => ({ ...tip, ...move(tip) })) }),
    ...(typeof project.rivers === 'object' && {
      rivers: {
        ...project.rivers,
        catchments: project.rivers.catchments?.map((typed) => ({ ...typed, ...move(typed) })),
        falseStreams: project.rivers.falseStreams?.map(move),
      },
    }),
    referenceLines: project.referenceLines.map((reference) => ({
      ...reference,
      lines: reference.lines.map((line) => line.map(move)),
    })),
    alternatives: [],
  };
}
