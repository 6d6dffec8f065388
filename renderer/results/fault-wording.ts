import type { Violation } from '../../shared/check/violation';
import { unitOfRule } from '../../shared/rules/rule-fields';
import { toUnit } from '../../shared/rules/units';
import { isMessageKey } from '../../shared/text/catalogue';
import { unitText } from '../preferences/units';
import { chainage, shortNumber, t, withUnit } from '../preferences/wording';

export function titleOf({ rule, subject }: Violation): string {
  const key = `rule.${rule}`;
  return [isMessageKey(key) ? t(key) : rule, subject].filter(Boolean).join(': ');
}

export function valueText({ rule }: Violation, value: number): string {
  if (rule === 'stopOrder') return chainage(value);
  const unit = unitOfRule(rule);
  return withUnit(shortNumber(toUnit(value, unit), 2), unitText(unit));
}

/** A catchment that is cut off has its area, and a line beyond the map its length, but nothing to hold it against. */
export const hasLimit = ({ rule }: Violation): boolean => rule !== 'catchmentCutOff' && rule !== 'offMap';
