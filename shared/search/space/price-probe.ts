import { DECK_DEPTH } from '../../works/river-demands';
import { roomOver, tierOffset, type HighGround } from './high-ground';
import { ObstacleProbe } from './obstacle-probe';
import { FRINGE } from './obstacles';
import {
  floodPassageOf,
  priceAt,
  SLOPE_CLASSES,
  slopeClassOf,
  tableForFlood,
  type SearchPrices,
} from './search-prices';
import type { SharedSpace } from './search-space';
import { BARRED_LAND, MARKED_LAND, PLAIN_LAND, RasterProbe, type WorkRaster } from './work-raster';

/** Surcharges, as multiples of the dearest ordinary line. */
const MARGIN_FACTOR = 4;
const BARRED_FACTOR = 40;
/** More for lying deep in a zone. It must outweigh the price of leaving a line that is being repaired. */
const DEEP_FACTOR = 160;
/** As a share of the cheapest line: keeps the slopes out of a no-go zone too, where that costs little. */
const BESIDE_ZONE = 0.5;

/** What a metre of line pays on barred land. It is finite, so that a search can find its way out. */
export function barredPriceOf({ dearest }: SearchPrices): number {
  return BARRED_FACTOR * dearest;
}

/**
 * The search's one price for a metre of line at a place: a table's price for its height over the ground, a
 * surcharge, and a toll that a deep tunnel is spared. Each reading goes into the probe's own fields. The kernels are
 * handed the same values.
 */
export class PriceProbe {
  ground = 0;
  table = 0;
  surcharge = 0;
  toll = 0;
  /** The kind of land, as in the work raster. */
  land = PLAIN_LAND;
  /** Whether `ground` is the surface of water or of a road to be passed, or stands in for a mountain over a tunnel. */
  isPassage = false;
  private readonly probe: RasterProbe;
  private readonly obstacles: ObstacleProbe | undefined;
  private readonly raster: WorkRaster;
  private readonly prices: SearchPrices;

  constructor({ raster, prices, obstacles }: Pick<SharedSpace, 'raster' | 'prices' | 'obstacles'>) {
    this.probe = new RasterProbe(raster);
    this.obstacles = obstacles && new ObstacleProbe(obstacles);
    this.raster = raster;
    this.prices = prices;
  }

  /** For the middle of a step of line that heads along the unit vector (`east`, `north`). */
  read(x: number, y: number, east: number, north: number, length: number): void {
    const { probe } = this;
    probe.read(x, y);
    const crossSlope = Math.abs(probe.northwardSlope * east - probe.eastwardSlope * north);
    this.take(this.prices.seesCrossSlope ? slopeClassOf(crossSlope) : 0);
    if (this.obstacles) {
      this.obstacles.read(x, y, east, north, length);
      this.takeObstacles(this.obstacles, length);
    }
    if (this.prices.highGround) this.takeHighGround(this.prices.highGround);
  }

  /** For a lattice: the heading is not known. Streams, tolls and most obstacles are left to its moves. */
  readOnSlope(x: number, y: number, crossSlope: number): void {
    this.probe.read(x, y);
    this.take(slopeClassOf(crossSlope));
    if (this.land === MARKED_LAND) {
      this.surcharge = this.raster.fields.surcharge[this.probe.cell]!;
      const flood = floodPassageOf(this.prices, this.table);
      if (flood?.overWater) this.table = tableForFlood(this.prices, flood.above - DECK_DEPTH, false);
    }
    this.obstacles?.read(x, y, 1, 0, 1);
    if (this.obstacles?.table) this.table = this.obstacles.table;
    if (this.prices.highGround) this.takeHighGround(this.prices.highGround);
  }

  /** At the place last read. */
  priceAt(level: number, ground = this.ground): number {
    const toll = level - ground > -this.prices.tollDepth ? this.toll : 0;
    return priceAt(this.prices, this.table, level - ground) + this.surcharge + toll;
  }

  private takeObstacles(
    { isBarred, depth, clearance, table, wayToll, buildingToll }: ObstacleProbe,
    length: number,
  ): void {
    const { cheapest, dearest } = this.prices;
    this.toll += (wayToll + buildingToll) / length;
    if (table) this.table = table;
    if (clearance >= FRINGE) return;
    const inRoom = isBarred
      ? BARRED_FACTOR + DEEP_FACTOR * depth
      : Math.min(MARGIN_FACTOR, Math.max(0, -clearance));
    this.surcharge += inRoom * dearest + BESIDE_ZONE * cheapest * (1 - clearance / FRINGE);
  }

  private takeHighGround(highGround: HighGround): void {
    const { ceiling } = highGround;
    const { table, ground } = this;
    const { openTables } = this.prices;
    if (ceiling && !this.isPassage) {
      const { level, rooms, firstTable } = ceiling;
      const isDry = table < openTables;
      // A flood above the highest level can only be passed under.
      const room = isDry ? roomOver(ceiling, ground) : ground > level ? 0 : rooms.length;
      if (room < rooms.length) {
        this.table = firstTable + room * openTables + (isDry ? table : 0);
        // A tunnel costs the same at any depth, so one table serves all higher ground.
        this.ground = Math.min(ground, level - rooms[0]!);
        this.isPassage = this.ground < ground;
        return;
      }
    }
    this.table += tierOffset(highGround, ground);
  }

  private take(slopeClass: number): void {
    const { cell, height } = this.probe;
    const land = (this.land = this.raster.land[cell]!);
    this.ground = height;
    this.table =
      slopeClass + (this.prices.groundClasses ? SLOPE_CLASSES * this.raster.fields.groundClass[cell]! : 0);
    this.surcharge = this.toll = 0;
    this.isPassage = false;
    if (land === PLAIN_LAND) return;
    if (land === MARKED_LAND) {
      const { surcharge, toll, opening, passage } = this.raster.fields;
      this.surcharge = surcharge[cell]! + opening[cell]!;
      if (this.prices.hasTolls) this.toll = toll[cell]!;
      this.isPassage = passage[cell] !== 0 && !floodPassageOf(this.prices, passage[cell]!);
      this.table = passage[cell]! || this.table;
    } else {
      this.surcharge = (land === BARRED_LAND ? BARRED_FACTOR : MARGIN_FACTOR) * this.prices.dearest;
    }
  }
}
