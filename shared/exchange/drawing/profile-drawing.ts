import { roundChainages, labelledChainage, type CantPoint } from '../../alignment/alignment';
import { curvesOf } from '../../alignment/curves';
import { leastRadiusOf, PlanCurve } from '../../alignment/plan';
import { cantReader } from '../../rules/cant';
import { formatChainage } from '../../text/chainage-text';
import { structureNames } from '../../works/structures';
import { roundStep, type LabelStyle } from './drawing';
import { middleOf, type Bands } from './profile-bands';
import { GRAPH_HEIGHT, type ProfileSheet } from './profile-sheet';

export const TITLES_WIDTH = 50;

const UPRIGHT: LabelStyle = { angle: Math.PI / 2, size: 2.2 };

function drawFrame(sheet: ProfileSheet): void {
  const { drawing, length, levelStep, levelPerMm } = sheet;
  const left = -TITLES_WIDTH * drawing.mm;
  for (const band of Object.values(sheet.bands).filter(({ top, bottom }) => top > bottom)) {
    drawing.line('PROFILE-FRAME', [sheet.at(left, band.top), sheet.at(length, band.top)]);
    drawing.label('PROFILE-BANDS', band.title, sheet.at(left + 2 * drawing.mm, middleOf(band)), {
      align: 'left',
    });
  }
  const corners = [
    sheet.at(left, 0),
    sheet.at(left, sheet.bands.chainage.bottom),
    sheet.at(length, sheet.bands.chainage.bottom),
    sheet.at(length, GRAPH_HEIGHT),
  ];
  drawing.line('PROFILE-FRAME', corners);
  for (const { from, to, datum } of sheet.panels) {
    drawing.line('PROFILE-FRAME', [sheet.at(from, 0), sheet.at(from, GRAPH_HEIGHT)]);
    drawing.label('PROFILE-FRAME', `Datum ${datum} m`, sheet.at(from + 2 * drawing.mm, 3), { align: 'left' });
    for (let step = 1; step * levelStep < GRAPH_HEIGHT * levelPerMm; step++) {
      const rise = (step * levelStep) / levelPerMm;
      drawing.line('PROFILE-GRID', [sheet.at(from, rise), sheet.at(to, rise)]);
      drawing.label(
        'PROFILE-FRAME',
        String(datum + step * levelStep),
        sheet.at(from + drawing.mm, rise + 2),
        { align: 'left', size: 2 },
      );
    }
  }
}

function drawGradients(sheet: ProfileSheet): void {
  const { drawing, profile } = sheet;
  const { top, bottom } = sheet.bands.gradient;
  for (const [index, gradient] of profile.gradients.entries()) {
    const [from, to] = [profile.profile[index]!.chainage, profile.profile[index + 1]!.chainage];
    const tilt = (Math.sign(Math.round(gradient * 1e4)) * (top - bottom)) / 2;
    const middle = middleOf(sheet.bands.gradient);
    drawing.line('PROFILE-DESIGN', [sheet.at(from, middle - tilt), sheet.at(to, middle + tilt)]);
    drawing.line('PROFILE-BANDS', [sheet.at(to, top), sheet.at(to, bottom)]);
    // The figures stand in the two corners that the diagonal leaves free.
    const aside = (Math.sign(tilt) * (to - from)) / 4;
    drawing.label(
      'PROFILE-BANDS',
      Math.abs(gradient * 1000).toFixed(1),
      sheet.at((from + to) / 2 - aside, top - 2.5),
    );
    drawing.label('PROFILE-BANDS', (to - from).toFixed(0), sheet.at((from + to) / 2 + aside, bottom + 2.5));
  }
  for (const [index, { chainage, level }] of profile.profile.entries()) {
    const curve = profile.curves[index];
    const rise = sheet.riseOf(level, sheet.panelAt(chainage));
    const radius =
      curve && curve.radius > 0 && curve.radius < Infinity ? `  R=${curve.radius.toFixed(0)}` : '';
    // The bands give the levels of the ends.
    if (
      index > 0 &&
      index < profile.gradients.length &&
      drawing.label('PROFILE-DESIGN', `${level.toFixed(2)}${radius}`, sheet.at(chainage, rise + 9), {
        ...UPRIGHT,
        size: 2,
        align: 'left',
      })
    ) {
      drawing.line('PROFILE-BANDS', [sheet.at(chainage, rise), sheet.at(chainage, rise + 8)]);
    }
  }
}

