import type { Point } from '../../base/geometry';
import type { Drawing, Layer } from './drawing';

/** Millimetres of paper. */
const ROW_HEIGHT = 6;
const MARGIN = 2;
const GAP = 15;
const ROWS_IN_BLOCK = 40;

/** A table in blocks that run right from `corner`. */
export function drawTable(
  drawing: Drawing,
  layer: Layer,
  corner: Point,
  titles: string[],
  rows: string[][],
): void {
  const { mm } = drawing;
  const widths = titles.map(
    (title, column) =>
      rows.reduce((most, row) => Math.max(most, drawing.widthOf(row[column]!)), drawing.widthOf(title)) +
      2 * MARGIN * mm,
  );
  const heightOf = (row: number): number => corner.y - row * ROW_HEIGHT * mm;
  const rule = (from: Point, to: Point): void => drawing.line(layer, [from, to]);
  for (let first = 0, x = corner.x; first < rows.length; first += ROWS_IN_BLOCK, x += GAP * mm) {
    const block = [titles, ...rows.slice(first, first + ROWS_IN_BLOCK)];
    const [left, bottom] = [x, heightOf(block.length)];
    rule({ x, y: corner.y }, { x, y: bottom });
    for (const [column, width] of widths.entries()) {
      x += width;
      rule({ x, y: corner.y }, { x, y: bottom });
      for (const [row, cells] of block.entries()) {
        const at = { x: x - MARGIN * mm, y: heightOf(row + 0.5) };
        if (cells[column]) drawing.label(layer, cells[column], at, { align: 'right' });
      }
    }
    for (const y of [corner.y, heightOf(1), bottom]) rule({ x: left, y }, { x, y });
  }
}
