import { DEFAULT_PRESET } from '../rules/presets';
import { RULE_FIELDS } from '../rules/rule-fields';
import type { SweptLimit } from '../search/request/search';
import { InputError } from '../text/input-error';
import { say } from '../text/message';
import type { Project } from './project';
import { SHAPE_RANGES, withShape } from './written-shape';

/** The unit of a sweep's values, and the greatest. */
export function sweptField(limit: SweptLimit): { unit: string; greatest: number } {
  if (limit === 'simplicity') return { unit: '', greatest: SHAPE_RANGES.simplicity.max };
  const { unit, greatest = Infinity } = RULE_FIELDS[limit];
  return { unit, greatest };
}

export function assertSweepable(limit: SweptLimit, values: readonly number[]): void {
  if (limit !== 'simplicity' && values.includes(0))
    throw new InputError(say('problem.sweepOfZero', { rule: limit }));
}

/** The project under which a sweep finds its line for one value. */
export function sweptProject(project: Project, limit: SweptLimit, value: number): Project {
  return limit === 'simplicity'
    ? { ...project, ...withShape(project, { simplicity: value }) }
    : { ...project, rules: { ...(project.rules ?? { preset: DEFAULT_PRESET }), [limit]: value } };
}

/** A sweep of simplicity needs the shape, whether or not the project has it on. */
export function projectToSweep(project: Project, limit: SweptLimit): Project {
  return limit === 'simplicity' ? { ...project, shape: withShape(project).shape } : project;
}
