import { roundChainages } from '../../alignment/alignment';
import type { Point } from '../../base/geometry';
import { crossSectionAt, type SectionPoint } from '../../evaluation/line-study';
import { BRIDGE, TUNNEL } from '../../works/structures';
import type { Setting } from '../deliverable';
import type { PlanSheet } from './plan-sheet';

/** Millimetres of paper. */
const GAP = 15;
const CAPTION_HEIGHT = 14;
const LEAST_WIDTH = 80;
const ROW_WIDTH = 1100;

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
  for (const chainage of roundChainages(alignment, plan.length, interval)) {
    const work = study.works[Math.floor((chainage / plan.length) * study.works.length)];
    if (work === BRIDGE || work === TUNNEL) continue;
    const section = crossSectionAt(alignment, problem, ground, study.evaluation.structures, chainage);
    if (section.ground.length < 2) continue;
    const levels = [...section.ground, ...section.design].map(([, level]) => level);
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
    const foot = place([0, lowest]);
    drawing.line('SECTION-TEXT', [place([0, highest]), foot]);
    const areas = `fill ${section.fillArea.toFixed(1)} m²  cut ${section.cutArea.toFixed(1)} m²`;
    drawing.label(
      'SECTION-TEXT',
      `${sheet.station(chainage)}  level ${section.level.toFixed(2)}`,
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
    rowHeight = Math.max(rowHeight, top - foot.y + CAPTION_HEIGHT * mm);
    left += width + GAP * mm;
  }
}
