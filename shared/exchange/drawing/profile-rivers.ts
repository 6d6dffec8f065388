import type { LineStudy } from '../../evaluation/line-study';
import type { NamedOpening } from '../named-openings';
import { GRAPH_HEIGHT, type ProfileSheet } from './profile-sheet';

/** Millimetres of paper. */
const LABEL_SIZE = 2;
const LEADER = 4;
const FLOOD_MARK = 1.2;
/** How far a label may be moved along the line, and away from it, in the order of preference. */
const LABEL_PLACES = [0, 25, 50].flatMap((out) => [0, 3, -3, 6, -6].map((ahead) => ({ ahead, out })));

/** A culvert has its true levels, and its true shape, for which its width takes the vertical scale too. */
function drawOpening(
  sheet: ProfileSheet,
  { chainage, kind, size, invert, floodLevel, isRound }: NamedOpening,
) {
  const { drawing, levelPerMm } = sheet;
  const panel = sheet.panelAt(chainage);
  const at = (ahead: number, rise: number) => sheet.at(chainage + ahead * drawing.mm, rise);
  const water = sheet.riseOf(floodLevel, panel);
  const half = kind === 'bridge' ? FLOOD_MARK : size.width / levelPerMm / 2;
  drawing.line('PROFILE-FLOOD', [at(-half - FLOOD_MARK, water), at(half + FLOOD_MARK, water)]);
  if (kind === 'bridge') {
    const top = water + 1.5 * FLOOD_MARK;
    drawing.line('PROFILE-OPENINGS', [at(0, water), at(-FLOOD_MARK, top), at(FLOOD_MARK, top)], {
      closed: true,
    });
    return;
  }
  const [floor, roof] = [sheet.riseOf(invert, panel), sheet.riseOf(invert + size.height, panel)];
  const outline = isRound
    ? [floor, roof].map((rise) => ({ ...at(0, rise), bulge: 1 }))
    : [at(-half, floor), at(half, floor), at(half, roof), at(-half, roof)];
  drawing.line('PROFILE-OPENINGS', outline, { closed: true });
}

/** Upright: under the ground, where nothing else is written, or else over the line. */
function labelOpening(sheet: ProfileSheet, opening: NamedOpening): void {
  const { drawing } = sheet;
  const { chainage, kind, name, title, invert, floodLevel, size } = opening;
  const panel = sheet.panelAt(chainage);
  const level = sheet.profile.levelAt(chainage);
  const tryLabel = (text: string, { ahead, out }: (typeof LABEL_PLACES)[number], way: number): boolean => {
    const from = sheet.riseOf(way < 0 ? invert : Math.max(level, invert + size.height), panel);
    const start = from + way * (LEADER + out);
    const end = start + (way * drawing.widthOf(text, LABEL_SIZE)) / drawing.mm;
    const beside = chainage + ahead * drawing.mm;
    const style = { angle: Math.PI / 2, size: LABEL_SIZE, align: way < 0 ? 'right' : 'left' } as const;
    if (
      end < 0 ||
      end > GRAPH_HEIGHT ||
      !drawing.label('PROFILE-OPENINGS', text, sheet.at(beside, start), style)
    )
      return false;
    drawing.line('PROFILE-OPENINGS', [sheet.at(chainage, from), sheet.at(beside, start - way / 2)]);
    return true;
  };
  const figure = kind === 'bridge' ? `HFL ${floodLevel.toFixed(2)}` : `IL ${invert.toFixed(2)}`;
  [`${name} ${title}  ${figure}`, name].some((text) =>
    LABEL_PLACES.some((place) => [-1, 1].some((way) => tryLabel(text, place, way))),
  );
}

export function drawFloodAndOpenings(
  sheet: ProfileSheet,
  { flood }: LineStudy,
  openings: NamedOpening[],
): void {
  sheet.trace(
    'PROFILE-FLOOD',
    (chainage) => flood[Math.floor((chainage / sheet.length) * flood.length)] ?? NaN,
  );
  for (const opening of openings) {
    drawOpening(sheet, opening);
    labelOpening(sheet, opening);
  }
}
