import { defineStore } from 'pinia';
import { computed } from 'vue';
import { DEFAULT_PRESET } from '../../shared/rules/presets';
import { expandRuleSet } from '../../shared/rules/resolve-rules';
import type { LimitName } from '../../shared/rules/rules';
import type { RuleSet, WrittenLimits } from '../../shared/rules/rule-set';
import { isMessageKey } from '../../shared/text/catalogue';
import { call } from '../backend/client';
import { chooseFiles } from '../files/choose-files';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useNotices } from '../ui/notices-store';
import { isPlainPreset as isPlain, withRuleSet } from './switches';

/** A preset's name is words joined by hyphens, such as `en13803-mixed-100`, and each word has its message. */
export function presetTitle(preset: string): string {
  const words = preset.split('-');
  return words
    .map((word) => {
      const key = `preset.${word}`;
      return isMessageKey(key) ? t(key) : /^\d{2,}$/.test(word) ? `${word} ${t('unit.km/h')}` : word;
    })
    .join(', ');
}

export function ruleSetTitle({ name, preset, ...changes }: RuleSet): string {
  if (name || !preset) return name ?? t('rules.own');
  return Object.keys(changes).length > 0
    ? t('rules.changed', { preset: presetTitle(preset) })
    : presetTitle(preset);
}

/** A changed value is the user's own: no source vouches for it. */
export function withLimit(limits: WrittenLimits, name: LimitName, value: unknown): WrittenLimits {
  const sources = limits.sources && { sources: { ...limits.sources, [name]: undefined } };
  return { ...limits, [name]: value, ...sources };
}

export const useRules = defineStore('rules', () => {
  const project = useProject();
  const written = computed<RuleSet>(() => project.current.rules ?? { preset: DEFAULT_PRESET });
  const expanded = computed(() => expandRuleSet(written.value));
  const isPlainPreset = computed(() => isPlain(written.value));
  const setAside = computed(() => project.current.view?.setAside?.rules ?? []);
  const filters = () => [{ name: t('files.rules'), extensions: ['json'] }];

  function replace(rules: RuleSet): void {
    project.change('step.rules', { rules });
  }

  /** Takes another rule set. One of the user's own stays in the list. */
  function choose(rules: RuleSet): void {
    const old = written.value;
    project.change('step.rules', withRuleSet(project.current, rules));
    if (setAside.value.includes(old))
      useNotices().show({ level: 'good', text: t('rules.setAside', { name: ruleSetTitle(old) }) });
  }

  /** Null switches the rule off. */
  function setLimit(name: LimitName, value: WrittenLimits[LimitName], advisory: boolean): void {
    const rules = written.value;
    replace(
      advisory
        ? { ...rules, advisory: withLimit(rules.advisory ?? {}, name, value) }
        : withLimit(rules, name, value),
    );
  }

  async function load(): Promise<void> {
    const [path] = await chooseFiles({ mode: 'one', title: t('command.rules.load'), filters: filters() });
    if (path) choose(await call('readRules', { path }));
  }

  async function save(): Promise<void> {
    const [path] = await chooseFiles({
      mode: 'save',
      title: t('command.rules.save'),
      filters: filters(),
      suggestion: 'rules.json',
    });
    if (!path) return;
    await call('saveRules', { path, rules: expanded.value });
    useNotices().show({ level: 'good', text: t('notice.written', { path }) });
  }

  return { written, expanded, isPlainPreset, setAside, replace, choose, setLimit, load, save };
});
