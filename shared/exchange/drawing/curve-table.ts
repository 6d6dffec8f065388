import { curvesOf, type Curve } from '../../alignment/curves';
import type { Point } from '../../base/geometry';
import type { PlanSheet } from './plan-sheet';

/** Millimetres of paper. */
const ROW_HEIGHT = 6;
const MARGIN = 2;
const GAP = 15;
const ROWS_IN_BLOCK = 40;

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

/** Every curve and tangent point, since the plan leaves out those that it has no room for. Blocks run right from `corner`. */
export function drawCurveTable(sheet: PlanSheet, corner: Point): void {
  const { drawing, plan } = sheet;
  const { mm } = drawing;
  const titles = ['Curve', ...COLUMNS.map(([title]) => title)];
  const rows = curvesOf(plan).map((curve, index) => [
    `C${index + 1}`,
    ...COLUMNS.map(([, cell]) => cell(curve, sheet)),
  ]);
  const widths = titles.map(
    (title, column) =>
      rows.reduce((most, row) => Math.max(most, drawing.widthOf(row[column]!)), drawing.widthOf(title)) +
      2 * MARGIN * mm,
  );
  const heightOf = (row: number): number => corner.y - row * ROW_HEIGHT * mm;
  const rule = (from: Point, to: Point): void => drawing.line('CURVE-TABLE', [from, to]);
  for (let first = 0, x = corner.x; first < rows.length; first += ROWS_IN_BLOCK, x += GAP * mm) {
    const block = [titles, ...rows.slice(first, first + ROWS_IN_BLOCK)];
    const [left, bottom] = [x, heightOf(block.length)];
    rule({ x, y: corner.y }, { x, y: bottom });
    for (const [column, width] of widths.entries()) {
      x += width;
      rule({ x, y: corner.y }, { x, y: bottom });
      for (const [row, cells] of block.entries()) {
        const at = { x: x - MARGIN * mm, y: heightOf(row + 0.5) };
        drawing.label('CURVE-TABLE', cells[column]!, at, { align: 'right' });
      }
    }
    for (const y of [corner.y, heightOf(1), bottom]) rule({ x: left, y }, { x, y });
  }
}
