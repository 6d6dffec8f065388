/** In SI units. */
export interface Train {
  name?: string;
  /** Whether the user has chosen it. Only then must it be able to run. */
  isGiven: boolean;
  /** Loaded; and the part of that which is not trailing load. */
  mass: number;
  locomotiveMass: number;
  /** 0 for a point. */
  length: number;
  /** Its inertia over its mass, for the wheels and motors. */
  rotatingMass: number;
  /** At the wheel. The pull is the least that these three allow. */
  power: number;
  tractiveEffort: number;
  effortCurve?: { speeds: number[]; forces: number[] };
  /** The least speed that it can hold under full load for long. */
  ratedSpeed: number;
  maxSpeed: number;
  braking: number;
  /** Running resistance, as a share of the weight: `rollingResistance` + `speedResistance` × speed + `airResistance` × speed². */
  rollingResistance: number;
  speedResistance: number;
  airResistance: number;
  /** The share of the energy drawn that reaches the wheel, and of the brakes' work that comes back. */
  efficiency: number;
  regeneration: number;
  /** If it calls at the named stations: for so many seconds. */
  dwell?: number;
}
