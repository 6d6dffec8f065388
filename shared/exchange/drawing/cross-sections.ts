import { least } from 'd3-array';
import { roundChainages } from '../../alignment/alignment';
import { shifted } from '../../alignment/pose';
import { lerp, type Point } from '../../base/geometry';
import { crossSectionAt, type CrossSection, type SectionPoint } from '../../evaluation/line-study';
import { RiverProbe } from '../../land/rivers/river-probe';
import { BRIDGE, TUNNEL } from '../../works/structures';
import { middleOf } from '../../works/station-sites';
import type { Setting } from '../deliverable';
import type { PlanSheet } from './plan-sheet';
import { drawLayers, levelsOfDetails, trackOf, widthOfNames } from './section-layers';
import { trackOffsets } from './stations';

/** Millimetres of paper. */
const GAP = 15;
const CAPTION_HEIGHT = 14;
const CAPTION_LINE = 5;
const LEAST_WIDTH = 80;
const ROW_WIDTH = 1100;
const TRACK_MARK = 3;

/** The flood on the centre line, or else at the section's lowest ground; NaN if both are dry. */
function floodIn(
  { chainage, ground }: CrossSection,
  { plan }: PlanSheet,
  { problem, study }: Setting,
): number {
  const onLine = study.flood[Math.floor((chainage / plan.length) * study.flood.length)] ?? NaN;
  if (!problem.rivers || !Number.isNaN(onLine)) return onLine;
  const [offset, height] = least(ground, ([, level]) => level)!;
  const { x, y } = shifted(plan.poseAt(chainage), 0, -offset);
  const probe = new RiverProbe(problem.rivers);
  probe.read(x, y, height);
  return probe.flood > height ? probe.flood : NaN;
}

/** The water's surface, from bank to bank and against the slopes of the works. */
function waterIn({ ground, design }: CrossSection, flood: number): SectionPoint[][] {
  const surface = [
    ...ground.filter(([offset]) => offset < design[0]![0]),
    ...design,
    ...ground.filter(([offset]) => offset > design.at(-1)![0]),
  ];
  const shores = surface.flatMap(([offset, level], index): number[] => {
    const [before, levelBefore] = surface[index - 1] ?? [offset, flood];
    return level < flood === levelBefore < flood
      ? []
      : [lerp(before, offset, (flood - levelBefore) / (level - levelBefore))];
  });
  shores.push(surface.at(-1)![0]);
  return Array.from({ length: shores.length >> 1 }, (_, pool) =>
    shores.slice(2 * pool, 2 * pool + 2).map((offset): SectionPoint => [offset, flood]),
  );
}

function levelsText({ level, railLevel }: CrossSection): string {
  if (railLevel === undefined) return `level ${level.toFixed(2)}`;
  return `FL ${level.toFixed(2)}  RL ${railLevel.toFixed(2)}`;
}

function detailsOf({ layers = [], topsoilDepth, station }: CrossSection): string[] {
  return [
    ...(station ? [`${station.name}, tracks: ${station.tracks}`] : []),
    ...layers.flatMap(({ material, cutArea }) =>
      cutArea >= 0.05 ? `cut in ${material} ${cutArea.toFixed(1)} m²` : [],
    ),
    ...(topsoilDepth ? [`topsoil ${topsoilDepth} m stripped`] : []),
  ];
}

