import { range } from 'd3-array';
import type { Stretch } from '../../shared/alignment/chainage';
import { WORKS } from '../../shared/wire/study';
import { isInView, chainagesAcross, middleInView } from '../charts/in-view';
import { areaBetween, crisp, linearScale, pathThrough, type Pixel, type Scale } from '../charts/scale';
import type { StudiedLine } from '../lines/studied-line';

const LEAST_LEVEL_SPAN = 10;
const LEAST_PIER_PIXELS = 6;
const SPAN_METRES = 33;
const LEAST_FAULT_PIXELS = 4;
/** Half the design line's width. Seen from afar, most earthworks lie wholly under it. */
const COVERED_PIXELS = 0.8;
/** A triangle from its apex, with an exclamation mark cut out. */
const SIGN = 'l7 12h-14zm-0.8 4v4h1.6v-4zm0 5v1.6h1.6v-1.6z';

/** Levels to pixels: fitted to what is in view, or at a given exaggeration about the design line's middle. */
export function levelScale(line: StudiedLine, x: Scale, height: number, exaggeration: number): Scale {
  const chainages = chainagesAcross(x, x);
  const design = chainages.map((at) => line.profile.levelAt(at));
  const roads = line.study.evaluation.crossings.flatMap(({ chainage, level }) =>
    chainage >= x.from && chainage <= x.to ? level : [],
  );
  const levels = exaggeration
    ? design
    : [...design, ...roads, ...chainages.map(line.groundAt)].filter(Number.isFinite);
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

/** One shape for each kind in view: earthworks as an area; bridges as decks on piers; tunnels as bores between portals. */
export function worksShapes(line: StudiedLine, x: Scale, y: Scale) {
  return WORKS.flatMap((kind) => {
    const stretches = line.stretches.filter((stretch) => stretch.kind === kind && isInView(stretch, x));
    if (stretches.length === 0) return [];
    const shape = { kind, area: '', body: '', supports: '' };
    for (const stretch of stretches) {
      const { design, ground } = traceOf(line, stretch, x, y);
      if (kind === 'bridge' || kind === 'tunnel') {
        shape.body += pathThrough(design);
        shape.supports += (kind === 'bridge' ? piers : portals)(line, stretch, x, y);
      } else if (design.some((point, index) => Math.abs(point[1] - ground[index]![1]) > COVERED_PIXELS)) {
        shape.area += areaBetween(design, ground);
      }
    }
    return shape;
  });
}

/** Boxes from the top of the plot. Those that overlap become one. */
function boxesOver(stretches: Stretch[], x: Scale, bottom: number): string {
  const boxes: { left: number; right: number }[] = [];
  const spans = stretches.map(({ from, to }) => {
    const half = Math.max((to - from) * x.factor, LEAST_FAULT_PIXELS) / 2;
    const middle = x((from + to) / 2);
    return { left: crisp(middle - half), right: crisp(middle + half) };
  });
  for (const span of spans.sort((a, b) => a.left - b.left)) {
    const last = boxes.at(-1);
    if (last && span.left <= last.right) last.right = Math.max(last.right, span.right);
    else boxes.push(span);
  }
  return boxes.map(({ left, right }) => `M${left} -1H${right}V${bottom}H${left}z`).join('');
}

/** Violations as hatched bands, each with a sign; warnings as marks along the top. */
export function faultShapes(line: StudiedLine, x: Scale, height: number) {
  const seen = line.faults.filter((fault) => isInView(fault, x));
  const broken = seen.filter(({ advisory }) => !advisory);
  const advised = seen.filter(({ advisory }) => advisory);
  return {
    bands: boxesOver(broken, x, height + 1),
    signs: broken.map((fault) => `M${middleInView(fault, x)} 3${SIGN}`).join(''),
    advice: boxesOver(advised, x, 3),
  };
}
