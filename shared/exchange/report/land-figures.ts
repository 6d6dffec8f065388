// What the report's map and profile show of the ground, and of what stands on it.
import { group } from 'd3-array';
import { stretchesOfEqual } from '../../alignment/chainage';
import type { Point } from '../../base/geometry';
import type { LineStudy } from '../../evaluation/line-study';
import { UNCLASSIFIED } from '../../land/geology';
import type { MapClass } from '../../land/map/map-features';
import type { Setting } from '../deliverable';
import { mapNear } from '../map-near';
import { tag, type Attributes } from '../markup';
import { usedSites } from '../named-land';
import { along, COLOURS, pathOf, text } from './svg';

const MATERIAL_COLOURS = ['#dcc18f', '#b4bdcd', '#d1a490', '#b7c29a', '#c5adc4', '#9fc2be'];
/** The map is shown this many pixels each side of the line. */
const MAP_BAND = 30;

const MAP_STROKES: Partial<Record<MapClass, Attributes>> = {
  building: { stroke: '#555', 'stroke-width': 0.5 },
  street: { stroke: COLOURS.crossing, 'stroke-width': 0.5 },
  mainRoad: { stroke: COLOURS.crossing, 'stroke-width': 1.2 },
  motorway: { stroke: COLOURS.crossing, 'stroke-width': 2 },
  railway: { stroke: '#222', 'stroke-width': 1, 'stroke-dasharray': '5 2' },
  protected: { stroke: COLOURS.corridor, 'stroke-width': 1, 'stroke-dasharray': '5 2 1 2' },
  lake: { stroke: COLOURS.stream, 'stroke-width': 1 },
};

const colourOf = (materials: string[], place: number): string =>
  materials[place] === UNCLASSIFIED ? 'none' : MATERIAL_COLOURS[place % MATERIAL_COLOURS.length]!;

const dot = ({ x, y }: Point, attributes: Attributes): string =>
  tag('circle', { cx: x.toFixed(1), cy: y.toFixed(1), ...attributes });

/** Those that lie under the line. */
export function materialKeys({ strata }: LineStudy): [colour: string, title: string][] {
  if (!strata) return [];
  const met = [...new Set(strata.columnAt)].flatMap((column) => strata.columns[column]!);
  return strata.materials.flatMap((name, place): [string, string][] =>
    name !== UNCLASSIFIED && met.some(({ material }) => material === place)
      ? [[colourOf(strata.materials, place), name]]
      : [],
  );
}

/** Each zone in the colour of its surface. */
export function geologyOnMap({ problem: { geology } }: Setting, onPage: (point: Point) => Point): string[] {
  const names = geology?.materials.map(({ name }) => name) ?? [];
  return (geology?.zones ?? []).map(({ rings, column }) =>
    tag('path', {
      d: rings.map((ring) => `${pathOf(ring.map(onPage))}Z`).join(''),
      fill: colourOf(names, geology!.columns[column]![0]!.material),
      ...{ 'fill-opacity': 0.6, 'fill-rule': 'evenodd' },
      ...{ stroke: '#6b5a3c', 'stroke-width': 0.6, 'stroke-dasharray': '3 2' },
    }),
  );
}

const crossingMark = (at: Point): string =>
  dot(at, { r: 2.5, fill: COLOURS.crossing, stroke: '#fff', 'stroke-width': 0.8 });

/** Under the line, which so many marks would hide: the map nearby, and the crossings. */
export function landOnMap(
  setting: Setting,
  onPage: (point: Point) => Point,
  metresPerPixel: number,
): string[] {
  const { study } = setting;
  const onGround = (index: number): Point => onPage({ x: study.x[index]!, y: study.y[index]! });
  const lines = group(mapNear(setting, MAP_BAND * metresPerPixel), (line) => line.class);
  return [
    ...Object.entries(MAP_STROKES).map(([name, look]) => {
      const paths = lines
        .get(name as MapClass)
        ?.map(({ points, isClosed }) => pathOf(points.map(onPage)) + (isClosed ? 'Z' : ''));
      return paths
        ? tag('path', { d: paths.join(''), fill: name === 'building' ? '#555' : 'none', ...look })
        : '';
    }),
    ...study.evaluation.crossings.map(({ chainage }) =>
      crossingMark(along(study, onGround, chainage, chainage)[0]!),
    ),
  ];
}

/** Over the line: the buildings that it takes, and the pits and tips. */
export function marksOnMap(setting: Setting, onPage: (point: Point) => Point): string[] {
  const { landTake } = setting.study.evaluation;
  return [
    ...landTake.buildings.map((building) =>
      dot(onPage(building), { r: 3, fill: COLOURS.building, stroke: '#222', 'stroke-width': 0.8 }),
    ),
    ...usedSites(setting).flatMap(({ kind, name, ...place }) => {
      const { x, y } = onPage(place);
      const up = kind === 'pit' ? -1 : 1;
      const d = `${pathOf([{ x, y: y - 6 * up }])}l6 ${10 * up}h-12Z`;
      return [tag('path', { d, fill: COLOURS[kind] }), text({ x, y: y + 19 }, name, 'middle')];
    }),
  ];
}

type At = (chainage: number, level: number) => Point;

/** From the ground down to the level `lowest`. */
export function strataInProfile(study: LineStudy, at: At, lowest: number): string[] {
  const { strata, chainage, ground, evaluation } = study;
  if (!strata) return [];
  return stretchesOfEqual(strata.columnAt, evaluation.length).flatMap(({ from, to, value }) => {
    const under = (depth: number): Point[] =>
      along(
        study,
        (index) =>
          at(
            chainage[index]!,
            Math.max(lowest, Number.isNaN(ground[index]) ? lowest : ground[index]! - depth),
          ),
        from,
        to,
      );
    return strata.columns[value]!.map(({ material, top, bottom }) =>
      tag('path', {
        d: `${pathOf([...under(top), ...under(bottom).reverse()])}Z`,
        fill: colourOf(strata.materials, material),
      }),
    );
  });
}

export const crossingsInProfile = ({ evaluation }: LineStudy, at: At): string[] =>
  evaluation.crossings.map(({ chainage, level }) => crossingMark(at(chainage, level)));
