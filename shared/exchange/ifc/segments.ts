import type { CantPoint } from '../../alignment/alignment';
import { endOf, kindOf, type Plan } from '../../alignment/plan';
import { ProfileCurve, type Profile } from '../../alignment/profile';
import { wrapAngle } from '../../base/geometry';
import { TOLERANCE } from '../../rules/rules';
import { enumeration, typed, type Literal, type StepFile } from './step-file';

/** One piece of a layout, twice over: as the designer's parameters, and as geometry. */
export interface Segment {
  parameters: Literal;
  geometry: Literal;
}

type Joint = 'DISCONTINUOUS' | 'CONTINUOUS' | 'CONTSAMEGRADIENT' | 'CONTSAMEGRADIENTSAMECURVATURE';

const SHORTEST = 1e-5;
const PLAN_TYPES = { tangent: 'LINE', arc: 'CIRCULARARC', clothoid: 'CLOTHOID' };

/** The piece of a parent curve from `start`, moved so that it begins at the placement. */
function curveSegment(
  file: StepFile,
  joint: Joint,
  placement: Literal,
  [parent, start, length]: Piece,
): Literal {
  const measure = (value: number): Literal => typed('IfcLengthMeasure', value);
  return file.add('IfcCurveSegment', enumeration(joint), placement, measure(start), measure(length), parent);
}

type Piece = [parent: Literal, start: number, length: number];

function straightPiece(file: StepFile, length: number): Piece {
  return [file.add('IfcLine', file.point(0, 0), file.add('IfcVector', file.direction(1, 0), 1)), 0, length];
}

/** Every layout ends in a segment of no length. A radius of 0 is a straight, and a positive one turns left. */
export function horizontalSegments(file: StepFile, plan: Plan): Segment[] {
  const end = { start: endOf(plan.at(-1)!), length: 0, startCurvature: 0, endCurvature: 0 };
  const elements = [...plan.filter(({ length }) => length >= SHORTEST), end];
  return elements.map((element, index) => {
    const { start, length, startCurvature, endCurvature } = element;
    const kind = kindOf(element);
    const rate = (endCurvature - startCurvature) / length;
    const pieces: Record<typeof kind, () => Piece> = {
      tangent: () => straightPiece(file, length),
      arc: () => [
        file.add('IfcCircle', file.placement(0, 0, 0), 1 / Math.abs(startCurvature)),
        0,
        Math.sign(startCurvature) * length,
      ],
      clothoid: () => [
        file.add('IfcClothoid', file.placement(0, 0, 0), Math.sign(rate) / Math.sqrt(Math.abs(rate))),
        startCurvature / rate,
        length,
      ],
    };
    const next = elements[index + 1];
    let joint: Joint = 'DISCONTINUOUS';
    if (next && Math.abs(wrapAngle(next.start.heading - endOf(element).heading)) > TOLERANCE.heading)
      joint = 'CONTINUOUS';
    else if (next)
      joint = next.startCurvature === endCurvature ? 'CONTSAMEGRADIENTSAMECURVATURE' : 'CONTSAMEGRADIENT';
    const radii = [startCurvature, endCurvature].map((curvature) => (curvature === 0 ? 0 : 1 / curvature));
    const heading = wrapAngle(start.heading);
    return {
      parameters: file.add(
        'IfcAlignmentHorizontalSegment',
        null,
        null,
        file.point(start.x, start.y),
        heading,
        ...radii,
        length,
        null,
        enumeration(PLAN_TYPES[kind]),
      ),
      geometry: curveSegment(file, joint, file.placement(start.x, start.y, heading), pieces[kind]()),
    };
  });
}

interface Grade {
  from: number;
  length: number;
  startGradient: number;
  endGradient: number;
  circular?: boolean;
}

function gradesOf({ profile, curves, gradients }: ProfileCurve): Grade[] {
  const grades = gradients.flatMap((gradient, index): Grade[] => {
    const ahead = curves[index + 1];
    const from = curves[index]?.to ?? profile[index]!.chainage;
    const length = (ahead?.from ?? profile[index + 1]!.chainage) - from;
    const even = { from, length, startGradient: gradient, endGradient: gradient };
    return ahead ? [even, { ...ahead, length: ahead.to - ahead.from }] : [even];
  });
  const last = gradients.at(-1)!;
  const end = { from: profile.at(-1)!.chainage, length: 0, startGradient: last, endGradient: last };
  return [...grades.filter(({ length }) => length >= SHORTEST), end];
}

