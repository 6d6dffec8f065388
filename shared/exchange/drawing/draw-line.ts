import { curvesOf } from '../../alignment/curves';
import { cantOf } from '../../rules/cant';
import type { Deliverable, Setting } from '../deliverable';
import { creditsOf } from '../named-land';
import { namedOpenings, notesOnOpenings } from '../named-openings';
import { drawContours } from './contours';
import { drawCrossSections } from './cross-sections';
import { drawCurveTable } from './curve-table';
import { Drawing, roundStep } from './drawing';
import { landSchedules } from './land-schedules';
import { drawOpeningTable } from './opening-table';
import { drawProfile, TITLES_WIDTH } from './profile-drawing';
import { drawCentreLines, drawChainage, drawCurves } from './plan-geometry';
import { drawCrossings, drawGeologyAndMap, drawSites, drawTakenBuildings } from './plan-land';
import { drawOpenings, drawRivers } from './plan-rivers';
import { PlanSheet } from './plan-sheet';
import { drawLand, drawSlopes, drawStructures } from './plan-works';
import { drawRoads } from './profile-crossings';
import { drawStrata } from './profile-geology';
import { drawFloodAndOpenings } from './profile-rivers';
import { GRAPH_HEIGHT, ProfileSheet } from './profile-sheet';
import { drawTable } from './ruled-table';
import { drawStations, drawStationsInProfile, drawStationTable } from './stations';

export interface DrawingOptions {
  /** 5000 for 1:5000: of the plan, and of the profile's lengths. It sizes all text. */
  scale: number;
  /** Of the profile's levels, and of the cross-sections. */
  verticalScale: number;
  /** Metres between cross-sections; 0 for none. */
  sectionInterval: number;
}

/** Crosses at round coordinates near the line, each with its easting and northing. */
function drawGrid({ drawing, plan }: PlanSheet): void {
  const step = roundStep(100 * drawing.mm);
  const arm = 3 * drawing.mm;
  const drawn = new Set<string>();
  for (let chainage = 0; chainage <= plan.length; chainage += step / 4) {
    const pose = plan.poseAt(chainage);
    for (const [toColumn, toRow] of [
      [Math.floor, Math.floor],
      [Math.floor, Math.ceil],
      [Math.ceil, Math.floor],
      [Math.ceil, Math.ceil],
    ] as const) {
      const [x, y] = [toColumn(pose.x / step) * step, toRow(pose.y / step) * step];
      if (drawn.has(`${x} ${y}`)) continue;
      drawn.add(`${x} ${y}`);
      drawing.line('GRID', [
        { x: x - arm, y },
        { x: x + arm, y },
      ]);
      drawing.line('GRID', [
        { x, y: y - arm },
        { x, y: y + arm },
      ]);
      drawing.label('GRID', `N ${y}`, { x: x + 1.3 * arm, y }, { align: 'left', size: 1.8 });
      drawing.label(
        'GRID',
        `E ${x}`,
        { x, y: y + 1.3 * arm },
        { align: 'left', size: 1.8, angle: Math.PI / 2 },
      );
    }
  }
}

function notesOnLand({ problem, study }: Setting): string[] {
  const { crossings, landTake, stations } = study.evaluation;
  const { trackDepth } = problem.section;
  const credits = creditsOf(problem);
  return [
    trackDepth &&
      `FL formation level, which the profile and the 3D line give; RL rail level, ${trackDepth} m over it.`,
    stations.length > 0 &&
      'The tracks of stations and loops are schematic, and no yard is designed. Their formation is widened evenly on both sides.',
    crossings.length > 0 &&
      'X crossing of a road or railway; in the profile, with the level of that way as built.',
    landTake.buildings.length > 0 && 'H building to be taken, struck through.',
    problem.geology && 'Geological layers are as given in the project, and follow the surface of the ground.',
    credits && `Map data: ${credits}`,
  ].flatMap((note) => note || []);
}

