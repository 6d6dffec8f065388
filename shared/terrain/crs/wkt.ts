import { METRES_PER_HEIGHT_UNIT, type HeightUnit } from '../../base/length-units';
import { InputError } from '../../text/input-error';
import { say } from '../../text/message';
import { GEOGRAPHIC, identify, isSameEllipsoid, type Definition } from './definition';
import { epsgDatum, epsgVertical, findDatums, type Datum, type VerticalSystem } from './epsg';
import { ellipsoidText, projectionText, type ProjectionParameters } from './projection-methods';

interface WktNode {
  keyword: string;
  values: string[];
  children: WktNode[];
}

const MAX_DEPTH = 16;
const DEGREE = Math.PI / 180;

/** By the parameter's name, letters and digits only; the first match counts. */
const PARAMETERS: [RegExp, keyof ProjectionParameters, 'angle' | 'length' | 'ratio'][] = [
  [/pseudostandard/, 'secondParallel', 'angle'],
  [/^scalefactor/, 'scale', 'ratio'],
  [/standardparallel2|2ndstandard/, 'secondParallel', 'angle'],
  [/standardparallel/, 'firstParallel', 'angle'],
  [/^latitudeof/, 'latitude', 'angle'],
  [/^longitudeof|^centralmeridian/, 'longitude', 'angle'],
  [/^azimuth|^colatitude/, 'azimuth', 'angle'],
  [/rectified|^xyplanerotation/, 'gridAngle', 'angle'],
  [/easting/, 'falseEasting', 'length'],
  [/northing/, 'falseNorthing', 'length'],
];

function parse(text: string): WktNode {
  const root: WktNode = { keyword: '', values: [], children: [] };
  const open = [root];
  for (const [token, quoted, word, bracket] of text.matchAll(
    /"((?:[^"]|"")*)"|([\w.+-]+)\s*([[(])?|[\])]/g,
  )) {
    const node = open.at(-1);
    if (!node || open.length > MAX_DEPTH) break;
    if (bracket) {
      const child = { keyword: word!.toUpperCase(), values: [], children: [] };
      node.children.push(child);
      open.push(child);
    } else if (token === ']' || token === ')') open.pop();
    else node.values.push(quoted ?? word!);
  }
  if (open.length !== 1) throw new InputError(say('crs.wktBrackets'));
  return root;
}

const child = (node: WktNode | undefined, keyword: RegExp) =>
  node?.children.find((c) => keyword.test(c.keyword));

function descendant(node: WktNode, keyword: RegExp): WktNode | undefined {
  for (const each of node.children) {
    const found = keyword.test(each.keyword) ? each : descendant(each, keyword);
    if (found) return found;
  }
  return undefined;
}

const numberAt = (node: WktNode | undefined, index: number) => node && Number(node.values[index]);
const unitOf = (node: WktNode | undefined) =>
  numberAt(child(node, /UNIT$/) ?? child(child(node, /^AXIS$/), /UNIT$/), 1);

function epsgCodeOf(node: WktNode | undefined): number | undefined {
  const id = child(node, /^(AUTHORITY|ID)$/);
  return id?.values[0]?.toUpperCase() === 'EPSG' ? Number(id.values[1]) : undefined;
}

function readDatum(geographic: WktNode): Datum {
  const datum = child(geographic, /^(DATUM|ENSEMBLE|GEODETICDATUM)$/);
  const spheroid = child(datum, /^(SPHEROID|ELLIPSOID)$/);
  if (!datum || !spheroid) throw new InputError(say('crs.wktEllipsoid'));
  const meridian = child(geographic, /^PRIMEM/);
  const ellipsoid = ellipsoidText(
    numberAt(spheroid, 1)! * (unitOf(spheroid) ?? 1),
    numberAt(spheroid, 2)!,
    ((numberAt(meridian, 1) ?? 0) * (unitOf(meridian) ?? DEGREE)) / DEGREE,
  );
  const name = datum.values[0] ?? '';
  const known = [
    epsgDatum(epsgCodeOf(geographic) ?? 0),
    ...findDatums(/^(D_)?WGS.?(19)?84$/i.test(name) ? 6326 : name),
  ].find((each) => each && isSameEllipsoid(each.ellipsoid, ellipsoid));
  // Esri names a datum on another meridian after its twin on Greenwich, whose shift it shares.
  const twin = findDatums(name).find((each) =>
    isSameEllipsoid(each.ellipsoid, ellipsoid.replace(/ \+pm=.*/, '')),
  );
  return known ?? { ellipsoid, shift: twin?.shift };
}

