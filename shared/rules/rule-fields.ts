import type { LimitName } from './rules';
import type { Unit } from './units';

export interface RuleField {
  kind: 'number' | 'switch' | 'radii' | 'easings';
  /** In files and forms. */
  unit: Unit;
  group: 'plan' | 'cant' | 'profile' | 'works' | 'stations';
  /** Describes the railway and limits nothing by itself, so the advisory limits inherit it. */
  parameter?: true;
  /** Zero is impossible. */
  positive?: true;
  /** A greater value is a typing error. */
  greatest?: number;
  /** Zero if not given. */
  least?: number;
}

const number = (group: RuleField['group'], unit: Unit, more?: Partial<RuleField>): RuleField => ({
  kind: 'number',
  group,
  unit,
  ...more,
});

/** Every key of a rule set, in the order of a form. */
export const RULE_FIELDS: Record<LimitName, RuleField> = {
  minRadius: number('plan', 'm', { positive: true, greatest: 50_000 }),
  minTransition: number('plan', 'm'),
  minArc: number('plan', 'm'),
  minTangent: number('plan', 'm'),
  minReverseTangent: number('plan', 'm'),
  minSameWayTangent: number('plan', 'm'),
  radiusSeries: { kind: 'radii', group: 'plan', unit: 'm' },

  designSpeed: number('cant', 'km/h', { parameter: true, positive: true, greatest: 600 }),
  cantFactor: number('cant', 'mm·m/(km/h)²', { parameter: true, positive: true, greatest: 30 }),
  maxCant: number('cant', 'mm', { greatest: 500 }),
  maxCantDeficiency: number('cant', 'mm', { positive: true, greatest: 500 }),
  maxCantGradient: number('cant', 'mm/m', { positive: true }),
  maxCantRate: number('cant', 'mm/s', { positive: true }),
  maxDeficiencyRate: number('cant', 'mm/s', { positive: true }),

  maxGradient: number('profile', '‰', { positive: true, greatest: 1000 }),
  maxGradientForward: number('profile', '‰', { positive: true, greatest: 1000 }),
  maxGradientBack: number('profile', '‰', { positive: true, greatest: 1000 }),
  curveCompensation: number('profile', '‰·m', { parameter: true }),
  maxLevel: number('profile', 'm', { least: -12_000, greatest: 12_000 }),
  minGradeLength: number('profile', 'm'),
  maxGradeChange: number('profile', '‰', { greatest: 2000 }),
  minVerticalRadius: number('profile', 'm'),
  minVerticalCurveLength: number('profile', 'm'),
  verticalCurveThreshold: number('profile', '‰', { parameter: true, greatest: 2000 }),
  verticalCurvesClearOfTransitions: { kind: 'switch', group: 'profile', unit: 'm' },

  tunnelDepth: number('works', 'm', { parameter: true }),
  minTunnelGradient: number('works', '‰', { greatest: 1000 }),
  longTunnelGradient: { kind: 'easings', group: 'works', unit: '‰' },
  noTunnelSag: { kind: 'switch', group: 'works', unit: 'm' },
  maxTunnelLength: number('works', 'm'),
  maxBridgeLength: number('works', 'm'),
  maxBridgeHeight: number('works', 'm'),
  minCuttingGradient: number('works', '‰', { greatest: 1000 }),
  longCuttingLength: number('works', 'm', { parameter: true }),
  minEmbankmentHeight: number('works', 'm'),
  minCrossingClearance: number('works', 'm'),

  stationLength: number('stations', 'm', { parameter: true, positive: true }),
  maxStationGradient: number('stations', '‰', { parameter: true, greatest: 1000 }),
  maxStationSpacing: number('stations', 'm', { positive: true }),
};

export const LIMIT_NAMES = Object.keys(RULE_FIELDS) as LimitName[];

const OTHER_UNITS: Partial<Record<string, Unit>> = {
  catchmentCutOff: 'km²',
  kink: '°',
  endsInCurve: '1/km',
  joinBearing: '°',
  joinGradient: '‰',
  stallForward: '‰',
  stallBack: '‰',
  startFromStation: '‰',
  terminusGradient: '‰',
  capacity: '1/d',
};

/** The unit in which a violation's `actual` and `limit` are shown. */
export function unitOfRule(rule: string): Unit {
  return rule in RULE_FIELDS ? RULE_FIELDS[rule as LimitName].unit : (OTHER_UNITS[rule] ?? 'm');
}
