import { opposite } from '../edit/reverse';
import type { WrittenLimits } from '../rules/rule-set';
import type { Project } from './project';

type EndsAndJoins = Pick<Project, 'from' | 'to' | 'joins'>;

/** The joins are taken in the direction of travel, so they turn round too. */
export function swappedEnds({ from, to, joins }: EndsAndJoins): EndsAndJoins {
  const turned = (join: NonNullable<Project['joins']>['from']) =>
    join && {
      ...(join.bearing !== undefined && { bearing: (join.bearing + 540) % 360 }),
      ...(join.gradient !== undefined && { gradient: opposite(join.gradient) }),
    };
  return { from: to, to: from, joins: joins && { from: turned(joins.to), to: turned(joins.from) } };
}

/** Each direction keeps its own ruling gradient. */
export function swappedRules({ rules }: Pick<Project, 'rules'>): Partial<Project> {
  const turned = <Limits extends WrittenLimits>(limits: Limits): Limits => ({
    ...limits,
    maxGradientForward: limits.maxGradientBack,
    maxGradientBack: limits.maxGradientForward,
  });
  const differs = [rules, rules?.advisory].some((each) => each?.maxGradientForward !== each?.maxGradientBack);
  return differs
    ? { rules: { ...turned(rules!), advisory: rules!.advisory && turned(rules!.advisory) } }
    : {};
}

/** Stops in a listed order are then passed backwards. */
export function swappedStops({ stations, vias, stopOrder }: Project): Partial<Project> {
  if (stopOrder !== 'listed') return {};
  const last = Math.max(...[...stations, ...vias].map(({ order = 0 }) => order));
  const turned = <Stop extends { order?: number }>(stop: Stop): Stop =>
    stop.order === undefined ? stop : { ...stop, order: last + 1 - stop.order };
  return { stations: stations.map(turned).reverse(), vias: vias.map(turned).reverse() };
}
