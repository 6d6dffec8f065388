import type { Violation } from '../../shared/check/violation';
import { unitOfRule } from '../../shared/rules/rule-fields';
import { toUnit } from '../../shared/rules/units';
import { isMessageKey } from '../../shared/text/catalogue';
import { useLines } from '../lines/lines-store';
import { siteAt, siteName } from '../lines/station-names';
import { unitText } from '../preferences/units';
import { chainage, shortNumber, t, withUnit } from '../preferences/wording';

/** A fault names a loop as the engine does, in English. */
function subjectOf(fault: Violation): string | undefined {
  const evaluation = useLines().shown?.study.evaluation;
  const site = evaluation && siteAt(evaluation, fault);
  return site && site.name === fault.subject ? siteName(site) : fault.subject;
}

export function titleOf(fault: Violation): string {
  const { rule } = fault;
  const key = `rule.${rule}`;
  return [isMessageKey(key) ? t(key) : rule, subjectOf(fault)].filter(Boolean).join(': ');
}

export function valueText({ rule }: Violation, value: number): string {
  if (rule === 'stopOrder') return chainage(value);
  const unit = unitOfRule(rule);
  return withUnit(shortNumber(toUnit(value, unit), 2), unitText(unit));
}

/** A catchment that is cut off has its area, and a line beyond the map its length, but nothing to hold it against. */
export const hasLimit = ({ rule }: Violation): boolean => rule !== 'catchmentCutOff' && rule !== 'offMap';
