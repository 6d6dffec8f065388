// No-go zones, buildings and roads are too fine for the work raster: a line may pass between two houses. So the search
// keeps their true outlines, sorted into square cells, in shared memory.
import { boundsOf } from '../../base/bounds';
import { distance, lerp, type Bounds, type Point } from '../../base/geometry';
import { cellsAround, cellsBeside, cellsInside } from '../../land/cells-of';
import type { AvoidedZone, Building, Crossing } from '../../land/land';
import type { Section } from '../../problem/section';
import type { RasterFrame } from '../../terrain/ground';
import { cheapestPassing } from '../../works/road-crossings';
import { zonePassage } from './passages';
import { tableFor, type SearchPrices } from './search-prices';

/** The longest step of line that may be asked about. */
export const LONGEST_STEP = 40;
/** Beyond the room that it must keep, a line pays a little within this distance, as its slopes may reach so far. */
export const FRINGE = 14;

/** The items of cell c are those from `first[c]` up to `first[c + 1]`. */
export interface Buckets {
  first: Uint32Array;
  items: Uint32Array;
}

/** An edge is four numbers, the easting and northing of both its ends; `owners` has its zone or way. */
interface Edges {
  ends: Float64Array;
  owners: Uint32Array;
  near: Buckets;
}

export interface Obstacles {
  frame: RasterFrame;
  /** A cell's edges are in the order of their zones. `holding` lists the zones that hold its centre. */
  zones?: Edges & { holding: Buckets; terms: { room: number; table: number }[] };
  ways?: Edges & { terms: Float64Array };
  buildings?: { records: Float64Array; firstCorner: Uint32Array; corners: Float32Array; near: Buckets };
}

/** The fields of a way's terms and of a building's record. A building's corners are counted from its middle. */
export const WAY = { bridge: 0, regrading: 1, closure: 2, skewShare: 3, relocation: 4, room: 5, size: 6 };
export const BUILDING = { x: 0, y: 1, radius: 2, room: 3, price: 4, size: 5 };

const LEAST_CELL = 50;
const MOST_CELLS = 4e6;
/** A step is taken as straight, and without its transition, so the true line may be this much nearer. */
const PLAN_ERROR = { zone: 4, building: 1 };
/** The height of bank at which a road is taken to be met. */
const USUAL_HEIGHT = 1.5;

function shared<Values extends Uint32Array | Float32Array | Float64Array>(
  Kind: { new (buffer: ArrayBufferLike): Values; BYTES_PER_ELEMENT: number },
  length: number,
  values: ArrayLike<number> = [],
): Values {
  const array = new Kind(new SharedArrayBuffer(length * Kind.BYTES_PER_ELEMENT));
  array.set(values);
  return array;
}

/** `cellsOf` must visit each of an item's cells once, and the same ones both times that it is called. */
function bucketsOf(
  { columns, rows }: RasterFrame,
  count: number,
  cellsOf: (item: number, visit: (cell: number) => void) => void,
): Buckets {
  const first = shared<Uint32Array>(Uint32Array, columns * rows + 1);
  for (let item = 0; item < count; item++) cellsOf(item, (cell) => first[cell]!++);
  for (let cell = 1; cell < first.length; cell++) first[cell]! += first[cell - 1]!;
  const items = shared<Uint32Array>(Uint32Array, first.at(-1)!);
  for (let item = count - 1; item >= 0; item--) cellsOf(item, (cell) => (items[--first[cell]!] = item));
  return { first, items };
}

/** Each edge is listed wherever a step could come within its owner's reach of it. */
function edgesOf(
  frame: RasterFrame,
  lines: readonly { points: Point[]; owner: number; reach: number }[],
): Edges {
  const edges = lines.flatMap(({ points, owner, reach }) =>
    points.slice(1).flatMap((to, at) => {
      // The cells beside an edge are sought in its whole box, so a long one is cut.
      const from = points[at]!;
      const pieces = Math.ceil(distance(from, to) / (20 * frame.cellSize));
      const pointAt = (piece: number): Point =>
        piece === pieces
          ? to
          : { x: lerp(from.x, to.x, piece / pieces), y: lerp(from.y, to.y, piece / pieces) };
      return Array.from({ length: pieces }, (_, piece) => ({
        from: pointAt(piece),
        to: pointAt(piece + 1),
        owner,
        reach,
      }));
    }),
  );
  const ends = edges.flatMap(({ from, to }) => [from.x, from.y, to.x, to.y]);
  return {
    ends: shared<Float64Array>(Float64Array, ends.length, ends),
    owners: shared<Uint32Array>(
      Uint32Array,
      edges.length,
      edges.map(({ owner }) => owner),
    ),
    near: bucketsOf(frame, edges.length, (edge, visit) => {
      const { from, to, reach } = edges[edge]!;
      cellsBeside(frame, from, to, reach + Math.SQRT1_2 * frame.cellSize, visit);
    }),
  };
}

const halfWidthOf = ({ formationWidth, ditchWidth }: Section): number => formationWidth / 2 + ditchWidth;

