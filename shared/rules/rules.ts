/** Design limits, in metres and ratios. A rule that is not named is off. */
export interface Rules {
  maxGradient?: number;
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
}

/** An arc flatter than this is a straight in disguise. */
export const MAX_RADIUS = 50_000;
