import type { Point } from '../../base/geometry';
import type { LineStudy } from '../../evaluation/line-study';
import { tag, type Attributes } from '../markup';

export const WIDTH = 960;

export const COLOURS = {
  line: '#c62828',
  bridge: '#1565c0',
  tunnel: '#212121',
  violation: '#d500f9',
  other: '#6d6d6d',
  crossing: '#8d5a1b',
  corridor: '#2e7d32',
  noGo: '#8e24aa44',
  priced: '#ffb30055',
  water: '#90caf9',
  stream: '#2b9fd8',
  flood: '#7fd4f0',
  opening: '#00695c',
  soft: '#ec407a33',
  building: '#ffea00',
  pit: '#a4560f',
  tip: '#6b4fa8',
  station: '#00838f',
};

export const figure = (label: string, height: number, content: string[]): string =>
  tag('svg', { viewBox: `0 0 ${WIDTH} ${height}`, role: 'img', 'aria-label': label }, content);
export const pathOf = (points: Point[]): string =>
  `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;
export const stroke = (points: Point[], colour: string, width: number, more?: Attributes): string =>
  points.length < 2
    ? ''
    : tag('path', { d: pathOf(points), fill: 'none', stroke: colour, 'stroke-width': width, ...more });
export const text = ({ x, y }: Point, content: string, anchor = 'start', fill = '#222'): string =>
  tag('text', { x: x.toFixed(1), y: y.toFixed(1), 'text-anchor': anchor, fill }, content);

/** Some 1500 places along a stretch are more than a page resolves. */
export function along(
  { chainage }: LineStudy,
  place: (index: number) => Point,
  from = 0,
  to = Infinity,
): Point[] {
  const stride = Math.ceil(chainage.length / 1500);
  const spacing = 2 * chainage[0]!;
  const indexAt = (at: number): number =>
    Math.max(0, Math.min(chainage.length - 1, Math.floor(at / spacing)));
  const [first, last] = [indexAt(from), indexAt(to)];
  return Array.from({ length: Math.ceil((last - first) / stride) + 2 }, (_, step) =>
    place(Math.min(last, first + step * stride)),
  );
}
