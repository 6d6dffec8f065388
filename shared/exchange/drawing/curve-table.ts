import { curvesOf, type Curve } from '../../alignment/curves';
import type { Point } from '../../base/geometry';
import type { PlanSheet } from './plan-sheet';
import { drawTable } from './ruled-table';

const COLUMNS: [title: string, cell: (curve: Curve, sheet: PlanSheet) => string][] = [
  ['Hand', ({ turn }) => (turn > 0 ? 'left' : 'right')],
  ['R', ({ radius }) => radius.toFixed(2)],
  ['Δ °', ({ turn }) => Math.abs((turn * 180) / Math.PI).toFixed(4)],
  ['Ls in', ({ entry }) => entry.toFixed(2)],
  ['Ls out', ({ exit }) => exit.toFixed(2)],
  ['Length', ({ from, to }) => (to - from).toFixed(2)],
  ['TS', ({ from }, sheet) => sheet.station(from, 2)],
  ['SC', ({ from, entry }, sheet) => sheet.station(from + entry, 2)],
  ['CS', ({ to, exit }, sheet) => sheet.station(to - exit, 2)],
  ['ST', ({ to }, sheet) => sheet.station(to, 2)],
  ['TS easting', ({ from }, { plan }) => plan.poseAt(from).x.toFixed(3)],
  ['TS northing', ({ from }, { plan }) => plan.poseAt(from).y.toFixed(3)],
];

/** Every curve and tangent point, since the plan leaves out those that it has no room for. */
export function drawCurveTable(sheet: PlanSheet, corner: Point): void {
  const { drawing, plan } = sheet;
  const titles = ['Curve', ...COLUMNS.map(([title]) => title)];
  const rows = curvesOf(plan).map((curve, index) => [
    `C${index + 1}`,
    ...COLUMNS.map(([, cell]) => cell(curve, sheet)),
  ]);
  drawTable(drawing, 'CURVE-TABLE', corner, titles, rows);
}
