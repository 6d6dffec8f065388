// The tables of how a line is worked.
import { lengthOf } from '../../alignment/chainage';
import { PlanCurve } from '../../alignment/plan';
import { middleOf } from '../../works/station-sites';
import { settingOf, type Deliverable } from '../deliverable';
import { endsOfSection } from '../named-traffic';
import { speedTable } from '../speed-trace';
import { assertFewRows, rounded, type Table } from './table';

export function stations(deliverable: Deliverable): Table {
  const plan = new PlanCurve(deliverable.alignment.plan);
  const rows = settingOf(deliverable).study.evaluation.stations.map((site) => {
    const { name, kind, from, to, level, tracks, height, depth, cost } = site;
    const { x, y } = plan.poseAt(middleOf(site));
    return [
      ...[name, kind, ...[from, to, lengthOf(site)].map((metres) => rounded(metres, 1))],
      ...[rounded(level, 2), tracks, rounded(height, 1), rounded(depth, 1)],
      ...[rounded(cost, 0), rounded(x, 1), rounded(y, 1)],
    ];
  });
  const columns = [
    ...['Name', 'Kind', 'From m', 'To m', 'Length m', 'Level m', 'Tracks'],
    ...['Highest bank m', 'Deepest cut m', 'Cost', 'Easting', 'Northing'],
  ];
  return { title: 'Stations and loops', columns, rows };
}

/** Double track has none. A train that stalls has no time, and so passes no pairs. */
export function sections(deliverable: Deliverable): Table {
  const { evaluation } = settingOf(deliverable).study;
  const { capacity, runningTime } = evaluation;
  const runs = runningTime.forward !== null && runningTime.back !== null;
  const rows = (capacity?.sections ?? []).map((section, index) => {
    const { from, to, forward, back, pairs } = section;
    const remark = index === capacity!.limiting ? 'limiting' : null;
    return [
      ...endsOfSection(evaluation, section),
      ...[from, to, lengthOf(section)].map((metres) => rounded(metres, 0)),
      ...[forward / 60, back / 60, pairs].map((value) => (runs ? rounded(value, 1) : null)),
      runs ? remark : 'the train stalls on this line',
    ];
  });
  const columns = [
    ...['From', 'To', 'From m', 'To m', 'Length m'],
    ...['Time out min', 'Time back min', 'Pairs a day', 'Remark'],
  ];
  return { title: 'Single-track sections', columns, rows };
}

export function speed(deliverable: Deliverable, step: number): Table {
  const { runs, evaluation } = settingOf(deliverable).study;
  assertFewRows(evaluation.length, step);
  return speedTable(runs, { from: 0, to: evaluation.length }, step);
}