function notesOn({ system, setting, date }: Deliverable, scale: number, contourInterval?: number): string[] {
  const evaluation = setting?.study.evaluation;
  const rivers = setting?.problem.rivers;
  return [
    `Plan 1:${scale}. Metres; X is easting, Y is northing, grid north is up.`,
    `Coordinate system: ${system ? `${system.name}${system.epsg ? ` (EPSG:${system.epsg})` : ''}` : 'not stated'}.`,
    ...(contourInterval ? [`Contours every ${contourInterval} m.`] : []),
    'T tangent, S spiral (clothoid), C circular arc, Ls length of spirals, Δ deflection.',
    ...(rivers
      ? [
          'W opening, with its inside size in metres and an arrow along the flow; IL invert level; HFL high flood level.',
          `Streams and the dashed flood plain are derived from the terrain. Design flood ${rivers.floodFactor} × (catchment in km²) to the power ${rivers.floodExponent} m³/s, a planning assumption.`,
        ]
      : []),
    ...(setting ? notesOnLand(setting) : []),
    ...(evaluation
      ? [
          `Rules: ${setting.problem.rules.name ?? "the project's own"}. Violations: ${evaluation.violations.length}.`,
        ]
      : []),
    `Zeroline, ${date}. A feasibility study, not a certified design.`,
  ];
}

/** The plan in project coordinates; under it the notes, the curves, the longitudinal profile and the cross-sections. */
export function drawLine(deliverable: Deliverable, options: DrawingOptions): Drawing {
  const { name, alignment, setting } = deliverable;
  const { scale, verticalScale, sectionInterval } = options;
  const drawing = new Drawing(scale);
  const sheet = new PlanSheet(drawing, alignment);
  drawCentreLines(sheet);
  drawChainage(sheet);
  if (setting) drawStations(sheet, setting);
  if (setting) drawStructures(sheet, setting);
  drawCurves(sheet);
  if (setting) drawSlopes(sheet, setting);
  if (setting) drawLand(sheet, setting);
  const openings = setting ? namedOpenings(setting.study.evaluation) : [];
  if (setting) drawOpenings(sheet, setting, openings);
  if (setting) drawRivers(sheet, setting);
  if (setting)
    for (const draw of [drawCrossings, drawTakenBuildings, drawSites, drawGeologyAndMap])
      draw(sheet, setting);
  drawGrid(sheet);
  const contourInterval = setting && drawContours(drawing, setting);

  const { west } = drawing.bounds;
  const under = (gap: number) => ({ x: west, y: drawing.bounds.south - gap * drawing.mm });
  const heading = (text: string): boolean =>
    drawing.label('NOTES', text, under(30), { align: 'left', size: 7 });
  heading(name);
  for (const note of notesOn(deliverable, scale, contourInterval))
    drawing.label('NOTES', note, under(5), { align: 'left', size: 3.5 });
  if (curvesOf(sheet.plan).length > 0) {
    heading('Curves');
    drawCurveTable(sheet, under(5));
  }
  const stations = setting?.study.evaluation.stations ?? [];
  if (stations.length > 0) {
    heading('Stations and loops');
    drawStationTable(sheet, stations, under(5));
  }
  if (openings.length > 0) {
    heading('Openings');
    for (const note of notesOnOpenings(openings))
      drawing.label('NOTES', note, under(5), { align: 'left', size: 3.5 });
    drawOpeningTable(sheet, openings, under(5));
  }
  for (const { title, layer, notes, titles, rows } of setting ? landSchedules(sheet, deliverable) : []) {
    heading(title);
    for (const note of notes) drawing.label('NOTES', note, under(5), { align: 'left', size: 3.5 });
    drawTable(drawing, layer, under(5), titles, rows);
  }
  if (alignment.profile.length === 0) return drawing;

  heading(`Longitudinal profile 1:${scale} / 1:${verticalScale}`);
  const origin = {
    x: west + TITLES_WIDTH * drawing.mm,
    y: under(GRAPH_HEIGHT + (stations.length > 0 ? 50 : 40)).y,
  };
  const profile = new ProfileSheet(
    drawing,
    alignment,
    sheet.plan.length,
    origin,
    verticalScale,
    setting?.study,
    setting?.problem.section.trackDepth,
  );
  drawProfile(profile, cantOf(alignment, setting?.problem.rules ?? {}));
  drawStationsInProfile(profile, sheet, stations);
  if (setting?.study.strata) drawStrata(profile, setting.problem.geology!, setting.study.strata.columnAt);
  if (setting) drawRoads(profile, setting.study.evaluation);
  if (setting?.problem.rivers) drawFloodAndOpenings(profile, setting.study, openings);
  if (setting && sectionInterval > 0) {
    heading(
      `Cross-sections 1:${verticalScale}, looking along the chainage; offset / level at the catch points`,
    );
    drawCrossSections(sheet, setting, under(10), sectionInterval, verticalScale);
  }
  return drawing;
}
