/** A gradient that is worked out from levels misses its limit by less than this. */
export const GRADIENT_ROUNDING = 1e-9;

export interface LevelGuide {
  levelAt(chainage: number): number;
}

export interface Vertex {
  chainage: number;
  level: number;
}

/** From chainage `from`, at `level`, to chainage `to`. */
export interface GradeLine {
  from: number;
  level: number;
  to: number;
  gradient: number;
}

/** Where two grade lines meet. */
export interface GradeChange extends Vertex {
  before: number;
  after: number;
  /** The longest vertical curve that there is room for. */
  room: number;
}

export function isSag({ before, after }: GradeChange): boolean {
  return before <= 0 && after >= 0 && after > before;
}
