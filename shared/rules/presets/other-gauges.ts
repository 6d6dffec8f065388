import type { RuleSet } from '../rule-set';
import { assumed, presetOf } from './sourced';

// prettier-ignore
export const OTHER_GAUGES = {
  'metre-mixed':    { title: 'Metre gauge, mixed traffic',  speed: 80,  gradient: 20, radius: 300, cantFactor: 8.4,   cant: 100, deficiency: 70,  compensation: 500, verticalRadius: 2500, station: 500 },
  'metre-mountain': { title: 'Metre gauge, mountain line',  speed: 45,  gradient: 35, radius: 100, cantFactor: 8.4,   cant: 105, deficiency: 85,  compensation: 500, verticalRadius: 1500, station: 250 },
  'broad-mixed':    { title: '1676 mm, mixed traffic',      speed: 130, gradient: 10, radius: 875, cantFactor: 13.76, cant: 165, deficiency: 100, compensation: 700, verticalRadius: 4000, station: 750 },
  'broad-mountain': { title: '1676 mm, mountain line',      speed: 65,  gradient: 20, radius: 350, cantFactor: 13.76, cant: 140, deficiency: 75,  compensation: 700, verticalRadius: 2500, station: 650 },
};

/** No code stands behind these: they are what such lines commonly have. */
export function otherGauge(line: (typeof OTHER_GAUGES)[keyof typeof OTHER_GAUGES]): RuleSet {
  const usual = assumed('Usual for such a line.');
  const element = Math.max(20, Math.ceil(line.speed / 3));
  return presetOf(
    `${line.title}, ${line.speed} km/h (planning assumptions)`,
    {
      maxGradient: [line.gradient, usual],
      curveCompensation: [
        line.compensation,
        assumed('The resistance of curves, which grows with the gauge.'),
      ],
      minRadius: [line.radius, usual],
      minTransition: [20, assumed('About the length of a vehicle.')],
      minArc: [element, usual],
      minTangent: [element, usual],
      designSpeed: [line.speed, assumed("The designer's choice.")],
      cantFactor: [line.cantFactor, assumed("The distance between the rails' centres, over gravity.")],
      maxCant: [line.cant, usual],
      maxCantDeficiency: [line.deficiency, usual],
      maxCantGradient: [2.5, usual],
      maxCantRate: [35, usual],
      maxDeficiencyRate: [35, usual],
      minGradeLength: [line.speed < 70 ? 100 : 200, assumed('Keeps changes of gradient apart.')],
      minVerticalRadius: [line.verticalRadius, usual],
      verticalCurveThreshold: [2, assumed('A smaller change is lost in the tolerance of the track.')],
      minTunnelGradient: [3, assumed('So that the tunnel drains.')],
      stationLength: [line.station, assumed('The length of the longest train.')],
      maxStationGradient: [2.5, usual],
    },
    {
      noTunnelSag: [true, assumed('So that the tunnel drains.')],
      verticalCurvesClearOfTransitions: [true, assumed('Such track is hard to maintain.')],
    },
  );
}
