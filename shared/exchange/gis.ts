import { pointStretch, type Stretch } from '../alignment/chainage';
import { densify } from '../alignment/densify';
import { PlanCurve } from '../alignment/plan';
import { ProfileCurve } from '../alignment/profile';
import type { Point } from '../base/geometry';
import { writtenViolation } from '../evaluation/summary';
import { InputError } from '../text/input-error';
import { say } from '../text/message';
import { structureNames } from '../works/structures';
import type { Deliverable, Setting } from './deliverable';
import { fixed, type Feature, type FeatureKind, type Position } from './gis-feature';
import { landFeatures } from './gis-land';
import { tag, XML_DECLARATION } from './markup';
import { creditsOf } from './named-land';
import { FLOOD_BASIS, namedOpenings, type NamedOpening } from './named-openings';
import { RiversNear, type Reach } from './rivers-near';

/** Metres each side of the line within which streams and flood plain are given. */
const RIVER_BAND = 500;
const CHORD_TOLERANCE = 0.02;
/** A straight on the grid is not straight in degrees. */
const LONGEST_CHORD = 100;
/** As KML has them: alpha, blue, green, red. */
const KML_COLOURS = {
  line: 'ff2020d0',
  bridge: 'ffd06010',
  tunnel: 'ff303030',
  culvert: 'ffd0a000',
  violation: 'ffff00ff',
  opening: 'ffd0a000',
  stream: 'ffff9030',
  floodPlain: '66ffc080',
};
/** A file has these styles only where it uses them. */
const LAND_COLOURS: Record<Exclude<FeatureKind, keyof typeof KML_COLOURS>, string> = {
  station: 'ff8f8300',
  loop: 'ff8f8300',
  crossing: 'ff1b5a8d',
  building: '991c1cb7',
  pit: 'ff0f56a4',
  tip: 'ffa84f6b',
  geology: '445ea1c9',
};
const KML_WIDTHS: Partial<Record<string, number>> = {
  line: 3,
  stream: 2,
  floodPlain: 1,
  building: 2,
  geology: 1,
};
const FILLED = ['floodPlain', 'building', 'geology'];

const creditsIn = ({ setting }: Deliverable): string => (setting ? creditsOf(setting.problem) : '');

function floodOf({ catchment, isCutOff, discharge, isSideChannel }: Omit<Reach, 'points'>) {
  return {
    ...{ catchment: fixed(catchment, 3), isCutOff, discharge: fixed(discharge), isSideChannel },
    floodBasis: FLOOD_BASIS,
  };
}

function figuresOf(opening: NamedOpening) {
  const { name, kind, bridge, size, skew, invert, floodLevel } = opening;
  return {
    ...{ number: name, opening: kind, ...(bridge && { bridge }) },
    ...{ width: fixed(size.width), height: fixed(size.height), skew: fixed(skew, 1) },
    ...floodOf(opening),
    ...{ invert: fixed(invert), floodLevel: fixed(floodLevel), freeboard: fixed(opening.freeboard) },
    cost: Math.round(opening.cost),
  };
}

function riverFeatures(setting: Setting, positionOf: (point: Point) => Position): Feature[] {
  if (!setting.problem.rivers) return [];
  const near = new RiversNear(setting, setting.problem.rivers, RIVER_BAND);
  return [
    ...near.reaches().map(({ points, ...reach }): Feature => ({
      properties: { name: 'Stream', kind: 'stream', ...floodOf(reach) },
      geometry: { type: 'LineString', coordinates: points.map(positionOf) },
    })),
    ...near.floodPlain().map((rings): Feature => ({
      properties: { name: 'Flood plain', kind: 'floodPlain', floodBasis: FLOOD_BASIS },
      geometry: { type: 'Polygon', coordinates: rings.map((ring) => ring.map(positionOf)) },
    })),
  ];
}

