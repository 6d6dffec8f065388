import type { Deliverable } from '../deliverable';
import { CROSSINGS_NOTE } from '../named-land';
import { buildings, crossings, pits } from '../tables/land-tables';
import type { Layer } from './drawing';
import type { PlanSheet } from './plan-sheet';

export interface Schedule {
  title: string;
  layer: Layer;
  notes: string[];
  titles: string[];
  rows: string[][];
}

const SCHEDULES = [
  { make: crossings, layer: 'CROSSING-TABLE', notes: CROSSINGS_NOTE.split(/(?<=road\.) /) },
  { make: buildings, layer: 'BUILDING-TABLE', notes: [] },
  { make: pits, layer: 'PIT-TABLE', notes: [] },
] as const;

/** Those that have rows, with chainages as the drawing labels them, and each column to the same decimals. */
export function landSchedules(sheet: PlanSheet, deliverable: Deliverable): Schedule[] {
  return SCHEDULES.flatMap(({ make, layer, notes }) => {
    const { title, columns, rows } = make(deliverable);
    const chainage = columns.indexOf('Chainage m');
    const decimals = columns.map((_, column) =>
      rows.reduce((most, row) => {
        const cell = row[column];
        return typeof cell === 'number' ? Math.max(most, String(cell).split('.')[1]?.length ?? 0) : most;
      }, 0),
    );
    const texts = rows.map((row) =>
      row.map((cell, column) => {
        if (typeof cell !== 'number') return cell ?? '';
        return column === chainage ? sheet.station(cell) : cell.toFixed(decimals[column]);
      }),
    );
    const titles = columns.map((column, index) => (index === chainage ? 'Chainage' : column));
    return rows.length > 0 ? { title, layer, notes: [...notes], titles, rows: texts } : [];
  });
}
