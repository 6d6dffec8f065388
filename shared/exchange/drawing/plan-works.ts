import { shifted } from '../../alignment/pose';
import type { LineStudy } from '../../evaluation/line-study';
import type { Zone } from '../../land/land';
import { structureNames } from '../../works/structures';
import type { Setting } from '../deliverable';
import type { Layer } from './drawing';
import type { PlanSheet } from './plan-sheet';
import { withStationSlopes } from './station-slopes';

const HALF_WIDTH = 1.3;
const LABEL_OFFSETS = [-7, 7, -12, 12, -18, 18, -26, 26];

export function drawStructures(sheet: PlanSheet, { study, problem }: Setting): void {
  const { drawing } = sheet;
  const { structures, quantities, violations } = study.evaluation;
  const names = structureNames(structures);
  const half = Math.max(HALF_WIDTH, problem.section.formationWidth / 2 / drawing.mm);
  const wing = 1.5 * drawing.mm;
  for (const [index, structure] of structures.entries()) {
    const { kind, from, to } = structure;
    for (const side of [-1, 1]) {
      const edge = sheet.parallel(structure, side * half);
      const [before, after] = [
        sheet.at(from - wing, side * (half + 1.5)),
        sheet.at(to + wing, side * (half + 1.5)),
      ];
      if (kind === 'bridge') drawing.line('BRIDGES', [before, ...edge, after]);
      else drawing.line('TUNNELS', edge);
    }
    for (const [end, outwards] of kind === 'tunnel'
      ? ([
          [from, -wing],
          [to, wing],
        ] as const)
      : []) {
      const face = [sheet.at(end, half + 0.7), sheet.at(end, -half - 0.7)];
      drawing.line('PORTALS', [
        sheet.at(end + outwards, half + 2),
        ...face,
        sheet.at(end + outwards, -half - 2),
      ]);
    }
    const text = `${kind === 'bridge' ? 'Bridge' : 'Tunnel'} ${names[index]!}, ${Math.round(to - from)} m`;
    sheet.labelAlong(kind === 'bridge' ? 'BRIDGES' : 'PORTALS', text, (from + to) / 2, LABEL_OFFSETS, 3);
  }
  for (const chainage of quantities?.culverts ?? []) {
    for (const shift of [-0.3, 0.3]) sheet.tick('CULVERTS', chainage + shift * drawing.mm, -3.5, 3.5);
  }
  for (const { rule, from, to } of violations) {
    const stretch = { from: from - drawing.mm, to: to + drawing.mm };
    drawing.line('VIOLATIONS', [...sheet.parallel(stretch, 3), ...sheet.parallel(stretch, -3).reverse()], {
      closed: true,
    });
    sheet.labelAlong('VIOLATIONS', rule, (from + to) / 2, LABEL_OFFSETS);
  }
}

/** The layer of the works' edge at a sample; none on a bridge or in tunnel. */
function edgeLayer(study: LineStudy, index: number, side: 'left' | 'right'): Layer | undefined {
  if (study[`${side}Offset`][index] === 0) return undefined;
  if (study[`${side}Wall`][index]! > 0) return 'WALLS';
  return study[`${side}Rise`][index]! > 0 ? 'SLOPE-CUT' : 'SLOPE-FILL';
}

/** Catch lines, with hachures that hang from the top of each slope, long and short in turn. */
export function drawSlopes({ drawing }: PlanSheet, setting: Setting): void {
  const study = withStationSlopes(setting);
  const { x, y, heading, chainage } = study;
  const stride = Math.max(1, Math.round((1.5 * drawing.mm) / (2 * chainage[0]!)));
  for (const [side, sign] of [
    ['left', 1],
    ['right', -1],
  ] as const) {
    const offsets = study[`${side}Offset`];
    const at = (index: number, offset: number) =>
      shifted({ x: x[index]!, y: y[index]!, heading: heading[index]! }, 0, sign * offset);
    let first = 0;
    let ranOn = false;
    for (let index = 0; index < chainage.length; index++) {
      const layer = edgeLayer(study, index, side);
      const next = index + 1 < chainage.length ? edgeLayer(study, index + 1, side) : undefined;
      if (!layer) {
        first = index + 1;
        continue;
      }
      const [offset, edge] = [offsets[index]!, study.edge[index]!];
      if (index % stride === 0 && offset - edge > 0.8 * drawing.mm) {
        const [top, foot] = layer === 'SLOPE-CUT' ? [offset, edge] : [edge, offset];
        drawing.line(layer, [
          at(index, top),
          at(index, index % (2 * stride) === 0 ? foot : (top + foot) / 2),
        ]);
      }
      if (next === layer) continue;
      const runsOn = next && Math.abs(offsets[index + 1]! - offset) < drawing.mm;
      const outline = Array.from({ length: index - first + (runsOn ? 2 : 1) }, (_, step) =>
        at(first + step, offsets[first + step]!),
      );
      // A slope that ends at a wall, an abutment or a portal is closed back to the formation.
      const isSlope = layer !== 'WALLS';
      if (isSlope && !ranOn) outline.unshift(at(first, study.edge[first]!));
      if (isSlope && !runsOn) outline.push(at(index, edge));
      drawing.line(layer, outline);
      ranOn = Boolean(runsOn);
      first = index + 1;
    }
  }
}

export function drawLand({ drawing }: PlanSheet, { problem, study }: Setting): void {
  const outline = (layer: Layer, zones: readonly Zone[]): void => {
    for (const { name, rings } of zones) {
      for (const ring of rings) drawing.line(layer, ring, { closed: true });
      const mean = (axis: 'x' | 'y'): number =>
        rings[0]!.reduce((sum, point) => sum + point[axis], 0) / rings[0]!.length;
      drawing.label(layer, name, { x: mean('x'), y: mean('y') }, { size: 5 });
    }
  };
  outline('ZONES-NO-GO', problem.zones);
  outline('ZONES-SOFT', problem.softZones ?? []);
  outline('ZONES-PRICED', problem.pricedZones);
  outline('WATER', problem.waters);
  outline('CORRIDOR', problem.corridors);
  for (const { name, points } of problem.crossings) {
    drawing.line('CROSSINGS', points);
    drawing.label('CROSSINGS', name, points[0]!, { align: 'left' });
  }
  const sites = [
    ...problem.stations.map((site) => ({ ...site, layer: 'STATIONS' as const, radius: 2 * drawing.mm })),
    ...problem.vias.map((via) => ({
      ...via,
      layer: 'VIA-POINTS' as const,
      radius: Math.max(drawing.mm, via.tolerance),
    })),
  ];
  for (const { name, x, y, layer, radius } of sites) {
    drawing.line(
      layer,
      [
        { x: x - radius, y, bulge: 1 },
        { x: x + radius, y, bulge: 1 },
      ],
      { closed: true },
    );
    // A station that is built has its name beside its tracks.
    if (layer === 'STATIONS' && study.evaluation.stations.some((site) => site.name === name)) continue;
    [5, -5, 10, -10].some((rise) =>
      drawing.label(layer, name, { x, y: y + rise * drawing.mm }, { size: 3.5 }),
    );
  }
}
