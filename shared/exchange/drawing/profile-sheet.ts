import type { Alignment } from '../../alignment/alignment';
import { lastAtOrBefore, type Stretch } from '../../alignment/chainage';
import { ProfileCurve } from '../../alignment/profile';
import { clamp, lerp, type Point } from '../../base/geometry';
import type { LineStudy } from '../../evaluation/line-study';
import { roundStep, type Drawing, type Layer } from './drawing';
import { bandsOf, type Bands } from './profile-bands';

/** Millimetres of paper. */
export const GRAPH_HEIGHT = 200;
const FOOT_ROOM = 15;
const HEAD_ROOM = 25;

/** A stretch of the profile that is drawn from one datum. */
export interface Panel extends Stretch {
  datum: number;
}

/** Draws by chainage, and by level or by millimetres of paper over the top of the data bands. */
export class ProfileSheet {
  readonly profile: ProfileCurve;
  readonly bands: Bands;
  readonly panels: Panel[] = [];
  /** Metres of level in one millimetre of paper. */
  readonly levelPerMm: number;
  readonly levelStep: number;
  /** The chainages through which curves are drawn. */
  readonly steps: number[];

  constructor(
    readonly drawing: Drawing,
    readonly alignment: Alignment,
    readonly length: number,
    readonly origin: Point,
    verticalScale: number,
    readonly study?: LineStudy,
    readonly trackDepth = 0,
  ) {
    this.bands = bandsOf({ rail: trackDepth > 0, geology: study?.strata !== undefined });
    this.profile = new ProfileCurve(alignment.profile);
    this.levelPerMm = verticalScale / 1000;
    this.levelStep = roundStep(15 * this.levelPerMm);
    const count = Math.ceil(length / Math.min(10, 2 * drawing.mm));
    this.steps = Array.from({ length: count + 1 }, (_, step) => (step * length) / count);
    this.stepDatum();
  }

  /** NaN where there is none. */
  groundAt(chainage: number): number {
    if (!this.study) return NaN;
    const { chainage: samples, ground } = this.study;
    const index = Math.min(lastAtOrBefore(samples, chainage), samples.length - 2);
    return lerp(
      ground[index]!,
      ground[index + 1]!,
      (chainage - samples[index]!) / (samples[index + 1]! - samples[index]!),
    );
  }

  at(chainage: number, rise: number): Point {
    return { x: this.origin.x + chainage, y: this.origin.y + rise * this.drawing.mm };
  }

  panelAt(chainage: number): Panel {
    return this.panels.findLast(({ from }) => from <= chainage) ?? this.panels[0]!;
  }

  /** Millimetres over the bands, held within the graph. */
  riseOf(level: number, { datum }: Panel): number {
    return clamp((level - datum) / this.levelPerMm, 0, GRAPH_HEIGHT);
  }

  /** Draws a level along a stretch, broken where the datum steps and where it has no value. */
  trace(
    layer: Layer,
    levelAt: (chainage: number) => number,
    within: Stretch = { from: 0, to: this.length },
  ): void {
    for (const panel of this.panels) {
      const [from, to] = [Math.max(panel.from, within.from), Math.min(panel.to, within.to)];
      if (from >= to) continue;
      const pieces: Point[][] = [[]];
      for (const chainage of [
        from,
        ...this.steps.slice(lastAtOrBefore(this.steps, from) + 1, lastAtOrBefore(this.steps, to) + 1),
        to,
      ]) {
        const rise = this.riseOf(levelAt(chainage), panel);
        if (Number.isNaN(rise)) pieces.push([]);
        else pieces.at(-1)!.push(this.at(chainage, rise));
      }
      for (const piece of pieces) this.drawing.line(layer, piece);
    }
  }

  /** A new datum starts wherever the line, or the ground near it, would leave the graph. */
  private stepDatum(): void {
    const room = (GRAPH_HEIGHT - FOOT_ROOM - HEAD_ROOM) * this.levelPerMm - this.levelStep;
    let [from, lowest, highest] = [0, Infinity, -Infinity];
    const close = (to: number): void => {
      const datum = Math.floor((lowest - FOOT_ROOM * this.levelPerMm) / this.levelStep) * this.levelStep;
      this.panels.push({ from, to, datum });
      [from, lowest, highest] = [to, Infinity, -Infinity];
    };
    for (const chainage of this.steps) {
      const level = this.profile.levelAt(chainage);
      const ground = this.groundAt(chainage);
      const near = Number.isNaN(ground) ? level : clamp(ground, level - 0.7 * room, level + 0.7 * room);
      const [low, high] = [Math.min(level, near), Math.max(level, near)];
      if (Math.max(highest, high) - Math.min(lowest, low) > room && chainage < this.length) close(chainage);
      [lowest, highest] = [Math.min(lowest, low), Math.max(highest, high)];
    }
    close(this.length);
  }
}
