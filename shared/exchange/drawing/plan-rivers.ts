import { least } from 'd3-array';
import { lastAtOrBefore } from '../../alignment/chainage';
import type { Pose } from '../../alignment/plan';
import { shifted } from '../../alignment/pose';
import { clamp, distance, headingBetween, type Point } from '../../base/geometry';
import { RiverProbe } from '../../land/rivers/river-probe';
import { MOST_SKEW } from '../../land/rivers/rivers-along';
import type { Setting } from '../deliverable';
import type { NamedOpening } from '../named-openings';
import { RiversNear } from '../rivers-near';
import { BAND } from './contours';
import type { PlanSheet } from './plan-sheet';

/** Metres. Rivers fill the band of the contours, within these widths each side of the line. */
const RIVER_BAND = { least: 100, most: 1500 };
/** Millimetres of paper. */
const LEAST_ARM = 4;
const ARROW = { length: 1.8, halfWidth: 0.6 };
const LABEL_SIZE = 2;
const LABEL_GAP = 3;
/** The line keeps labels off this much each side of it. */
const LINE_MARGIN = 1.5;
/** How far a label may be moved along the line, and outwards, in the order of preference. */
const LABEL_PLACES = [0, 10, 24].flatMap((out) =>
  [0, 3, -3, 6, -6, 12, -12].map((ahead) => ({ ahead, out })),
);

export function drawRivers({ drawing }: PlanSheet, setting: Setting): void {
  const { rivers } = setting.problem;
  if (!rivers) return;
  const near = new RiversNear(setting, rivers, clamp(BAND * drawing.mm, RIVER_BAND.least, RIVER_BAND.most));
  for (const { points } of near.reaches()) drawing.line('STREAMS', points);
  for (const edge of near.floodEdges()) drawing.line('FLOOD-PLAIN', edge);
}

/** The heading of the water through an opening: its stream's, or at a mere dip square to the line and downhill. */
function flowThrough({ discharge }: NamedOpening, pose: Pose, { problem, ground }: Setting): number {
  const rivers = problem.rivers!;
  const { x, y, next } = rivers.network;
  const placeOf = (node: number): Point => ({ x: x[node]!, y: y[node]! });
  const node = least(
    new RiverProbe(rivers).streamsNear(pose.x, pose.y).filter((near) => rivers.discharge[near] === discharge),
    (near) => distance(placeOf(near), pose),
  );
  if (node !== undefined) return headingBetween(placeOf(node), placeOf(next[node]!));
  const [left, right] = [1, -1].map((side) => {
    const beside = shifted(pose, 0, side * ground.cellSize);
    return ground.heightAt(beside.x, beside.y);
  });
  return pose.heading + (left! < right! ? Math.PI / 2 : -Math.PI / 2);
}

/** Upstream if there is room. A label that has to stand away gets a leader, which crosses others only if it must. */
function labelOpening(
  sheet: PlanSheet,
  { chainage, name, title }: NamedOpening,
  upstream: number,
  leastOffsetOn: (side: number) => number,
): void {
  const { drawing, plan } = sheet;
  const tries = [
    { text: `${name} ${title}`, mayCross: false },
    { text: `${name} ${title}`, mayCross: true },
    { text: name, mayCross: true },
  ];
  for (const { text, mayCross } of tries) {
    for (const { ahead, out } of LABEL_PLACES) {
      for (const side of [upstream, -upstream]) {
        const at = clamp(chainage + ahead * drawing.mm, 0, plan.length);
        const offset = side * (leastOffsetOn(side) + out);
        const leader = [sheet.at(chainage, side * LINE_MARGIN), sheet.at(at, offset - side / 2)] as const;
        if (!mayCross && !drawing.isClear(...leader)) continue;
        if (!sheet.labelAcross('OPENINGS', text, at, offset, LABEL_SIZE)) continue;
        if (ahead !== 0 || out !== 0) drawing.line('OPENINGS', [sheet.at(chainage, 0), ...leader]);
        return;
      }
    }
  }
}

/** Each opening is an arrow along its flow, from one toe of the bank to the other, with its label beyond. */
export function drawOpenings(sheet: PlanSheet, setting: Setting, openings: NamedOpening[]): void {
  const { drawing, plan } = sheet;
  const { mm } = drawing;
  const { study } = setting;
  for (const opening of openings) {
    const { chainage } = opening;
    const pose = plan.poseAt(chainage);
    const flow = { ...pose, heading: flowThrough(opening, pose, setting) };
    const index = lastAtOrBefore(study.chainage, chainage);
    const leftwards = Math.sin(flow.heading - pose.heading);
    const downstream = leftwards > 0 ? 1 : -1;
    const toeOn = (side: number): number =>
      Math.max(LEAST_ARM * mm, study[side > 0 ? 'leftOffset' : 'rightOffset'][index]!);
    const armOn = (side: number): number => toeOn(side) / Math.max(Math.cos(MOST_SKEW), Math.abs(leftwards));
    const tip = shifted(flow, armOn(downstream) + ARROW.length * mm);
    const barbs = [1, -1].map((side) => shifted(tip, -ARROW.length * mm, side * ARROW.halfWidth * mm));
    drawing.line('OPENINGS', [shifted(flow, -armOn(-downstream)), tip]);
    drawing.line('OPENINGS', [barbs[0]!, tip, barbs[1]!]);

    labelOpening(sheet, opening, -downstream, (side) => toeOn(side) / mm + LABEL_GAP);
  }
}
