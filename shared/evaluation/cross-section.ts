import type { Alignment } from '../alignment/alignment';
import { PlanCurve } from '../alignment/plan';
import { ProfileCurve } from '../alignment/profile';
import { strataOf } from '../land/geology';
import { columnAt } from '../land/geology-along';
import type { Problem } from '../problem/problem';
import type { Section } from '../problem/section';
import type { Ground } from '../terrain/ground';
import { SectionGauge } from '../works/earthworks';
import type { HalfSection } from '../works/half-section';
import type { Evaluation } from './evaluation';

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
  /** The one that it passes through, whose formation is wider. */
  station?: { name: string; tracks: number };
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
  return [
    ...points,
    ...(ditch < section.ditchWidth && half.inCut ? [] : half.corners!.slice(0, -1)),
    [half.offset, half.rise],
  ];
}

const WIDEST_REACH = 500;

/** The cross-section at a chainage. `structures` and `stations` are the evaluation's. */
export function crossSectionAt(
  alignment: Alignment,
  { section: plain, geology }: Pick<Problem, 'section' | 'geology'>,
  ground: Ground,
  structures: Evaluation['structures'],
  chainage: number,
  stations: Evaluation['stations'] = [],
): CrossSection {
  const station = stations.find(({ from, to }) => from <= chainage && chainage <= to);
  const section = { ...plain, formationWidth: plain.formationWidth + (station?.widening ?? 0) };
  const pose = new PlanCurve(alignment.plan).poseAt(chainage);
  const level = new ProfileCurve(alignment.profile).levelAt(chainage);
  const groundAt = (offset: number): number =>
    ground.heightAt(pose.x + offset * Math.sin(pose.heading), pose.y - offset * Math.cos(pose.heading));
  const gauge = new SectionGauge(section, ground);
  const { left, right } = gauge;
  const open =
    !Number.isNaN(groundAt(0)) && !structures.some(({ from, to }) => from <= chainage && chainage <= to);
  const strata = geology && strataOf(geology, columnAt(geology, pose));
  [left.corners, right.corners] = [[], []];
  if (open) gauge.measure(pose, level, groundAt(0), strata);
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
    ...(station && { station: { name: station.name, tracks: station.tracks } }),
    ...(section.trackDepth ? { railLevel: level + section.trackDepth } : {}),
    ...(open && section.topsoilDepth ? { topsoilDepth: section.topsoilDepth } : {}),
    ...(strata && {
      layers: strata.column.map(({ material, top, bottom }, layer) => ({
        material: strata.materials[material]!.name,
        ...(bottom < Infinity && { thickness: bottom - top }),
        cutArea: open ? left.cutByLayer[layer]! + right.cutByLayer[layer]! : 0,
      })),
    }),
  };
}
