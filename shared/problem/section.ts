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

export const SECTIONS = {
  single: SINGLE_TRACK,
  double: { ...SINGLE_TRACK, tracks: 2, formationWidth: 11.7 },
} satisfies Record<string, Section>;
