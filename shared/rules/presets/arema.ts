import { FOOT } from '../../base/length-units';
import type { RuleSet } from '../rule-set';
import { assumed, presetOf, secondHand, seen } from './sourced';

const INCH_IN_MM = 25.4;
const MILE_IN_KM = 1.609344;
/** Feet of radius × degrees of curve. */
const DEGREE_RADIUS = 5729.65;

export const AREMA_TRAFFIC = {
  freight: { mph: 50, gradient: 15, elevation: 4, verticalAcceleration: 0.1 },
  passenger: { mph: 79, gradient: 15, elevation: 5, verticalAcceleration: 0.6 },
};

const rounded = (value: number): number => Number(value.toPrecision(5));

export function arema(traffic: keyof typeof AREMA_TRAFFIC): RuleSet {
  const { mph, gradient, elevation, verticalAcceleration } = AREMA_TRAFFIC[traffic];
  const metresPerSecondPerMph = MILE_IN_KM / 3.6;
  const spirals = secondHand('AREMA Manual, 5-3.1');
  const verticalCurves = secondHand('AREMA Manual, 5-3.6');
  const drainage = assumed('So that the tunnel drains.');
  return presetOf(
    `AREMA, ${traffic}, ${mph} mph`,
    {
      maxGradient: [gradient, secondHand('Texas DOT, track design: up to 1.5 %')],
      // 0.04 % for each degree of curve.
      curveCompensation: [rounded(0.4 * DEGREE_RADIUS * FOOT), secondHand('AREMA Manual, 5-3.7')],
      minRadius: [rounded((DEGREE_RADIUS * FOOT) / 6), assumed('A curve of 6°; the speed asks for more.')],
      minTransition: [rounded(62 * FOOT), assumed('The run-off of one inch.')],
      minArc: [rounded(100 * FOOT), assumed('About the length of a car.')],
      minReverseTangent: [
        rounded(Math.max(100, traffic === 'passenger' ? 3 * mph : 0) * FOOT),
        secondHand(traffic === 'passenger' ? 'Amtrak: 3 ft for each mph' : 'AREMA Manual, 5-3.5'),
      ],
      minSameWayTangent: [rounded(100 * FOOT), assumed('As between reverse curves.')],
      designSpeed: [rounded(mph * MILE_IN_KM), assumed("The designer's choice.")],
      // Inches = 0.0007 × degrees × mph².
      cantFactor: [
        rounded((0.0007 * DEGREE_RADIUS * FOOT * INCH_IN_MM) / MILE_IN_KM ** 2),
        secondHand('AREMA Manual, 5-3.3'),
      ],
      maxCant: [rounded(elevation * INCH_IN_MM), assumed(`${elevation} in; 49 CFR 213.57 allows 7 in.`)],
      maxCantDeficiency: [rounded(3 * INCH_IN_MM), seen('49 CFR 213.57')],
      // A spiral is at least 62 ft for each inch of elevation, and 1.63 ft × unbalance × mph.
      maxCantGradient: [rounded(INCH_IN_MM / (62 * FOOT)), spirals],
      maxDeficiencyRate: [rounded((INCH_IN_MM * metresPerSecondPerMph) / (1.63 * FOOT)), spirals],
      minGradeLength: [rounded(1000 * FOOT), assumed('Keeps changes of gradient apart.')],
      minVerticalRadius: [rounded(((2.15 * mph ** 2) / verticalAcceleration) * FOOT), verticalCurves],
      minVerticalCurveLength: [rounded(100 * FOOT), verticalCurves],
      minTunnelGradient: [3, drainage],
      stationLength: [traffic === 'freight' ? 2000 : 400, assumed('The length of the longest train.')],
      maxStationGradient: [2, assumed('Standing cars must not roll.')],
    },
    { noTunnelSag: [true, drainage] },
  );
}
