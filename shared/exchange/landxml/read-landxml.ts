import type { Alignment, CantPoint } from '../../alignment/alignment';
import { circularCurveLength, type Profile, type ProfileVertex } from '../../alignment/profile';
import { FOOT, US_SURVEY_FOOT } from '../../base/length-units';
import { parseXml, type XmlNode } from '../../gis/xml-node';
import { formatChainage } from '../../text/chainage-text';
import { InputError } from '../../text/input-error';
import { distinct, say } from '../../text/message';
import { type Notes, withNotes } from '../../text/said';
import { isGeometry, readPlan, type ReadContext } from './read-plan';

export const LANDXML_NAME = /\.(land)?xml$/i;

/** Its notes say what the user should know of how it was read. */
export interface ImportedLine extends Notes {
  name: string;
  /** In metres. Its profile is empty if the file has none. */
  alignment: Alignment;
  /** If the file names its system, and is in metres. */
  epsg?: number;
  /** Of all the alignments in the file. */
  names: string[];
}

const METRES: Partial<Record<string, number>> = {
  ...{ millimeter: 0.001, centimeter: 0.01, meter: 1, kilometer: 1000 },
  ...{ inch: 0.0254, foot: FOOT, feet: FOOT, USSurveyFoot: US_SURVEY_FOOT, mile: 1609.344 },
};

function contextOf(root: XmlNode): ReadContext & { imperial: boolean } {
  const units = root.child('Units')?.children[0];
  const { linearUnit = 'meter', elevationUnit = linearUnit } = units?.attributes ?? {};
  const metresIn = (unit: string): number => {
    const metres = METRES[unit];
    if (!metres) throw new InputError(say('landxml.unit', { unit }));
    return metres;
  };
  const metres = metresIn(linearUnit);
  const imperial = units?.name === 'Imperial';
  return {
    metres,
    // The schema's default for heights is metres even in an imperial file, and some programs write it out unmeant.
    heightMetres: imperial ? metres : metresIn(elevationUnit),
    imperial,
    points: new Map(root.all('CgPoint').map((point) => [point.attributes.name ?? '', point])),
    notes: metres === 1 ? [] : [say('landxml.converted', { unit: linearUnit })],
  };
}

function readProfile(layout: XmlNode, origin: number, { metres, heightMetres }: ReadContext): Profile {
  const vertices: (ProfileVertex & { radius: number })[] = [];
  for (const node of layout.children.filter(isGeometry)) {
    const [station = NaN, level = NaN] = node.numbers();
    const chainage = station * metres - origin;
    const curveLength = node.name === 'PVI' ? 0 : Math.abs(node.number('length')) * metres;
    const radius = node.name === 'CircCurve' ? Math.abs(node.number('radius')) * metres : NaN;
    if (!Number.isFinite(chainage + level + (radius || curveLength)) && node.name !== 'UnsymParaCurve') {
      throw new InputError(
        say('landxml.vertexLacksNumber', { element: node.name, text: node.text.trim().slice(0, 40) }),
      );
    }
    const where = say('landxml.element', { element: node.name, at: formatChainage(chainage) });
    if (!['PVI', 'ParaCurve', 'CircCurve'].includes(node.name)) {
      throw new InputError(say('landxml.asymmetrical', { element: where }));
    }
    const vertex = { chainage, level: level * heightMetres, curveLength, radius };
    const before = vertices.at(-1);
    if (before?.chainage === chainage && before.level === vertex.level && curveLength === 0) continue;
    if (before && chainage <= before.chainage)
      throw new InputError(say('landxml.outOfOrder', { element: where }));
    vertices.push(vertex);
  }
  if (vertices.length < 2) return [];
  return vertices.map(({ radius, ...vertex }, index) => {
    const [before, after] = [vertices[index - 1], vertices[index + 1]];
    if (!before || !after) return { ...vertex, curveLength: 0 };
    if (!radius) return vertex;
    const gradientTo = (other: ProfileVertex): number =>
      (other.level - vertex.level) / (other.chainage - vertex.chainage);
    return {
      ...vertex,
      circular: true,
      curveLength: circularCurveLength(radius, gradientTo(before), gradientTo(after)),
    };
  });
}

function readCant(
  layout: XmlNode,
  origin: number,
  context: ReadContext & { imperial: boolean },
): CantPoint[] {
  const stations = layout.all('CantStation');
  // The schema says millimetres or inches; Inframodel writes metres.
  const inMetres = stations.every((station) => Math.abs(station.number('appliedCant')) < 0.5);
  const unit = context.imperial ? METRES.inch! : inMetres ? 1 : 0.001;
  const points = stations.map((station) => {
    const { curvature, adverse } = station.attributes;
    const side = (curvature === 'cw' ? -1 : 1) * (adverse === 'true' || adverse === '1' ? -1 : 1);
    return {
      chainage: station.number('station') * context.metres - origin,
      cant: side * Math.abs(station.number('appliedCant')) * unit || 0,
    };
  });
  if (points.some(({ chainage }) => !Number.isFinite(chainage))) {
    throw new InputError(say('landxml.cantStation'));
  }
  return points.sort((a, b) => a.chainage - b.chainage);
}

function readLine(root: XmlNode, wanted?: string): ImportedLine {
  const nodes = root.all('Alignment');
  if (root.name !== 'LandXML' || nodes.length === 0) {
    throw new InputError(say('landxml.noAlignment'));
  }
  const names = nodes.map(({ attributes }, index) => attributes.name?.trim() || `Alignment ${index + 1}`);
  const index = wanted === undefined ? 0 : names.indexOf(wanted.trim());
  const node = nodes[index];
  if (!node) throw new InputError(say('landxml.noSuchAlignment', { name: wanted ?? '', names }));
  const context = contextOf(root);
  if (wanted === undefined && nodes.length > 1) {
    context.notes.push(say('landxml.firstAlignment', { count: nodes.length, names }));
  }
  const origin = (node.number('staStart') || 0) * context.metres;
  const plan = readPlan(node.child('CoordGeom') ?? node, context);
  const profiles = node.all('ProfAlign');
  if (profiles.length > 1) context.notes.push(say('landxml.firstProfile', { count: profiles.length }));
  const alignment: Alignment = {
    plan,
    profile: profiles[0] ? readProfile(profiles[0], origin, context) : [],
  };
  const cantLayout = node.child('Cant');
  const cant = cantLayout ? readCant(cantLayout, origin, context) : [];
  if (cant.length > 0) alignment.cant = cant;
  const equations = node
    .all('StaEquation')
    .map((equation) => ({
      chainage: equation.number('staInternal') * context.metres - origin,
      ahead: equation.number('staAhead') * context.metres,
    }))
    .sort((a, b) => a.chainage - b.chainage);
  if (equations.some(({ chainage, ahead }) => !Number.isFinite(chainage + ahead))) {
    throw new InputError(say('landxml.equation'));
  }
  if (origin !== 0 || equations.length > 0) alignment.stationing = { start: origin, equations };
  const epsg = context.metres === 1 ? root.child('CoordinateSystem')?.number('epsgCode') : undefined;
  return {
    name: names[index]!,
    alignment,
    ...(epsg ? { epsg } : {}),
    names,
    ...withNotes(distinct(context.notes)),
  };
}

/** Reads one alignment of a LandXML file: the one named, or the first. What is not supported is named, never dropped. */
export function readLandXml(text: string, fileName: string, wanted?: string): ImportedLine {
  try {
    return readLine(parseXml(text), wanted);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(say('file.cannot.read', { file: fileName, cause: error.said }))
      : error;
  }
}
