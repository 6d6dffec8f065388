import { opposite } from '../edit/reverse';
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
