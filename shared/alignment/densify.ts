import { lerp } from '../base/geometry';
import type { Alignment } from './alignment';
import { leastRadiusOf, PlanCurve } from './plan';
import { ProfileCurve } from './profile';

/** The longest chord of a circle that stays within `tolerance` of it. */
export function chordLength(radius: number, tolerance: number): number {
  return Math.sqrt(8 * radius * tolerance);
}

/** Chainages whose chords stay within `tolerance` of the line in plan, and in profile. Every tangent point is one. */
export function densify({ plan, profile }: Alignment, tolerance: number): number[] {
  const curve = new PlanCurve(plan);
  const verticalCurves = new ProfileCurve(profile).curves.filter((vertical) => vertical !== undefined);
  const bends = [
    ...plan.map((element, index) => ({ ...curve.stretchOf(index), radius: leastRadiusOf(element) })),
    ...verticalCurves.map(({ from, to, radius }) => ({ from, to, radius: radius || Infinity })),
  ];
  const chainages = bends.flatMap(({ from, to, radius }) => {
    const count = Math.max(1, Math.ceil((to - from) / chordLength(radius, tolerance)));
    return Array.from({ length: count + 1 }, (_, step) => lerp(from, to, step / count));
  });
  chainages.push(...profile.map(({ chainage }) => chainage));
  const inner = chainages.filter((at) => at > 1e-3 && at < curve.length - 1e-3).sort((a, b) => a - b);
  return [0, ...inner.filter((at, index) => index === 0 || at - inner[index - 1]! > 1e-3), curve.length];
}
