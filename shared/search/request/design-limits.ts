import { clamp } from '../../base/geometry';
import { stationLimitsOf } from '../../works/station-sites';
import { SHARP_RADIUS, type Steps } from '../../problem/shape';
import { leastRadius, leastTangent, leastTransition } from '../../rules/least-geometry';
import { MAX_RADIUS, type Rules } from '../../rules/rules';

/** The limits that the search designs to: the hard rules, with a workable value wherever a rule is off. */
export interface DesignLimits {
  gradient: number;
  /** The same, or less, for a rise with the chainage and for a fall. */
  rising: number;
  falling: number;
  /** What a winding line can keep up on average, stations and all. */
  sustainedGradient: number;
  compensation: number;
  leastRadius: number;
  leastArc: number;
  reverseTangent: number;
  sameWayTangent: number;
  gradeLength: number;
  gradeChange: number;
  verticalRadius: number;
  /** If the line is to be round. The limits above are then on these steps. */
  steps?: Steps;
  /** The radius to use in place of this one. */
  allowedRadius(radius: number): number;
  transitionFor(radius: number): number;
  verticalCurveFor(gradeChange: number): number;
}

/** About the bounds of any adhesion railway. */
const WITHOUT_A_RULE = {
  gradient: 0.08,
  radius: 100,
  arc: 10,
  tangent: 1,
  gradeLength: 50,
  verticalRadius: 500,
};
/** Radii, and transitions that follow from cant, are set out in whole tens of metres. */
const ROUNDING = 10;
/** Flatter curves are hard to maintain and save nothing. */
const FLATTEST_USEFUL_RADIUS = 10_000;
/** How far a vertical curve may leave its grade lines, on which the profile is priced and judged. */
const GREATEST_VERTICAL_OFFSET = 0.5;
const SHARE_IN_SHARP_CURVES = 0.6;
/** With its approaches, a station holds the climb back for this many times its length. */
const STATION_REACH = 1.6;
/** Keeps a length on the right side of its limit once it has been rounded for export. */
export const LENGTH_MARGIN = 0.002;

/** A value that is worked out from others misses its step by less than this share of one. */
const STEP_ROUNDING = 1e-6;

export function isOnStep(value: number, step: number): boolean {
  return Math.abs(value / step - Math.round(value / step)) < STEP_ROUNDING;
}

/** The value itself if there is no step. */
export function upToStep(value: number, step: number | undefined): number {
  return step ? Math.ceil(value / step - STEP_ROUNDING) * step : value;
}

export function nearestStep(value: number, step: number | undefined): number {
  return step ? Math.round(value / step) * step : value;
}

export function downToStep(value: number, step: number | undefined): number {
  return step ? Math.floor(value / step + STEP_ROUNDING) * step : value;
}

function radiusStepAt(radius: number, steps: Steps | undefined): number {
  return !steps ? ROUNDING : radius < SHARP_RADIUS ? steps.sharpRadius : steps.radius;
}

function radiusChooser(rules: Rules, usable: number, steps: Steps | undefined): (radius: number) => number {
  const isKept = usable === rules.minRadius && (!steps || rules.radiusSeries);
  const least = isKept
    ? usable
    : upToStep(usable, radiusStepAt(usable, rules.radiusSeries ? undefined : steps));
  const series = rules.radiusSeries?.filter((radius) => radius >= least) ?? [];
  if (series.length > 0) {
    return (radius) => series.reduce((a, b) => (Math.abs(b - radius) < Math.abs(a - radius) ? b : a));
  }
  const flattest = clamp(2 * least, FLATTEST_USEFUL_RADIUS, MAX_RADIUS);
  return (radius) => clamp(nearestStep(radius, radiusStepAt(radius, steps)), least, flattest);
}

export function designLimits(rules: Rules, steps?: Steps): DesignLimits {
  const { minTransition = 0, minVerticalCurveLength = 0 } = rules;
  const gradient = rules.maxGradient ?? WITHOUT_A_RULE.gradient;
  const compensation = rules.maxGradient === undefined ? 0 : (rules.curveCompensation ?? 0);
  const legalRadius = leastRadius(rules) || WITHOUT_A_RULE.radius;
  // A curve that takes over half of the gradient, or is shorter in radius than its transition, is of no use.
  const usefulRadius = Math.max(
    compensation && (2 * compensation) / gradient,
    leastTransition(rules, legalRadius),
  );
  const least = Math.min(MAX_RADIUS, Math.max(legalRadius, usefulRadius, ROUNDING));
  const allowedRadius = radiusChooser(rules, least, steps);
  const verticalRadius = upToStep(
    Math.max(rules.minVerticalRadius ?? 0, WITHOUT_A_RULE.verticalRadius),
    steps?.verticalRadius,
  );
  const gradeLength = upToStep(
    Math.max(rules.minGradeLength ?? WITHOUT_A_RULE.gradeLength, minVerticalCurveLength, 20),
    steps?.chainage,
  );
  const tangent = (turns: 'reverse' | 'sameWay'): number =>
    Math.max(leastTangent(rules, turns), WITHOUT_A_RULE.tangent) + LENGTH_MARGIN;
  const stationShare = Math.min(
    0.5,
    (STATION_REACH * stationLimitsOf(rules).length) / (rules.maxStationSpacing ?? Infinity),
  );
  const transitions = new Map<number, number>();
  return {
    gradient,
    rising: Math.min(gradient, rules.maxGradientForward ?? Infinity),
    falling: Math.min(gradient, rules.maxGradientBack ?? Infinity),
    sustainedGradient:
      Math.max(0, gradient - (SHARE_IN_SHARP_CURVES * compensation) / least) * (1 - stationShare),
    compensation,
    leastRadius: allowedRadius(0),
    leastArc: Math.max(rules.minArc ?? 0, WITHOUT_A_RULE.arc) + LENGTH_MARGIN,
    reverseTangent: tangent('reverse'),
    sameWayTangent: tangent('sameWay'),
    gradeLength,
    gradeChange: Math.min(
      rules.maxGradeChange ?? Infinity,
      Math.sqrt((8 * GREATEST_VERTICAL_OFFSET) / verticalRadius),
    ),
    verticalRadius,
    steps,
    allowedRadius,
    transitionFor(radius) {
      if (!transitions.has(radius)) {
        const length = leastTransition(rules, radius);
        transitions.set(
          radius,
          length === minTransition && !steps ? length : Math.ceil(length / ROUNDING) * ROUNDING,
        );
      }
      return transitions.get(radius)!;
    },
    verticalCurveFor(change) {
      if (change * verticalRadius >= minVerticalCurveLength) return change * verticalRadius;
      if (!steps || change === 0) return minVerticalCurveLength;
      const length = change * upToStep(minVerticalCurveLength / change, steps.verticalRadius);
      return length < gradeLength ? length : minVerticalCurveLength;
    },
  };
}
