import { LIMIT_NAMES, RULE_FIELDS } from './rule-fields';
import type { RuleSet, WrittenLimits } from './rule-set';
import type { LimitName, Limits } from './rules';

export interface LimitRow {
  rule: LimitName;
  value: string;
  force: 'hard' | 'advisory' | 'parameter';
  source: string;
  status: 'confirmed' | 'unconfirmed' | 'own';
}

function valueText(rule: LimitName, value: NonNullable<Limits[LimitName]>): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value === 'number') return `${value} ${RULE_FIELDS[rule].unit}`;
  return value
    .map((item) => (typeof item === 'number' ? `${item} m` : `×${item.factor} over ${item.length} m`))
    .join(', ');
}

/** An expanded rule set as text, one value a row. */
export function limitRows(ruleSet: RuleSet): LimitRow[] {
  const rows = (limits: WrittenLimits, force: LimitRow['force']): LimitRow[] =>
    LIMIT_NAMES.flatMap((rule) => {
      const value = limits[rule];
      if (value === undefined || value === null) return [];
      const source = limits.sources?.[rule];
      return {
        rule,
        value: valueText(rule, value),
        force: RULE_FIELDS[rule].parameter ? 'parameter' : force,
        source: source ? [source.clause, source.note].filter(Boolean).join('. ') : '',
        status: source ? (source.confirmed ? 'confirmed' : 'unconfirmed') : 'own',
      };
    });
  return [...rows(ruleSet, 'hard'), ...rows(ruleSet.advisory ?? {}, 'advisory')];
}
