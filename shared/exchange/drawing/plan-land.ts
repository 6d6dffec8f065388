import { mean } from 'd3-array';
import { clamp, type Point } from '../../base/geometry';
import type { MapClass } from '../../land/map/map-features';
import type { Setting } from '../deliverable';
import { mapNear, outlineOf } from '../map-near';
import { columnText, namedBuildings, namedCrossings, usedSites } from '../named-land';
import { BAND } from './contours';
import type { Drawing, Layer } from './drawing';
import type { PlanSheet } from './plan-sheet';

/** Metres. The map fills the band of the contours, within these widths each side of the line. */
const MAP_BAND = { least: 100, most: 500 };
/** Millimetres of paper. */
const RING = 1.6;
const SITE = 3;
const LABEL_SIZE = 2;
/** How far a label may be moved along the line, and outwards, in the order of preference. */
const LABEL_PLACES = [7, 17, 31, 55].flatMap((out) => [0, 3, -3, 6, -6].map((ahead) => ({ ahead, out })));

const MAP_LAYERS: Record<MapClass, Layer | undefined> = {
  ...{ building: 'MAP-BUILDINGS', railway: 'MAP-RAILWAYS', lake: 'MAP-WATER', river: 'MAP-WATER' },
  ...{ motorway: 'MAP-ROADS', mainRoad: 'MAP-ROADS', street: 'MAP-ROADS', track: 'MAP-TRACKS' },
  ...{ settlement: 'MAP-SETTLEMENTS', forest: 'MAP-FORESTS', protected: 'MAP-PROTECTED', place: undefined },
};

/** A ring on the line, and a leader to its label. */
export function drawCrossings(sheet: PlanSheet, { study }: Setting): void {
  const { drawing, plan } = sheet;
  const layer = 'CROSSING-WORKS';
  for (const { chainage, number, title } of namedCrossings(study.evaluation)) {
    const ring = [RING, -RING].map((offset) => ({ ...sheet.at(chainage, offset), bulge: 1 }));
    drawing.line(layer, ring, { closed: true });
    const tryLabel = (text: string, { ahead, out }: (typeof LABEL_PLACES)[number], side: number): boolean => {
      const at = clamp(chainage + ahead * drawing.mm, 0, plan.length);
      const leader = [sheet.at(chainage, side * RING), sheet.at(at, side * (out - 0.5))] as const;
      if (text !== number && !drawing.isClear(...leader)) return false;
      if (!sheet.labelAcross(layer, text, at, side * out, LABEL_SIZE)) return false;
      drawing.line(layer, [...leader]);
      return true;
    };
    [`${number} ${title}`, number].some((text) =>
      LABEL_PLACES.some((place) => [1, -1].some((side) => tryLabel(text, place, side))),
    );
  }
}

function labelNear(drawing: Drawing, layer: Layer, text: string, { x, y }: Point, gap: number, size: number) {
  [1, -1, 2, -2, 3, -3].some((step) =>
    drawing.label(layer, text, { x, y: y + step * gap * drawing.mm }, { size }),
  );
}

/** Struck through, as a building to be pulled down is on a plan. */
export function drawTakenBuildings({ drawing }: PlanSheet, { problem, study }: Setting): void {
  const layer = 'BUILDINGS-TAKEN';
  const arm = 1.5 * drawing.mm;
  for (const building of namedBuildings(study.evaluation)) {
    const { x, y, number } = building;
    drawing.line(layer, outlineOf(problem, building) ?? [], { closed: true });
    for (const rise of [arm, -arm])
      drawing.line(layer, [
        { x: x - arm, y: y - rise },
        { x: x + arm, y: y + rise },
      ]);
    labelNear(drawing, layer, number, building, 3, LABEL_SIZE);
  }
}

/** A pit is a triangle on its point, and a tip one on its base. */
export function drawSites({ drawing }: PlanSheet, setting: Setting): void {
  const half = SITE * drawing.mm;
  for (const { kind, name, volume, x, y } of usedSites(setting)) {
    const layer = kind === 'pit' ? 'PITS' : 'TIPS';
    const up = kind === 'pit' ? -half : half;
    const corners = [
      { x, y: y + up },
      { x: x - half, y: y - up / 2 },
      { x: x + half, y: y - up / 2 },
    ];
    drawing.line(layer, corners, { closed: true });
    labelNear(drawing, layer, `${name}: ${kind}, ${Math.round(volume)} m³ used`, { x, y }, 6, 3);
  }
}

export function drawGeologyAndMap({ drawing }: PlanSheet, setting: Setting): void {
  const { geology } = setting.problem;
  for (const { name, rings, column } of geology?.zones ?? []) {
    for (const ring of rings) drawing.line('GEOLOGY', ring, { closed: true });
    const middle = { x: mean(rings[0]!, ({ x }) => x)!, y: mean(rings[0]!, ({ y }) => y)! };
    labelNear(
      drawing,
      'GEOLOGY',
      `${name}: ${columnText(geology!, geology!.columns[column]!)}`,
      middle,
      8,
      3.5,
    );
  }
  const taken = new Set(setting.study.evaluation.landTake.buildings.map(({ key }) => key));
  for (const line of mapNear(setting, clamp(BAND * drawing.mm, MAP_BAND.least, MAP_BAND.most))) {
    const layer = MAP_LAYERS[line.class];
    if (layer && !(line.class === 'building' && taken.has(line.key)))
      drawing.line(layer, line.points, { closed: line.isClosed });
  }
}
