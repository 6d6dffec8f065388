import { range } from 'd3-array';
import { distance, lerp, type Bounds, type Point } from '../../base/geometry';
import { LabelSpace, type Disc } from './label-space';

/** Dash and gap in turn, in millimetres of paper. */
export const LINE_TYPES = { Continuous: [], DASHED: [3, -1.5], DASHDOT: [5, -1, 0, -1] };

export interface LayerStyle {
  /** AutoCAD's colour index. */
  colour: number;
  /** Hundredths of a millimetre. */
  weight: number;
  lineType?: keyof typeof LINE_TYPES;
}

/** Names are fixed and ASCII, so nothing that a user types reaches a table of the file. */
export const LAYERS = {
  ALIGNMENT: { colour: 1, weight: 50 },
  'ALIGNMENT-3D': { colour: 1, weight: 13 },
  CHAINAGE: { colour: 7, weight: 18 },
  'TANGENT-POINTS': { colour: 1, weight: 18 },
  'CURVE-DATA': { colour: 1, weight: 18 },
  'CURVE-TABLE': { colour: 7, weight: 18 },
  'SLOPE-FILL': { colour: 94, weight: 13 },
  'SLOPE-CUT': { colour: 34, weight: 13 },
  WALLS: { colour: 7, weight: 50 },
  BRIDGES: { colour: 5, weight: 35 },
  TUNNELS: { colour: 7, weight: 35, lineType: 'DASHED' },
  PORTALS: { colour: 7, weight: 50 },
  CULVERTS: { colour: 150, weight: 25 },
  OPENINGS: { colour: 160, weight: 35 },
  'OPENING-TABLE': { colour: 7, weight: 18 },
  STREAMS: { colour: 150, weight: 25 },
  'FLOOD-PLAIN': { colour: 140, weight: 18, lineType: 'DASHED' },
  'ZONES-NO-GO': { colour: 6, weight: 35, lineType: 'DASHDOT' },
  'ZONES-PRICED': { colour: 40, weight: 25, lineType: 'DASHDOT' },
  WATER: { colour: 150, weight: 25 },
  CORRIDOR: { colour: 94, weight: 35, lineType: 'DASHED' },
  CROSSINGS: { colour: 8, weight: 35 },
  STATIONS: { colour: 7, weight: 35 },
  'STATION-TRACKS': { colour: 134, weight: 35 },
  'STATION-TABLE': { colour: 7, weight: 18 },
  'PROFILE-STATIONS': { colour: 134, weight: 25 },
  'VIA-POINTS': { colour: 94, weight: 25 },
  VIOLATIONS: { colour: 6, weight: 70 },
  'CONTOURS-MAJOR': { colour: 33, weight: 18 },
  'CONTOURS-MINOR': { colour: 253, weight: 9 },
  GRID: { colour: 8, weight: 13 },
  NOTES: { colour: 7, weight: 25 },
  'PROFILE-FRAME': { colour: 7, weight: 18 },
  'PROFILE-GRID': { colour: 253, weight: 9 },
  'PROFILE-GROUND': { colour: 94, weight: 25 },
  'PROFILE-DESIGN': { colour: 1, weight: 50 },
  'PROFILE-STRUCTURES': { colour: 5, weight: 25 },
  'PROFILE-FLOOD': { colour: 140, weight: 35 },
  'PROFILE-OPENINGS': { colour: 160, weight: 25 },
  'PROFILE-BANDS': { colour: 7, weight: 18 },
  'SECTION-GROUND': { colour: 94, weight: 25 },
  'SECTION-DESIGN': { colour: 1, weight: 35 },
  'SECTION-FLOOD': { colour: 140, weight: 25 },
  'SECTION-TEXT': { colour: 7, weight: 18 },
  'SECTION-GEOLOGY': { colour: 32, weight: 18, lineType: 'DASHED' },
  'SECTION-TOPSOIL': { colour: 64, weight: 13 },
  'SECTION-TRACK': { colour: 7, weight: 18 },
  'PROFILE-GEOLOGY': { colour: 32, weight: 18, lineType: 'DASHED' },
  'PROFILE-RAIL': { colour: 7, weight: 18 },
  'PROFILE-CROSSINGS': { colour: 202, weight: 25 },
  GEOLOGY: { colour: 32, weight: 25, lineType: 'DASHED' },
  PITS: { colour: 32, weight: 35 },
  TIPS: { colour: 192, weight: 35 },
  'PIT-TABLE': { colour: 7, weight: 18 },
  'CROSSING-WORKS': { colour: 202, weight: 25 },
  'CROSSING-TABLE': { colour: 7, weight: 18 },
  'BUILDINGS-TAKEN': { colour: 12, weight: 35 },
  'BUILDING-TABLE': { colour: 7, weight: 18 },
  'ZONES-SOFT': { colour: 211, weight: 25, lineType: 'DASHDOT' },
  'MAP-BUILDINGS': { colour: 7, weight: 13 },
  'MAP-ROADS': { colour: 30, weight: 35 },
  'MAP-TRACKS': { colour: 30, weight: 13, lineType: 'DASHED' },
  'MAP-RAILWAYS': { colour: 7, weight: 35 },
  'MAP-WATER': { colour: 150, weight: 18 },
  'MAP-SETTLEMENTS': { colour: 21, weight: 13, lineType: 'DASHDOT' },
  'MAP-FORESTS': { colour: 62, weight: 13, lineType: 'DASHDOT' },
  'MAP-PROTECTED': { colour: 114, weight: 35, lineType: 'DASHDOT' },
} satisfies Record<string, LayerStyle>;

