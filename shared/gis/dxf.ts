import { FOOT, US_SURVEY_FOOT } from '../base/length-units';
import { InputError } from '../text/input-error';
import { type Param, say } from '../text/message';
import { isMirrored, numberOf, positionOf, shapesOfEntity, textOf, type Entity } from './dxf-shapes';
import {
  damagedFeatures,
  mapPositions,
  toFeatures,
  type Feature,
  type FeatureSet,
  type Position,
} from './feature';

/** By `$INSUNITS`. Millimetres and inches are the templates' defaults, left in most maps drawn in metres, so they are not believed. */
const METRES_PER_UNIT: Record<number, number> = { 2: FOOT, 6: 1, 21: US_SURVEY_FOOT };
const MAX_BLOCK_DEPTH = 16;
/** Blocks within blocks multiply, so a small file could otherwise fill the memory. */
const MAX_ENTITIES = 2_000_000;
const ANNOTATIONS = /^(M?TEXT|ATTDEF|ATTRIB|DIMENSION|M?(ULTI)?LEADER|VIEWPORT|SEQEND|ENDBLK)$/;

function readEntities(label: Param, text: string): Entity[] {
  const lines = text.trimStart().split(/\r\n?|\n/);
  const entities: Entity[] = [];
  let current: Entity | undefined;
  for (let at = 0; at + 1 < lines.length; at += 2) {
    const [code, value] = [Number(lines[at]!.trim() || NaN), lines[at + 1]!.trim()];
    if (!Number.isInteger(code)) throw damagedFeatures(label, say('damage.groupCode', { line: at + 1 }));
    if (code !== 0) current?.groups.push([code, value]);
    else if (value === 'EOF') return entities;
    else
      (value === 'VERTEX' ? entities.at(-1)?.parts : entities)?.push(
        (current = { type: value, groups: [], parts: [] }),
      );
  }
  throw damagedFeatures(label, say('damage.cutOff'));
}

/** Where an INSERT puts the points of its block. */
function placing(insert: Entity, [baseX, baseY, baseZ = 0]: Position): (position: Position) => Position {
  const [x, y, z = 0] = positionOf(insert);
  const angle = (numberOf(insert, 50) * Math.PI) / 180;
  const [scaleX, scaleY, scaleZ] = [
    numberOf(insert, 41, 1),
    numberOf(insert, 42, 1),
    numberOf(insert, 43, 1),
  ];
  return ([px, py, pz = 0]) => {
    const [dx, dy] = [(px - baseX) * scaleX, (py - baseY) * scaleY];
    return [
      x + dx * Math.cos(angle) - dy * Math.sin(angle),
      y + dx * Math.sin(angle) + dy * Math.cos(angle),
      z + (pz - baseZ) * scaleZ,
    ];
  };
}

/** Model space of a text DXF, with blocks exploded. Closed outlines and hatches are polygons, named after their layer. */
export function readDxf(label: Param, text: string): FeatureSet {
  if (text.startsWith('AutoCAD Binary DXF')) throw new InputError(say('vector.binaryDxf', { file: label }));
  const blocks = new Map<string | undefined, { base: Position; entities: Entity[] }>();
  const modelSpace: Entity[] = [];
  let target: Entity[] | undefined;
  let unit = 0;
  for (const entity of readEntities(label, text)) {
    if (entity.type === 'SECTION' || entity.type === 'ENDSEC') {
      target = textOf(entity, 2) === 'ENTITIES' ? modelSpace : undefined;
      const variable = entity.groups.findIndex(([, name]) => name === '$INSUNITS');
      if (variable >= 0) unit = Number(entity.groups[variable + 1]?.[1]);
    } else if (entity.type === 'BLOCK') {
      blocks.set(textOf(entity, 2), { base: positionOf(entity), entities: (target = []) });
    } else if (!numberOf(entity, 67)) target?.push(entity);
  }

  const skipped = new Set<string>();
  let visited = 0;
  const featuresOf = (entity: Entity, outerLayer: string, depth: number): Feature[] => {
    if (depth > MAX_BLOCK_DEPTH || ++visited > MAX_ENTITIES) {
      throw new InputError(say('vector.tooManyEntities', { file: label }));
    }
    const ownLayer = (textOf(entity, 8) ?? '0').replace(/\\U\+([\da-f]{4})/gi, (_, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    );
    const layer = ownLayer === '0' ? outerLayer : ownLayer;
    const block = entity.type === 'INSERT' ? blocks.get(textOf(entity, 2)) : undefined;
    const shapes = shapesOfEntity(entity);
    if (!block && !shapes && !ANNOTATIONS.test(entity.type)) skipped.add(entity.type.slice(0, 30));
    const features = block
      ? block.entities
          .flatMap((inner) => featuresOf(inner, layer, depth + 1))
          .map((feature) => mapPositions(feature, placing(entity, block.base)))
      : toFeatures(shapes ?? [], layer, { name: layer, entity: entity.type });
    return isMirrored(entity)
      ? features.map((feature) => mapPositions(feature, ([x, y, z = 0]) => [-x, y, -z]))
      : features;
  };
  const features = modelSpace.flatMap((entity) => featuresOf(entity, '0', 0));
  return { features, metresPerUnit: METRES_PER_UNIT[unit], skipped: [...skipped] };
}
