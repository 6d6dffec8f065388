import type { LineStudy } from '../../evaluation/line-study';
import type { NamedOpening } from '../named-openings';
import { labelUpright } from './profile-labels';
import type { ProfileSheet } from './profile-sheet';

/** Millimetres of paper. */
const FLOOD_MARK = 1.2;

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

function labelOpening(sheet: ProfileSheet, opening: NamedOpening): void {
  const { chainage, kind, name, title, invert, floodLevel, size } = opening;
  const top = Math.max(sheet.profile.levelAt(chainage), invert + size.height);
  const figure = kind === 'bridge' ? `HFL ${floodLevel.toFixed(2)}` : `IL ${invert.toFixed(2)}`;
  labelUpright(sheet, 'PROFILE-OPENINGS', [`${name} ${title}  ${figure}`, name], {
    chainage,
    foot: invert,
    top,
  });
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
