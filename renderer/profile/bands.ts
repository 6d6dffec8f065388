import { max, pairs, ticks } from 'd3-array';
import { kindOf } from '../../shared/alignment/plan';
import { isInView, middleInView, pixelsInView } from '../charts/in-view';
import { crisp, pathThrough, type Pixel, type Scale, textWidth } from '../charts/scale';
import type { StudiedLine } from '../lines/studied-line';
import { number } from '../preferences/wording';

interface Label {
  text: string;
  x: number;
  y: number;
  tone?: string;
}

/** One row of the table under a longitudinal profile, in its own pixels. */
export interface Band {
  name: 'gradient' | 'curvature' | 'cant' | 'heights';
  height: number;
  path?: string;
  area?: string;
  labels: Label[];
}

/** Diagonals in narrower boxes would only blacken the band. */
const LEAST_DIAGONAL_PIXELS = 16;
/** A label on a narrower arc would cover its neighbours, and seem to be theirs. */
const LEAST_ARC_PIXELS = 9;
const LABEL_GAP = 8;

/** Keeps each label that fits in view and clears the one kept before it. */
function thinned(labels: Label[], x: Scale): Label[] {
  let free = x(x.from);
  return labels.filter((label) => {
    const half = textWidth(label.text) / 2;
    const fits = label.x - half >= free && label.x + half <= x(x.to);
    if (fits) free = label.x + half + LABEL_GAP;
    return fits;
  });
}

/** A box for each grade line, its diagonal rising or falling with it: gradient above, length below. */
function gradientBand({ profile }: StudiedLine, x: Scale): Band {
  const height = 28;
  const band = { name: 'gradient' as const, height, path: '', labels: [] as Label[] };
  for (const [index, [start, end]] of pairs(profile.profile).entries()) {
    const stretch = { from: start.chainage, to: end.chainage };
    if (!isInView(stretch, x)) continue;
    const perMille = profile.gradients[index]! * 1000;
    const rise = Math.abs(perMille) < 0.05 ? 0 : Math.sign(perMille);
    const [left, right] = [crisp(x(stretch.from)), crisp(x(stretch.to))];
    band.path += `M${left} 0v${height}`;
    if (right - left < LEAST_DIAGONAL_PIXELS) continue;
    band.path += `M${left} ${((1 + rise) * height) / 2}L${right} ${((1 - rise) * height) / 2}`;

    // Each figure sits in the corner that the diagonal leaves free.
    const room = pixelsInView(stretch, x);
    const middle = middleInView(stretch, x);
    const corner = (text: string, side: number): number =>
      middle + side * Math.floor(Math.min(room / 4, (room - textWidth(text)) / 2));
    const [gradient, length] = [number(Math.abs(perMille), 1), number(stretch.to - stretch.from)];
    if (textWidth(gradient) > room) continue;
    band.labels.push({ text: gradient, x: corner(gradient, -rise), y: 11, tone: 'haloed' });
    if (textWidth(length) <= room)
      band.labels.push({ text: length, x: corner(length, rise), y: height - 3, tone: 'muted haloed' });
  }
  return band;
}

function elementsInView({ plan }: StudiedLine, x: Scale) {
  return plan.plan
    .map((element, index) => ({ ...element, ...plan.stretchOf(index) }))
    .filter((element) => isInView(element, x));
}

function diagram(points: Pixel[], baseline: number): Pick<Band, 'path' | 'area'> {
  const path = pathThrough(points);
  return { path, area: path && `${path}V${baseline}H${points[0]![0]}Z` };
}

/** Right-hand curves are drawn upward, each with its radius on the free side. */
function curvatureBand(line: StudiedLine, x: Scale): Band {
  const height = 32;
  const axis = height / 2;
  const y = (curvature: number): number =>
    axis + curvature * (line.study.evaluation.leastRadius ?? 0) * (axis - 3);
  const elements = elementsInView(line, x);
  const radii = (side: number): Label[] =>
    elements
      .filter(
        (element) =>
          kindOf(element) === 'arc' &&
          Math.sign(element.startCurvature) === side &&
          pixelsInView(element, x) >= LEAST_ARC_PIXELS,
      )
      .map((arc) => ({
        text: `R${number(side / arc.startCurvature)}`,
        x: middleInView(arc, x),
        y: axis + 3.5 - side * 8,
        tone: 'haloed',
      }));
  const points = elements.flatMap<Pixel>(({ from, to, startCurvature, endCurvature }) => [
    [x(from), y(startCurvature)],
    [x(to), y(endCurvature)],
  ]);
  return {
    name: 'curvature',
    height,
    ...diagram(points, axis),
    labels: [...thinned(radii(1), x), ...thinned(radii(-1), x)],
  };
}

/** Absent where the rules give no design speed, and so no cant. */
function cantBand(line: StudiedLine, x: Scale): Band[] {
  const greatest = max(line.cant, ({ cant }) => Math.abs(cant));
  if (!greatest) return [];
  const height = 18;
  const cantAt = (chainage: number): number => Math.abs(line.cantAt(chainage));
  const point = (at: number): Pixel => [x(at), height - (cantAt(at) / greatest) * (height - 3)];
  const elements = elementsInView(line, x);
  const labels = elements
    .filter((element) => kindOf(element) === 'arc' && pixelsInView(element, x) >= LEAST_ARC_PIXELS)
    .map((arc) => ({
      text: number(cantAt((arc.from + arc.to) / 2) * 1000),
      x: middleInView(arc, x),
      y: height - 4,
      tone: 'haloed',
    }));
  const points = elements.flatMap(({ from, to }) => [point(from), point(to)]);
  return [{ name: 'cant', height, ...diagram(points, height), labels: thinned(labels, x) }];
}

/** The design level less the ground's: fill is positive. */
function heightsBand(line: StudiedLine, x: Scale): Band {
  const labels = ticks(x.from, x.to, (x(x.to) - x(x.from)) / 48).map((at) => {
    const height = line.profile.levelAt(at) - line.groundAt(at);
    return { text: `${height >= 0.05 ? '+' : ''}${number(height, 1)}`, x: Math.round(x(at)), y: 13 };
  });
  return { name: 'heights', height: 18, labels: thinned(labels, x) };
}

/** From the top down, and over those of the plan. */
export const profileBandsOf = (line: StudiedLine, x: Scale): Band[] => [
  heightsBand(line, x),
  gradientBand(line, x),
];

export const planBandsOf = (line: StudiedLine, x: Scale): Band[] => [
  curvatureBand(line, x),
  ...cantBand(line, x),
];
