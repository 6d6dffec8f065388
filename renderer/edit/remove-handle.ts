import { removeCorner } from '../../shared/edit/plan-edits';
import { removeVertex } from '../../shared/edit/profile-edits';
import { type Handle, useEditing } from './editing-store';

export function removeHandle({ in: view, index }: Handle): void {
  const { apply, rules } = useEditing();
  if (view === 'plan') apply('step.plan', (design) => removeCorner(design, index, rules));
  else apply('step.profile', ({ alignment }) => ({ alignment: removeVertex(alignment, index, rules) }));
}
