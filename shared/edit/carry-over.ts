// All that a line holds by chainage, moved so that it stays with its ground when the plan changes, by hand or by a
// search. The profile is apart: an edit moves it too (carried-profile.ts), and a search solves it afresh.
import type { Alignment, CantPoint } from '../alignment/alignment';
import type { Stretch } from '../alignment/chainage';
import { type ChainageMap, movedStretches } from '../alignment/chainage-map';
import { curvatureOf, middleOfMainArc } from '../alignment/curve-form';
import type { LaidCorner } from '../alignment/layout';
import { type Plan, PlanCurve, planLength } from '../alignment/plan';
import { cantReader, designCant } from '../rules/cant';
import type { Limits } from '../rules/rules';

/** What an edit takes and gives. */
export interface Design {
  alignment: Alignment;
  locks?: Stretch[];
}

/** A curve that is not as it was, with the one that it was made from, if any. */
export interface NewCurve extends Pick<LaidCorner, 'from' | 'to' | 'form' | 'elements'> {
  origin: LaidCorner | undefined;
}

/** A new plan for a line, and how it answers to the old one. */
export interface Replanning {
  plan: Plan;
  moved: ChainageMap;
  /** Of the old plan: where its curves are gone or changed. */
  replaced: Stretch[];
  newCurves: NewCurve[];
}

/** Files round the chainages of a profile and of cant more coarsely than those of the plan. */
export const FILE_SLACK = 0.05;

/** It follows the curvature: up to the old cant at the old radius, or else to the rules'. */
function cantAlong(
  { origin, form, elements, from, to }: NewCurve,
  oldCantAt: (chainage: number) => number,
  rules: Limits,
): CantPoint[] {
  const curvature = Math.abs(curvatureOf(form));
  const keepsCant = origin && (!rules.designSpeed || Math.abs(curvatureOf(origin.form)) === curvature);
  const full = keepsCant
    ? Math.abs(oldCantAt(origin.from + middleOfMainArc(origin.form)))
    : designCant(rules, curvature);
  const along = new PlanCurve(elements);
  const points = elements.flatMap((element, place) => [
    { chainage: from + along.starts[place]!, cant: (full * element.startCurvature) / curvature },
    { chainage: from + along.stretchOf(place).to, cant: (full * element.endCurvature) / curvature },
  ]);
  return [{ chainage: from, cant: 0 }, ...points, { chainage: to, cant: 0 }].filter(
    (point, place, all) =>
      point.cant !== all[place - 1]?.cant || point.chainage > all[place - 1]!.chainage + 1e-6,
  );
}

function isClearOf(stretches: readonly Stretch[], { chainage }: CantPoint): boolean {
  return stretches.every(({ from, to }) => chainage < from - FILE_SLACK || chainage > to + FILE_SLACK);
}

/** Undefined if nothing of the line's own cant is left: it then follows from the rules, as on any other line. */
function movedCant(
  cant: readonly CantPoint[],
  { moved, replaced, newCurves }: Replanning,
  rules: Limits,
): CantPoint[] | undefined {
  const keepsCant = (point?: CantPoint): boolean => !!point && point.cant !== 0 && isClearOf(replaced, point);
  // The foot of a ramp stays with the curve that it leads to, though it lies in what is replaced.
  const isFoot = (index: number): boolean =>
    cant[index]!.cant === 0 && (keepsCant(cant[index - 1]) || keepsCant(cant[index + 1]));
  const kept = cant.filter((point, index) => isClearOf(replaced, point) || isFoot(index));
  if (kept.length === 0 && !newCurves.some(({ origin }) => origin)) return undefined;
  const oldCantAt = cantReader(cant);
  return [
    ...kept
      .map((point) => ({ ...point, chainage: moved(point.chainage) }))
      .filter((point) => isClearOf(newCurves, point)),
    ...newCurves.flatMap((curve) => cantAlong(curve, oldCantAt, rules)),
  ].sort((a, b) => a.chainage - b.chainage);
}

/** A line's own cant, forced works and chainage labels, on its new plan. */
export function carriedOver(
  { cant, works, stationing }: Alignment,
  replanning: Replanning,
  rules: Limits,
): Omit<Alignment, 'plan' | 'profile'> {
  const { plan, moved } = replanning;
  const length = planLength(plan);
  const newCant = cant && movedCant(cant, replanning, rules);
  return {
    ...(newCant && { cant: newCant }),
    ...(works && { works: movedStretches(works, moved, length) }),
    ...(stationing && {
      stationing: {
        start: stationing.start - moved(0),
        equations: stationing.equations
          .map((equation) => ({ ...equation, chainage: moved(equation.chainage) }))
          .filter(({ chainage }) => chainage >= 0 && chainage <= length),
      },
    }),
  };
}

export function carriedLocks(locks: readonly Stretch[], { plan, moved }: Replanning): Stretch[] {
  return movedStretches(locks, moved, planLength(plan));
}
