import { extent, nice, ticks } from 'd3-array';
import { tag, XML_DECLARATION } from './markup';

const [WIDTH, HEIGHT] = [720, 420];
const FRAME = { left: 80, right: WIDTH - 30, top: 30, bottom: HEIGHT - 60 };
const TICKS = 6;

function axisOver(values: number[], from: number, to: number) {
  const [least = 0, greatest = 1] = extent(values);
  const margin = (greatest - least || greatest) / 20;
  const [low, high] = nice(least - margin, greatest + margin, TICKS);
  return {
    ticks: ticks(low, high, TICKS),
    at: (value: number): number => Number((from + ((to - from) * (value - low)) / (high - low)).toFixed(1)),
  };
}

/** An SVG file of cost, in millions, against a limit. A value without a cost is marked as having no line. */
export function sweepPlot(
  points: readonly { value: number; cost: number | null; remark?: string }[],
  titles: { limit: string; cost: string; remarks?: string },
): string {
  const { left, right, top, bottom } = FRAME;
  const priced = points.flatMap(({ value, cost }) =>
    cost === null ? [] : [{ value, millions: cost / 1e6 }],
  );
  const across = axisOver(
    points.map(({ value }) => value),
    left,
    right,
  );
  const up = axisOver(
    priced.map(({ millions }) => millions),
    bottom,
    top,
  );
  const label = (x: number, y: number, text: string, anchor = 'middle'): string =>
    tag('text', { x, y, 'text-anchor': anchor }, text);
  const rule = (x1: number, y1: number, x2: number, y2: number): string =>
    tag('line', { x1, y1, x2, y2, stroke: '#ddd' });
  const places = priced.map(({ value, millions }) => [across.at(value), up.at(millions), millions] as const);
  const content = [
    tag('rect', { width: WIDTH, height: HEIGHT, fill: 'white' }),
    ...across.ticks.flatMap((value) => [
      rule(across.at(value), top, across.at(value), bottom),
      label(across.at(value), bottom + 20, String(value)),
    ]),
    ...up.ticks.flatMap((cost) => [
      rule(left, up.at(cost), right, up.at(cost)),
      label(left - 8, up.at(cost) + 4, String(cost), 'end'),
    ]),
    label((left + right) / 2, HEIGHT - 14, titles.limit),
    label(left, top - 12, titles.cost, 'start'),
    tag('polyline', {
      points: places.map(([x, y]) => `${x},${y}`).join(' '),
      fill: 'none',
      stroke: '#1565c0',
      'stroke-width': 2,
    }),
    ...places.flatMap(([cx, cy, millions]) => [
      tag('circle', { cx, cy, r: 4, fill: '#1565c0' }),
      label(cx + 6, cy - 8, millions.toPrecision(4), 'start'),
    ]),
    ...points.flatMap(({ value, cost, remark }) =>
      remark && cost !== null
        ? tag(
            'text',
            { x: across.at(value) + 4, y: up.at(cost / 1e6) + 17, 'font-size': 10, fill: '#555' },
            remark,
          )
        : [],
    ),
    ...(titles.remarks
      ? [
          tag(
            'text',
            { x: right, y: top - 12, 'text-anchor': 'end', 'font-size': 10, fill: '#555' },
            titles.remarks,
          ),
        ]
      : []),
    ...points
      .filter(({ cost }) => cost === null)
      .map(({ value }) => label(across.at(value), top + 16, 'no line')),
  ];
  const page = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    'font-family': 'sans-serif',
    'font-size': 13,
  };
  return XML_DECLARATION + tag('svg', page, content);
}
