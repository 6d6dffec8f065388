/** From the top down, each with its height in millimetres of paper. */
const BANDS = {
  gradient: ['Gradient ‰ / length m', 12],
  rail: ['Rail level', 16],
  design: ['Design level', 16],
  ground: ['Ground level', 16],
  height: ['Fill + / cut -', 16],
  geology: ['Ground layers', 8],
  curvature: ['Curves', 24],
  cant: ['Cant mm', 8],
  chainage: ['Chainage', 18],
} as const;

/** In millimetres of paper under the graph. One that the profile lacks has no height. */
export type Bands = Record<keyof typeof BANDS, { title: string; top: number; bottom: number }>;

export function bandsOf(has: Partial<Record<keyof Bands, boolean>>): Bands {
  let bottom = 0;
  const entries = Object.entries(BANDS).map(([name, [title, height]]) => {
    const top = bottom;
    if (has[name as keyof Bands] ?? true) bottom -= height;
    return [name, { title: name === 'design' && has.rail ? 'Formation level' : title, top, bottom }];
  });
  return Object.fromEntries(entries) as Bands;
}

export const middleOf = ({ top, bottom }: { top: number; bottom: number }): number => (top + bottom) / 2;
