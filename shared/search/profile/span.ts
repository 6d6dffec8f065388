import type { Stretch } from '../../alignment/chainage';
import { ProfileCurve, type Profile } from '../../alignment/profile';
import type { Problem } from '../../problem/problem';

/** The part of a profile that is to be solved: from the last vertex of `before` to the first of `after`. */
export interface ProfileSpan {
  before: Profile;
  after: Profile;
  /** Of the first and last grade lines, where they are fixed. */
  startGradient?: number;
  endGradient?: number;
  /** Nothing outside this may change, so the new vertical curves lie within it. */
  free: Stretch;
}

export function wholeSpan({ from, to }: Pick<Problem, 'from' | 'to'>, length: number): ProfileSpan {
  return {
    before: [{ chainage: 0, level: from.level, curveLength: 0 }],
    after: [{ chainage: length, level: to.level, curveLength: 0 }],
    startGradient: from.gradient,
    endGradient: to.gradient,
    free: { from: 0, to: length },
  };
}

/** Keeps a profile outside a stretch, whose plan has become `growth` longer. `whole` is the span of the new line. */
export function spanWithin(
  profile: Profile,
  stretch: Stretch,
  growth: number,
  whole: ProfileSpan,
): ProfileSpan {
  const { curves, gradients } = new ProfileCurve(profile);
  const span = { ...whole, free: { ...whole.free } };
  if (stretch.from > 0) {
    const last = Math.max(
      0,
      curves.findLastIndex((curve) => curve && curve.from < stretch.from),
    );
    span.before = profile.slice(0, last + 1);
    span.startGradient = gradients[last];
    span.free.from = Math.max(stretch.from, curves[last]?.to ?? 0);
  }
  if (stretch.to + growth < whole.free.to - 1e-6) {
    const first = curves.findIndex((curve, index) => (curve ? curve.to > stretch.to : index > 0));
    span.after = profile.slice(first).map((vertex) => ({ ...vertex, chainage: vertex.chainage + growth }));
    span.endGradient = gradients[first - 1];
    span.free.to = Math.min(stretch.to, curves[first]?.from ?? Infinity) + growth;
  }
  return span;
}

/** The longest vertical curve that a vertex at this chainage has room for. */
export function roomAt({ free }: ProfileSpan, chainage: number): number {
  return 2 * Math.min(chainage - free.from, free.to - chainage);
}

/** Those of a whole profile that the span may change, between the two that it may not. */
export function verticesIn({ before, after }: ProfileSpan, profile: Profile): Profile[number][] {
  return [before.at(-1)!, ...profile.slice(before.length, -after.length), after[0]!];
}
