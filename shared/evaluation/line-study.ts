import type { Alignment, CantPoint } from '../alignment/alignment';
import { PlanCurve } from '../alignment/plan';
import { ProfileCurve } from '../alignment/profile';
import type { SampledLine } from '../alignment/sampled-line';
import { surplusAt } from '../cost/items/earth';
import { DEFAULT_PRICES, type Prices } from '../problem/prices';
import type { Problem } from '../problem/problem';
import type { Section } from '../problem/section';
import type { Ground } from '../terrain/ground';
import { Earthworks, SectionGauge } from '../works/earthworks';
import type { HalfSection } from '../works/half-section';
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
  /** The running sum of usable cut, bulked, less fill, in m³. */
  massHaul: Float64Array;
}

function massHaulOf(line: SampledLine, earthworks: Earthworks, prices: Prices): Float64Array {
  const haul = new Float64Array(line.count);
  for (let index = 0, surplus = 0; index < line.count; index++) {
    haul[index] = surplus += surplusAt(line, earthworks, prices, index);
  }
  return haul;
}

/** An `earlier` study, of any line under the same problem and on the same ground, saves time and changes no result. */
export function studyLine(
  alignment: Alignment,
  problem: Problem,
  ground: Ground,
  earlier?: LineStudy,
): LineStudy {
  const { evaluation, line, price, cant } = appraise(alignment, problem, ground, earlier);
  const { works, earthworks = new Earthworks(line.count) } = price;
  if (!price.earthworks) {
    const gauge = new SectionGauge(problem.section, ground, earlier);
    for (let index = 0; index < line.count; index++) {
      if (works[index] === EARTHWORK && !Number.isNaN(line.ground[index]))
        earthworks.measure(line, index, gauge);
    }
  }
  const prices = problem.costs.model === 'quantities' ? problem.costs : DEFAULT_PRICES;
  const flood = price.land.rivers?.flood;
  const { chainage, x, y, heading, curvature, level, gradient } = line;
  const { leftOffset, rightOffset, leftRise, rightRise, leftWall, rightWall, fillArea, cutArea } = earthworks;
  return {
    evaluation,
    ...{ chainage, x, y, heading, curvature, level, gradient, ground: line.ground, works },
    ...{ leftOffset, rightOffset, leftRise, rightRise, leftWall, rightWall, fillArea, cutArea },
    cant,
    flood: line.ground.map((height, index) => (flood && flood[index]! > height ? flood[index]! : NaN)),
    massHaul: massHaulOf(line, earthworks, prices),
  };
}

/** An offset, positive to the right when looking along the line, and a level. */
export type SectionPoint = [offset: number, level: number];

export interface CrossSection {
  chainage: number;
  level: number;
  /** Left to right; without the places that have no height. */
  ground: SectionPoint[];
  /** From one catch point to the other; on a bridge or in tunnel, the formation alone. */
  design: SectionPoint[];
  fillArea: number;
  cutArea: number;
  leftWall: number;
  rightWall: number;
  /** `level` is the formation's. This is given if the section has a track depth. */
  railLevel?: number;
  /** Where the section strips it. */
  topsoilDepth?: number;
  /** With geology, from the ground down, and each with its share of `cutArea`. The last has no thickness. */
  layers?: { material: string; thickness?: number; cutArea: number }[];
}

/** Outwards from the centre line, with heights over the formation. */
function outlineOf(section: Section, half: HalfSection): SectionPoint[] {
  const edge = section.formationWidth / 2;
  const points: SectionPoint[] = [[edge, 0]];
  const ditch = half.inCut ? Math.min(section.ditchWidth, half.offset - edge) : 0;
  if (ditch > 0) points.push([edge + ditch / 2, -section.ditchDepth], [edge + ditch, 0]);
  return [...points, [half.offset, half.rise]];
}

const WIDEST_REACH = 500;

/** The cross-section at a chainage. `structures` are the evaluation's. */
export function crossSectionAt(
  alignment: Alignment,
  { section }: Pick<Problem, 'section'>,
  ground: Ground,
  structures: Evaluation['structures'],
  chainage: number,
): CrossSection {
  const pose = new PlanCurve(alignment.plan).poseAt(chainage);
  const level = new ProfileCurve(alignment.profile).levelAt(chainage);
  const groundAt = (offset: number): number =>
    ground.heightAt(pose.x + offset * Math.sin(pose.heading), pose.y - offset * Math.cos(pose.heading));
  const gauge = new SectionGauge(section, ground);
  const { left, right } = gauge;
  const open =
    !Number.isNaN(groundAt(0)) && !structures.some(({ from, to }) => from <= chainage && chainage <= to);
  if (open) gauge.measure(pose, level, groundAt(0));
  const side = (half: HalfSection, sign: number): SectionPoint[] => {
    const outline: SectionPoint[] = open ? outlineOf(section, half) : [[section.formationWidth / 2, 0]];
    return outline.map(([offset, rise]) => [sign * offset, level + rise]);
  };
  // Under a high bridge or over a deep tunnel, as wide as the section is tall.
  const height = Math.min(Math.abs(level - groundAt(0)) || 0, WIDEST_REACH);
  const reach = Math.ceil(Math.max(15, left.offset, right.offset, open ? 0 : height)) + 10;
  const across = Array.from({ length: 2 * reach + 1 }, (_, step): SectionPoint => [
    step - reach,
    groundAt(step - reach),
  ]);
  return {
    chainage,
    level,
    ground: across.filter(([, height]) => !Number.isNaN(height)),
    design: [...side(left, -1).reverse(), ...side(right, 1)],
    fillArea: left.fillArea + right.fillArea,
    cutArea: left.cutArea + right.cutArea,
    leftWall: left.wallHeight,
    rightWall: right.wallHeight,
  };
}
