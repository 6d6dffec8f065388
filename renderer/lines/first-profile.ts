import { type Plan, PlanCurve } from '../../shared/alignment/plan';
import type { Profile } from '../../shared/alignment/profile';
import type { Point } from '../../shared/base/geometry';
import { sketchProfile } from '../../shared/edit/sketch-profile';
import { resolveRules } from '../../shared/rules/resolve-rules';
import { InputError } from '../../shared/text/input-error';
import { say } from '../../shared/text/message';
import { call } from '../backend/client';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';
import { useEnds } from './ends-store';
import { useLines } from './lines-store';

/** A profile near the ground for a plan that has none. Undefined if an end of the plan is off the terrain. */
export async function firstProfile(plan: Plan): Promise<Profile | undefined> {
  const site = useTerrain().ready!.id;
  const curve = new PlanCurve(plan);
  const levelAt = async ({ x, y }: Point): Promise<number> =>
    useEnds().levelAt({ x, y }) ?? call('heightAt', { site, x, y });
  const levels = await Promise.all([levelAt(curve.poseAt(0)), levelAt(curve.poseAt(curve.length))]);
  if (levels.some(Number.isNaN)) return undefined;
  const oneGrade = levels.map((level, index) => ({ chainage: index * curve.length, level, curveLength: 0 }));
  const { line, failure } = await useLines().judge({ plan, profile: oneGrade }, site);
  if (!line) throw new InputError(say('verbatim', { text: failure ?? '' }));
  return sketchProfile(curve, line.groundAt, levels, resolveRules(useProject().current.rules));
}
