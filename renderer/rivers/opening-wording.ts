import { culvertFor } from '../../shared/works/culverts';
import type { Opening } from '../../shared/works/openings';
import { number, shortNumber, t, withUnit } from '../preferences/wording';

/** As in the exports. */
export const openingName = (index: number): string => `W${index + 1}`;

export const areaFigure = (area: number): string => number(area, area < 1 ? 2 : area < 100 ? 1 : 0);
export const flowFigure = (flow: number): string => number(flow, flow < 100 ? 1 : 0);
export const areaText = (area: number): string => withUnit(areaFigure(area), t('unit.km2'));

/** In metres: a bridge's length, a pipe's diameter, or a box's width and height. */
export function sizeFigure({ kind, size, discharge }: Opening): string {
  if (kind === 'bridge') return number(size.width);
  const [width, height] = [shortNumber(size.width), shortNumber(size.height)];
  return culvertFor(discharge).kind === 'pipe' ? `Ø${width}` : `${width}×${height}`;
}

export const openingTitle = (opening: Opening): string =>
  `${t(`opening.${opening.kind}`)} ${withUnit(sizeFigure(opening), t('unit.m'))}`;
