import { lastAtOrBefore } from './chainage';

/** Where two grade lines meet. The first and last vertices are the line's ends, and have no curve. */
export interface ProfileVertex {
  chainage: number;
  level: number;
  /** Horizontal length of the vertical curve; 0 for none. */
  curveLength: number;
  /** A circular arc in place of the usual parabola. */
  circular?: boolean;
}

export type Profile = readonly ProfileVertex[];

export interface VerticalCurve {
  from: number;
  to: number;
  startLevel: number;
  startGradient: number;
  endGradient: number;
  /** Always positive; a parabola's is at its apex. Infinite where the gradient does not change. */
  radius: number;
  circular: boolean;
}

/** Files round the stations of a profile more coarsely than its plan. */
const END_SLACK = 0.05;

const sineOf = (gradient: number): number => gradient / Math.hypot(1, gradient);
const cosineOf = (gradient: number): number => 1 / Math.hypot(1, gradient);

/** The horizontal length of a circular vertical curve of this radius. */
export function circularCurveLength(radius: number, startGradient: number, endGradient: number): number {
  return Math.abs(radius * (sineOf(endGradient) - sineOf(startGradient)));
}

function verticalCurve(vertex: ProfileVertex, startGradient: number, endGradient: number): VerticalCurve {
  const { chainage, level, curveLength, circular = false } = vertex;
  // A circle's two tangents are equal along the slope, a parabola's on the level.
  const shareBefore = circular
    ? cosineOf(startGradient) / (cosineOf(startGradient) + cosineOf(endGradient))
    : 0.5;
  const lengthPerRadius = circular
    ? circularCurveLength(1, startGradient, endGradient)
    : Math.abs(endGradient - startGradient);
  const from = chainage - shareBefore * curveLength;
  return {
    from,
    to: from + curveLength,
    startLevel: level - shareBefore * curveLength * startGradient,
    startGradient,
    endGradient,
    radius: lengthPerRadius > 0 ? curveLength / lengthPerRadius : Infinity,
    circular,
  };
}

function gradientOnCurve(curve: VerticalCurve, chainage: number): number {
  const { startGradient, endGradient } = curve;
  const fraction = (chainage - curve.from) / (curve.to - curve.from);
  if (!curve.circular) return startGradient + (endGradient - startGradient) * fraction;
  const sine = sineOf(startGradient) + (sineOf(endGradient) - sineOf(startGradient)) * fraction;
  return sine / Math.sqrt(1 - sine * sine);
}

function levelOnCurve(curve: VerticalCurve, chainage: number): number {
  const gradient = gradientOnCurve(curve, chainage);
  // The chord takes the mean of the end gradients on a parabola, and of the end angles on a circle.
  const chordGradient = curve.circular
    ? Math.tan((Math.atan(curve.startGradient) + Math.atan(gradient)) / 2)
    : (curve.startGradient + gradient) / 2;
  return curve.startLevel + chordGradient * (chainage - curve.from);
}

/** A profile read by chainage. Beyond its ends, the first and last grade lines continue. */
export class ProfileCurve {
  /** The gradient of the grade line that leaves each vertex but the last. */
  readonly gradients: number[];
  /** By vertex; undefined at the two ends. A vertex without a curve has one of no length. */
  readonly curves: (VerticalCurve | undefined)[];
  private readonly starts: number[];
  private lastRead = 0;

  constructor(readonly profile: Profile) {
    this.starts = profile.slice(0, -1).map((vertex) => vertex.chainage);
    this.gradients = this.starts.map(
      (start, index) =>
        (profile[index + 1]!.level - profile[index]!.level) / (profile[index + 1]!.chainage - start),
    );
    this.curves = profile.map((vertex, index) =>
      index > 0 && index < profile.length - 1
        ? verticalCurve(vertex, this.gradients[index - 1]!, this.gradients[index]!)
        : undefined,
    );
  }

  /** The index of the grade line, vertex to vertex, that the chainage lies on. */
  gradeLineAt(chainage: number): number {
    return (this.lastRead = lastAtOrBefore(this.starts, chainage, this.lastRead));
  }

  levelAt(chainage: number): number {
    const line = this.gradeLineAt(chainage);
    const curve = this.curveAt(line, chainage);
    if (curve) return levelOnCurve(curve, chainage);
    return this.profile[line]!.level + this.gradients[line]! * (chainage - this.starts[line]!);
  }

  /** NaN beyond the ends: an imported profile may cover only a part of its plan, or none. */
  givenLevelAt(chainage: number): number {
    const [first, last] = [this.profile[0], this.profile.at(-1)];
    const covered =
      first && last && chainage > first.chainage - END_SLACK && chainage < last.chainage + END_SLACK;
    return covered ? this.levelAt(chainage) : NaN;
  }

  /** The true gradient, which changes through a vertical curve. */
  gradientAt(chainage: number): number {
    const line = this.gradeLineAt(chainage);
    const curve = this.curveAt(line, chainage);
    return curve ? gradientOnCurve(curve, chainage) : this.gradients[line]!;
  }

  private curveAt(line: number, chainage: number): VerticalCurve | undefined {
    const behind = this.curves[line];
    if (behind && chainage < behind.to) return behind;
    const ahead = this.curves[line + 1];
    return ahead && chainage > ahead.from ? ahead : undefined;
  }
}
