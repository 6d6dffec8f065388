import type { CantPoint } from '../alignment/alignment';
import { stretchesOfEqual, type Stretch } from '../alignment/chainage';
import type { Evaluation } from '../evaluation/evaluation';
import type { LineStudy } from '../evaluation/line-study';
import { JOULES_IN_KWH } from '../problem/traffic';
import { BRIDGE, TUNNEL } from '../works/structures';

export const WORKS = ['fill', 'cut', 'bridge', 'tunnel'] as const;
export type Works = (typeof WORKS)[number];

export interface WorksStretch extends Stretch {
  kind: Works;
}

/** A value for the middle of each of so many equal pieces of the line; NaN for none. */
export type Series = Float32Array;

/** What the window draws of a line. Each step of a drag sends one, so all that is long is a typed array. */
export interface Study {
  evaluation: Evaluation;
  ground: Series;
  /** The level of the design flood where it covers the ground; empty if rivers are off. */
  flood: Series;
  leftOffset: Series;
  rightOffset: Series;
  massHaul: Series;
  /** By chainage: the train's speed and the limit in force, in m/s; and the seconds and kWh since it set out. */
  speedForward: Series;
  speedBack: Series;
  limitForward: Series;
  limitBack: Series;
  timeForward: Series;
  timeBack: Series;
  energyForward: Series;
  energyBack: Series;
  /** A place in `WORKS` for each piece of `ground`. */
  works: Uint8Array;
  /** The chainage and the cant of each point, in turn. */
  cant: Float64Array;
  /** With geology, end to end: the layers from the ground down. The last has no thickness. */
  strata?: (Stretch & { layers: { material: string; thickness?: number }[] })[];
}

const FILL = WORKS.indexOf('fill');
const CUT = WORKS.indexOf('cut');
const ON_BRIDGE = WORKS.indexOf('bridge');
const IN_TUNNEL = WORKS.indexOf('tunnel');

function worksOf({ works, level, ground }: LineStudy): Uint8Array {
  const kinds = new Uint8Array(works.length);
  for (let index = 0; index < works.length; index++) {
    const open = level[index]! < ground[index]! ? CUT : FILL;
    kinds[index] = works[index] === BRIDGE ? ON_BRIDGE : works[index] === TUNNEL ? IN_TUNNEL : open;
  }
  return kinds;
}

/** The footprint and the mass haul are drawn no finer. */
const MOST_COARSE_PIECES = 3000;

const MOST_RUN_PIECES = 1200;

function thinned(values: Float64Array, most = MOST_COARSE_PIECES): Series {
  const series = new Float32Array(Math.min(values.length, most));
  const stride = values.length / series.length;
  for (let piece = 0; piece < series.length; piece++)
    series[piece] = values[Math.floor((piece + 0.5) * stride)]!;
  return series;
}

export function strataStretchesOf({ strata, evaluation }: LineStudy): NonNullable<Study['strata']> {
  if (!strata) return [];
  return stretchesOfEqual(strata.columnAt, evaluation.length).map(({ value, ...stretch }) => ({
    ...stretch,
    layers: strata.columns[value]!.map(({ material, top, bottom }) => ({
      material: strata.materials[material]!,
      ...(bottom < Infinity && { thickness: bottom - top }),
    })),
  }));
}

function runSeriesOf({ runs: { forward, back } }: LineStudy) {
  const out = (values: Float64Array): Series => thinned(values, MOST_RUN_PIECES);
  const home = (values: Float64Array): Series => out(values).reverse();
  const inKwh = (joules: Series): Series => joules.map((value) => value / JOULES_IN_KWH);
  return {
    ...{ speedForward: out(forward.speed), limitForward: out(forward.limit) },
    ...{ timeForward: out(forward.elapsed), energyForward: inKwh(out(forward.drawn)) },
    ...{ speedBack: home(back.speed), limitBack: home(back.limit) },
    ...{ timeBack: home(back.elapsed), energyBack: inKwh(home(back.drawn)) },
  };
}

export function studyForWindow(study: LineStudy): Study {
  const cant = new Float64Array(2 * study.cant.length);
  study.cant.forEach((point, index) => {
    cant[2 * index] = point.chainage;
    cant[2 * index + 1] = point.cant;
  });
  return {
    evaluation: study.evaluation,
    ground: new Float32Array(study.ground),
    flood: new Float32Array(study.evaluation.quantities?.openings ? study.flood : []),
    leftOffset: thinned(study.leftOffset),
    rightOffset: thinned(study.rightOffset),
    massHaul: thinned(study.massHaul),
    ...runSeriesOf(study),
    works: worksOf(study),
    cant,
    ...(study.strata && { strata: strataStretchesOf(study) }),
  };
}

/** End to end. */
export function worksStretchesOf({ works, evaluation }: Study): WorksStretch[] {
  return stretchesOfEqual(works, evaluation.length).map(({ value, from, to }) => ({
    kind: WORKS[value]!,
    from,
    to,
  }));
}

export function cantPointsOf({ cant }: Study): CantPoint[] {
  const points: CantPoint[] = [];
  for (let at = 0; at < cant.length; at += 2) points.push({ chainage: cant[at]!, cant: cant[at + 1]! });
  return points;
}
