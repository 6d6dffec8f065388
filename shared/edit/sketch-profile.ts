import type { PlanCurve } from '../alignment/plan';
import type { Profile } from '../alignment/profile';
import { clamp } from '../base/geometry';
import type { Limits } from '../rules/rules';
import { rulingGradientOver } from './snap';
import { withVerticalCurves } from './vertical-curves';

/** Grade lines are at least this long, so that there are few enough to edit by hand. */
const USUAL_GRADE_LENGTH = 500;
/** Where the rules name no ruling gradient. */
const USUAL_GRADIENT = 0.025;
const READINGS_PER_VERTEX = 20;
const MOST_EASING_ROUNDS = 10_000;

/** The mean of what ground there is within half a grade line of each vertex; NaN where there is none. */
function meanGround(groundAt: (chainage: number) => number, chainage: number, spacing: number): number {
  const heights = Array.from({ length: READINGS_PER_VERTEX }, (_, step) =>
    groundAt(chainage + spacing * ((step + 0.5) / READINGS_PER_VERTEX - 0.5)),
  ).filter(Number.isFinite);
  return heights.reduce((sum, height) => sum + height, 0) / heights.length;
}

/** Moves each vertex that breaks too sharply towards its neighbours' chord, which steepens no grade line. */
function ease(levels: number[], greatestSag: number): void {
  for (let round = 0, moved = true; moved && round < MOST_EASING_ROUNDS; round++) {
    moved = false;
    for (let index = 1; index < levels.length - 1; index++) {
      const sag = (levels[index - 1]! + levels[index + 1]!) / 2 - levels[index]!;
      if (Math.abs(sag) <= greatestSag) continue;
      levels[index]! += sag - Math.sign(sag) * 0.9 * greatestSag;
      moved = true;
    }
  }
}

/**
 * A first profile for a drawn plan, between two levels: halfway between the highest line that the ruling gradient
 * lets stay under the ground and the lowest that it lets stay over it. It is no optimum, and knows nothing of prices.
 */
export function sketchProfile(
  plan: PlanCurve,
  groundAt: (chainage: number) => number,
  [startLevel, endLevel]: readonly [number, number],
  rules: Limits,
): Profile {
  const { length } = plan;
  const count = Math.max(1, Math.floor(length / Math.max(USUAL_GRADE_LENGTH, rules.minGradeLength ?? 0)));
  const spacing = length / count;
  const ruling = rulingGradientOver(plan, { from: 0, to: length }, { maxGradient: USUAL_GRADIENT, ...rules });
  const rise = Math.max(ruling * spacing, Math.abs(endLevel - startLevel) / count);

  const ground = Array.from({ length: count + 1 }, (_, index) =>
    meanGround(groundAt, index * spacing, spacing),
  );
  const levels = ground.map((_, index) => {
    let [under, over] = [Infinity, -Infinity];
    for (const [other, height] of ground.entries()) {
      if (Number.isNaN(height)) continue;
      under = Math.min(under, height + rise * Math.abs(other - index));
      over = Math.max(over, height - rise * Math.abs(other - index));
    }
    const middle = under < Infinity ? (under + over) / 2 : startLevel;
    const fromStart = clamp(middle, startLevel - rise * index, startLevel + rise * index);
    return clamp(fromStart, endLevel - rise * (count - index), endLevel + rise * (count - index));
  });
  levels[0] = startLevel;
  const greatestChange = Math.min(rules.maxGradeChange ?? Infinity, spacing / (rules.minVerticalRadius ?? 0));
  ease(levels, (greatestChange * spacing) / 2);

  const breaks = (index: number): boolean =>
    index === 0 ||
    index === count ||
    Math.abs(levels[index - 1]! + levels[index + 1]! - 2 * levels[index]!) > 1e-6;
  const vertices = levels
    .map((level, index) => ({ chainage: index === count ? length : index * spacing, level, curveLength: 0 }))
    .filter((_, index) => breaks(index));
  return withVerticalCurves([], vertices, rules);
}
