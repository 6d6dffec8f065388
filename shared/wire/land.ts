import type { Bounds, Point } from '../base/geometry';
import type { Message } from '../text/message';

/** The features of one shape in one layer of a GIS file, in project coordinates. */
export interface FeatureGroup {
  layer: string;
  shape: 'polygon' | 'line' | 'point';
  /** A polygon's parts are its open rings; a line has one part, and a point one part of one point. */
  features: { name: string; parts: Point[][]; attributes?: Record<string, string> }[];
}

export interface LandFile {
  groups: FeatureGroup[];
  /** False if its coordinates were taken as the project's. */
  hasSystem: boolean;
  /** How many features were left out for lying off the terrain. */
  outside: number;
  warnings: string[];
  saidWarnings: Message[];
}

/** A picture that the backend holds for the map. */
export interface HeldBackdrop {
  tiles: string;
  bounds: Bounds;
  cellSize: number;
  hasSystem: boolean;
}
