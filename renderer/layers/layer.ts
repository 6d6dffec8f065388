import type { Component } from 'vue';
import type { Bounds, Point } from '../../shared/base/geometry';
import type { LayerStyle } from '../../shared/document/view';
import type { PricedClass } from '../../shared/land/map/land-map';
import type { DrawnFeature } from '../../shared/wire/maps';
import type { DrawingStyle, Drawing } from '../map/drawing';
import type { Ramp } from '../map/tiles/ramps';

export type LandList = 'zones' | 'crossings' | 'stations' | 'vias';

/** A ramp of colours, or tints or strokes of the layer's own. A flagged stroke has the dashes of a warning. */
export type Legend =
  | { ramp: Ramp; low: string; high: string }
  | { title: string; steps: { text: string; opacity: number }[] }
  | { strokes: { text: string; width: number; isFlagged?: boolean }[] };

/** A row of the Layers panel, as its kind makes it. */
export interface LayerSource extends LayerStyle {
  key: string;
  name: string;
  icon: Component;
  legend?: Legend;
  /** Made from inputs that have changed since. */
  isStale?: boolean;
  /** What else is amiss with it. */
  badge?: string;
  /** Of features that are too many to list. */
  count?: number;
  /** Makes it a group of these, topmost first. They keep their order, and are hidden with it. */
  parts?: LayerSource[];
  /** The features that it holds. */
  members?: { list: LandList; items: { id: string; name: string }[] };
  /** The project's item that it stands for, which then holds its name. */
  item?: { list: 'alternatives' | 'referenceLines'; id: string };
  bounds: () => Bounds | undefined;
  remove?: () => void;
  /** A group is given the drawings of its visible parts, from the bottom up. */
  draw: (style: DrawingStyle, parts?: Drawing[]) => Drawing;
}

/** With the user's changes to its look. */
export interface Layer extends LayerSource {
  visible: boolean;
  opacity: number;
  parts?: Layer[];
}

/** What the Properties panel shows. */
export type Picked =
  | { type: 'layer'; key: string }
  | { type: 'feature'; list: LandList; id: string }
  | { type: 'file'; path: string }
  /** A feature of a map, and where it was clicked. */
  | ({ type: 'mapFeature'; class: PricedClass; at: Point } & DrawnFeature)
  /** A place on a stream, the place on the line of an opening, or both. */
  | { type: 'stream'; stream?: Point; opening?: Point };
