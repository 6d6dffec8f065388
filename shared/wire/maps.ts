import type { Bounds } from '../base/geometry';
import type { MapClass } from '../land/map/map-features';
import type { Message } from '../text/message';

export const SHAPE_OF_CLASS: Record<MapClass, 'polygon' | 'line' | 'point'> = {
  building: 'polygon',
  settlement: 'polygon',
  forest: 'polygon',
  protected: 'polygon',
  lake: 'polygon',
  river: 'line',
  motorway: 'line',
  mainRoad: 'line',
  street: 'line',
  track: 'line',
  railway: 'line',
  place: 'point',
};

/** What reading a map or a cost raster has shown. */
export interface FileFindings {
  /** False if its coordinates were taken as the project's. */
  hasSystem: boolean;
  notes: Message[];
}

export interface ReadMapFile extends FileFindings {
  /** Of its features on the terrain. */
  count: number;
}

/** Maps that the backend holds as one. Their features never leave it, but as tiles. */
export interface HeldMaps {
  /** The route of vector tiles with a layer for each class, and `AREA_NAMES`. */
  tiles: string;
  counts: Partial<Record<MapClass, number>>;
  credits: string[];
  /** Of its features. */
  bounds: Bounds;
}

/** The layer of points at which lakes and reserves are named. */
export const AREA_NAMES = 'areaNames';

/** What each feature of a map's tile says. */
export interface DrawnFeature {
  key: string;
  class: MapClass;
  name: string;
  detail: string;
  /** In m², or in metres for a line: of all of it on the terrain. */
  size: number;
}

export interface HeldRaster extends FileFindings {
  /** The routes of tiles with a byte a cell for the size of its value, and with the colour of its class. */
  valueTiles: string;
  classTiles: string;
  bounds: Bounds;
  cellSize: number;
  range: { min: number; max: number };
  /** Each value with its share of the cells, if they are all whole and few. */
  classes?: { value: number; share: number }[];
}

/** A raster's classes take these in turn. */
// prettier-ignore
const CLASS_COLOURS = [
  '#4e9f50', '#e8c547', '#d1603d', '#4f8fc0', '#9a6fb0', '#a3c46c', '#e58fa5', '#4bb3a7', '#a5795a', '#f0a04b', '#7f8ca3', '#c2b8e8',
];

export const colourOfClass = (place: number): string => CLASS_COLOURS[place % CLASS_COLOURS.length]!;
