import type { Layer } from './drawing';
import { GRAPH_HEIGHT, type ProfileSheet } from './profile-sheet';

/** Millimetres of paper. */
const LABEL_SIZE = 2;
const LEADER = 4;
/** How far a label may be moved along the line, and away from it, in the order of preference. */
const LABEL_PLACES = [0, 25, 50].flatMap((out) => [0, 3, -3, 6, -6].map((ahead) => ({ ahead, out })));

/** The first of the texts that fits: under the level `foot`, where nothing else is written, or else over `top`. */
export function labelUpright(
  sheet: ProfileSheet,
  layer: Layer,
  texts: string[],
  { chainage, foot, top }: { chainage: number; foot: number; top: number },
): void {
  const { drawing } = sheet;
  const panel = sheet.panelAt(chainage);
  const tryLabel = (text: string, { ahead, out }: (typeof LABEL_PLACES)[number], way: number): boolean => {
    const from = sheet.riseOf(way < 0 ? foot : top, panel);
    const start = from + way * (LEADER + out);
    const end = start + (way * drawing.widthOf(text, LABEL_SIZE)) / drawing.mm;
    const beside = chainage + ahead * drawing.mm;
    const style = { angle: Math.PI / 2, size: LABEL_SIZE, align: way < 0 ? 'right' : 'left' } as const;
    if (end < 0 || end > GRAPH_HEIGHT || !drawing.label(layer, text, sheet.at(beside, start), style))
      return false;
    drawing.line(layer, [sheet.at(chainage, from), sheet.at(beside, start - way / 2)]);
    return true;
  };
  texts.some((text) => LABEL_PLACES.some((place) => [-1, 1].some((way) => tryLabel(text, place, way))));
}
