import { FULL_TURN } from '../base/geometry';
import { alongArc, withinBulge } from './arcs';
import { isSamePlace, lineOf, nestRings, polygonOf, type Position, type Shape } from './feature';

export type Group = [code: number, value: string];

export interface Entity {
  type: string;
  groups: Group[];
  /** A polyline's vertices. */
  parts: Entity[];
}

interface Vertex {
  position: Position;
  bulge: number;
}

const DEGREE = Math.PI / 180;
const [IS_CLOSED, IS_3D, IS_MESH] = [1, 8, 16 | 64];
const IS_SPLINE_FRAME = 16;
const CHORDS_PER_SPLINE_SPAN = 16;

export const textOf = ({ groups }: Pick<Entity, 'groups'>, code: number) =>
  groups.find(([each]) => each === code)?.[1];
export const numberOf = (entity: Pick<Entity, 'groups'>, code: number, fallback = 0) =>
  Number(textOf(entity, code) ?? fallback);
const numbersOf = (groups: Group[], code: number) =>
  groups.flatMap(([each, value]) => (each === code ? [Number(value)] : []));

export function positionOf(entity: Pick<Entity, 'groups'>, code = 10): Position {
  return [numberOf(entity, code), numberOf(entity, code + 10), numberOf(entity, code + 20)];
}

/** Cuts a run of groups before each one with this code, and drops what comes before the first. */
function runsFrom(groups: Group[], code: number): { groups: Group[] }[] {
  const runs: { groups: Group[] }[] = [];
  for (const group of groups) {
    if (group[0] === code) runs.push({ groups: [] });
    runs.at(-1)?.groups.push(group);
  }
  return runs;
}

const vertexOf = (run: Pick<Entity, 'groups'>): Vertex => ({
  position: positionOf(run),
  bulge: numberOf(run, 42),
});

function pathOf(vertices: Vertex[], isClosed: boolean): Position[] {
  return vertices.flatMap(({ position, bulge }, index) => {
    const next = vertices[index + 1] ?? (isClosed ? vertices[0] : undefined);
    return next ? [position, ...withinBulge(position, next.position, bulge)] : [position];
  });
}

/** Draughtsmen often close an outline by snapping to its start, and not by the flag. */
function outlineOrLine(points: Position[], isClosed: boolean): Shape[] {
  const polygon =
    isClosed || (points.length > 3 && isSamePlace(points[0]!, points.at(-1)!)) ? polygonOf([points]) : [];
  return polygon.length ? polygon : lineOf(points);
}

function ellipsePoints(
  [x, y, z]: Position,
  [ax, ay]: Position,
  ratio: number,
  start: number,
  end: number,
): Position[] {
  const sweep = (((end - start) % FULL_TURN) + FULL_TURN) % FULL_TURN;
  const isWhole = sweep < 1e-9 || sweep > FULL_TURN - 1e-9;
  const points = alongArc(start, isWhole ? FULL_TURN : sweep, (angle) => {
    const [along, across] = [Math.cos(angle), ratio * Math.sin(angle)];
    return [x + along * ax - across * ay, y + along * ay + across * ax, z];
  });
  return isWhole ? [...points.slice(0, -1), points[0]!] : points;
}

/** By de Boor's algorithm. A spline with only the points that it was fitted to is drawn through them. */
function splinePoints(groups: Group[], degree: number, weightCode: number): Position[] {
  const controls = runsFrom(groups, 10).map((run) => positionOf(run));
  const [knots, weights] = [numbersOf(groups, 40), numbersOf(groups, weightCode)];
  if (!(degree >= 1 && degree <= 25) || knots.length !== controls.length + degree + 1) {
    return runsFrom(groups, 11).map((run) => positionOf(run, 11));
  }
  const pointAt = (span: number, t: number): Position => {
    const nodes = controls
      .slice(span - degree, span + 1)
      .map(([x, y, z = 0], index) =>
        [x, y, z, 1].map((value) => value * (weights[span - degree + index] ?? 1)),
      );
    for (let level = 1; level <= degree; level++) {
      for (let node = degree; node >= level; node--) {
        const from = knots[span - degree + node]!;
        const share = (t - from) / (knots[span + 1 + node - level]! - from);
        nodes[node] = nodes[node]!.map(
          (value, axis) => share * value + (1 - share) * nodes[node - 1]![axis]!,
        );
      }
    }
    const [x = NaN, y = NaN, z = NaN, weight = NaN] = nodes[degree]!;
    return [x / weight, y / weight, z / weight];
  };
  const spans = controls
    .map((_, span) => span)
    .filter((span) => span >= degree && knots[span + 1]! > knots[span]!);
  return spans.flatMap((span, index) =>
    Array.from({ length: CHORDS_PER_SPLINE_SPAN + 1 }, (_, step) =>
      pointAt(span, knots[span]! + ((knots[span + 1]! - knots[span]!) * step) / CHORDS_PER_SPLINE_SPAN),
    ).slice(Math.min(index, 1)),
  );
}

