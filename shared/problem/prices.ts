/** Planning figures for single track, good for ranking lines and not for an estimate. */
export const DEFAULT_PRICES = {
  /** Per m³ dug, and per m³ placed and compacted. */
  cut: 12,
  fill: 6,
  /** Per m³ stripped, stored and spread again on the slopes. */
  topsoil: 8,
  /** Per m³ brought from outside the line, and per m³ taken to a tip. */
  borrow: 12,
  spoil: 6,
  /** Per m³ and kilometre along the line. */
  haul: 1.5,
  /** The m³ of fill or spoil that one m³ of cut makes. */
  bulking: 1.1,
  /** The share of the cut that is fit for fill. */
  reusable: 0.8,
  /** Per m² of face; it grows by `wallPerHeight` for each metre of the wall's height. */
  wall: 600,
  wallPerHeight: 80,
  /** Per metre of single track. */
  track: 1200,
  /** Each, for points, signals and platforms. Their further tracks and earthworks come on top. */
  station: 3_000_000,
  loop: 1_500_000,
  /** Per m². */
  land: 8,
  /** Per metre; it grows by `bridgePerHeight` for each metre over the ground, and by `bridgeOverWater`. */
  bridge: 14_000,
  bridgePerHeight: 300,
  bridgeOverWater: 10_000,
  abutment: 250_000,
  /** Per metre; it grows by `tunnelPerKm` for each kilometre of the tunnel's length. */
  tunnel: 25_000,
  tunnelPerKm: 500,
  portal: 750_000,
  /** Bridges, tunnels, abutments and portals cost this many times more for double track. */
  doubleTrackFactor: 1.6,
  /** Each, and per metre of barrel, for a pipe of 1 m. A larger one costs more by its area. */
  culvert: 20_000,
  culvertPerMetre: 1500,
  /** The extra, at that size, for leading a stream along a cutting or carrying it over. */
  streamDiversion: 120_000,
  /** Per m² of slope under the flood, and per metre of earthwork on the bank of a river. */
  slopeProtection: 60,
  bankProtection: 2500,
  /** Per metre of line above `snowLine` that is not in tunnel: fences, galleries and clearing. */
  snowProtection: 8000,
  /** Capitalized operating cost: per metre of line, per degree turned, and per metre risen or fallen. */
  operatingLength: 1500,
  operatingCurvature: 1500,
  operatingRiseAndFall: 20_000,
  /** A higher line is on a bridge, whatever it costs. */
  maxFillHeight: 20,
  minBridgeLength: 30,
  minTunnelLength: 100,
  /** The least open line between two structures. */
  minStructureGap: 50,
};

export type Prices = typeof DEFAULT_PRICES & {
  /** A level. Without it, snow costs nothing. */
  snowLine?: number;
};

export interface QuantityCosts extends Prices {
  model: 'quantities';
  currency: string;
}

export const DEFAULT_COSTS: QuantityCosts = { model: 'quantities', currency: 'EUR', ...DEFAULT_PRICES };

/** Prices per metre of line, and the heights over which they change. */
export interface BellCosts {
  model: 'bell';
  atGrade: number;
  bridge: number;
  tunnel: number;
  fillScale: number;
  cutScale: number;
}

export const DEFAULT_BELL: BellCosts = {
  model: 'bell',
  atGrade: 2000,
  bridge: 20_000,
  tunnel: 28_000,
  fillScale: 18,
  cutScale: 22,
};

export type Costs = BellCosts | QuantityCosts;