function drawLevels(sheet: ProfileSheet): void {
  const { drawing, alignment, length, profile } = sheet;
  const inset = 2.5 * drawing.mm;
  for (const chainage of [0, length, ...roundChainages(alignment, length, roundStep(15 * drawing.mm))]) {
    const [level, ground] = [profile.givenLevelAt(chainage), sheet.groundAt(chainage)];
    const write = (band: keyof Bands, text: string): boolean => {
      const at = sheet.at(Math.max(inset, Math.min(length - inset, chainage)), middleOf(sheet.bands[band]));
      return drawing.label('PROFILE-BANDS', text, at, UPRIGHT);
    };
    if (!write('chainage', formatChainage(labelledChainage(alignment, chainage))) || Number.isNaN(level))
      continue;
    write('design', level.toFixed(2));
    if (sheet.trackDepth) write('rail', (level + sheet.trackDepth).toFixed(2));
    drawing.line('PROFILE-GRID', [
      sheet.at(chainage, 0),
      sheet.at(chainage, sheet.riseOf(level, sheet.panelAt(chainage))),
    ]);
    if (Number.isNaN(ground)) continue;
    write('ground', ground.toFixed(2));
    write('height', `${level >= ground ? '+' : ''}${(level - ground).toFixed(2)}`);
  }
  drawing.line('PROFILE-FRAME', [sheet.at(0, 0), sheet.at(0, sheet.bands.chainage.bottom)]);
}

/** Right-hand curves are drawn up, as is usual. */
function drawCurvature(sheet: ProfileSheet, cant: readonly CantPoint[]): void {
  const { drawing } = sheet;
  const cantAt = cantReader(cant);
  const plan = new PlanCurve(sheet.alignment.plan);
  const least = plan.plan.reduce((radius, element) => Math.min(radius, leastRadiusOf(element)), 1e9);
  const middle = middleOf(sheet.bands.curvature);
  const at = (chainage: number, curvature: number) => sheet.at(chainage, middle - 7 * curvature * least);
  const outline = plan.plan.flatMap(({ startCurvature, endCurvature }, index) => {
    const { from, to } = plan.stretchOf(index);
    return [at(from, startCurvature), at(to, endCurvature)];
  });
  drawing.line('PROFILE-DESIGN', outline);
  for (const [index, { from, to, radius, turn, entry, exit }] of curvesOf(plan).entries()) {
    const centre = (from + entry + to - exit) / 2;
    drawing.label(
      'PROFILE-BANDS',
      `C${index + 1} R=${radius.toFixed(0)}`,
      sheet.at(centre, middle - 9.5 * Math.sign(turn)),
      { size: 2.2 },
    );
    const laid = Math.abs(cantAt(centre));
    if (laid > 0)
      drawing.label('PROFILE-BANDS', (laid * 1000).toFixed(0), sheet.at(centre, middleOf(sheet.bands.cant)), {
        size: 2.2,
      });
  }
}

function drawStructures(sheet: ProfileSheet): void {
  const { drawing, profile, levelPerMm } = sheet;
  const structures = sheet.study?.evaluation.structures ?? [];
  const names = structureNames(structures);
  for (const [index, structure] of structures.entries()) {
    const { kind, from, to } = structure;
    const depth = kind === 'tunnel' ? Math.max(7, 3 * levelPerMm) : -Math.max(2, 1.5 * levelPerMm);
    sheet.trace('PROFILE-STRUCTURES', (chainage) => profile.levelAt(chainage) + depth, structure);
    // Portals, or piers at a symbolic spacing.
    const spans = kind === 'tunnel' ? 1 : Math.ceil((to - from) / 40);
    for (let post = 0; post <= spans; post++) {
      const chainage = from + (post * (to - from)) / spans;
      const level = profile.levelAt(chainage);
      const other = kind === 'tunnel' ? level + depth : Math.min(level, sheet.groundAt(chainage) || level);
      drawing.line(
        'PROFILE-STRUCTURES',
        [level, other].map((end) => sheet.at(chainage, sheet.riseOf(end, sheet.panelAt(chainage)))),
      );
    }
    const text = `${kind === 'bridge' ? 'Bridge' : 'Tunnel'} ${names[index]!}, ${Math.round(to - from)} m`;
    [4, 9, 14].some((rise) =>
      drawing.label('PROFILE-STRUCTURES', text, sheet.at((from + to) / 2, GRAPH_HEIGHT + rise), { size: 3 }),
    );
    for (const end of [from, to])
      drawing.line('PROFILE-STRUCTURES', [sheet.at(end, GRAPH_HEIGHT - 2), sheet.at(end, GRAPH_HEIGHT + 1)]);
    drawing.line('PROFILE-STRUCTURES', [sheet.at(from, GRAPH_HEIGHT + 1), sheet.at(to, GRAPH_HEIGHT + 1)]);
  }
}

/** The longitudinal profile with its data bands. */
export function drawProfile(sheet: ProfileSheet, cant: readonly CantPoint[]): void {
  drawFrame(sheet);
  sheet.trace('PROFILE-GROUND', (chainage) => sheet.groundAt(chainage));
  sheet.trace('PROFILE-DESIGN', (chainage) => sheet.profile.givenLevelAt(chainage));
  const { trackDepth } = sheet;
  if (trackDepth)
    sheet.trace('PROFILE-RAIL', (chainage) => sheet.profile.givenLevelAt(chainage) + trackDepth);
  drawStructures(sheet);
  drawGradients(sheet);
  drawLevels(sheet);
  drawCurvature(sheet, cant);
}
