import type { RuleSet } from '../rule-set';
import { assumed, presetOf, recalled, secondHand } from './sourced';

export const EN13803_SPEEDS = {
  mixed: { listed: [80, 100, 120, 160, 200], greatest: 200 },
  passenger: { listed: [80, 120, 160, 200, 250, 300], greatest: 350 },
};

export type Traffic = keyof typeof EN13803_SPEEDS;

export function en13803(traffic: Traffic, speed: number): RuleSet {
  const mixed = traffic === 'mixed';
  const elementLength = Math.max(20, Math.ceil(speed / (speed <= 70 ? 3 : speed <= 200 ? 2 : 1.5)));
  const element = recalled('EN 13803-1:2010, length of elements');
  const deficiency = mixed ? 130 : speed <= 300 ? 153 : 100;
  const drainage = assumed('So that the tunnel drains.');
  return presetOf(
    `EN 13803 with TSI INF, ${traffic} traffic, ${speed} km/h`,
    {
      maxGradient: mixed
        ? [20, assumed('TSI INF sets none for mixed traffic; Norway and Poland allow 20 ‰ at most.')]
        : [25, secondHand('TSI INF 4.2.3.3: the 10 km mean, here held everywhere')],
      ...(mixed && { curveCompensation: [700, assumed('The usual resistance of curves, 700 / R.')] }),
      minRadius: [190, secondHand('EN 13803, 6.1')],
      minTransition: [20, assumed('About the length of a vehicle.')],
      minArc: [elementLength, element],
      minTangent: [elementLength, element],
      designSpeed: [speed, assumed("The designer's choice.")],
      cantFactor: [11.8, secondHand('EN 13803, equilibrium cant')],
      maxCant: [160, secondHand('EN 13803, 6.2; TSI INF 4.2.4.2')],
      maxCantDeficiency: [deficiency, secondHand('TSI INF 4.2.4.3, table 8')],
      maxCantGradient: [2.25, secondHand('EN 13803-1:2010, 5.2.5')],
      maxCantRate: [50, secondHand('EN 13803, 6.7')],
      maxDeficiencyRate: [55, secondHand('EN 13803, 6.8')],
      minGradeLength: [200, assumed('Keeps changes of gradient apart.')],
      minVerticalRadius: [Math.max(2000, Math.ceil((35 * speed ** 2) / 100)), recalled('EN 13803, 6.15')],
      minVerticalCurveLength: [20, recalled('EN 13803, 6.16')],
      verticalCurveThreshold: [1, assumed('A smaller change is lost in the tolerance of the track.')],
      minTunnelGradient: [3, drainage],
      stationLength: [mixed ? 750 : 400, assumed('The length of the longest train.')],
      maxStationGradient: [2.5, secondHand('TSI INF 4.2.3.3')],
    },
    {
      noTunnelSag: [true, drainage],
      verticalCurvesClearOfTransitions: [true, assumed('Such track is hard to maintain.')],
    },
  );
}
