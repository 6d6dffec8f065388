import { DECK_DEPTH } from '../../works/river-demands';
import { roomOver, tierOffset, type HighGround } from './high-ground';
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

/** What a metre of line pays on barred land. It is finite, so that a search can find its way out. */
export function barredPriceOf({ dearest }: SearchPrices): number {
  return BARRED_FACTOR * dearest;
}

/**
 * The search's one price for a metre of line at a place: a table's price for its height over the ground, and a
 * surcharge. Each reading goes into the probe's own fields. The kernels are handed the same three values.
 */
export class PriceProbe {
  ground = 0;
  table = 0;
  surcharge = 0;
  /** The kind of land, as in the work raster. */
  land = PLAIN_LAND;
  /** Whether `ground` is the surface of water or of a road to be passed, or stands in for a mountain over a tunnel. */
  isPassage = false;
  private readonly probe: RasterProbe;
  private readonly raster: WorkRaster;
  private readonly prices: SearchPrices;

  constructor({ raster, prices }: Pick<SharedSpace, 'raster' | 'prices'>) {
    this.probe = new RasterProbe(raster);
    this.raster = raster;
    this.prices = prices;
  }

  /** For a line that heads along the unit vector (`east`, `north`). */
  read(x: number, y: number, east: number, north: number): void {
    const { probe } = this;
    probe.read(x, y);
    const crossSlope = Math.abs(probe.northwardSlope * east - probe.eastwardSlope * north);
    this.take(this.prices.seesCrossSlope ? slopeClassOf(crossSlope) : 0);
    if (this.prices.highGround) this.takeHighGround(this.prices.highGround);
  }

  /** For a lattice: the heading is not known, and streams are too narrow for its samples, so they are left out. */
  readOnSlope(x: number, y: number, crossSlope: number): void {
    this.probe.read(x, y);
    this.take(slopeClassOf(crossSlope));
    if (this.land === MARKED_LAND) {
      this.surcharge = this.raster.fields.surcharge[this.probe.cell]!;
      const flood = floodPassageOf(this.prices, this.table);
      if (flood?.overWater) this.table = tableForFlood(this.prices, flood.above - DECK_DEPTH, false);
    }
    if (this.prices.highGround) this.takeHighGround(this.prices.highGround);
  }

  /** At the place last read. */
  priceAt(level: number, ground = this.ground): number {
    return priceAt(this.prices, this.table, level - ground) + this.surcharge;
  }

  private takeHighGround(highGround: HighGround): void {
    const { ceiling } = highGround;
    const { table, ground } = this;
    if (ceiling && !this.isPassage) {
      const { level, rooms, firstTable } = ceiling;
      const isDry = table < SLOPE_CLASSES;
      // A flood above the highest level can only be passed under.
      const room = isDry ? roomOver(ceiling, ground) : ground > level ? 0 : rooms.length;
      if (room < rooms.length) {
        this.table = firstTable + room * SLOPE_CLASSES + (isDry ? table : 0);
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
    this.table = slopeClass;
    this.surcharge = 0;
    this.isPassage = false;
    if (land === PLAIN_LAND) return;
    if (land === MARKED_LAND) {
      const { surcharge, opening, passage } = this.raster.fields;
      this.surcharge = surcharge[cell]! + opening[cell]!;
      this.isPassage = passage[cell] !== 0 && !floodPassageOf(this.prices, passage[cell]!);
      this.table = passage[cell]! || slopeClass;
    } else {
      this.surcharge = (land === BARRED_LAND ? BARRED_FACTOR : MARGIN_FACTOR) * this.prices.dearest;
    }
  }
}
