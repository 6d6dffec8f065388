/** What running the line is worth today, over all the years of the study. It takes the place of the operating prices. */
export interface TrafficPrices {
  /** Of a second, and of a joule drawn, in one run of the train each way. */
  perSecond: number;
  perJoule: number;
  /** Upkeep: of a metre of track, of a radian turned, and of a metre of bridge or tunnel. */
  perMetre: number;
  perRadian: number;
  perStructureMetre: number;
}

/** In seconds: the part of a day that is open to trains, and what a meeting at one end of a section takes. */
export interface Timetable {
  usableTime: number;
  interval: number;
}

export interface Traffic extends Timetable {
  /** A day. */
  pairs: number;
  /** In each direction, over all the years. */
  runs: number;
  prices: TrafficPrices;
}

export const USUAL_TIMETABLE: Timetable = { usableTime: 20 * 3600, interval: 4 * 60 };

/** Planning figures, in kg of CO₂e. */
export const DEFAULT_CARBON = {
  /** Per m³; and per m³ and kilometre. */
  cut: 4,
  fill: 3,
  haul: 0.2,
  /** Per m² of face. */
  wall: 400,
  /** Per metre of single track. */
  track: 500,
  bridge: 12_000,
  tunnel: 14_000,
  /** Per kWh drawn. */
  energy: 0.3,
  /** Of a tonne. */
  price: 0,
};

export type Carbon = typeof DEFAULT_CARBON;

export const JOULES_IN_KWH = 3.6e6;

/** Planning figures: how stations and loops are built, and on what ground. */
export const DEFAULT_STATION_WORKS = {
  /** In a loop, and in a station that gives no number of its own. Double track has two more. */
  tracks: 2,
  trackSpacing: 5.3,
  /** Of the formation over the ground and under it. Bridges and higher banks may make up `longestBridge` in all. */
  maxHeight: 8,
  maxDepth: 12,
  longestBridge: 100,
  /** Lifts those three limits. */
  anyGround: false,
  /** Whether the line is no steeper than a station for a station's length from each end. */
  termini: false,
};

export type StationWorks = typeof DEFAULT_STATION_WORKS;
