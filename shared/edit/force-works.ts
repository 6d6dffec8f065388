import type { Alignment, ForcedWorks } from '../alignment/alignment';
import { lengthOf, type Stretch } from '../alignment/chainage';

/** The line with a stretch built as `kind`; without a kind, left to the evaluator again. */
export function forceWorks(
  alignment: Alignment,
  { from, to }: Stretch,
  kind?: ForcedWorks['kind'],
): Alignment {
  const { works: before = [], ...rest } = alignment;
  const pieces = [
    ...before.map((old) => ({ ...old, to: Math.min(old.to, from) })),
    ...(kind ? [{ from, to, kind }] : []),
    ...before.map((old) => ({ ...old, from: Math.max(old.from, to) })),
  ];
  const works: ForcedWorks[] = [];
  for (const piece of pieces.filter((stretch) => lengthOf(stretch) > 0)) {
    const last = works.at(-1);
    if (last?.kind === piece.kind && last.to === piece.from) last.to = piece.to;
    else works.push(piece);
  }
  return works.length > 0 ? { ...rest, works } : rest;
}
