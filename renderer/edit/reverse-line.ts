import { endOf } from '../../shared/alignment/plan';
import { swappedEnds, swappedRules, swappedStops } from '../../shared/document/swapped-ends';
import { reverseDesign, runsBackwards } from '../../shared/edit/reverse';
import { useEnds } from '../lines/ends-store';
import { useLines } from '../lines/lines-store';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useEditing } from './editing-store';

/** The project's ends belong to every line, so they are swapped only on request. */
export function reverseLine(): void {
  const project = useProject();
  const editing = useEditing();
  const before = useLines().selected!;
  const design = reverseDesign(before);
  const { plan } = design.alignment;
  const isBackwards = runsBackwards(plan[0]!.start, endOf(plan.at(-1)!), useEnds());
  editing.select(undefined);
  editing.commit('step.reverse', design);

  const remarks = [isBackwards && t('reverse.backwards'), before.alignment.stationing && t('reverse.labels')];
  const text = remarks.filter(Boolean).join(' ');
  const swap = {
    label: t('reverse.swap'),
    run: () =>
      project.change('step.end', {
        ...swappedEnds(project.current),
        ...swappedStops(project.current),
        ...swappedRules(project.current),
      }),
  };
  if (text) editing.tell(text, isBackwards ? swap : undefined);
}
