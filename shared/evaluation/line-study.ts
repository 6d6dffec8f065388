import type { Alignment, CantPoint } from '../alignment/alignment';
import { earthBalanceOf } from '../cost/earth-balance';
import type { Column } from '../land/geology';
import { DEFAULT_PRICES } from '../problem/prices';
import type { Problem } from '../problem/problem';
import type { Ground } from '../terrain/ground';
import type { Runs } from '../train/line-runs';
import { Earthworks, SectionGauge } from '../works/earthworks';
import { EARTHWORK } from '../works/structures';
import { appraise, type Evaluation } from './evaluation';

/** What a drawing of a line needs: plain arrays with one value for each sample, at most 5 m apart. */
export interface LineStudy {
  evaluation: Evaluation;
  chainage: Float64Array;
  x: Float64Array;
  y: Float64Array;
  heading: Float64Array;
  curvature: Float64Array;
  level: Float64Array;
  gradient: Float64Array;
  /** NaN off the terrain. */
  ground: Float64Array;
  /** The level of the design flood; NaN where the ground is clear of it, or rivers are off. */
  flood: Float64Array;
  /** `EARTHWORK`, `BRIDGE` or `TUNNEL`. */
  works: Uint8Array;
  /** Not by sample, but by the points between which it is linear. */
  cant: readonly CantPoint[];
  /** From the centre line to the catch point or wall; 0 on bridges and in tunnels. */
  leftOffset: Float64Array;
  rightOffset: Float64Array;
  /** Of the ground there, over the formation: positive in cut. */
  leftRise: Float64Array;
  rightRise: Float64Array;
  /** Heights; 0 where there is no wall. */
  leftWall: Float64Array;
  rightWall: Float64Array;
  fillArea: Float64Array;
  cutArea: Float64Array;
  runs: Runs;
  /** As in `Earthworks`. */
  cutByLayer: Float64Array;
  /** The running sum of usable cut and muck, bulked, less fill, in m³. */
  massHaul: Float64Array;
  /** With geology: the place among `columns` of the one at each sample, and the materials' names. */
  strata?: { columnAt: Uint16Array; columns: Column[]; materials: string[] };
}

// A drag waits for these two, and plain loops are several times faster than the library's.
function runningSum(values: Float64Array): Float64Array {
  for (let index = 1; index < values.length; index++) values[index]! += values[index - 1]!;
  return values;
}

function floodOver(ground: Float64Array, flood?: Float64Array): Float64Array {
  const levels = new Float64Array(ground.length).fill(NaN);
  for (let index = 0; flood && index < ground.length; index++) {
    if (flood[index]! > ground[index]!) levels[index] = flood[index]!;
  }
  return levels;
}

/** An `earlier` study, of any line under the same problem and on the same ground, saves time and changes no result. */
export function studyLine(
  alignment: Alignment,
  problem: Problem,
  ground: Ground,
  earlier?: LineStudy,
): LineStudy {
  const { evaluation, line, price, cant } = appraise(alignment, problem, ground, earlier);
  const { works, land, earthworks = new Earthworks(line.count) } = price;
  const { geology } = problem;
  if (!price.earthworks) {
    const gauge = new SectionGauge(problem.section, ground, earlier);
    for (let index = 0; index < line.count; index++) {
      if (works[index] === EARTHWORK && !Number.isNaN(line.ground[index]))
        earthworks.measure(line, index, gauge);
    }
  }
  const prices = problem.costs.model === 'quantities' ? problem.costs : DEFAULT_PRICES;
  const { chainage, x, y, heading, curvature, level, gradient } = line;
  const { leftOffset, rightOffset, leftRise, rightRise, leftWall, rightWall, fillArea, cutArea } = earthworks;
  return {
    evaluation,
    ...{ chainage, x, y, heading, curvature, level, gradient, ground: line.ground, works },
    ...{ leftOffset, rightOffset, leftRise, rightRise, leftWall, rightWall, fillArea, cutArea },
    cant,
    runs: price.operation.runs,
    flood: floodOver(line.ground, land.rivers?.flood),
    cutByLayer: earthworks.cutByLayer,
    massHaul: runningSum(earthBalanceOf({ line, problem, land, works, earthworks }, prices).surplus),
    ...(geology && {
      strata: {
        columnAt: land.columns!,
        columns: geology.columns,
        materials: geology.materials.map(({ name }) => name),
      },
    }),
  };
}

export { crossSectionAt, type CrossSection, type SectionPoint } from './cross-section';
