import type { FrontMeasure } from '../../shared/search/request/search';
import { number, t, withUnit } from '../preferences/wording';

/** The engine gives time in seconds. */
export const shownMeasure = (against: FrontMeasure, measure: number): number =>
  against === 'time' ? measure / 60 : measure;

export const measureUnit = (against: FrontMeasure): string =>
  t(({ time: 'unit.min', energy: 'unit.kWh', carbon: 'unit.t' } as const)[against]);

export const measureText = (against: FrontMeasure, measure: number): string =>
  withUnit(number(shownMeasure(against, measure), against === 'time' ? 2 : 0), measureUnit(against));
