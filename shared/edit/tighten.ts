// A line from the search has its curves packed so closely that few could be moved at their own radii.
import { curvatureOf, scaled } from '../alignment/curve-form';
import type { Corner, Layout } from '../alignment/layout';
import { headingBetween, wrapAngle } from '../base/geometry';
import type { Limits } from '../rules/rules';
import { layOut, type Relaid } from './lay-out';
import { Refusal } from './refusal';

/** Of its old radius. A curve that needs less is refused. */
const LEAST_SHARE = 0.5;
const RADIUS_STEP = 10;
const MOST_ROUNDS = 12;

const radiusOf = ({ form }: Corner): number => 1 / Math.abs(curvatureOf(form));

/** The corners with the curves beside one straight made sharper, to free about `metres` of it; undefined if they may not be. */
function tightened(
  corners: readonly Corner[],
  moved: number,
  { straight, metres = 0 }: Refusal['figures'],
  before: Layout,
): Corner[] | undefined {
  if (straight === undefined) return undefined;
  const yielding = [straight, straight + 1].filter(
    (index) =>
      Math.abs(index - moved) <= 1 &&
      corners[index]!.kind === 'intersection' &&
      radiusOf(corners[index]!) < Infinity,
  );
  const tangents = yielding.map(
    (index) => radiusOf(corners[index]!) * Math.tan(Math.abs(turnAt(corners, index, before)) / 2),
  );
  const share = 1 - metres / tangents.reduce((sum, length) => sum + length, 0);
  const next = [...corners];
  for (const index of yielding) {
    const corner = corners[index]!;
    const radius = Math.floor((radiusOf(corner) * share) / RADIUS_STEP) * RADIUS_STEP;
    if (!(radius >= LEAST_SHARE * radiusOf(before.corners[index]!))) return undefined;
    next[index] = { ...corner, form: scaled(corner.form, radiusOf(corner) / radius) };
  }
  return yielding.length > 0 ? next : undefined;
}

/** Beside a loop, whose corner is not on the straight, the old turn has to serve. */
function turnAt(corners: readonly Corner[], index: number, before: Layout): number {
  const [last, corner, next] = corners.slice(index - 1) as [Corner, Corner, Corner];
  if (last.kind === 'centre' || next.kind === 'centre') return before.corners[index]!.turn;
  return wrapAngle(headingBetween(corner, next) - headingBetween(last, corner));
}

/** As `layOut`, after one corner has moved. Where they would overlap, its curve and the two next to it take smaller radii. */
export function layOutTightened(
  corners: readonly Corner[],
  moved: number,
  rules: Limits,
  before: Layout,
): Relaid {
  let first: Refusal | undefined;
  let tried: readonly Corner[] | undefined = corners;
  for (let round = 0; tried && round < MOST_ROUNDS; round++) {
    try {
      return layOut(tried, rules, before);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      first ??= error;
      tried = tightened(tried, moved, error.figures, before);
    }
  }
  throw first!;
}
