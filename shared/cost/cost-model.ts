import type { ForcedWorks } from '../alignment/alignment';
import type { SampledLine } from '../alignment/sampled-line';
import type { LandAlong } from '../land/land-along';
import type { Problem } from '../problem/problem';
import type { Ground } from '../terrain/ground';
import type { Earthworks, MeasuredLine } from '../works/earthworks';
import type { Opening } from '../works/openings';
import type { DugLine } from './earth-balance';
import type { Ledger } from './ledger';
import type { Operation } from './operation';

/** What a cost model is made from. */
export type Pricing = Pick<Problem, 'costs' | 'section' | 'rules'> &
  Partial<Pick<Problem, 'geology' | 'haulage' | 'train' | 'traffic' | 'runningPrices' | 'carbon'>>;

export interface LineToPrice {
  line: SampledLine;
  problem: Problem;
  ground: Ground;
  land: LandAlong;
  operation: Operation;
  ledger: Ledger;
  earlier?: MeasuredLine;
}

export interface Quantities {
  /** Geometric m³, before bulking. */
  fillVolume: number;
  cutVolume: number;
  /** m³ after bulking. */
  borrowVolume: number;
  spoilVolume: number;
  /** m³ × km. */
  haul: number;
  /** m² of face. */
  wallArea: number;
  landArea: number;
  /** Their chainages. */
  culverts: number[];
  /** With rivers on: every place where water passes, in order of chainage. */
  openings?: Opening[];
  /** Tonnes of CO₂e, from planning figures. Without traffic, that of operation is null. */
  carbon: { construction: number; operation: number | null };
  /** The cut and fill that the wider formation of stations adds. It is in their cost, and in no other volume. */
  stationVolume?: number;
  /** With geology: `cutVolume` by the material's name. */
  cutByMaterial?: Record<string, number>;
  /** Where the section strips it. It is no part of `cutVolume`. */
  topsoilVolume?: number;
  /** With haulage: the m³ dug from tunnels, before bulking; and the m³ that each pit gives and each tip takes. */
  muckVolume?: number;
  pits?: SiteUse[];
  tips?: SiteUse[];
}

export interface SiteUse {
  name: string;
  volume: number;
  /** Null for no limit. */
  capacity: number | null;
  /** m³ × km between it and the line. */
  haul: number;
}

export interface Works {
  /** `EARTHWORK`, `BRIDGE` or `TUNNEL` at each sample. */
  works: Uint8Array;
  /** The bell measures neither. */
  earthworks?: Earthworks;
  quantities?: Quantities;
}

/** What lets the search put a line's real mass haul in place of the one that `metrePrice` assumes. */
export interface EarthMarket {
  /** By sample: what one more m³ of usable earth would save there. */
  valuesAlong(dug: DugLine): Float64Array;
  /** For a metre of line: the m³ that it adds to the mass haul, and what `metrePrice` holds for moving them. */
  balanceAt(
    height: number,
    crossSlope: number,
    forced?: 'earthwork',
  ): { surplus: number; assumedPrice: number };
  /** The value at which cut and fill cost the same; and the sum of their prices. */
  neutral: number;
  scale: number;
}

/** Extra for each metre of line that lies `above` a level and is not in tunnel. `metrePrice` leaves it out. */
export interface Snow {
  above: number;
  price: number;
}

/** The exact price of a whole line, for the report, and the local prices that stand in for it in the search. */
export interface CostModel {
  /** Chooses how each sample is built, and books its cost. */
  build(line: LineToPrice): Works;
  /**
   * One metre of line `height` over plane ground that slopes across it, built in the cheapest way. Over water it is
   * always a bridge; `forced` leaves no choice either.
   */
  metrePrice(height: number, crossSlope: number, overWater?: boolean, forced?: ForcedWorks['kind']): number;
  /** Extra for a metre of bank that a flood stands `depth` against, perhaps beside the river itself. */
  floodPrice(depth: number, isOnBank: boolean): number;
  /** The culvert or bridge for a flood of so many m³/s; and the extra if a cutting leaves it no room. */
  openingPrice(discharge: number): number;
  diversionPrice(discharge: number): number;
  earthMarket?: EarthMarket;
  snow?: Snow;
  /** If not, the search need not measure it. */
  seesCrossSlope: boolean;
  /** Turned either way; and risen or fallen. */
  perRadian: number;
  perMetreOfRise: number;
  /** The width of land that a metre of line typically takes. */
  landWidth: number;
  /** A higher line is on a bridge, unless it is forced to be a bank. */
  highestFill: number;
}
