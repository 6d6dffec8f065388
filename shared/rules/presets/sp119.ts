import type { RuleSet } from '../rule-set';
import { assumed, presetOf, recalled, secondHand } from './sourced';

/** Normal, difficult and especially difficult conditions. */
export const SP119_CONDITIONS = ['normal', 'difficult', 'severe'] as const;

export type Conditions = (typeof SP119_CONDITIONS)[number];

interface Category {
  title: string;
  speed: number;
  gradient: number;
  radius: [normal: number, difficult: number, severe: number];
  cantRamp: number;
  /** These are pairs for normal and for difficult conditions. */
  verticalRadius: [number, number];
  reverseInsert: [number, number];
  sameWayInsert: [number, number];
  stationTracks: number;
  /** By the useful length of the station tracks: the greatest change of gradient and the least element, for each conditions. */
  elements: Record<number, [number, number, number, number]>;
}

// prettier-ignore
export const SP119_CATEGORIES = {
  fast:  { title: 'fast',         speed: 200, gradient: 20, radius: [3000, 2500, 1200], cantRamp: 0.7, verticalRadius: [20000, 15000], reverseInsert: [150, 100], sameWayInsert: [150, 100], stationTracks: 850,
           elements: { 850: [6, 250, 10, 250], 1050: [4, 250, 9, 300] } },
  heavy: { title: 'extra-heavy',  speed: 120, gradient: 9,  radius: [2000, 1500, 1000], cantRamp: 1.2, verticalRadius: [15000, 5000],  reverseInsert: [75, 50],   sameWayInsert: [100, 50],  stationTracks: 1050,
           elements: { 1050: [3, 250, 10, 200], 1700: [3, 250, 5, 250] } },
  i:     { title: 'category I',   speed: 160, gradient: 12, radius: [2500, 2000, 1000], cantRamp: 0.7, verticalRadius: [15000, 10000], reverseInsert: [150, 50],  sameWayInsert: [150, 75],  stationTracks: 850,
           elements: { 850: [6, 200, 13, 200], 1050: [4, 250, 10, 200], 1700: [3, 250, 5, 250] } },
  ii:    { title: 'category II',  speed: 160, gradient: 15, radius: [2000, 1500, 800],  cantRamp: 1.2, verticalRadius: [10000, 10000], reverseInsert: [150, 50],  sameWayInsert: [150, 75],  stationTracks: 850,
           elements: { 850: [8, 200, 13, 200], 1050: [5, 250, 10, 200], 1700: [4, 250, 6, 250] } },
  iii:   { title: 'category III', speed: 120, gradient: 20, radius: [1200, 800, 600],   cantRamp: 1.4, verticalRadius: [8000, 5000],   reverseInsert: [75, 50],   sameWayInsert: [100, 50],  stationTracks: 850,
           elements: { 850: [13, 200, 13, 200], 1050: [7, 200, 10, 200], 1700: [7, 250, 8, 250] } },
  iv:    { title: 'category IV',  speed: 80,  gradient: 30, radius: [1000, 600, 350],   cantRamp: 2.5, verticalRadius: [6000, 3000],   reverseInsert: [50, 30],   sameWayInsert: [50, 30],   stationTracks: 850,
           elements: { 850: [13, 200, 20, 200], 1050: [8, 200, 10, 200], 1700: [8, 250, 10, 200] } },
} satisfies Record<string, Category>;

const CANT_FACTOR = 12.5;
const MAX_CANT = 150;
/** An unbalanced 0.7 m/s² over rail centres 1600 mm apart. */
const MAX_DEFICIENCY = 114;
const TITLES = { normal: 'normal', difficult: 'difficult', severe: 'especially difficult' };

export function sp119(
  category: Category,
  conditions: Conditions,
  loopLength = category.stationTracks,
): RuleSet {
  const column = conditions === 'normal' ? 0 : 1;
  const radius = category.radius[SP119_CONDITIONS.indexOf(conditions)]!;
  const curveSpeed = 10 * Math.floor(Math.sqrt((radius * (MAX_CANT + MAX_DEFICIENCY)) / CANT_FACTOR) / 10);
  const verticalRadius = category.verticalRadius[column];
  const lengths = Object.keys(category.elements).map(Number);
  const tracks = lengths.find((length) => length >= loopLength) ?? lengths.at(-1)!;
  const [gradeChange, gradeLength] = category.elements[tracks]!.slice(2 * column);
  const elements = recalled(`STN Ts-01-95, table 3, for ${tracks} m station tracks`);
  const inserts = recalled('STN Ts-01-95, table 7');
  const cant = recalled('SP 119.13330, cant');
  const tunnels = recalled('SP 122.13330, tunnel profile');
  const cuttings = recalled('SP 119.13330, profile in cuttings');
  return presetOf(
    `SP 119.13330, ${category.title}, ${TITLES[conditions]} conditions`,
    {
      maxGradient: [category.gradient, secondHand('STN Ts-01-95, 4.1 (superseded by SP 119.13330)')],
      curveCompensation: [700, secondHand('STN Ts-01-95, 4.2')],
      minRadius: [radius, secondHand('SP 119.13330, radii of curves')],
      minTransition: [20, secondHand('STN Ts-01-95, table 6')],
      minArc: [20, assumed('About the length of a vehicle.')],
      minReverseTangent: [category.reverseInsert[column], inserts],
      minSameWayTangent: [category.sameWayInsert[column], inserts],
      designSpeed:
        curveSpeed < category.speed
          ? [
              curveSpeed,
              assumed(`What the least radius allows; the category's own is ${category.speed} km/h.`),
            ]
          : [category.speed, recalled('SP 119.13330, categories of lines')],
      cantFactor: [CANT_FACTOR, cant],
      maxCant: [MAX_CANT, cant],
      maxCantDeficiency: [MAX_DEFICIENCY, cant],
      maxCantGradient: [category.cantRamp, secondHand('SP 119.13330, cant ramps')],
      // A transition of cant × speed / 100, or / 125 in difficult conditions, is this rate.
      ...(category.speed >= 160 && {
        maxCantRate: [column === 0 ? 27.77 : 34.72, recalled('SP 119.13330, length of transitions')],
      }),
      minGradeLength: [gradeLength!, elements],
      maxGradeChange: [gradeChange!, elements],
      minVerticalRadius: [
        verticalRadius,
        column === 0 ? secondHand('SP 119.13330.2024, table 5.2') : recalled('STN Ts-01-95, vertical curves'),
      ],
      verticalCurveThreshold: [2, secondHand('SP 119.13330, vertical curves')],
      minTunnelGradient: [3, tunnels],
      stationLength: [category.stationTracks, assumed('The useful length of the station tracks.')],
      maxStationGradient: [
        column === 0 ? 1.5 : 2.5,
        secondHand('Operating rules for 1520 mm, station tracks'),
      ],
    },
    {
      verticalCurvesClearOfTransitions: [true, recalled('SP 119.13330, vertical curves')],
      noTunnelSag: [true, tunnels],
      longTunnelGradient: [
        [
          { length: 300, factor: 0.9 },
          { length: 1000, factor: 0.85 },
          { length: 3000, factor: 0.8 },
        ],
        recalled('Norms before SP 122.13330, which asks for a calculation'),
      ],
      minCuttingGradient: [2, cuttings],
      longCuttingLength: [400, cuttings],
      minEmbankmentHeight: [
        1,
        assumed(
          'SP 35.13330 wants the formation 0.5 m over the flood with waves; this stands in for that level.',
        ),
      ],
    },
  );
}
