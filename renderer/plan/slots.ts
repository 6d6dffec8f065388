import type { MapGeoJSONFeature, Map as MapLibre } from 'maplibre-gl';
import type { Component } from 'vue';
import type { Point } from '../../shared/base/geometry';
import type { StudiedLine } from '../lines/studied-line';
import type { Drawing, DrawingStyle } from '../map/drawing';
import type { Tool } from '../map/map-store';
import type { Projection } from '../terrain/projection';

export interface MapOverlayProps {
  view: MapLibre;
  projection: Projection;
}

/** A tool that takes a click or a shape, in project coordinates. */
export type MapTool = { name: Tool } & (
  | { takes: 'point'; finish(point: Point): void }
  | { takes: 'polygon' | 'linestring'; finish(points: Point[]): void }
);

/** Markers, handles and cards over the map. Each is given `MapOverlayProps`. */
export const mapOverlays: Component[] = [];

export const mapTools: MapTool[] = [];
export const mapToolOf = (tool: Tool): MapTool | undefined => mapTools.find(({ name }) => name === tool);

/** Drawn just under the selected line, while that is visible. */
export const lineUnderlays: ((
  line: StudiedLine,
  style: Pick<DrawingStyle, 'projection' | 'palette'>,
) => Drawing)[] = [];

/** Drawn over the lines. `line` is the one being studied, while it is visible and not dragged. */
export const mapMarks: ((
  line: StudiedLine | undefined,
  style: Pick<DrawingStyle, 'projection' | 'palette'>,
) => Drawing)[] = [];

export interface MapHit {
  name: string;
  /** It is picked only if the click has hit nothing else, above or below it. */
  isBackground?: boolean;
  pick(): void;
}

/** Each names a feature of its own that a click at `point` has hit, and can pick it. */
export const mapPickers: ((
  feature: MapGeoJSONFeature,
  point: Point,
  projection: Projection,
) => MapHit | undefined)[] = [];
