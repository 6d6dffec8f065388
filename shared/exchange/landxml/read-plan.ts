import { endOf, type Plan, type PlanElement } from '../../alignment/plan';
import { distance, FULL_TURN, headingBetween, type Point } from '../../base/geometry';
import type { XmlNode } from '../../gis/xml-node';
import { TOLERANCE } from '../../rules/rules';
import { formatChainage } from '../../text/chainage-text';
import { InputError } from '../../text/input-error';
import { type Message, type Param, say } from '../../text/message';
import { piecesOf } from './transitions';

export interface ReadContext {
  /** Metres in the file's unit of length, and of height. */
  metres: number;
  heightMetres: number;
  /** The file's named points. */
  points: Map<string, XmlNode>;
  notes: Message[];
}

const NOT_GEOMETRY = new Set(['Feature', 'IM_coding']);
const SHORTEST = 1e-6;
const LONGEST = 1e7;
/** A smaller miss is the file's rounding. */
const END_TOLERANCE = 1e-4;

function pointOf(node: XmlNode | undefined, { points, metres }: ReadContext): Point {
  const source = node?.text.trim() ? node : points.get(node?.attributes.pntRef ?? '');
  const [north = NaN, east = NaN] = source?.numbers() ?? [];
  return { x: east * metres, y: north * metres };
}

function elementOf(node: XmlNode, context: ReadContext, before?: PlanElement): PlanElement | undefined {
  const point = (name: string): Point => pointOf(node.child(name), context);
  const metres = (attribute: string): number => Math.abs(node.number(attribute)) * context.metres;
  const [start, end] = [point('Start'), point('End')];
  const side = node.attributes.rot === 'ccw' ? 1 : node.attributes.rot === 'cw' ? -1 : NaN;
  const shaped = (
    heading: number,
    length: number,
    startCurvature: number,
    endCurvature = startCurvature,
  ) => ({
    start: { ...start, heading },
    length,
    startCurvature,
    endCurvature,
  });
  switch (node.name) {
    case 'Line':
      return shaped(headingBetween(start, end), distance(start, end), 0);
    case 'Curve': {
      const centre = point('Center');
      const radius = metres('radius') || distance(centre, start);
      const turn = side * (headingBetween(centre, end) - headingBetween(centre, start));
      const swept = radius * ((turn + FULL_TURN) % FULL_TURN);
      // A curve defined by its chord states its length along the chords.
      const length =
        node.attributes.crvType === 'chord' || Number.isNaN(metres('length')) ? swept : metres('length');
      return shaped(headingBetween(centre, start) + (side * Math.PI) / 2, length, side / radius);
    }
    case 'Spiral': {
      // Some programs write 0 for a straight end.
      const curvature = (name: string): number =>
        metres(name) === 0 || metres(name) === Infinity ? 0 : side / metres(name);
      const heading =
        !node.child('PI') && before ? endOf(before).heading : headingBetween(start, point('PI'));
      return shaped(heading, metres('length'), curvature('radiusStart'), curvature('radiusEnd'));
    }
    default:
      return undefined;
  }
}

/** Directions come from the points, never from `dir`, which programs measure in three ways. */
export function readPlan(geometry: XmlNode, context: ReadContext): Plan {
  const plan: PlanElement[] = [];
  let chainage = 0;
  let worst: { miss: number; where: Param } = { miss: 0, where: '' };
  for (const node of geometry.children.filter(isGeometry)) {
    const where = say('landxml.element', { element: node.name, at: formatChainage(chainage) });
    const element = elementOf(node, context, plan.at(-1));
    if (!element) throw new InputError(say('landxml.unsupported', { element: where }));
    if (element.length <= SHORTEST) continue;
    const statedEnd = pointOf(node.child('End'), context);
    const { start, length, startCurvature, endCurvature } = element;
    if (
      !Number.isFinite(
        start.x +
          start.y +
          start.heading +
          length +
          startCurvature +
          endCurvature +
          statedEnd.x +
          statedEnd.y,
      )
    ) {
      throw new InputError(say('landxml.incomplete', { element: where }));
    }
    if (chainage + length > LONGEST || Math.max(Math.abs(startCurvature), Math.abs(endCurvature)) > 1) {
      throw new InputError(say('landxml.impossible', { element: where }));
    }
    const type = (node.name === 'Spiral' ? node.attributes.spiType : undefined) ?? 'clothoid';
    const pieces = type === 'clothoid' ? [element] : piecesOf(element, type);
    if (!pieces) {
      throw new InputError(say('landxml.spiralType', { element: where, type }));
    }
    if (pieces.length > 1) context.notes.push(say('landxml.spiralPieces', { type }));
    const miss = distance(endOf(pieces.at(-1)!), statedEnd);
    if (miss > END_TOLERANCE) pieces.at(-1)!.statedEnd = statedEnd;
    if (miss > worst.miss) worst = { miss, where };
    plan.push(...pieces);
    chainage += length;
  }
  if (plan.length === 0) throw new InputError(say('landxml.noPlan'));
  if (worst.miss > TOLERANCE.length) {
    context.notes.push(
      say('landxml.missesEnd', { element: worst.where, miss: Number(worst.miss.toFixed(3)) }),
    );
  }
  return plan;
}

export function isGeometry({ name }: XmlNode): boolean {
  return !NOT_GEOMETRY.has(name);
}
