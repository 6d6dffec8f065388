import type { Bounds } from '../../base/geometry';
import type { HeightUnit } from '../../base/length-units';
import catalogue from './epsg.json';

/** A Helmert shift to WGS 84, as PROJ's `towgs84` lists it. */
export interface DatumShift {
  toWgs84: string;
  /** Metres, where it is published. */
  accuracy?: number;
}

export interface Datum {
  /** The EPSG code of its geographic system. */
  geographic?: number;
  /** PROJ text of the ellipsoid and prime meridian. */
  ellipsoid: string;
  shift?: DatumShift;
}

export interface EpsgSystem {
  code: number;
  name: string;
  /** With the shift that suits this system's area. */
  datum: Datum;
  /** PROJ text without the datum. */
  projection: string;
  /** The EPSG code of the projection alone. */
  conversion: number;
  /** Degrees. East exceeds 180 where the area crosses the antimeridian. */
  area?: Bounds;
  deprecated: boolean;
}

export interface VerticalSystem {
  name: string;
  datum: number;
  unit?: HeightUnit;
}

/** Each table is a list of rows, with `|` between the fields and a code first. */
function fieldsOf(table: string[], code: number): string[] | undefined {
  const prefix = `${code}|`;
  return table.find((row) => row.startsWith(prefix))?.split('|');
}

function shiftAt(index = '0'): DatumShift | undefined {
  const [toWgs84, accuracy] = catalogue.shifts[Number(index)]!.split('~');
  return toWgs84 ? { toWgs84, accuracy: Number(accuracy) } : undefined;
}

function toDatum([geographic, , ellipsoid, shift]: string[]): Datum {
  return { geographic: Number(geographic), ellipsoid: ellipsoid!, shift: shiftAt(shift) };
}

function toSystem(fields: string[], datum = epsgDatum(Number(fields[2]))!): EpsgSystem {
  const [code, name, , shift, projection, conversion, area, deprecated] = fields;
  const [west = 0, south = 0, east = 0, north = 0] = area!.split(',').map(Number);
  return {
    code: Number(code),
    name: name!,
    datum: { ...datum, shift: shiftAt(shift) },
    projection: projection!,
    conversion: Number(conversion),
    area: area ? { west, south, east, north } : undefined,
    deprecated: Boolean(deprecated),
  };
}

export function epsgDatum(geographicCode: number): Datum | undefined {
  const fields = fieldsOf(catalogue.datums, geographicCode);
  return fields && toDatum(fields);
}

const plainName = (name: string) => name.toLowerCase().replace(/^d_|[^a-z\d+]|ensemble/g, '');

/** The datums of this EPSG datum code, or of this name in EPSG's or Esri's spelling. */
export function findDatums(codeOrName: number | string): Datum[] {
  const wanted = plainName(String(codeOrName));
  return catalogue.datums
    .map((row) => row.split('|'))
    .filter(([, code, , , names]) => code === wanted || names!.split(';').map(plainName).includes(wanted))
    .sort((a, b) => a[5]!.length - b[5]!.length)
    .map(toDatum);
}

/** A geographic or projected system, or the horizontal part of a compound one. */
export function epsgSystem(code: number): EpsgSystem | undefined {
  const fields = fieldsOf(catalogue.systems, Number(fieldsOf(catalogue.compounds, code)?.[1] ?? code));
  return fields && toSystem(fields);
}

let systems: EpsgSystem[] | undefined;

/** The systems in use first, then the deprecated ones. */
export function allEpsgSystems(): readonly EpsgSystem[] {
  if (systems) return systems;
  const datums = new Map(catalogue.datums.map((row) => [parseInt(row), toDatum(row.split('|'))]));
  systems = catalogue.systems
    .map((row) => row.split('|'))
    .map((fields) => toSystem(fields, datums.get(Number(fields[2]))))
    .sort((a, b) => Number(a.deprecated) - Number(b.deprecated));
  return systems;
}

/** A vertical system, or the vertical part of a compound one. */
export function epsgVertical(code: number): VerticalSystem | undefined {
  const fields = fieldsOf(catalogue.verticals, Number(fieldsOf(catalogue.compounds, code)?.[2] ?? code));
  if (!fields) return undefined;
  const [, name, datum, unit] = fields;
  return { name: name!, datum: Number(datum), unit: unit ? (unit as HeightUnit) : undefined };
}

export function epsgEllipsoid(code: number): string | undefined {
  return fieldsOf(catalogue.ellipsoids, code)?.[1];
}
