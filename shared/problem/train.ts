/** A train as a point mass, in SI units. */
export interface Train {
  mass: number;
  /** At the wheel. */
  power: number;
  tractiveEffort: number;
  maxSpeed: number;
  braking: number;
  /** Running resistance, as a share of the weight: `rollingResistance` + `airResistance` × speed². */
  rollingResistance: number;
  airResistance: number;
}
