import { PLAN_TOLERANCE } from '../alignment/plan';

/** In a tunnel longer than `length`, the ruling gradient is multiplied by `factor`. */
export interface TunnelEasing {
  length: number;
  factor: number;
}

/** Design limits, in metres, seconds and ratios. A rule that is not named is off. */
export interface Limits {
  maxGradient?: number;
  /** The same for a climb from the start towards the end, and for one the other way. */
  maxGradientForward?: number;
  maxGradientBack?: number;
  /** Metres: a curve lowers the ruling gradient by this over its radius. */
  curveCompensation?: number;
  minRadius?: number;
  minTransition?: number;
  minArc?: number;
  minTangent?: number;
  minGradeLength?: number;
  maxGradeChange?: number;
  minVerticalRadius?: number;
  minTunnelGradient?: number;
  /** The cover beyond which the line is in tunnel. */
  tunnelDepth?: number;
  maxBridgeHeight?: number;
  minCrossingClearance?: number;
  /** The line is nowhere above this level, in tunnel or out. */
  maxLevel?: number;

  /** Without it there is no cant, and the cant rules judge only a cant that the line brings with it. */
  designSpeed?: number;
  /** Equilibrium cant is this × speed² / radius: the distance between the rails' centres over gravity. */
  cantFactor?: number;
  maxCant?: number;
  maxCantDeficiency?: number;
  maxCantGradient?: number;
  maxCantRate?: number;
  maxDeficiencyRate?: number;

  minReverseTangent?: number;
  minSameWayTangent?: number;
  /** Every arc has one of these radii. */
  radiusSeries?: number[];

  /** A smaller change of gradient needs no vertical curve. */
  verticalCurveThreshold?: number;
  minVerticalCurveLength?: number;
  verticalCurvesClearOfTransitions?: boolean;

  longTunnelGradient?: TunnelEasing[];
  noTunnelSag?: boolean;
  maxTunnelLength?: number;
  maxBridgeLength?: number;
  minCuttingGradient?: number;
  /** `minCuttingGradient` holds in cuttings longer than this. */
  longCuttingLength?: number;
  /** On valley floors. */
  minEmbankmentHeight?: number;

  /** A station or passing loop needs this length of straight, no steeper than `maxStationGradient`. */
  stationLength?: number;
  maxStationGradient?: number;
  maxStationSpacing?: number;
}

export type LimitName = keyof Limits;

/** Where a value comes from. */
export interface Source {
  clause: string;
  /** Seen in the code's own text. A transcription, a recollection or an assumption is not confirmed. */
  confirmed: boolean;
  note?: string;
}

export type Sources = Partial<Record<LimitName, Source>>;

/** The hard limits, with the advisory ones and the sources of both beside them. */
export interface Rules extends Limits {
  name?: string;
  sources?: Sources;
  /** Exceeding these gives a warning, and the line is legal all the same. */
  advisory?: Limits & { sources?: Sources };
}

/** An arc flatter than this is a straight in disguise. */
export const MAX_RADIUS = 50_000;

/** A shallower cut drains over its edge, and is no cutting. */
export const CUTTING_DEPTH = 1;

const DEFAULT_TUNNEL_DEPTH = 25;

export function tunnelDepthOf(rules: Limits): number {
  return rules.tunnelDepth ?? DEFAULT_TUNNEL_DEPTH;
}

/** What the checker forgives: rounding in files, and the roughness of any elevation model. */
export const TOLERANCE = {
  length: 0.009,
  gradient: 0.009e-3,
  heightOverGround: 0.245,
  verticalCurveLength: 0.09,
  ...PLAN_TOLERANCE,
  cant: 0.05e-3,
};
