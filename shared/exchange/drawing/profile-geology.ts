import { range } from 'd3-array';
import { stretchesOfEqual } from '../../alignment/chainage';
import { lerp } from '../../base/geometry';
import type { Geology } from '../../land/geology';
import { columnText } from '../named-land';
import { middleOf } from './profile-bands';
import type { ProfileSheet } from './profile-sheet';

/** Millimetres of paper after which the layers are named again. */
const LABEL_SPACING = 250;

/** The top of each layer and the edge of each zone in the graph, and their names in a band. */
export function drawStrata(sheet: ProfileSheet, geology: Geology, columnAt: Uint16Array): void {
  const { drawing, length } = sheet;
  const band = sheet.bands.geology;
  for (const { from, to, value } of stretchesOfEqual(columnAt, length)) {
    const column = geology.columns[value]!;
    for (const { top } of column.slice(1)) {
      const levelAt = (chainage: number): number => {
        const level = sheet.groundAt(chainage) - top;
        return level > sheet.panelAt(chainage).datum ? level : NaN;
      };
      sheet.trace('PROFILE-GEOLOGY', levelAt, { from, to });
    }
    if (from > 0) {
      const ground = sheet.riseOf(sheet.groundAt(from), sheet.panelAt(from));
      if (ground > 0) drawing.line('PROFILE-GEOLOGY', [sheet.at(from, 0), sheet.at(from, ground)]);
      drawing.line('PROFILE-BANDS', [sheet.at(from, band.top), sheet.at(from, band.bottom)]);
    }
    const surface = geology.materials[column[0]!.material]!.name;
    const text = [columnText(geology, column), `${surface}${column.length > 1 ? '…' : ''}`].find(
      (text) => drawing.widthOf(text) < to - from,
    );
    const count = Math.ceil((to - from) / (LABEL_SPACING * drawing.mm));
    for (const serial of text ? range(count) : [])
      drawing.label(
        'PROFILE-GEOLOGY',
        text!,
        sheet.at(lerp(from, to, (serial + 0.5) / count), middleOf(band)),
      );
  }
}