function hatchEdgePoints(edge: { groups: Group[] }): Position[] {
  const kind = numberOf(edge, 72);
  if (kind === 1) return [positionOf(edge), positionOf(edge, 11)];
  if (kind === 4) return splinePoints(edge.groups, numberOf(edge, 94), 42);
  // A clockwise edge measures its angles clockwise too.
  const side = numberOf(edge, 73, 1) ? 1 : -1;
  const [axis, ratio]: [Position, number] =
    kind === 2 ? [[numberOf(edge, 40), 0], 1] : [positionOf(edge, 11), numberOf(edge, 40)];
  const parameter = (code: number) =>
    Math.atan2(Math.sin(numberOf(edge, code) * DEGREE) / ratio, Math.cos(numberOf(edge, code) * DEGREE));
  return ellipsePoints(positionOf(edge), axis, side * ratio, parameter(50), parameter(51));
}

function hatchShapes({ groups }: Entity): Shape[] {
  const patternStart = groups.findIndex(([code]) => code === 75);
  const boundaries = runsFrom(patternStart < 0 ? groups : groups.slice(0, patternStart), 92);
  const isPolyline = (boundary: { groups: Group[] }) => numberOf(boundary, 92) & 2;
  return nestRings(
    boundaries.map((boundary) =>
      isPolyline(boundary)
        ? pathOf(runsFrom(boundary.groups, 10).map(vertexOf), true)
        : runsFrom(boundary.groups, 72).flatMap(hatchEdgePoints),
    ),
  );
}

/** Whether the entity's coordinates are in a plane of its own that is seen from below, as after MIRROR. */
export function isMirrored(entity: Entity): boolean {
  const isPlanar =
    ['LWPOLYLINE', 'CIRCLE', 'ARC', 'HATCH', 'INSERT'].includes(entity.type) ||
    (entity.type === 'POLYLINE' && !(numberOf(entity, 70) & IS_3D));
  return isPlanar && numberOf(entity, 230, 1) < 0;
}

/** Gives nothing for a kind of entity that is neither a point, a line nor an area. */
export function shapesOfEntity(entity: Entity): Shape[] | undefined {
  const flags = numberOf(entity, 70);
  const polyline = (vertices: Vertex[], elevation: number) => {
    for (const { position } of vertices) position[2] = elevation + position[2]!;
    return outlineOrLine(pathOf(vertices, Boolean(flags & IS_CLOSED)), Boolean(flags & IS_CLOSED));
  };
  switch (entity.type) {
    case 'POINT':
      return [{ kind: 'point', point: positionOf(entity) }];
    case 'LINE':
      return lineOf([positionOf(entity), positionOf(entity, 11)]);
    case 'LWPOLYLINE':
      return polyline(runsFrom(entity.groups, 10).map(vertexOf), numberOf(entity, 38));
    case 'POLYLINE':
      if (flags & IS_MESH) return undefined;
      return polyline(
        entity.parts.filter((part) => !(numberOf(part, 70) & IS_SPLINE_FRAME)).map(vertexOf),
        0,
      );
    case 'CIRCLE':
    case 'ARC':
      return outlineOrLine(
        ellipsePoints(
          positionOf(entity),
          [numberOf(entity, 40), 0],
          1,
          numberOf(entity, 50) * DEGREE,
          numberOf(entity, 51) * DEGREE,
        ),
        false,
      );
    case 'ELLIPSE': {
      const ratio = numberOf(entity, 40) * Math.sign(numberOf(entity, 230, 1));
      return outlineOrLine(
        ellipsePoints(
          positionOf(entity),
          positionOf(entity, 11),
          ratio,
          numberOf(entity, 41),
          numberOf(entity, 42),
        ),
        false,
      );
    }
    case 'SPLINE':
      return outlineOrLine(splinePoints(entity.groups, numberOf(entity, 71), 41), Boolean(flags & IS_CLOSED));
    case 'HATCH':
      return hatchShapes(entity);
    default:
      return undefined;
  }
}