function readProjection(projected: WktNode, geographic: WktNode): string | undefined {
  const conversion = child(projected, /^CONVERSION$/) ?? projected;
  const method = child(conversion, /^(PROJECTION|METHOD)$/)?.values[0] ?? '';
  const units = { angle: unitOf(geographic) ?? DEGREE, length: unitOf(projected) ?? 1, ratio: 1 };
  const parameters: ProjectionParameters = {};
  for (const node of conversion.children.filter(({ keyword }) => keyword === 'PARAMETER')) {
    const name = (node.values[0] ?? '').toLowerCase().replace(/[^a-z\d]/g, '');
    const [, key, kind] = PARAMETERS.find(([pattern]) => pattern.test(name)) ?? [];
    if (!key || !kind) continue;
    const factor = (unitOf(node) ?? units[kind]) / (kind === 'angle' ? DEGREE : 1);
    parameters[key] = numberAt(node, 1)! * (Math.abs(factor - 1) < 1e-9 ? 1 : factor);
  }
  if (/^krovak$/i.test(method)) {
    const facesNorth =
      parameters.gridAngle === 90 || /^east$/i.test(child(projected, /^AXIS$/)?.values[1] ?? '');
    return `${projectionText(method, parameters, units.length)!}${facesNorth ? '' : ' +axis=swu'}`;
  }
  const countsWest = projected.children.some(
    ({ keyword, values }) => keyword === 'AXIS' && /^west$/i.test(values[1] ?? ''),
  );
  if (countsWest && !/south.?ori/i.test(method)) throw new InputError(say('crs.westwards'));
  // Esri turns a grid to face south by a negative scale.
  if (parameters.scale !== undefined && parameters.scale < 0) {
    return projectionText(
      `${method} south orientated`,
      { ...parameters, scale: -parameters.scale },
      units.length,
    );
  }
  return projectionText(method, parameters, units.length);
}

/**
 * Reads WKT 1, Esri's dialect or WKT 2 as a definition, or else as the `crs` that it stands for. The parameters
 * outrank the EPSG code beside them, since people make a local system by editing a standard one.
 */
export function readWkt(text: string): Definition | string {
  const root = parse(text);
  const system = descendant(
    root,
    /^(PROJ(ECTED)?C(R)?S|GEO(G|D|GRAPHIC|DETIC)C(R)?S|LOCAL_CS|ENG(INEERING)?CRS)$/,
  );
  if (!system) throw new InputError(say('crs.wktHorizontal'));
  if (/^(LOCAL|ENG)/.test(system.keyword)) return 'local';
  if (/Mercator_Auxiliary_Sphere|Pseudo.Mercator|Web.Mercator|nadgrids=@null/i.test(text)) return 'EPSG:3857';

  const isProjected = system.keyword.startsWith('PROJ');
  const geographic = isProjected ? child(system, /GEO[GD]C/) : system;
  if (!geographic) throw new InputError(say('crs.wktDatum'));
  if (!isProjected && Math.abs((unitOf(system) ?? DEGREE) / DEGREE - 1) > 1e-6) {
    throw new InputError(say('crs.notDegrees'));
  }
  const projection = isProjected ? readProjection(system, geographic) : GEOGRAPHIC;
  if (!projection) {
    const code = epsgCodeOf(system);
    if (code) return `EPSG:${code}`;
    const method = descendant(system, /^(PROJECTION|METHOD)$/)?.values[0] ?? say('crs.unnamed');
    throw new InputError(say('crs.unsupportedProjection', { name: method }));
  }
  const definition = { name: system.values[0], projection, datum: readDatum(geographic) };
  const toWgs84 = readShift(root);
  if (toWgs84) return { ...definition, datum: { ...definition.datum, shift: { toWgs84 } } };
  const same = identify(definition);
  return same ? `EPSG:${same.code}` : definition;
}

function readShift(root: WktNode): string | undefined {
  const bound = descendant(root, /^ABRIDGEDTRANSFORMATION$/);
  if (!bound)
    return descendant(root, /^TOWGS84$/)
      ?.values.map(Number)
      .join();
  const values = bound.children
    .filter(({ keyword }) => keyword === 'PARAMETER')
    .map((node) => numberAt(node, 1)!);
  const turn = /coordinate frame/i.test(child(bound, /^METHOD$/)?.values[0] ?? '') ? -1 : 1;
  if (values.length !== 3 && values.length !== 7) return undefined;
  // WKT 2 gives the scale as a ratio, and PROJ text in parts per million.
  return values.map((value, at) => (at === 6 ? (value - 1) * 1e6 : at >= 3 ? turn * value : value)).join();
}

export function heightUnitOfSize(metres: number | undefined): HeightUnit | undefined {
  const units = Object.entries(METRES_PER_HEIGHT_UNIT) as [HeightUnit, number][];
  return units.find(([, size]) => Math.abs(size - (metres ?? 0)) < 1e-8)?.[0];
}

export function readWktVertical(text: string): VerticalSystem | undefined {
  const vertical = descendant(parse(text), /^VERT(_CS|CS|CRS|ICALCRS)$/);
  if (!vertical) return undefined;
  const name = vertical.values[0] ?? '';
  return (
    epsgVertical(epsgCodeOf(vertical) ?? 0) ?? { name, datum: 0, unit: heightUnitOfSize(unitOf(vertical)) }
  );
}
