import type { Alignment } from '../../alignment/alignment';
import { endOf, kindOf, PlanCurve, splitAtInflection, type PlanElement } from '../../alignment/plan';
import { ProfileCurve } from '../../alignment/profile';
import type { Point } from '../../base/geometry';
import { cantOf, gaugeOf } from '../../rules/cant';
import type { Deliverable, Setting } from '../deliverable';
import { tag, XML_DECLARATION } from '../markup';

/** The direction of a shorter element cannot be told from its coordinates. */
const SHORTEST_ELEMENT = 1e-5;
const SAMPLES_PER_GROUND_POINT = 2;

const fixed = (value: number): string => value.toFixed(6);

/** Where the tangents at a clothoid's two ends meet. Past a half turn they meet behind it, so any point ahead serves. */
function intersectionOf(element: PlanElement): Point {
  const { start, length } = element;
  const end = endOf({ ...element, start: { x: 0, y: 0, heading: 0 } });
  const along = end.x - end.y / Math.tan(end.heading);
  const reach = along > 0 && along < 1e3 * length ? along : length / 2;
  return { x: start.x + reach * Math.cos(start.heading), y: start.y + reach * Math.sin(start.heading) };
}

function planElement(element: PlanElement): string {
  const { start, startCurvature, endCurvature } = element;
  const decimals = element.length < 1 ? 10 : 6;
  const point = (name: string, { x, y }: Point): string =>
    tag(name, {}, `${y.toFixed(decimals)} ${x.toFixed(decimals)}`);
  const around = (...middle: string[]): string[] => [
    [point('Start', start), ...middle, point('End', element.statedEnd ?? endOf(element))].join(''),
  ];
  const radius = (curvature: number): string => (curvature === 0 ? 'INF' : fixed(1 / Math.abs(curvature)));
  const length = fixed(element.length);
  const rot = startCurvature + endCurvature > 0 ? 'ccw' : 'cw';
  switch (kindOf(element)) {
    case 'tangent':
      return tag('Line', { length }, around());
    case 'arc': {
      const centre = {
        x: start.x - Math.sin(start.heading) / startCurvature,
        y: start.y + Math.cos(start.heading) / startCurvature,
      };
      return tag(
        'Curve',
        { rot, crvType: 'arc', radius: radius(startCurvature), length },
        around(point('Center', centre)),
      );
    }
    case 'clothoid': {
      const radii = { radiusStart: radius(startCurvature), radiusEnd: radius(endCurvature) };
      return tag(
        'Spiral',
        { rot, spiType: 'clothoid', ...radii, length },
        around(point('PI', intersectionOf(element))),
      );
    }
  }
}

function profileVertices({ profile }: Alignment, origin: number): string[] {
  const { curves } = new ProfileCurve(profile);
  return profile.map(({ chainage, level, curveLength }, index) => {
    const place = `${fixed(origin + chainage)} ${fixed(level)}`;
    const curve = curves[index];
    if (!curve || curveLength === 0) return tag('PVI', {}, place);
    if (!curve.circular || curve.radius === Infinity)
      return tag('ParaCurve', { length: fixed(curveLength) }, place);
    const arc = curve.radius * Math.abs(Math.atan(curve.endGradient) - Math.atan(curve.startGradient));
    return tag('CircCurve', { length: fixed(arc), radius: fixed(curve.radius) }, place);
  });
}

function groundLine({ study }: Setting, origin: number): string {
  const pieces: string[][] = [[]];
  for (let index = 0; index < study.ground.length; index += SAMPLES_PER_GROUND_POINT) {
    const ground = study.ground[index]!;
    if (Number.isNaN(ground)) pieces.push([]);
    else pieces.at(-1)!.push(`${(origin + study.chainage[index]!).toFixed(3)} ${ground.toFixed(3)}`);
  }
  const lists = pieces
    .filter(({ length }) => length > 1)
    .map((piece) => tag('PntList2D', {}, piece.join(' ')));
  return lists.length > 0 ? tag('ProfSurf', { name: 'Ground', state: 'existing' }, lists) : '';
}

function cantLayout({ name, alignment, setting }: Deliverable, plan: PlanCurve, origin: number): string {
  const rules = setting?.problem.rules ?? {};
  const points = cantOf(alignment, rules);
  if (points.length === 0) return '';
  const stations = points.map(({ chainage, cant }, index) => {
    const curvature = plan.curvatureAt(chainage - 1e-3) + plan.curvatureAt(chainage + 1e-3);
    const side =
      Math.abs(curvature) > 1e-6
        ? curvature
        : cant || points[index + 1]?.cant || points[index - 1]?.cant || 1;
    return tag('CantStation', {
      station: fixed(origin + chainage),
      appliedCant: (Math.abs(cant) * 1000).toFixed(3),
      speed: rules.designSpeed && (rules.designSpeed * 3.6).toFixed(1),
      curvature: side > 0 ? 'ccw' : 'cw',
      adverse: cant * side < 0 ? 'true' : undefined,
    });
  });
  return tag('Cant', { name, gauge: gaugeOf(rules), rotationPoint: 'insideRail' }, stations);
}

/** LandXML 1.2. Directions are left out, as programs disagree on how to measure them. */
export function writeLandXml(deliverable: Deliverable): string {
  const { name, alignment, system, setting, date } = deliverable;
  const { start: origin = 0, equations = [] } = alignment.stationing ?? {};
  const plan = new PlanCurve(alignment.plan);
  const elements = alignment.plan
    .flatMap(splitAtInflection)
    .filter(({ length }) => length >= SHORTEST_ELEMENT);
  const body = [
    tag('CoordGeom', {}, elements.map(planElement)),
    ...equations.map(({ chainage, ahead }) =>
      tag('StaEquation', { staInternal: fixed(origin + chainage), staAhead: fixed(ahead) }),
    ),
    cantLayout(deliverable, plan, origin),
    alignment.profile.length === 0
      ? ''
      : tag('Profile', { name }, [
          tag('ProfAlign', { name }, profileVertices(alignment, origin)),
          setting ? groundLine(setting, origin) : '',
        ]),
  ];
  const units = {
    ...{ linearUnit: 'meter', areaUnit: 'squareMeter', volumeUnit: 'cubicMeter' },
    ...{ temperatureUnit: 'celsius', pressureUnit: 'HPA' },
  };
  // The time of day is left at zero, so that the same line gives the same file.
  const root = { xmlns: 'http://www.landxml.org/schema/LandXML-1.2', version: '1.2', date, time: '00:00:00' };
  const document = tag('LandXML', root, [
    tag('Units', {}, [tag('Metric', units)]),
    system ? tag('CoordinateSystem', { desc: system.name, epsgCode: system.epsg }) : '',
    tag('Application', { name: 'Zeroline' }),
    tag('Alignments', {}, [
      tag('Alignment', { name, length: fixed(plan.length), staStart: fixed(origin) }, body),
    ]),
  ]);
  return `${XML_DECLARATION}${document}\n`;
}
