// What one straight step of line meets among the obstacles. Places are taken along the step from its middle, and across it.
//
// A house or a crossing is shared between the two steps whose middles it lies between, by its nearness to each. If
// each step paid only for what is beside it, a line would learn to hide houses in the wedges between steps on a curve.
import { ALONGSIDE } from '../../land/claims';
import { BUILDING, FRINGE, WAY, type Obstacles } from './obstacles';

/** Just outside its room, a building costs this share of its price; and right on the line, this much more than all. */
const BUILDING_SHARE = { atFringe: 0.2, onLine: 0.2 };
/** In metres. A line that lies in a zone is drawn towards its edge from this far within. */
const DEEPEST = 60;
const [SINE_ALONGSIDE, TANGENT_ALONGSIDE] = [Math.sin(ALONGSIDE), Math.tan(ALONGSIDE)];

/** From an edge to a step that reaches `half` each way. */
function gapBetween(alongA: number, acrossA: number, alongB: number, acrossB: number, half: number): number {
  const [run, rise] = [alongB - alongA, acrossB - acrossA];
  if (acrossA > 0 !== acrossB > 0 && Math.abs(alongA - (run * acrossA) / rise) <= half) return 0;
  let least = Math.min(
    Math.max(0, Math.abs(alongA) - half) ** 2 + acrossA ** 2,
    Math.max(0, Math.abs(alongB) - half) ** 2 + acrossB ** 2,
  );
  for (let side = -1; side <= 1; side += 2) {
    const share = ((side * half - alongA) * run - acrossA * rise) / (run * run + rise * rise);
    if (share > 0 && share < 1)
      least = Math.min(least, (alongA + share * run - side * half) ** 2 + (acrossA + share * rise) ** 2);
  }
  return Math.sqrt(least);
}

/** Each reading goes into the probe's own fields. */
export class ObstacleProbe {
  /** From the step to the room that it must leave round a zone that no line may pass; negative within that room. */
  clearance = Infinity;
  /** Whether it touches such a zone itself; and if so, how deep in it the step lies, from 0 to 1. */
  isBarred = false;
  depth = 0;
  /** The price table of a zone that it touches and may pass over or under; 0 for none. */
  table = 0;
  /** For the whole step, unless it is deep in a tunnel. */
  buildingToll = 0;
  wayToll = 0;
  private readonly step = { x: 0, y: 0, east: 0, north: 0, length: 0 };

  constructor(private readonly obstacles: Obstacles) {}

  /** (`east`, `north`) is a unit vector, and `length` at most `LONGEST_STEP`. */
  read(x: number, y: number, east: number, north: number, length: number): void {
    const { step } = this;
    const { frame, zones, ways, buildings } = this.obstacles;
    this.clearance = Infinity;
    this.isBarred = false;
    this.depth = this.table = this.buildingToll = this.wayToll = 0;
    const column = Math.round((x - frame.west) / frame.cellSize);
    const row = Math.round((y - frame.south) / frame.cellSize);
    if (!(column >= 0 && column < frame.columns && row >= 0 && row < frame.rows)) return;
    const cell = row * frame.columns + column;
    step.x = x;
    step.y = y;
    step.east = east;
    step.north = north;
    step.length = length;
    if (zones)
      this.readZones(zones, cell, frame.west + column * frame.cellSize, frame.south + row * frame.cellSize);
    if (ways) this.readWays(ways, cell);
    if (buildings) this.readBuildings(buildings, cell);
  }

