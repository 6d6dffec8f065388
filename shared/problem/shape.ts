/** The steps on which a line is set out, in metres and ratios. They bind the search, and are no rules. */
export interface Steps {
  gradient: number;
  /** Of a vertex. */
  chainage: number;
  /** `sharpRadius` is the step under `SHARP_RADIUS`. */
  radius: number;
  sharpRadius: number;
  verticalRadius: number;
}

export const SHARP_RADIUS = 300;

/** Asks the search for a line as an engineer would draw it: round, calm, and priced at the margin. */
export interface Shape {
  /** Multiplies `ELEMENT_WORTH`: 0 asks for the cheapest line, and more for a simpler one. */
  simplicity: number;
  steps: Steps;
}

/** What the search would pay to be rid of each, in metres of level line. None of it is in the reported cost. */
export const ELEMENT_WORTH = {
  curve: 10,
  vertex: 12,
  shortReversal: 80,
};

/** A summit and a sag closer than this make a short reversal. */
export const SHORT_REVERSAL = 1000;
/** A curve that turns less is hard to lay and to keep. */
export const SLIGHT_TURN = (3 * Math.PI) / 180;

/** A gentler grade line counts as level. */
const LEVEL = 0.05e-3;

/** 1 if it rises, −1 if it falls, and 0 if it is level. */
export function wayOf(gradient: number): number {
  return gradient > LEVEL ? 1 : gradient < -LEVEL ? -1 : 0;
}
