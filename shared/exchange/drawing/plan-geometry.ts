import { roundChainages, labelledChainage } from '../../alignment/alignment';
import { curvesOf } from '../../alignment/curves';
import { chordLength, densify } from '../../alignment/densify';
import { endOf, kindOf, leastRadiusOf, poseAlong, type Plan } from '../../alignment/plan';
import { ProfileCurve } from '../../alignment/profile';
import { roundStep, type Vertex } from './drawing';
import type { PlanSheet } from './plan-sheet';

const CHORD_TOLERANCE = 0.004;
const POINT_LETTERS = { tangent: 'T', clothoid: 'S', arc: 'C' };

/** Arcs are true arcs; clothoids are chords. */
function planVertices(plan: Plan): Vertex[] {
  const vertices = plan.flatMap((element): Vertex[] => {
    const isArc = kindOf(element) === 'arc';
    const radius = leastRadiusOf(element);
    const count = Math.max(
      1,
      Math.ceil(element.length / (isArc ? (radius * Math.PI) / 2 : chordLength(radius, CHORD_TOLERANCE))),
    );
    const step = element.length / count;
    const bulge = isArc ? Math.tan((step * element.startCurvature) / 4) : 0;
    return step < 1e-4
      ? []
      : Array.from({ length: count }, (_, index) => {
          const { x, y } = poseAlong(element, index * step);
          return { x, y, bulge };
        });
  });
  return [...vertices, endOf(plan.at(-1)!)];
}

export function drawCentreLines({ drawing, alignment, plan }: PlanSheet): void {
  drawing.line('ALIGNMENT', planVertices(alignment.plan));
  for (let chainage = 0; chainage < plan.length; chainage += 1.5 * drawing.mm) {
    const { x, y } = plan.poseAt(chainage);
    drawing.reserve({ x, y, radius: drawing.mm });
  }
  const profile = new ProfileCurve(alignment.profile);
  const vertices = densify(alignment, CHORD_TOLERANCE)
    .map((chainage) => {
      const { x, y } = plan.poseAt(chainage);
      return { x, y, z: profile.givenLevelAt(chainage) };
    })
    .filter(({ z }) => !Number.isNaN(z));
  drawing.line('ALIGNMENT-3D', vertices, { spatial: true });
}

export function drawChainage(sheet: PlanSheet): void {
  const { drawing, alignment, plan } = sheet;
  const step = roundStep(15 * drawing.mm);
  for (const end of [0, plan.length]) {
    sheet.tick('CHAINAGE', end, -6, 6);
    sheet.labelAcross('CHAINAGE', sheet.station(end, 2), end, 7, 3.5);
  }
  for (const chainage of roundChainages(alignment, plan.length, step)) {
    const major = Math.round(labelledChainage(alignment, chainage) / step) % 5 === 0;
    sheet.tick('CHAINAGE', chainage, major ? -2.5 : -1, major ? 2.5 : 1);
    if (!major || chainage === 0) continue;
    [4, -4].some((offset) => sheet.labelAcross('CHAINAGE', sheet.station(chainage), chainage, offset, 3));
  }
}

/** Tangent points stand inside the curve, and its data outside. */
export function drawCurves(sheet: PlanSheet): void {
  const { plan } = sheet;
  for (const [index, { from, to, radius, turn, entry, exit }] of curvesOf(plan).entries()) {
    const transitions =
      entry + exit > 0 ? `  Ls=${[...new Set([entry.toFixed(0), exit.toFixed(0)])].join('/')}` : '';
    const name = `C${index + 1}  R=${Number(radius.toFixed(1))}`;
    const outside = [8, 12, 18, 26].map((offset) => -Math.sign(turn) * offset);
    const data = `${name}${transitions}  Δ=${Math.abs((turn * 180) / Math.PI).toFixed(2)}°`;
    [data, name].some((text) => sheet.labelAlong('CURVE-DATA', text, (from + to) / 2, outside));
  }
  for (const [index, element] of plan.plan.entries()) {
    const before = plan.plan[index - 1];
    if (!before || element.continues) continue;
    const inside = Math.sign(
      element.startCurvature + element.endCurvature || before.startCurvature + before.endCurvature,
    );
    if (inside === 0) continue;
    const chainage = plan.starts[index]!;
    const text = `${POINT_LETTERS[kindOf(before)]}${POINT_LETTERS[kindOf(element)]} ${sheet.station(chainage, 2)}`;
    const side = [inside, -inside].find((sign) =>
      sheet.labelAcross('TANGENT-POINTS', text, chainage, 6 * sign, 1.8),
    );
    sheet.tick('TANGENT-POINTS', chainage, 0, side ? 5 * side : 2 * inside);
  }
}
