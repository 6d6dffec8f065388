// What a cross-section shows beyond its two lines: the geological layers, the topsoil and the track.
import { clamp, lerp, type Point } from '../../base/geometry';
import type { CrossSection, SectionPoint } from '../../evaluation/line-study';
import type { Section } from '../../problem/section';
import type { Drawing } from './drawing';

type Place = (point: SectionPoint) => Point;

/** The ballast is a symbol: its shoulder lies this far in from the formation's edge, at this slope. */
const CESS = 0.5;
const BALLAST_SLOPE = 1.5;
/** Metres of the last layer that are drawn, so that it can be named. */
const LAST_LAYER_SHOWN = 3;
/** A layer that begins further under the lowest of the works is of no account to them. */
const DEEPEST_SHOWN = 10;

function groundAt({ ground }: CrossSection, offset: number): number {
  const next = clamp(
    ground.findLastIndex(([at]) => at <= offset),
    0,
    ground.length - 2,
  );
  const [[from, low], [to, high]] = [ground[next]!, ground[next + 1]!];
  return lerp(low, high, (offset - from) / (to - from));
}

/** The layers that bear on the works, each with its depths under the ground. */
function layersShown(section: CrossSection): { material: string; top: number; bottom: number }[] {
  const deepest = Math.max(0, ...section.design.map(([offset, level]) => groundAt(section, offset) - level));
  let depth = 0;
  return (section.layers ?? [])
    .map(({ material, thickness = Infinity }) => ({ material, top: depth, bottom: (depth += thickness) }))
    .filter(({ top }) => top <= deepest + DEEPEST_SHOWN)
    .map((layer, index, { length }) =>
      index < length - 1 ? layer : { ...layer, bottom: layer.top + LAST_LAYER_SHOWN },
    );
}

/** The levels that the section must have room for. */
export function levelsOfDetails(section: CrossSection): number[] {
  const { bottom = 0 } = layersShown(section).at(-1) ?? {};
  return [section.railLevel ?? section.level, ...section.ground.map(([, level]) => level - bottom)];
}

export function drawLayers(drawing: Drawing, section: CrossSection, place: Place): void {
  const { ground, design, topsoilDepth } = section;
  const under = (points: SectionPoint[], depth: number): Point[] =>
    points.map(([offset, level]) => place([offset, level - depth]));
  for (const { material, top, bottom } of layersShown(section)) {
    if (top > 0) drawing.line('SECTION-GEOLOGY', under(ground, top));
    // Beyond the end of the ground line, where no other line runs.
    const at = under(ground.slice(-1), (top + bottom) / 2)[0]!;
    drawing.label('SECTION-GEOLOGY', material, { ...at, x: at.x + drawing.mm }, { size: 2, align: 'left' });
  }
  if (!topsoilDepth) return;
  const [left, right] = [design[0]![0], design.at(-1)![0]];
  const edge = (offset: number): SectionPoint => [offset, groundAt(section, offset)];
  const stripped = [edge(left), ...ground.filter(([offset]) => offset > left && offset < right), edge(right)];
  drawing.line('SECTION-TOPSOIL', [place(edge(left)), ...under(stripped, topsoilDepth), place(edge(right))]);
}

/** The width that the names of the layers need beside the section. */
export function widthOfNames(drawing: Drawing, section: CrossSection): number {
  return Math.max(0, ...layersShown(section).map(({ material }) => drawing.widthOf(material, 2)));
}

/** From the left foot of the ballast, over the rail level, to the right. Empty without a track depth. */
export function trackOf(
  { level, railLevel }: CrossSection,
  { formationWidth }: Pick<Section, 'formationWidth'>,
) {
  if (railLevel === undefined) return [];
  const foot = Math.max(formationWidth / 2 - CESS, formationWidth / 4);
  const top = Math.max(foot - BALLAST_SLOPE * (railLevel - level), foot / 2);
  const outline: SectionPoint[] = [
    [-foot, level],
    [-top, railLevel],
    [top, railLevel],
    [foot, level],
  ];
  return outline;
}