function featuresOf(deliverable: Deliverable): Feature[] {
  const { name, alignment, system, setting } = deliverable;
  const credits = creditsIn(deliverable);
  const toLonLat = system?.toLonLat;
  if (!toLonLat) {
    throw new InputError(say('unexported.noSystem'));
  }
  const plan = new PlanCurve(alignment.plan);
  const profile = new ProfileCurve(alignment.profile);
  const hasLevels = !Number.isNaN(profile.givenLevelAt(0) + profile.givenLevelAt(plan.length));
  const regular = Array.from(
    { length: Math.ceil(plan.length / LONGEST_CHORD) },
    (_, step) => step * LONGEST_CHORD,
  );
  const chainages = [...new Set([...densify(alignment, CHORD_TOLERANCE), ...regular])].sort((a, b) => a - b);
  const positionOf = (point: Point): Position => {
    const { x, y } = toLonLat(point.x, point.y);
    if (!Number.isFinite(x + y))
      throw new InputError(say('unexported.outsideSystem', { system: system.name }));
    return [fixed(x, 8), fixed(y, 8)];
  };
  const positionAt = (chainage: number): Position => [
    ...positionOf(plan.poseAt(chainage)),
    ...(hasLevels ? [fixed(profile.levelAt(chainage), 3)] : []),
  ];
  const feature = ({ from, to }: Stretch, properties: Feature['properties']): Feature => ({
    properties: { ...properties, from: fixed(from, 3), to: fixed(to, 3) },
    geometry:
      from === to
        ? { type: 'Point', coordinates: positionAt(from) }
        : {
            type: 'LineString',
            coordinates: [from, ...chainages.filter((at) => at > from && at < to), to].map(positionAt),
          },
  });
  const evaluation = setting?.study.evaluation;
  const { structures = [], violations = [], stations = [], quantities } = evaluation ?? {};
  const names = structureNames(structures);
  const openings = evaluation ? namedOpenings(evaluation) : [];
  const isCulvert = ({ kind }: NamedOpening): boolean => kind === 'pipe' || kind === 'box';
  // Without rivers, a culvert has only its chainage.
  const culverts = openings.filter(isCulvert).map(figuresOf);
  return [
    feature(
      { from: 0, to: plan.length },
      {
        name,
        kind: 'line',
        ...(evaluation && { cost: Math.round(evaluation.cost) }),
        ...(credits && { credits }),
      },
    ),
    ...structures.map((structure, index) =>
      feature(structure, { name: names[index]!, kind: structure.kind, cost: Math.round(structure.cost) }),
    ),
    ...(quantities?.culverts ?? []).map((chainage, index) =>
      feature(pointStretch(chainage), { name: 'Culvert', kind: 'culvert', ...culverts[index] }),
    ),
    ...violations
      .map(writtenViolation)
      .map(({ rule, from, to, actual, limit, unit }) =>
        feature({ from, to }, { name: rule, kind: 'violation', actual, limit, unit }),
      ),
    ...openings
      .filter((opening) => !isCulvert(opening))
      .map((opening) =>
        feature(pointStretch(opening.chainage), {
          name: `${opening.name} ${opening.title}`,
          kind: 'opening',
          ...figuresOf(opening),
        }),
      ),
    ...(setting ? riverFeatures(setting, positionOf) : []),
    ...(setting
      ? landFeatures(setting, positionOf, (at, properties) => feature(pointStretch(at), properties))
      : []),
    ...stations.map(({ name, kind, from, to, level, tracks, cost }) =>
      feature({ from, to }, { name, kind, level: fixed(level), tracks, cost: Math.round(cost) }),
    ),
  ];
}

/** RFC 7946: the line first, then its structures, culverts, violations, other openings, rivers, land and stations. */
export function writeGeoJson(deliverable: Deliverable): string {
  const features = featuresOf(deliverable).map((feature) => JSON.stringify({ type: 'Feature', ...feature }));
  const credits = creditsIn(deliverable);
  const attribution = credits && `"attribution":${JSON.stringify(credits)},`;
  return `{"type":"FeatureCollection",${attribution}"features":[\n${features.join(',\n')}\n]}\n`;
}

function kmlGeometry({ type, coordinates }: Feature['geometry']): string {
  const listed = (positions: Position[]): string =>
    tag('coordinates', {}, positions.map((position) => position.join(',')).join(' '));
  if (type === 'Point') return tag(type, {}, [listed([coordinates])]);
  if (type === 'LineString') return tag(type, {}, [tag('tessellate', {}, '1'), listed(coordinates)]);
  const rings = coordinates.map((ring, index) =>
    tag(index === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs', {}, [tag('LinearRing', {}, [listed(ring)])]),
  );
  return tag(type, {}, rings);
}

/** Draped on the viewer's own terrain, so that tunnels and cuttings stay in sight. */
export function writeKml(deliverable: Deliverable): string {
  const features = featuresOf(deliverable);
  const used = Object.entries(LAND_COLOURS).filter(([id]) =>
    features.some(({ properties }) => properties.kind === id),
  );
  const styles = [...Object.entries(KML_COLOURS), ...used].map(([id, colour]) =>
    tag('Style', { id }, [
      tag('IconStyle', {}, [tag('color', {}, colour), tag('scale', {}, '0.5')]),
      tag('LineStyle', {}, [tag('color', {}, colour), tag('width', {}, String(KML_WIDTHS[id] ?? 6))]),
      FILLED.includes(id) ? tag('PolyStyle', {}, [tag('color', {}, colour)]) : '',
    ]),
  );
  const placemarks = features.map(({ properties: { name, ...data }, geometry }) => {
    return tag('Placemark', {}, [
      tag('name', {}, name),
      tag('styleUrl', {}, `#${data.kind}`),
      tag(
        'ExtendedData',
        {},
        Object.entries(data).map(([key, value]) =>
          tag('Data', { name: key }, [tag('value', {}, String(value))]),
        ),
      ),
      kmlGeometry(geometry),
    ]);
  });
  const credits = creditsIn(deliverable);
  const document = tag('Document', {}, [
    tag('name', {}, deliverable.name),
    credits && tag('description', {}, `Map data: ${credits}`),
    ...styles,
    ...placemarks,
  ]);
  return `${XML_DECLARATION}${tag('kml', { xmlns: 'http://www.opengis.net/kml/2.2' }, [document])}\n`;
}
