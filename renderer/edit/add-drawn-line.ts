import { type Plan, PlanCurve } from '../../shared/alignment/plan';
import { sketchProfile } from '../../shared/edit/sketch-profile';
import type { Point } from '../../shared/geometry';
import { InputError } from '../../shared/input-error';
import { call } from '../backend/client';
import { useLines } from '../lines/lines-store';
import { useMap } from '../map/map-store';
import { t } from '../preferences/wording';
import { withItems } from '../project/features';
import { endOnGround } from '../project/places';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';
import { useEditing } from './editing-store';
import { useEnds } from './ends-store';

/** Gives a drawn plan its first profile, and opens it for editing. A project without ends takes the line's. */
export async function addDrawnLine(plan: Plan): Promise<void> {
  const project = useProject();
  const lines = useLines();
  const { serial } = project;
  const site = useTerrain().ready!.id;
  const curve = new PlanCurve(plan);
  const [start, end] = [curve.poseAt(0), curve.poseAt(curve.length)];

  const levelAt = async ({ x, y }: Point): Promise<number> =>
    useEnds().levelAt({ x, y }) ?? call('heightAt', { site, x, y });
  const levels = await Promise.all([levelAt(start), levelAt(end)]);
  if (levels.some(Number.isNaN)) throw new InputError(t('draw.offTerrain'));
  const oneGrade = levels.map((level, index) => ({ chainage: index * curve.length, level, curveLength: 0 }));
  const { line, failure } = await lines.judge({ plan, profile: oneGrade }, site);
  if (!line) throw new InputError(failure);
  const alignment = { plan, profile: sketchProfile(curve, line.groundAt, levels, useEditing().rules) };
  await lines.prepare(alignment);
  if (project.serial !== serial) return;

  const alternatives = withItems('alternatives', [{ alignment }], t('name.line'));
  const { from = endOnGround(start), to = endOnGround(end) } = project.current;
  project.change('step.draw', { alternatives, from, to });
  project.selected = alternatives.at(-1)!.id;
  useMap().tool = 'edit';
}
