import { LIMIT_NAMES, RULE_FIELDS } from '../rules/rule-fields';
import type { LimitName, Limits, Rules, Sources } from '../rules/rules';
import { checkCant } from './cant';
import type { CheckedLine, LimitCheck } from './context';
import { checkEnds, checkPlanContinuity, checkProfileContinuity } from './continuity';
import { checkForcedEarthworks, checkForcedWorks } from './forced-works';
import {
  checkCrossings,
  checkMapCover,
  checkSelfCrossings,
  checkTerrainCover,
  checkWater,
  checkZones,
} from './land';
import { checkCurveLengths, checkRadii, checkTangents } from './plan';
import { checkCurveCoordination, checkGradeLines, checkLevels, checkVerticalCurves } from './profile';
import { checkRivers } from './rivers';
import { checkStationPlaces, checkStationSites, checkStationSpacing } from './stations';
import { checkCorridor, checkJoins, checkStopOrder, checkVias } from './steering';
import { checkCapacity, checkSitedSpacing, checkStalls, checkStarts } from './traffic';
import type { Violation } from './violation';
import {
  checkCuttings,
  checkLongTunnels,
  checkShallowTunnelDrainage,
  checkStructureSizes,
  checkTunnelDrainage,
  checkValleyFloors,
} from './works';

/** What every line must do, whatever the rule set. */
const FIXED_CHECKS = [
  checkPlanContinuity,
  checkProfileContinuity,
  checkEnds,
  checkTerrainCover,
  checkZones,
  checkWater,
  checkCrossings,
  checkStationPlaces,
  checkStationSites,
  checkSitedSpacing,
  checkStalls,
  checkStarts,
  checkCapacity,
  checkForcedWorks,
  checkJoins,
  checkVias,
  checkStopOrder,
  checkCorridor,
];

const LIMIT_CHECKS: LimitCheck[] = [
  checkRadii,
  checkCurveLengths,
  checkTangents,
  checkCant,
  checkGradeLines,
  checkLevels,
  checkVerticalCurves,
  checkCurveCoordination,
  checkTunnelDrainage,
  checkLongTunnels,
  checkStructureSizes,
  checkCuttings,
  checkValleyFloors,
  checkSelfCrossings,
  checkStationSpacing,
];

const PARAMETERS = LIMIT_NAMES.filter((name) => RULE_FIELDS[name].parameter);

/** The one checker. Both lists are in order of chainage. */
export function checkLine(checked: CheckedLine): { violations: Violation[]; warnings: Violation[] } {
  const { rules } = checked.problem;
  const against = (limits: Limits & Pick<Rules, 'sources'>, checks: LimitCheck[]): Violation[] =>
    checks.flatMap((check) => [...check(checked, limits)]).map((found) => cite(found, limits.sources));
  const ofRivers = checkRivers(checked);
  const violations = merged([...against(rules, [...FIXED_CHECKS, ...LIMIT_CHECKS]), ...ofRivers.violations]);
  const inherited: Limits = Object.fromEntries(PARAMETERS.map((name) => [name, rules[name]]));
  const advice = [
    ...ofRivers.warnings,
    ...against(rules, [checkShallowTunnelDrainage, checkForcedEarthworks, checkMapCover]),
    ...(rules.advisory ? against({ ...inherited, ...rules.advisory }, LIMIT_CHECKS) : []),
  ];
  const alreadyBroken = ({ rule, from, to }: Violation): boolean =>
    violations.some((hard) => hard.rule === rule && hard.from <= from && to <= hard.to);
  return { violations, warnings: merged(advice).filter((warning) => !alreadyBroken(warning)) };
}

function cite(found: Violation, sources: Sources | undefined): Violation {
  const source = sources?.[(found.rule === 'missingTransition' ? 'minTransition' : found.rule) as LimitName];
  return source ? Object.assign(found, { clause: source.clause, confirmed: source.confirmed }) : found;
}

/** A curve is too sharp once, not once for each of its elements. */
const SPANNING_RULES = new Set(['minRadius', 'maxRadius', 'maxCant', 'maxCantDeficiency', 'maxGradient']);

function merged(found: Violation[]): Violation[] {
  const latest = new Map<string, Violation>();
  return found
    .sort((a, b) => a.from - b.from)
    .filter((next) => {
      const before = latest.get(next.rule);
      if (!before || !SPANNING_RULES.has(next.rule) || next.from > before.to + 1e-6) {
        latest.set(next.rule, next);
        return true;
      }
      before.to = Math.max(before.to, next.to);
      if (Math.abs(next.actual - next.limit) > Math.abs(before.actual - before.limit))
        before.actual = next.actual;
      return false;
    });
}
