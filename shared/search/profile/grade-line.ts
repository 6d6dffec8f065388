/** A gradient that is worked out from levels misses its limit by less than this. */
export const GRADIENT_ROUNDING = 1e-9;

/** A vertex that bends the line by less is rounding. */
export const NO_CHANGE = 1e-9;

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

export function gradientOf(from: Vertex, to: Vertex): number {
  return (to.level - from.level) / (to.chainage - from.chainage);
}

/** NaN at the two ends. */
export function gradeChangeAt(vertices: readonly Vertex[], index: number): number {
  const [before, vertex, after] = [vertices[index - 1], vertices[index]!, vertices[index + 1]];
  return before && after ? Math.abs(gradientOf(vertex, after) - gradientOf(before, vertex)) : NaN;
}

export function withoutIdleVertices(vertices: readonly Vertex[]): Vertex[] {
  return vertices.filter((_, index) => !(gradeChangeAt(vertices, index) < NO_CHANGE));
}
