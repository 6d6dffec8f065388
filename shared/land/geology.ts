import type { Point } from '../base/geometry';

export interface Material {
  name: string;
  /** Metres across for one metre up. */
  cutSlope: number;
  /** Per m³ dug, and per metre of single-track tunnel. */
  cut: number;
  tunnel: number;
  /** The m³ that one m³ of cut makes, and the share of that which is fit for fill. */
  bulking: number;
  reusable: number;
}

/** Where no geology is given, the ground is of this one material, with the section's slope and the general prices. */
export const UNCLASSIFIED = 'unclassified';

export interface Layer {
  /** Its place among the materials. */
  material: number;
  /** Depths under the ground, which every layer follows. The last layer has no bottom. */
  top: number;
  bottom: number;
}

/** From the ground down. */
export type Column = readonly Layer[];

export interface Geology {
  materials: Material[];
  /** The first holds outside all zones. */
  columns: Column[];
  /** A later zone lies over an earlier one. */
  zones: { name: string; rings: Point[][]; column: number }[];
}

/** The ground at one place. */
export interface Strata {
  column: Column;
  materials: readonly Material[];
}

export function strataOf({ columns, materials }: Geology, column: number): Strata {
  return { column: columns[column]!, materials };
}

export function layerIndexAt(column: Column, depth: number): number {
  let index = 0;
  while (depth >= column[index]!.bottom) index++;
  return index;
}

export function layerAt(column: Column, depth: number): Layer {
  return column[layerIndexAt(column, depth)]!;
}
