import { namedCrossings, type NamedCrossing } from '../named-land';
import type { Evaluation } from '../../evaluation/evaluation';
import { labelUpright } from './profile-labels';
import type { ProfileSheet } from './profile-sheet';

/** Millimetres of paper: a symbol, as a road's width is not known. */
const HALF_WIDTH = 1.6;
const DECK = 1.2;

/** The road at its level as built: on a deck, between abutments, or struck through. */
function drawCrossing(sheet: ProfileSheet, { chainage, kind, level, raised }: NamedCrossing): void {
  const { drawing } = sheet;
  const panel = sheet.panelAt(chainage);
  const [road, formation] = [level, sheet.profile.levelAt(chainage)].map((at) => sheet.riseOf(at, panel));
  const draw = (...points: [ahead: number, rise: number][]): void =>
    drawing.line(
      'PROFILE-CROSSINGS',
      points.map(([ahead, rise]) => sheet.at(chainage + ahead * drawing.mm, rise)),
    );
  const [left, right, top] = [-HALF_WIDTH, HALF_WIDTH, road!];
  if (kind === 'underbridge') draw([left, formation!], [left, top], [right, top], [right, formation!]);
  else if (kind === 'closure')
    for (const way of [1, -1]) draw([left, top - way * left], [right, top - way * right]);
  else draw([left, top], [right, top], [right, top - DECK], [left, top - DECK], [left, top]);
  if (kind === 'overbridge' && raised > 0) draw([0, top - DECK], [0, sheet.riseOf(level - raised, panel)]);
}

export function drawRoads(sheet: ProfileSheet, evaluation: Evaluation): void {
  for (const crossing of namedCrossings(evaluation)) {
    const { chainage, number, title, level } = crossing;
    const levels = [level, sheet.profile.levelAt(chainage)];
    drawCrossing(sheet, crossing);
    labelUpright(sheet, 'PROFILE-CROSSINGS', [`${number} ${title}  ${level.toFixed(2)}`, number], {
      chainage,
      foot: Math.min(...levels),
      top: Math.max(...levels),
    });
  }
}
