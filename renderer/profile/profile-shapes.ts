import { range } from 'd3-array';
import type { Stretch } from '../../shared/alignment/chainage';
import { clamp } from '../../shared/geometry';
import type { StudiedLine } from '../lines/studied-line';
import { areaBetween, linearScale, pathThrough, type Pixel, type Scale } from './scale';

const LEAST_LEVEL_SPAN = 10;
const PIXELS_PER_SAMPLE = 1;
const LEAST_PIER_PIXELS = 6;
const SPAN_METRES = 33;

export function isInView({ from, to }: Stretch, x: Scale): boolean {
  return to >= x.from && from <= x.to;
}

export function pixelsInView({ from, to }: Stretch, x: Scale): number {
  return (Math.min(to, x.to) - Math.max(from, x.from)) * x.factor;
}

/** About one chainage a pixel over the part of the stretch that is in view. */
export function chainagesAcross(stretch: Stretch, x: Scale): number[] {
  const to = Math.min(stretch.to, x.to);
  return [...range(Math.max(stretch.from, x.from), to, PIXELS_PER_SAMPLE / x.factor), to];
}

/** Levels to pixels: fitted to what is in view, or at a given exaggeration about the design line's middle. */
export function levelScale(line: StudiedLine, x: Scale, height: number, exaggeration: number): Scale {
  const chainages = chainagesAcross(x, x);
  const design = chainages.map((at) => line.profile.levelAt(at));
  const levels = exaggeration ? design : [...design, ...chainages.map(line.groundAt).filter(Number.isFinite)];
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const span = exaggeration
    ? height / (x.factor * exaggeration)
    : Math.max(high - low, LEAST_LEVEL_SPAN) * 1.3;
  const middle = (low + high) / 2 + (exaggeration ? 0 : span * 0.03);
  return linearScale(middle - span / 2, middle + span / 2, height, 0);
}

export function traceOf(
  line: StudiedLine,
  stretch: Stretch,
  x: Scale,
  y: Scale,
): { design: Pixel[]; ground: Pixel[] } {
  const chainages = chainagesAcross(stretch, x);
  return {
    design: chainages.map((at) => [x(at), y(line.profile.levelAt(at))]),
    ground: chainages.map((at) => [x(at), y(line.groundAt(at))]),
  };
}

/** The middle of the part of a stretch that is in view, in pixels. */
export function middleInView({ from, to }: Stretch, x: Scale): number {
  return x((clamp(from, x.from, x.to) + clamp(to, x.from, x.to)) / 2);
}

function piers(line: StudiedLine, { from, to }: Stretch, x: Scale, y: Scale): string {
  const spans = Math.max(1, Math.round((to - from) / Math.max(SPAN_METRES, LEAST_PIER_PIXELS / x.factor)));
  return range(spans + 1)
    .map((pier) => from + ((to - from) * pier) / spans)
    .map((at) =>
      pathThrough([
        [x(at), y(line.profile.levelAt(at))],
        [x(at), y(line.groundAt(at))],
      ]),
    )
    .join('');
}

function portals(line: StudiedLine, { from, to }: Stretch, x: Scale, y: Scale): string {
  return [from, to].map((at) => `M${x(at)} ${y(line.profile.levelAt(at)) - 7}v11`).join('');
}

/** Each stretch in view: earthworks as an area; a bridge as a deck on piers; a tunnel as a bore between portals. */
export function worksShapes(line: StudiedLine, x: Scale, y: Scale) {
  return line.study.stretches
    .filter((stretch) => isInView(stretch, x))
    .map((stretch) => {
      const { design, ground } = traceOf(line, stretch, x, y);
      const { kind } = stretch;
      const area = areaBetween(design, ground);
      if (kind === 'fill' || kind === 'cut') return { stretch, area };
      const supports = (kind === 'bridge' ? piers : portals)(line, stretch, x, y);
      return { stretch, body: pathThrough(design), supports, top: Math.min(...design.map(([, top]) => top)) };
    });
}
