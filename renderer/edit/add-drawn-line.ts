import { type Plan, PlanCurve } from '../../shared/alignment/plan';
import { InputError } from '../../shared/text/input-error';
import { say } from '../../shared/text/message';
import { firstProfile } from '../lines/first-profile';
import { useLines } from '../lines/lines-store';
import { useMap } from '../map/map-store';
import { t } from '../preferences/wording';
import { withItems } from '../project/items';
import { endOnGround } from '../project/places';
import { useProject } from '../project/project-store';

/** Gives a drawn plan its first profile, and opens it for editing. A project without ends takes the line's. */
export async function addDrawnLine(plan: Plan): Promise<void> {
  const project = useProject();
  const lines = useLines();
  const { serial } = project;
  const curve = new PlanCurve(plan);
  const [start, end] = [curve.poseAt(0), curve.poseAt(curve.length)];

  const profile = await firstProfile(plan);
  if (!profile) throw new InputError(say('draw.offTerrain'));
  const alignment = { plan, profile };
  await lines.prepare(alignment);
  if (project.serial !== serial) return;

  const alternatives = withItems('alternatives', [{ alignment }], t('name.line'));
  const { from = endOnGround(start), to = endOnGround(end) } = project.current;
  project.change('step.draw', { alternatives, from, to });
  lines.select(alternatives.at(-1)!.id);
  useMap().tool = 'edit';
}
