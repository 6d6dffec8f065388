import type { LineStudy } from '../../evaluation/line-study';
import { strataOf } from '../../land/geology';
import { SectionGauge } from '../../works/earthworks';
import { EARTHWORK } from '../../works/structures';
import type { Setting } from '../deliverable';

/** A study measures the plain line. This one has the slopes of the wider formation, whose half width is `edge`. */
export function withStationSlopes({ study, problem, ground }: Setting): LineStudy & { edge: Float64Array } {
  const { section, geology } = problem;
  const wide = { ...study, edge: new Float64Array(study.chainage.length).fill(section.formationWidth / 2) };
  for (const side of ['left', 'right'] as const) {
    for (const key of [`${side}Offset`, `${side}Rise`, `${side}Wall`] as const)
      wide[key] = study[key].slice();
  }
  for (const { from, to, widening } of study.evaluation.stations) {
    const formationWidth = section.formationWidth + widening;
    const gauge = new SectionGauge({ ...section, formationWidth }, ground);
    for (const [index, chainage] of study.chainage.entries()) {
      const height = study.ground[index]!;
      if (chainage < from || chainage > to || study.works[index] !== EARTHWORK || Number.isNaN(height))
        continue;
      const pose = { x: study.x[index]!, y: study.y[index]!, heading: study.heading[index]! };
      gauge.measure(
        pose,
        study.level[index]!,
        height,
        geology && strataOf(geology, study.strata!.columnAt[index]!),
      );
      wide.edge[index] = formationWidth / 2;
      for (const side of ['left', 'right'] as const) {
        wide[`${side}Offset`][index] = gauge[side].offset;
        wide[`${side}Rise`][index] = gauge[side].rise;
        wide[`${side}Wall`][index] = gauge[side].wallHeight;
      }
    }
  }
  return wide;
}
