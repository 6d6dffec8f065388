import type { Violation } from '../../check/violation';
import { RULE_FIELDS } from '../../rules/rule-fields';
import type { LimitName } from '../../rules/rules';

const OTHER_PLAN_RULES = [
  'avoid',
  'corridor',
  'offTerrain',
  'earthworkInChannel',
  'via',
  'stationPlace',
  'stopOrder',
  'joinBearing',
  'maxRadius',
  'missingTransition',
  'endsInCurve',
  'elementEnd',
  'gap',
  'kink',
];

/** Whether no profile could mend the violation. */
export function needsNewPlan({ rule }: Violation): boolean {
  return rule in RULE_FIELDS
    ? ['plan', 'cant'].includes(RULE_FIELDS[rule as LimitName].group)
    : OTHER_PLAN_RULES.includes(rule);
}