/** Geometry is measured along the slope. A radius is negative on a crest. */
export function verticalSegments(file: StepFile, profile: Profile): Segment[] {
  const curve = new ProfileCurve(profile);
  const grades = gradesOf(curve);
  return grades.map(({ from, length, startGradient, endGradient, circular }, index) => {
    const level = curve.levelAt(from);
    const [startAngle, endAngle] = [Math.atan(startGradient), Math.atan(endGradient)];
    let type = 'CONSTANTGRADIENT';
    let radius: number | null = null;
    let piece: Piece;
    if (Math.abs(endGradient - startGradient) < 1e-9) {
      piece = straightPiece(file, length * Math.hypot(1, startGradient));
    } else if (circular) {
      [type, radius] = ['CIRCULARARC', length / (Math.sin(endAngle) - Math.sin(startAngle))];
      const centre = file.placement(-radius * Math.sin(startAngle), radius * Math.cos(startAngle), 0);
      const startOnCircle = Math.abs(radius) * (startAngle + (radius > 0 ? 1.5 : 0.5) * Math.PI);
      piece = [
        file.add('IfcCircle', centre, Math.abs(radius)),
        startOnCircle,
        Math.abs(radius) * (endAngle - startAngle),
      ];
    } else {
      [type, radius] = ['PARABOLICARC', length / (endGradient - startGradient)];
      const arcTo = (gradient: number): number =>
        (gradient * Math.hypot(1, gradient) + Math.asinh(gradient)) / 2;
      const parabola = file.add(
        'IfcPolynomialCurve',
        file.placement(0, 0, 0),
        [0, 1],
        [level, startGradient, 0.5 / radius],
        null,
      );
      piece = [parabola, 0, radius * (arcTo(endGradient) - arcTo(startGradient))];
    }
    const next = grades[index + 1];
    const joint = !next
      ? 'DISCONTINUOUS'
      : next.startGradient === endGradient
        ? 'CONTSAMEGRADIENT'
        : 'CONTINUOUS';
    return {
      parameters: file.add(
        'IfcAlignmentVerticalSegment',
        null,
        null,
        from,
        length,
        level,
        startGradient,
        endGradient,
        radius,
        enumeration(type),
      ),
      geometry: curveSegment(file, joint, file.placement(from, level, startAngle), piece),
    };
  });
}

/** The outer rail is raised, so the middle of the track rises by half the cant. */
export function cantSegments(file: StepFile, cant: readonly CantPoint[], railDistance: number): Segment[] {
  const ramps = cant.slice(1).flatMap((end, index): [CantPoint, CantPoint][] => {
    const start = cant[index]!;
    if (end.chainage - start.chainage < SHORTEST) return [];
    if (start.cant * end.cant >= 0) return [[start, end]];
    const level = {
      chainage: start.chainage + ((end.chainage - start.chainage) * start.cant) / (start.cant - end.cant),
      cant: 0,
    };
    return [
      [start, level],
      [level, end],
    ];
  });
  return [...ramps, [cant.at(-1)!, cant.at(-1)!] as const].map(([start, end], index) => {
    const length = end.chainage - start.chainage;
    const rise = (Math.abs(end.cant) - Math.abs(start.cant)) / 2;
    const rails = [-start.cant, -end.cant, start.cant, end.cant].map((lift) => Math.max(0, lift));
    const tilt = Math.asin(start.cant / railDistance);
    const slope = rise === 0 ? 0 : Math.atan(rise / length);
    const placement = file.add(
      'IfcAxis2Placement3D',
      file.point(start.chainage, Math.abs(start.cant) / 2, 0),
      file.direction(0, Math.sin(tilt), Math.cos(tilt)),
      file.direction(Math.cos(slope), Math.sin(slope), 0),
    );
    // The rise follows the parent's curvature, times the length squared.
    const piece: Piece =
      rise === 0
        ? straightPiece(file, length)
        : [
            file.add(
              'IfcClothoid',
              file.placement(0, 0, 0),
              Math.sign(rise) * Math.sqrt(length ** 3 / Math.abs(rise)),
            ),
            0,
            length,
          ];
    return {
      parameters: file.add(
        'IfcAlignmentCantSegment',
        null,
        null,
        start.chainage,
        length,
        ...rails,
        enumeration(rise === 0 ? 'CONSTANTCANT' : 'LINEARTRANSITION'),
      ),
      geometry: curveSegment(file, index === ramps.length ? 'DISCONTINUOUS' : 'CONTINUOUS', placement, piece),
    };
  });
}