  /** The step's middle is in a zone if the cell's centre is, unless an odd number of its edges lie between the two. */
  private readZones(
    zones: NonNullable<Obstacles['zones']>,
    cell: number,
    centreX: number,
    centreY: number,
  ): void {
    const { ends, owners, near, holding, terms } = zones;
    const { x, y, east, north, length } = this.step;
    const [toX, toY] = [centreX - x, centreY - y];
    const [lastEdge, lastHeld] = [near.first[cell + 1]!, holding.first[cell + 1]!];
    for (let edge = near.first[cell]!, held = holding.first[cell]!; edge < lastEdge || held < lastHeld;) {
      const holder = held < lastHeld ? holding.items[held]! : Infinity;
      const zone = Math.min(holder, edge < lastEdge ? owners[near.items[edge]!]! : Infinity);
      let isInside = zone === holder;
      let gap = Infinity;
      if (isInside) held++;
      for (; edge < lastEdge && owners[near.items[edge]!] === zone; edge++) {
        const at = 4 * near.items[edge]!;
        const ax = ends[at]! - x;
        const ay = ends[at + 1]! - y;
        const bx = ends[at + 2]! - x;
        const by = ends[at + 3]! - y;
        const turn = ax * by - ay * bx;
        const [sideA, sideB] = [toX * ay - toY * ax, toX * by - toY * bx];
        if (sideA > 0 !== sideB > 0 && turn > 0 !== turn + sideA - sideB > 0) isInside = !isInside;
        gap = Math.min(
          gap,
          gapBetween(
            ax * east + ay * north,
            ax * north - ay * east,
            bx * east + by * north,
            bx * north - by * east,
            length / 2,
          ),
        );
      }
      const { room, table } = terms[zone]!;
      if (isInside && table === 0) this.depth = Math.max(this.depth, Math.min(1, gap / DEEPEST));
      if (isInside) gap = 0;
      if (table === 0) {
        this.clearance = Math.min(this.clearance, gap - room);
        this.isBarred ||= gap === 0;
      } else if (gap < room) this.table = table;
    }
  }

  private readWays({ ends, owners, near, terms }: NonNullable<Obstacles['ways']>, cell: number): void {
    const { x, y, east, north, length } = this.step;
    for (let item = near.first[cell]!, end = near.first[cell + 1]!; item < end; item++) {
      const edge = near.items[item]!;
      const ax = ends[4 * edge]! - x;
      const ay = ends[4 * edge + 1]! - y;
      const bx = ends[4 * edge + 2]! - x;
      const by = ends[4 * edge + 3]! - y;
      const along = ax * east + ay * north;
      const across = ax * north - ay * east;
      const run = bx * east + by * north - along;
      const rise = bx * north - by * east - across;
      const way = WAY.size * owners[edge]!;
      const share =
        across > 0 === across + rise > 0 ? 0 : 1 - Math.abs(along - (run * across) / rise) / length;
      if (share > 0) {
        const longer = 1 / Math.max(SINE_ALONGSIDE, Math.abs(rise) / Math.sqrt(run * run + rise * rise)) - 1;
        const bridge = terms[way + WAY.bridge]! * (1 + terms[way + WAY.skewShare]! * longer);
        this.wayToll += share * Math.min(bridge + terms[way + WAY.regrading]!, terms[way + WAY.closure]!);
      }
      if (along > 0 !== along + run > 0 && Math.abs(rise) < TANGENT_ALONGSIDE * Math.abs(run)) {
        const beyond = Math.abs(across - (rise * along) / run) - terms[way + WAY.room]!;
        if (beyond < FRINGE / 2)
          this.wayToll += terms[way + WAY.relocation]! * length * Math.min(1, 1 - (2 * beyond) / FRINGE);
      }
    }
  }

  private readBuildings(
    { records, firstCorner, corners, near }: NonNullable<Obstacles['buildings']>,
    cell: number,
  ): void {
    const { x, y, east, north, length } = this.step;
    for (let item = near.first[cell]!, end = near.first[cell + 1]!; item < end; item++) {
      const building = near.items[item]!;
      const record = BUILDING.size * building;
      const toX = records[record + BUILDING.x]! - x;
      const toY = records[record + BUILDING.y]! - y;
      const share = 1 - Math.abs(toX * east + toY * north) / length;
      if (share <= 0) continue;
      const across = toX * north - toY * east;
      const room = records[record + BUILDING.room]!;
      if (Math.abs(across) > records[record + BUILDING.radius]! + room + FRINGE) continue;
      let least = Infinity;
      let most = -Infinity;
      for (let at = 2 * firstCorner[building]!; at < 2 * firstCorner[building + 1]!; at += 2) {
        const offset = across + corners[at]! * north - corners[at + 1]! * east;
        least = Math.min(least, offset);
        most = Math.max(most, offset);
      }
      const gap = Math.max(0, least, -most);
      const taken =
        gap < room
          ? 1 + BUILDING_SHARE.onLine * (1 - gap / room)
          : BUILDING_SHARE.atFringe * Math.max(0, 1 - (gap - room) / FRINGE);
      this.buildingToll += share * taken * records[record + BUILDING.price]!;
    }
  }
}
