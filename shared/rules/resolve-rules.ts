import { InputError } from '../text/input-error';
import { say } from '../text/message';
import { leastRadius } from './least-geometry';
import { DEFAULT_PRESET, rulePreset } from './presets';
import { LIMIT_NAMES, RULE_FIELDS } from './rule-fields';
import type { RuleSet, WrittenLimits } from './rule-set';
import { MAX_RADIUS, type Limits, type Rules, type Sources } from './rules';
import { fromUnit } from './units';

/** A changed value loses the preset's source, which no longer vouches for it. */
function overlay(base: WrittenLimits, changes: WrittenLimits): WrittenLimits {
  const values: Record<string, unknown> = {};
  const sources: Sources = {};
  for (const name of LIMIT_NAMES) {
    const value = changes[name] === undefined ? base[name] : changes[name];
    if (value === undefined || value === null) continue;
    values[name] = value;
    const unchanged = JSON.stringify(value) === JSON.stringify(base[name]);
    const source = changes.sources?.[name] ?? (unchanged ? base.sources?.[name] : undefined);
    if (source) sources[name] = source;
  }
  return Object.keys(sources).length > 0 ? { ...values, sources } : values;
}

/** The rule set with its preset written out, still in the units of files: what a form shows and a rule file holds. */
export function expandRuleSet(
  ruleSet: RuleSet = { preset: DEFAULT_PRESET },
  base: RuleSet = ruleSet.preset === undefined
    ? {}
    : rulePreset(ruleSet.preset, (ruleSet.followsLoops !== false && ruleSet.stationLength) || undefined),
): RuleSet {
  const hard = overlay(base, ruleSet);
  const advisory = overlay(base.advisory ?? {}, ruleSet.advisory ?? {});
  const changed = JSON.stringify(hard) !== JSON.stringify(overlay(base, {}));
  const name = ruleSet.name ?? (base.name && changed ? `${base.name}, changed` : base.name);
  return { ...(name && { name }), ...hard, ...(Object.keys(advisory).length > 0 && { advisory }) };
}

function inBaseUnits(written: WrittenLimits): Limits {
  const converted = LIMIT_NAMES.flatMap((name) => {
    const value = written[name];
    return typeof value === 'number' ? [[name, fromUnit(value, RULE_FIELDS[name].unit)] as const] : [];
  });
  return { ...(written as Limits), ...Object.fromEntries(converted) };
}

export function resolveRules(ruleSet?: RuleSet): Rules {
  const expanded = expandRuleSet(ruleSet);
  const rules: Rules = inBaseUnits(expanded);
  if (expanded.advisory) rules.advisory = inBaseUnits(expanded.advisory);
  const radius = leastRadius(rules);
  if (radius > MAX_RADIUS) {
    throw new InputError(say('problem.speedTooHigh'));
  }
  if (rules.radiusSeries && !rules.radiusSeries.includes(radius)) {
    throw new InputError(say('problem.radiusSeries', { radius: Math.ceil(radius) }));
  }
  return rules;
}
