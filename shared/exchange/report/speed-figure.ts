import { range, ticks } from 'd3-array';
import { lerp, type Point } from '../../base/geometry';
import type { LineStudy } from '../../evaluation/line-study';
import { DIRECTIONS } from '../../train/line-runs';
import { middleOf, type StationSite } from '../../works/station-sites';
import { roundStep } from '../drawing/drawing';
import { tag } from '../markup';
import { stallsOf, traceOf } from '../speed-trace';
import { COLOURS, figure, stroke, text, WIDTH } from './svg';

const HEIGHT = 200;
const POINTS = 1200;
const WAYS = { forward: ['out', COLOURS.line], back: ['back', COLOURS.bridge] } as const;
const LIMIT_COLOUR = '#bbb';

/** A band over the whole height of a chart for each, with its name where there is room. */
export function stationBands(
  stations: StationSite[],
  xOf: (chainage: number) => number,
  top: number,
  bottom: number,
): string[] {
  let labelledTo = -Infinity;
  return stations.flatMap((site) => {
    const [x, width] = [xOf(site.from), Math.max(2, xOf(site.to) - xOf(site.from))];
    const band = tag('rect', {
      ...{ x: x.toFixed(1), y: top, width: width.toFixed(1), height: bottom - top },
      ...{ fill: COLOURS.station, opacity: 0.18 },
    });
    const half = 3.5 * site.name.length;
    const middle = Math.min(xOf(middleOf(site)), WIDTH - half);
    if (middle - half < labelledTo) return band;
    labelledTo = middle + half;
    return [band, text({ x: middle, y: bottom - 5 }, site.name, 'middle', COLOURS.station)];
  });
}

/** On the profile's own scale of chainage, with its key. */
export function speedFigure({ runs, evaluation: { length, stations } }: LineStudy): string[] {
  const [left, right, top, bottom] = [52, WIDTH - 16, 22, HEIGHT - 24];
  const ends = { from: 0, to: length };
  const traces = DIRECTIONS.map((direction) => traceOf(runs, direction, ends, length / POINTS));
  const fastest = Math.max(...traces.flat().map(({ limit }) => limit));
  const at = (chainage: number, speed: number): Point => ({
    x: lerp(left, right, chainage / length),
    y: lerp(bottom, top, speed / (1.1 * fastest)),
  });
  const stalls = stallsOf(runs, ends);
  const chart = figure('Speed diagram', HEIGHT, [
    text({ x: left - 6, y: top - 8 }, 'km/h', 'end'),
    ...ticks(0, 1.1 * fastest, 5).flatMap((speed) => [
      stroke([at(0, speed), at(length, speed)], '#0002', 0.7),
      text({ x: left - 6, y: at(0, speed).y + 4 }, String(speed), 'end'),
    ]),
    ...range(0, length + 1e-6, roundStep(length / 12)).map((chainage) =>
      text({ x: at(chainage, 0).x, y: bottom + 17 }, `${chainage / 1000} km`, 'middle'),
    ),
    ...stationBands(stations, (chainage) => at(chainage, 0).x, top, bottom),
    stroke(
      traces[0]!.map(({ chainage, limit }) => at(chainage, limit)),
      LIMIT_COLOUR,
      3,
    ),
    ...DIRECTIONS.map((direction, way) =>
      stroke(
        traces[way]!.map(({ chainage, speed }) => at(chainage, speed)),
        WAYS[direction][1],
        1.3,
      ),
    ),
    ...stalls.map(({ from, to }) =>
      stroke([at(from, 0), at(to, 0)], COLOURS.violation, 9, { 'stroke-linecap': 'round', opacity: 0.6 }),
    ),
  ]);
  const keys = [
    ...Object.values(WAYS).map(([way, colour]) => [`speed ${way}`, colour]),
    ['limit on the way out', LIMIT_COLOUR],
    ...(stalls.length > 0 ? [['the train stalls', COLOURS.violation]] : []),
  ].map(([title, colour]) => tag('span', { class: 'key', style: `border-color: ${colour}` }, title));
  return [chart, tag('p', {}, keys)];
}
