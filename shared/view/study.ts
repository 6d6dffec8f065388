import type { CantPoint } from '../alignment/alignment';
import type { Stretch } from '../alignment/chainage';
import { BRIDGE, TUNNEL } from '../cost/structures';
import type { Evaluation } from '../project/evaluation';
import type { LineStudy } from '../project/line-study';

export const WORKS = ['fill', 'cut', 'bridge', 'tunnel'] as const;
export type Works = (typeof WORKS)[number];

export interface WorksStretch extends Stretch {
  kind: Works;
}

/**
 * A value for the middle of each of so many equal pieces of the line, as a count of `unit`; NaN for none. Whole
 * numbers are written and read several times faster, and each step of a drag sends some 20,000.
 */
export interface Series {
  unit: number;
  counts: number[];
}

/** What the window draws of a line. */
export interface Study {
  evaluation: Evaluation;
  ground: Series;
  cant: readonly CantPoint[];
  leftOffset: Series;
  rightOffset: Series;
  massHaul: Series;
  /** End to end. */
  stretches: WorksStretch[];
}

function stretchesOf({ works, level, ground }: LineStudy, spacing: number): WorksStretch[] {
  const stretches: WorksStretch[] = [];
  for (let index = 0; index < works.length; index++) {
    const work = works[index];
    const open = level[index]! < ground[index]! ? 'cut' : 'fill';
    const kind = work === BRIDGE ? 'bridge' : work === TUNNEL ? 'tunnel' : open;
    const last = stretches.at(-1);
    if (last?.kind === kind) last.to = (index + 1) * spacing;
    else stretches.push({ kind, from: index * spacing, to: (index + 1) * spacing });
  }
  return stretches;
}

/** The footprint and the mass haul are drawn no finer. */
const MOST_COARSE_PIECES = 3000;

function seriesOf(values: Float64Array, pieces: number, unit: number): Series {
  const counts = new Array<number>(pieces);
  const stride = values.length / pieces;
  for (let piece = 0; piece < pieces; piece++) {
    const count = Math.floor(values[Math.floor((piece + 0.5) * stride)]! / unit + 0.5);
    // So that the engine holds it as an integer, where it is one.
    if (count === (count | 0)) counts[piece] = count | 0;
    else counts[piece] = count;
  }
  return { unit, counts };
}

/** Rounded and thinned to what is ever shown. */
export function studyForWindow(study: LineStudy): Study {
  const { length: count } = study.chainage;
  const coarse = Math.min(count, MOST_COARSE_PIECES);
  return {
    evaluation: study.evaluation,
    ground: seriesOf(study.ground, count, 0.01),
    cant: study.cant,
    leftOffset: seriesOf(study.leftOffset, coarse, 0.1),
    rightOffset: seriesOf(study.rightOffset, coarse, 0.1),
    massHaul: seriesOf(study.massHaul, coarse, 1),
    stretches: stretchesOf(study, study.evaluation.length / count),
  };
}