function zonesOn(frame: RasterFrame, zones: readonly AvoidedZone[], section: Section, prices: SearchPrices) {
  const terms = zones.map((zone) => {
    const passage = zonePassage(zone);
    return {
      room: PLAN_ERROR.zone + (zone.footprint ? halfWidthOf(section) : 0),
      table: passage ? tableFor(prices, passage) : 0,
    };
  });
  const outlines = zones.flatMap(({ rings }, owner) =>
    rings.map((ring) => ({
      points: [...ring, ring[0]!],
      owner,
      reach: LONGEST_STEP / 2 + terms[owner]!.room + FRINGE,
    })),
  );
  const holding = bucketsOf(frame, zones.length, (zone, visit) =>
    cellsInside(frame, zones[zone]!.rings, visit),
  );
  return { ...edgesOf(frame, outlines), holding, terms };
}

function waysOn(frame: RasterFrame, ways: readonly Crossing[], section: Section) {
  const room = halfWidthOf(section) + USUAL_HEIGHT * section.fillSlope;
  const terms = shared<Float64Array>(Float64Array, WAY.size * ways.length);
  ways.forEach((way, index) => {
    const bridged = cheapestPassing(
      { ...way, levelCrossing: undefined, closure: undefined },
      USUAL_HEIGHT,
      section,
    );
    const record = terms.subarray(index * WAY.size);
    record[WAY.bridge] = way.price;
    record[WAY.regrading] = bridged ? bridged.cost - way.price : Infinity;
    record[WAY.closure] = Math.min(way.closure ?? Infinity, way.levelCrossing ?? Infinity);
    record[WAY.skewShare] = way.paysForSkew ? 1 : 0;
    record[WAY.relocation] = way.relocation ?? 0;
    record[WAY.room] = room;
  });
  const lines = ways.map(({ points }, owner) => ({ points, owner, reach: Math.max(LONGEST_STEP, room) }));
  return { ...edgesOf(frame, lines), terms };
}

function buildingsOn(frame: RasterFrame, buildings: readonly Building[], section: Section) {
  const records = shared<Float64Array>(Float64Array, BUILDING.size * buildings.length);
  const firstCorner = shared<Uint32Array>(Uint32Array, buildings.length + 1);
  const corners = shared<Float32Array>(
    Float32Array,
    2 * buildings.reduce((sum, { outline }) => sum + outline.length, 0),
  );
  let at = 0;
  buildings.forEach(({ outline, setback, price }, index) => {
    const { west, south, east, north } = boundsOf(outline)!;
    const [x, y, record] = [(west + east) / 2, (south + north) / 2, index * BUILDING.size];
    for (const corner of outline) {
      corners[at++] = corner.x - x;
      corners[at++] = corner.y - y;
    }
    firstCorner[index + 1] = at / 2;
    records[record + BUILDING.x] = x;
    records[record + BUILDING.y] = y;
    records[record + BUILDING.radius] = Math.hypot(east - x, north - y);
    records[record + BUILDING.room] =
      Math.max(setback, halfWidthOf(section) + section.landMargin) + PLAN_ERROR.building;
    records[record + BUILDING.price] = price;
  });
  const { west, south, cellSize } = frame;
  const near = bucketsOf(frame, buildings.length, (index, visit) => {
    const field = (name: keyof typeof BUILDING): number => records[index * BUILDING.size + BUILDING[name]]!;
    const reach = Math.hypot(LONGEST_STEP, field('radius') + field('room') + FRINGE);
    cellsAround(
      frame,
      (field('x') - west) / cellSize,
      (field('y') - south) / cellSize,
      reach / cellSize + Math.SQRT1_2,
      visit,
    );
  });
  return { records, firstCorner, corners, near };
}

/** Undefined if there are none. Each of the `ways` may be passed at any height. */
export function obstaclesIn(
  { west, south, east, north }: Bounds,
  { zones, ways, buildings }: { zones: AvoidedZone[]; ways: Crossing[]; buildings: Building[] },
  section: Section,
  prices: SearchPrices,
): Obstacles | undefined {
  if (zones.length + ways.length + buildings.length === 0) return undefined;
  const cellSize = Math.max(LEAST_CELL, Math.sqrt(((east - west) * (north - south)) / MOST_CELLS));
  const [columns, rows] = [
    Math.ceil((east - west) / cellSize) + 1,
    Math.ceil((north - south) / cellSize) + 1,
  ];
  const frame = { west, south, cellSize, columns, rows };
  return {
    frame,
    zones: zones.length > 0 ? zonesOn(frame, zones, section, prices) : undefined,
    ways: ways.length > 0 ? waysOn(frame, ways, section) : undefined,
    buildings: buildings.length > 0 ? buildingsOn(frame, buildings, section) : undefined,
  };
}

/** False if every zone's edge is surely further away. */
export function isNearZoneEdge({ frame, zones }: Obstacles, { x, y }: Point, reach: number): boolean {
  const { west, south, cellSize } = frame;
  let isNear = false;
  cellsAround(frame, (x - west) / cellSize, (y - south) / cellSize, reach / cellSize + 1, (cell) => {
    isNear ||= zones !== undefined && zones.near.first[cell + 1]! > zones.near.first[cell]!;
  });
  return isNear;
}
