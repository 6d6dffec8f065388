import type { Command } from 'commander';
import { formatJson } from '../../shared/document/json-text';
import { plainText } from '../../shared/exchange/markup';
import { leastRadius } from '../../shared/rules/least-geometry';
import { limitRows } from '../../shared/rules/limit-rows';
import { DEFAULT_PRESET, RULE_PRESETS } from '../../shared/rules/presets';
import { expandRuleSet, resolveRules } from '../../shared/rules/resolve-rules';
import type { RuleSet } from '../../shared/rules/rule-set';
import { writeFilesAtomically } from '../backend/data-files/atomic-write';
import { InputFiles } from '../backend/project/input-files';
import { withRuleFile } from '../backend/project/project-file';
import { examples } from './arguments';
import { printJson, tell } from './report';

const CAUTION = 'Most values are not confirmed against the printed codes. Zeroline certifies nothing.';

function presetList() {
  return [...RULE_PRESETS].map(([preset, { name, maxGradient }]) => ({
    preset,
    name,
    maxGradient,
    leastRadius: Math.ceil(leastRadius(resolveRules({ preset }))),
  }));
}

function printPresets(): void {
  for (const { preset, name = '', maxGradient, leastRadius: radius } of presetList()) {
    console.log(
      `${preset.padEnd(23)}${String(maxGradient).padStart(3)} ‰ ${String(radius).padStart(5)} m  ${name}`,
    );
  }
  console.log(`\nEN 13803 takes other speeds too, such as en13803-mixed-140.\n${CAUTION}`);
}

function printRuleSet(ruleSet: RuleSet): void {
  console.log(plainText(ruleSet.name ?? 'Rules'));
  for (const { rule, value, force, source, status } of limitRows(ruleSet)) {
    console.log(
      plainText(`  ${rule.padEnd(34)}${value.padEnd(19)} ${force.padEnd(10)}${status.padEnd(13)}${source}`),
    );
  }
  console.log(CAUTION);
}

async function showRules(
  preset: string | undefined,
  { out, json }: { out?: string; json?: true },
): Promise<void> {
  const inputs = new InputFiles();
  const ruleSet = expandRuleSet(await withRuleFile({ preset: preset ?? DEFAULT_PRESET }, '.', inputs));
  if (out !== undefined) {
    await inputs.assertSpared([out]);
    await writeFilesAtomically([{ path: out, content: formatJson(ruleSet) }]);
    tell(`Wrote ${out}. Where you change a value, change or remove its entry under "sources" too.`);
  } else if (json) printJson(preset === undefined ? presetList() : ruleSet);
  else if (preset === undefined) printPresets();
  else printRuleSet(ruleSet);
}

export function addRulesCommand(program: Command): void {
  program
    .command('rules')
    .description('list the rule presets, show one with its sources, or copy it to a file')
    .argument('[preset]', 'a preset, or a .json rule file')
    .option('--out <file>', 'write it as a rule file, to change and share')
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples('rules', 'rules sp119-iii-difficult', 'rules en13803-mixed-120 --out our-rules.json'),
    )
    .action(showRules);
}
