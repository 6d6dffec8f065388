import type { Point } from '../../base/geometry';
import { remarkOn, type NamedOpening } from '../named-openings';
import type { PlanSheet } from './plan-sheet';
import { drawTable } from './ruled-table';

const COLUMNS: [title: string, cell: (opening: NamedOpening, sheet: PlanSheet) => string][] = [
  ['Opening', ({ name }) => name],
  ['Chainage', ({ chainage }, sheet) => sheet.station(chainage)],
  ['Kind and size', ({ title, bridge }) => (bridge ? `${bridge} ${title}` : title)],
  ['Catchment km²', ({ catchment }) => catchment.toFixed(2)],
  ['Flood m³/s', ({ discharge }) => discharge.toFixed(1)],
  ['Skew °', ({ skew }) => skew.toFixed(0)],
  ['IL', ({ invert }) => invert.toFixed(2)],
  ['HFL', ({ floodLevel }) => floodLevel.toFixed(2)],
  ['Freeboard', ({ freeboard }) => freeboard.toFixed(2)],
  ['Cost', ({ cost }) => cost.toFixed(0)],
  ['Remark', remarkOn],
];

export function drawOpeningTable(sheet: PlanSheet, openings: NamedOpening[], corner: Point): void {
  const titles = COLUMNS.map(([title]) => title);
  const rows = openings.map((opening) => COLUMNS.map(([, cell]) => cell(opening, sheet)));
  drawTable(sheet.drawing, 'OPENING-TABLE', corner, titles, rows);
}
