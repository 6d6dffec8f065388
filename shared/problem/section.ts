/** The typical cross-section. Slopes are metres across for one metre up. */
export interface Section {
  tracks: 1 | 2;
  formationWidth: number;
  fillSlope: number;
  cutSlope: number;
  /** A V-shaped ditch beside the formation, on each side that is in cut. */
  ditchWidth: number;
  ditchDepth: number;
  /** A slope that would not meet the ground within this distance is replaced by a retaining wall. */
  maxSlopeWidth: number;
  /** Land taken beyond the works, on each side. */
  landMargin: number;
  /** A cutting's slope has a level bench after each rise of `benchHeight`. */
  benchHeight?: number;
  benchWidth?: number;
  /** So much is stripped between the catch points. It is no part of the cut, and fill must replace it. */
  topsoilDepth?: number;
  /** Further than `toeDepth` under the formation, a bank has the flatter `toeSlope`. */
  toeDepth?: number;
  toeSlope?: number;
  /** From the top of the rails to the formation, which is what the profile gives. */
  trackDepth?: number;
}

const SINGLE_TRACK: Section = {
  tracks: 1,
  formationWidth: 7,
  fillSlope: 1.5,
  cutSlope: 1,
  ditchWidth: 2,
  ditchDepth: 0.6,
  maxSlopeWidth: 40,
  landMargin: 3,
};

const DOUBLE_TRACK: Section = { ...SINGLE_TRACK, tracks: 2, formationWidth: 11.7 };

/** Planning figures. Benches make a slope wider, so it may reach further before a wall takes its place. */
export const DETAILS = {
  benchHeight: 8,
  benchWidth: 3,
  topsoilDepth: 0.3,
  toeDepth: 6,
  toeSlope: 1.75,
  trackDepth: 0.75,
};

export const SECTIONS = {
  single: SINGLE_TRACK,
  double: DOUBLE_TRACK,
  'single-benched': { ...SINGLE_TRACK, ...DETAILS, maxSlopeWidth: 55 },
  'double-benched': { ...DOUBLE_TRACK, ...DETAILS, maxSlopeWidth: 55 },
} satisfies Record<string, Section>;

/** No land is taken further from the centre line. */
export function reachOf({
  formationWidth,
  ditchWidth,
  maxSlopeWidth,
  benchWidth = 0,
  landMargin,
}: Section): number {
  return formationWidth / 2 + ditchWidth + maxSlopeWidth + benchWidth + landMargin;
}