export type Layer = keyof typeof LAYERS;

export interface Vertex extends Point {
  /** The tangent of a quarter of the turn to the next vertex. */
  bulge?: number;
  z?: number;
}

export interface Polyline {
  layer: Layer;
  vertices: Vertex[];
  closed?: boolean;
  /** Its vertices have levels. */
  spatial?: boolean;
  /** Of a flat line, such as a contour. */
  elevation?: number;
}

/** `at` is half way up the text, at its start, middle or end. */
export interface Label {
  layer: Layer;
  text: string;
  at: Point;
  /** Millimetres of paper. */
  size: number;
  angle: number;
  align: 'left' | 'centre' | 'right';
}

export type LabelStyle = Partial<Pick<Label, 'size' | 'angle' | 'align'>>;

const TEXT_SIZE = 2.5;
/** The mean width of an Arial character over the height of its capitals, with some to spare. */
const CHARACTER_WIDTH = 0.8;
const BUCKET_SIZE = 8;

/** Lines and labels in metres of model space, whatever file they go to. */
export class Drawing {
  readonly polylines: Polyline[] = [];
  readonly labels: Label[] = [];
  readonly bounds: Bounds = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
  /** Metres in one millimetre of paper. */
  readonly mm: number;
  private readonly taken: LabelSpace;

  constructor(readonly scale: number) {
    this.mm = scale / 1000;
    this.taken = new LabelSpace(BUCKET_SIZE * this.mm);
  }

  line(layer: Layer, vertices: Vertex[], options?: Omit<Polyline, 'layer' | 'vertices'>): void {
    if (vertices.length < 2) return;
    this.polylines.push({ layer, vertices, ...options });
    for (const vertex of vertices) this.enclose(vertex, 0);
  }

  /** Adds the label unless it would touch an earlier one, so the most important go first. */
  label(layer: Layer, text: string, at: Point, style: LabelStyle = {}): boolean {
    const { size = TEXT_SIZE, angle = 0, align = 'centre' } = style;
    const label = { layer, text, at, size, angle, align };
    const discs = this.discsOf(label);
    if (discs.some((disc) => this.taken.touches(disc))) return false;
    for (const disc of discs) this.reserve(disc);
    this.labels.push(label);
    return true;
  }

  /** Whether a leader between two places would cross no label. */
  isClear(from: Point, to: Point): boolean {
    const count = Math.ceil(distance(from, to) / this.mm);
    return range(count).every((step) => {
      const [x, y] = [lerp(from.x, to.x, step / count), lerp(from.y, to.y, step / count)];
      return !this.taken.touches({ x, y, radius: 0 });
    });
  }

  /** Keeps later labels off a place. */
  reserve(disc: Disc): void {
    this.enclose(disc, disc.radius);
    this.taken.take(disc);
  }

  widthOf(text: string, size = TEXT_SIZE): number {
    return text.length * CHARACTER_WIDTH * size * this.mm;
  }

  private discsOf({ text, at, size, angle, align }: Label): Disc[] {
    const height = size * this.mm;
    const width = this.widthOf(text, size);
    const first = { left: 0, centre: -width / 2, right: -width }[align];
    const count = Math.max(1, Math.ceil(width / (0.7 * height)));
    const [east, north] = [Math.cos(angle), Math.sin(angle)];
    const discs: Disc[] = [];
    for (let step = 0; step < count; step++) {
      const along = first + ((step + 0.5) * width) / count;
      discs.push({ x: at.x + along * east, y: at.y + along * north, radius: 0.65 * height });
    }
    return discs;
  }

  private enclose({ x, y }: Point, margin: number): void {
    const { bounds } = this;
    bounds.west = Math.min(bounds.west, x - margin);
    bounds.east = Math.max(bounds.east, x + margin);
    bounds.south = Math.min(bounds.south, y - margin);
    bounds.north = Math.max(bounds.north, y + margin);
  }
}

/** The least of 1, 2, 5, 10, 20 and so on that is not under `least`. */
export function roundStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * [1, 2, 5, 10].find((step) => step * decade >= least * (1 - 1e-9))!;
}
