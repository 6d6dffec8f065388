import type { Stretch } from '../alignment/chainage';
import { BRIDGE, TUNNEL } from '../cost/structures';
import type { Evaluation } from '../project/evaluation';
import type { LineStudy } from '../project/line-study';

export const WORKS = ['fill', 'cut', 'bridge', 'tunnel'] as const;
export type Works = (typeof WORKS)[number];

export interface WorksStretch extends Stretch {
  kind: Works;
}

/** What the window draws of a line. Sample `i` of each series stands at chainage (i + ½) × `spacing`. */
export interface Study {
  evaluation: Evaluation;
  spacing: number;
  ground: number[];
  cant: number[];
  leftOffset: number[];
  rightOffset: number[];
  massHaul: number[];
  /** End to end. */
  stretches: WorksStretch[];
}

function stretchesOf({ works, level, ground }: LineStudy, spacing: number): WorksStretch[] {
  const stretches: WorksStretch[] = [];
  for (const [index, work] of works.entries()) {
    const open = level[index]! < ground[index]! ? 'cut' : 'fill';
    const kind = work === BRIDGE ? 'bridge' : work === TUNNEL ? 'tunnel' : open;
    const last = stretches.at(-1);
    if (last?.kind === kind) last.to = (index + 1) * spacing;
    else stretches.push({ kind, from: index * spacing, to: (index + 1) * spacing });
  }
  return stretches;
}

/** Rounded to what is ever shown, which cuts the JSON to a third. */
export function studyForWindow(study: LineStudy): Study {
  const rounded = (series: Float64Array, steps: number): number[] =>
    Array.from(series, (value) => Math.round(value * steps) / steps);
  const spacing = study.evaluation.length / study.chainage.length;
  return {
    evaluation: study.evaluation,
    spacing,
    ground: rounded(study.ground, 100),
    cant: rounded(study.cant, 10_000),
    leftOffset: rounded(study.leftOffset, 10),
    rightOffset: rounded(study.rightOffset, 10),
    massHaul: rounded(study.massHaul, 1),
    stretches: stretchesOf(study, spacing),
  };
}
