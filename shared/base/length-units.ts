/** In metres. */
export const FOOT = 0.3048;
export const US_SURVEY_FOOT = 1200 / 3937;

export const HEIGHT_UNITS = ['m', 'cm', 'ft', 'us-ft'] as const;
export type HeightUnit = (typeof HEIGHT_UNITS)[number];

export const METRES_PER_HEIGHT_UNIT: Record<HeightUnit, number> = {
  m: 1,
  cm: 0.01,
  ft: FOOT,
  'us-ft': US_SURVEY_FOOT,
};
