import { InputError } from '../../text/input-error';
import { say } from '../../text/message';
import type { RuleSet } from '../rule-set';
import { arema, AREMA_TRAFFIC } from './arema';
import { en13803, EN13803_SPEEDS, type Traffic } from './en13803';
import { OTHER_GAUGES, otherGauge } from './other-gauges';
import { sp119, SP119_CATEGORIES, SP119_CONDITIONS, type Conditions } from './sp119';

const LEAST_SPEED = 40;

/** By name. Values are in the units of files. */
export const RULE_PRESETS: ReadonlyMap<string, RuleSet> = new Map([
  ...Object.entries(SP119_CATEGORIES).flatMap(([key, category]) =>
    SP119_CONDITIONS.map(
      (conditions) =>
        [
          `sp119-${key}${conditions === 'normal' ? '' : `-${conditions}`}`,
          sp119(category, conditions),
        ] as const,
    ),
  ),
  ...(Object.keys(EN13803_SPEEDS) as Traffic[]).flatMap((traffic) =>
    EN13803_SPEEDS[traffic].listed.map(
      (speed) => [`en13803-${traffic}-${speed}`, en13803(traffic, speed)] as const,
    ),
  ),
  ...(Object.keys(AREMA_TRAFFIC) as (keyof typeof AREMA_TRAFFIC)[]).map(
    (traffic) => [`arema-${traffic}`, arema(traffic)] as const,
  ),
  ...Object.entries(OTHER_GAUGES).map(([name, line]) => [name, otherGauge(line)] as const),
]);

export const DEFAULT_PRESET = 'en13803-mixed-100';

/** A listed preset, or EN 13803 at any other speed, such as `en13803-mixed-140`. SP 119 depends on the loops' length. */
export function rulePreset(name: string, loopLength?: number): RuleSet {
  const key = name.trim().toLowerCase();
  const listed = RULE_PRESETS.get(key);
  const [code, category, conditions = 'normal'] = key.split('-');
  if (listed && code === 'sp119' && loopLength)
    return sp119(
      SP119_CATEGORIES[category as keyof typeof SP119_CATEGORIES],
      conditions as Conditions,
      loopLength,
    );
  if (listed) return listed;
  const [, traffic, digits] = /^en13803-(mixed|passenger)-(\d+)$/.exec(key) ?? [];
  if (!traffic) {
    throw new InputError(say('problem.unknownPreset', { name, example: DEFAULT_PRESET }));
  }
  const { greatest } = EN13803_SPEEDS[traffic as Traffic];
  const speed = Number(digits);
  if (speed < LEAST_SPEED || speed > greatest) {
    throw new InputError(say('problem.presetSpeed', { name, least: LEAST_SPEED, greatest }));
  }
  return en13803(traffic as Traffic, speed);
}
