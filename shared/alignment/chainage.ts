/** The index of the last of the ascending `chainages` that is not past `chainage`; 0 before the first. */
export function lastAtOrBefore(chainages: ArrayLike<number>, chainage: number, guess = 0): number {
  let low = 0;
  let high = chainages.length - 1;
  // A line is mostly read in order, so the last answer is a good guess.
  if (guess < high && chainages[guess]! <= chainage && chainage < chainages[guess + 1]!) return guess;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (chainages[middle]! <= chainage) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A range of chainage. */
export interface Stretch {
  from: number;
  to: number;
}

export function pointStretch(chainage: number): Stretch {
  return { from: chainage, to: chainage };
}

export function lengthOf({ from, to }: Stretch): number {
  return to - from;
}

/** What two stretches share; its length is negative if they lie apart. */
export function overlapOf(a: Stretch, b: Stretch): Stretch {
  return { from: Math.max(a.from, b.from), to: Math.min(a.to, b.to) };
}

/** To within a micrometre. */
export function contains({ from, to }: Stretch, inner: Stretch): boolean {
  return from - 1e-6 <= inner.from && inner.to <= to + 1e-6;
}

/** The parts of `whole` that none of the stretches covers, in order. */
export function gapsBetween(stretches: readonly Stretch[], whole: Stretch): Stretch[] {
  const gaps: Stretch[] = [];
  let from = whole.from;
  for (const stretch of [...stretches.toSorted((a, b) => a.from - b.from), pointStretch(whole.to)]) {
    const to = Math.min(stretch.from, whole.to);
    if (to > from) gaps.push({ from, to });
    from = Math.max(from, stretch.to);
  }
  return gaps;
}

/** End to end: the runs of one value, where each value stands for an equal piece of the length. */
export function stretchesOfEqual(values: ArrayLike<number>, length: number): (Stretch & { value: number })[] {
  const spacing = length / values.length;
  const stretches = [];
  for (let first = 0, end = 1; end <= values.length; end++) {
    if (end < values.length && values[end] === values[first]) continue;
    stretches.push({ value: values[first]!, from: first * spacing, to: end * spacing });
    first = end;
  }
  return stretches;
}