/** Cross-sections of the open line, in rows that run down from `corner`. */
export function drawCrossSections(
  sheet: PlanSheet,
  setting: Setting,
  corner: Point,
  interval: number,
  scale: number,
): void {
  const { drawing, alignment, plan } = sheet;
  const { study, problem, ground } = setting;
  const { mm } = drawing;
  const enlargement = drawing.scale / scale;
  let [left, top, rowHeight] = [corner.x, corner.y, 0];
  const { structures, stations } = study.evaluation;
  const regular = roundChainages(alignment, plan.length, interval);
  const missed = stations.filter(({ from, to }) => !regular.some((at) => from <= at && at <= to));
  for (const chainage of [...regular, ...missed.map(middleOf)].sort((a, b) => a - b)) {
    const work = study.works[Math.floor((chainage / plan.length) * study.works.length)];
    if (work === BRIDGE || work === TUNNEL) continue;
    const section = crossSectionAt(alignment, problem, ground, structures, chainage, stations);
    if (section.ground.length < 2) continue;
    const flood = floodIn(section, sheet, setting);
    const water = waterIn(section, flood);
    const levels = [...section.ground, ...section.design, ...water.flat()].map(([, level]) => level);
    levels.push(...levelsOfDetails(section));
    const [lowest, highest] = [Math.min(...levels) - 1, Math.max(...levels) + 1];
    const reach = Math.max(...section.ground.map(([offset]) => Math.abs(offset)));
    const width = Math.max(LEAST_WIDTH * mm, 2 * reach * enlargement);
    if (left > corner.x && left + width > corner.x + ROW_WIDTH * mm)
      [left, top, rowHeight] = [corner.x, top - rowHeight - GAP * mm, 0];
    const centre = left + width / 2;
    const place = ([offset, level]: SectionPoint): Point => ({
      x: centre + offset * enlargement,
      y: top + (level - highest) * enlargement,
    });
    drawing.line('SECTION-GROUND', section.ground.map(place));
    drawing.line('SECTION-DESIGN', section.design.map(place));
    const { widening = 0 } = stations.find(({ from, to }) => from <= chainage && chainage <= to) ?? {};
    const formationWidth = problem.section.formationWidth + widening;
    drawing.line('SECTION-TRACK', trackOf(section, { formationWidth }).map(place));
    for (const offset of trackOffsets(section.station?.tracks ?? 0, problem)) {
      const axis = place([offset, section.railLevel ?? section.level]);
      drawing.line('SECTION-TRACK', [axis, { ...axis, y: axis.y + TRACK_MARK * mm }]);
    }
    const foot = place([0, lowest]);
    drawing.line('SECTION-TEXT', [place([0, highest]), foot]);
    const areas = `fill ${section.fillArea.toFixed(1)} m²  cut ${section.cutArea.toFixed(1)} m²`;
    drawing.label(
      'SECTION-TEXT',
      `${sheet.station(chainage)}  ${levelsText(section)}`,
      { x: centre, y: foot.y - 4 * mm },
      { size: 3 },
    );
    drawing.label('SECTION-TEXT', areas, { x: centre, y: foot.y - 9 * mm });
    for (const [end, align] of [
      [section.design[0], 'right'],
      [section.design.at(-1), 'left'],
    ] as const) {
      if (!end) continue;
      const { x, y } = place(end);
      // Outside the works, and on that side of the ground where its slope leaves room.
      const outer = (align === 'left' ? section.ground.at(-1) : section.ground[0])!;
      const at = { x: x + (align === 'left' ? mm : -mm), y: y + (outer[1] > end[1] ? -2.5 : 2.5) * mm };
      drawing.label('SECTION-TEXT', `${Math.abs(end[0]).toFixed(1)} / ${end[1].toFixed(2)}`, at, {
        size: 2,
        align,
      });
    }
    for (const pool of water) drawing.line('SECTION-FLOOD', pool.map(place));
    if (water.length > 0)
      drawing.label('SECTION-FLOOD', `HFL ${flood.toFixed(2)}`, { x: centre, y: foot.y - 14 * mm });
    drawLayers(drawing, section, place);
    let caption = CAPTION_HEIGHT - (water.length > 0 ? 0 : CAPTION_LINE);
    for (const text of detailsOf(section)) {
      caption += CAPTION_LINE;
      drawing.label('SECTION-TEXT', text, { x: centre, y: foot.y - caption * mm });
    }
    rowHeight = Math.max(rowHeight, top - foot.y + Math.max(caption, CAPTION_HEIGHT) * mm);
    left += width + widthOfNames(drawing, section) + GAP * mm;
  }
}
