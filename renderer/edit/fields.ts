// The figures of a line that can be typed, for the tables and the Properties panel alike.
import type { Alignment } from '../../shared/alignment/alignment';
import type { ProfileCurve } from '../../shared/alignment/profile';
import type { Design } from '../../shared/edit/carry-over';
import { curvatureOf, type Side, transitionOf } from '../../shared/alignment/curve-form';
import type { LaidCorner } from '../../shared/alignment/layout';
import { moveCorner, setRadius, setTransition } from '../../shared/edit/plan-edits';
import { moveVertex, setGradient, setVerticalRadius } from '../../shared/edit/profile-edits';
import type { Limits } from '../../shared/rules/rules';
import { t } from '../preferences/wording';
import type { Notation } from '../ui/notation';
import { chainageNotation } from './chainage-notation';
import { useEditing } from './editing-store';

export interface Field {
  label: string;
  unit: string;
  /** Undefined where there is no curve yet. */
  value: number | undefined;
  decimals: number;
  notation?: Notation;
  set: (value: number) => void;
}

function planField(
  label: string,
  value: number | undefined,
  decimals: number,
  edit: (design: Design, typed: number, rules: Limits) => Design,
): Field {
  const set = (typed: number): void => {
    const editing = useEditing();
    editing.apply('step.plan', (design) => edit(design, typed, editing.rules));
  };
  return { label, unit: t('unit.m'), value, decimals, set };
}

function profileField(
  label: string,
  value: number | undefined,
  decimals: number,
  edit: (alignment: Alignment, typed: number, rules: Limits) => Alignment,
): Field {
  const set = (typed: number): void => {
    const editing = useEditing();
    editing.apply('step.profile', ({ alignment }) => ({ alignment: edit(alignment, typed, editing.rules) }));
  };
  return { label, unit: t('unit.m'), value, decimals, set };
}

export function placeFields(corner: LaidCorner): Field[] {
  return (['x', 'y'] as const).map((axis) =>
    planField(t(`end.${axis}`), corner[axis], 3, (design, typed, rules) =>
      moveCorner(design, corner.index, { ...corner, [axis]: typed }, rules),
    ),
  );
}

export function radiusField({ form, index }: LaidCorner, part?: number): Field {
  const curvature = Math.abs(curvatureOf(form, part));
  return planField(t('table.radius'), curvature ? 1 / curvature : undefined, 1, (design, typed, rules) =>
    setRadius(design, index, typed, rules, part),
  );
}

export function transitionField({ form, index }: LaidCorner, side: Side): Field {
  return planField(t(`curve.${side}`), transitionOf(form, side), 2, (design, typed, rules) =>
    setTransition(design, index, side, typed, rules),
  );
}

export function vertexField({ profile }: ProfileCurve, index: number, figure: 'chainage' | 'level'): Field {
  const label = t(figure === 'level' ? 'line.level' : 'band.chainage');
  const value = profile[index]![figure];
  const field = profileField(label, value, 2, (alignment, typed, rules) =>
    moveVertex(alignment, index, { [figure]: typed }, rules),
  );
  if (figure === 'level') return field;
  const room = { from: profile[index - 1]?.chainage ?? value, to: profile[index + 1]?.chainage ?? value };
  return { ...field, unit: '', notation: chainageNotation(value, room) };
}

/** Of the grade line between a vertex and its neighbour `pivot`, which stays where it is. */
export function gradientField(
  { gradients }: ProfileCurve,
  index: number,
  pivot: number,
  label: string,
): Field {
  const perMille = gradients[Math.min(index, pivot)]! * 1000;
  const field = profileField(label, perMille, 2, (alignment, typed, rules) =>
    setGradient(alignment, index, pivot, typed / 1000, rules),
  );
  return { ...field, unit: '‰' };
}

export function verticalRadiusField({ curves }: ProfileCurve, index: number): Field {
  const { radius } = curves[index]!;
  return profileField(
    t('vertex.radius'),
    radius > 0 && radius < Infinity ? radius : undefined,
    0,
    (alignment, typed) => setVerticalRadius(alignment, index, typed),
  );
}
