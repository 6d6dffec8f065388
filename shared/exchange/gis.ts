import { pointStretch, type Stretch } from '../alignment/chainage';
import { densify } from '../alignment/densify';
import { PlanCurve } from '../alignment/plan';
import { ProfileCurve } from '../alignment/profile';
import { writtenViolation } from '../evaluation/summary';
import { InputError } from '../text/input-error';
import { say } from '../text/message';
import { structureNames } from '../works/structures';
import type { Deliverable } from './deliverable';
import { tag, XML_DECLARATION } from './markup';

interface Feature {
  properties: { name: string; kind: keyof typeof KML_COLOURS } & Record<string, string | number>;
  /** Longitude, latitude and level. One is a point. */
  positions: number[][];
}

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
};

function featuresOf({ name, alignment, system, setting }: Deliverable): Feature[] {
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
  const positionAt = (chainage: number): number[] => {
    const pose = plan.poseAt(chainage);
    const { x, y } = toLonLat(pose.x, pose.y);
    if (!Number.isFinite(x + y))
      throw new InputError(say('unexported.outsideSystem', { system: system.name }));
    return [x.toFixed(8), y.toFixed(8), ...(hasLevels ? [profile.levelAt(chainage).toFixed(3)] : [])].map(
      Number,
    );
  };
  const feature = ({ from, to }: Stretch, properties: Feature['properties']): Feature => ({
    properties: { ...properties, from: Number(from.toFixed(3)), to: Number(to.toFixed(3)) },
    positions: (from === to ? [from] : [from, ...chainages.filter((at) => at > from && at < to), to]).map(
      positionAt,
    ),
  });
  const evaluation = setting?.study.evaluation;
  const { structures = [], violations = [], quantities } = evaluation ?? {};
  const names = structureNames(structures);
  return [
    feature(
      { from: 0, to: plan.length },
      { name, kind: 'line', ...(evaluation && { cost: Math.round(evaluation.cost) }) },
    ),
    ...structures.map((structure, index) =>
      feature(structure, { name: names[index]!, kind: structure.kind, cost: Math.round(structure.cost) }),
    ),
    ...(quantities?.culverts ?? []).map((chainage) =>
      feature(pointStretch(chainage), { name: 'Culvert', kind: 'culvert' }),
    ),
    ...violations
      .map(writtenViolation)
      .map(({ rule, from, to, actual, limit, unit }) =>
        feature({ from, to }, { name: rule, kind: 'violation', actual, limit, unit }),
      ),
  ];
}

/** RFC 7946: the line first, then its structures, culverts and violations. */
export function writeGeoJson(deliverable: Deliverable): string {
  const features = featuresOf(deliverable).map(({ properties, positions }) => {
    const geometry =
      positions.length > 1
        ? { type: 'LineString', coordinates: positions }
        : { type: 'Point', coordinates: positions[0] };
    return JSON.stringify({ type: 'Feature', properties, geometry });
  });
  return `{"type":"FeatureCollection","features":[\n${features.join(',\n')}\n]}\n`;
}

/** Draped on the viewer's own terrain, so that tunnels and cuttings stay in sight. */
export function writeKml(deliverable: Deliverable): string {
  const styles = Object.entries(KML_COLOURS).map(([id, colour]) =>
    tag('Style', { id }, [
      tag('IconStyle', {}, [tag('color', {}, colour), tag('scale', {}, '0.5')]),
      tag('LineStyle', {}, [tag('color', {}, colour), tag('width', {}, id === 'line' ? '3' : '6')]),
    ]),
  );
  const placemarks = featuresOf(deliverable).map(({ properties: { name, ...data }, positions }) => {
    const coordinates = tag('coordinates', {}, positions.map((position) => position.join(',')).join(' '));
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
      positions.length > 1
        ? tag('LineString', {}, [tag('tessellate', {}, '1'), coordinates])
        : tag('Point', {}, [coordinates]),
    ]);
  });
  const document = tag('Document', {}, [tag('name', {}, deliverable.name), ...styles, ...placemarks]);
  return `${XML_DECLARATION}${tag('kml', { xmlns: 'http://www.opengis.net/kml/2.2' }, [document])}\n`;
}
