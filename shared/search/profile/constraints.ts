import type { ForcedWorks } from '../../alignment/alignment';
import { lastAtOrBefore, pointStretch, type Stretch } from '../../alignment/chainage';
import { kindOf } from '../../alignment/plan';
import type { Problem } from '../../problem/problem';
import type { StationWorks } from '../../problem/traffic';
import { needsVerticalCurve } from '../../rules/least-geometry';
import { CUTTING_DEPTH, tunnelDepthOf } from '../../rules/rules';
import { roomBefore } from '../../works/harm';
import type { DesignLimits } from '../request/design-limits';
import { wayPassage } from '../space/passages';
import { GRADIENT_ROUNDING, isSag, type GradeChange, type GradeLine, type Vertex } from './grade-line';
import { GradientLimits } from './gradient-limits';
import type { ProfileGround } from './ground';
import type { ProfileSpan } from './span';
import { isRigid } from './tolls';

/** Cells are judged on the grade line at their middle. This covers a vertical curve's offset and the rest. */
const LEVEL_MARGIN = 0.5;
/** Makes the slightest breach dearer than any saving. */
const LEAST_BREACH = 0.005;

/** A via point's level. Half of its tolerance is for the grade line, and half for a vertical curve. */
interface Pin extends Vertex {
  slack: number;
}

/** What the hard rules ask of a profile. A breach is measured in metres of level, and is 0 where all is legal. */
export class ProfileConstraints {
  readonly gradientLimits: GradientLimits;
  /** By cell. The levels between `gapBottom` and `gapTop` are forbidden. */
  private readonly floor: Float64Array;
  private readonly ceiling: Float64Array;
  private readonly gapBottom: Float64Array;
  private readonly gapTop: Float64Array;
  private readonly withoutSags = new Set<number>();
  private readonly pins: Pin[];
  /** The two ends of each transition that vertical curves must keep clear of, in order. */
  private readonly transitionEnds: number[];

  constructor(
    private readonly ground: ProfileGround,
    readonly span: ProfileSpan,
    private readonly problem: Problem,
    readonly limits: DesignLimits,
  ) {
    const { line } = ground;
    const { rules, vias } = problem;
    this.gradientLimits = new GradientLimits(line.plan, limits);
    this.floor = ground.filled(-Infinity);
    const highest = Math.max(
      (rules.maxLevel ?? Infinity) - LEVEL_MARGIN,
      problem.from.level,
      problem.to.level,
    );
    this.ceiling = ground.lowest.map((lowest) =>
      Math.min(lowest + (rules.maxBridgeHeight ?? Infinity) - LEVEL_MARGIN, highest),
    );
    this.gapBottom = ground.filled(Infinity);
    this.gapTop = ground.filled(-Infinity);
    const avoidsTransitions =
      rules.verticalCurvesClearOfTransitions || rules.advisory?.verticalCurvesClearOfTransitions;
    this.transitionEnds = line.alignment.plan.flatMap((element, index) => {
      const { from, to } = line.plan.stretchOf(index);
      return avoidsTransitions && kindOf(element) === 'clothoid' ? [from, to] : [];
    });
    this.pins = vias.flatMap(({ level, levelTolerance, ...via }) =>
      level === undefined
        ? []
        : [{ chainage: line.nearestTo(via).chainage, level, slack: levelTolerance / 2 }],
    );
    this.clearValleyFloors();
    this.clearObstacles();
    this.clearFloods();
  }

  keepAbove(stretch: Stretch, level: number): void {
    for (const cell of this.ground.cellsOn(stretch)) this.raiseFloor(cell, level + LEVEL_MARGIN);
  }

  keepBelow(stretch: Stretch, level: number): void {
    for (const cell of this.ground.cellsOn(stretch)) this.lowerCeiling(cell, level - LEVEL_MARGIN);
  }

  /** Keeps a bridge over the ground and a tunnel under it. */
  force({ kind, ...stretch }: ForcedWorks): void {
    for (const cell of this.ground.cellsOn(stretch)) {
      if (kind === 'bridge') this.raiseFloor(cell, this.ground.surface[cell]!);
      if (kind === 'tunnel') this.lowerCeiling(cell, this.ground.surface[cell]!);
    }
  }

  /** A level at a chainage, within a tolerance. */
  pin(chainage: number, level: number, tolerance: number): void {
    this.pins.push({ chainage, level, slack: tolerance / 2 });
  }

  /** For a station. It may bridge its lowest ground, as far as the limits allow. */
  keepNearGround(stretch: Stretch, { maxHeight, maxDepth, longestBridge }: StationWorks): void {
    const { ground } = this;
    const cells = ground.cellsOn(stretch).sort((a, b) => ground.lowest[a]! - ground.lowest[b]!);
    const bridged = Math.floor(longestBridge / ground.cellLength) - 1;
    cells.forEach((cell, rank) => {
      this.raiseFloor(cell, ground.highest[cell]! - maxDepth + LEVEL_MARGIN / 2);
      if (rank >= bridged) this.lowerCeiling(cell, ground.lowest[cell]! + maxHeight - LEVEL_MARGIN / 2);
    });
  }

  forbidSags(stretch: Stretch): void {
    for (const cell of this.ground.cellsOn(stretch)) this.withoutSags.add(cell);
  }

  breachOfLevels({ from, level: fromLevel, to, gradient }: GradeLine): number {
    const { ground, floor, ceiling, gapBottom, gapTop } = this;
    const [first, end, rise] = [ground.cellFrom(from), ground.cellFrom(to), gradient * ground.cellLength];
    let breach = 0;
    let level = fromLevel + gradient * (ground.middleOf(first) - from);
    for (let cell = first; cell < end; cell++, level += rise) {
      if (level > ceiling[cell]!) breach += level - ceiling[cell]! + LEAST_BREACH;
      if (level < floor[cell]!) breach += floor[cell]! - level + LEAST_BREACH;
      if (level < gapTop[cell]! && level > gapBottom[cell]!) {
        breach += Math.min(gapTop[cell]! - level, level - gapBottom[cell]!) + LEAST_BREACH;
      }
    }
    for (const pin of this.pins) {
      const miss = Math.abs(fromLevel + gradient * (pin.chainage - from) - pin.level) - pin.slack;
      if (miss > 0 && from <= pin.chainage && pin.chainage < to) breach += miss + LEAST_BREACH;
    }
    return breach;
  }

  /** Of a cutting or a tunnel that is too flat to drain. */
  breachOfDrainage({ from, level, to, gradient }: GradeLine): number {
    const { ground, problem } = this;
    const { minCuttingGradient = 0, minTunnelGradient = 0 } = problem.rules;
    const steepness = Math.abs(gradient) + GRADIENT_ROUNDING;
    if (steepness >= minCuttingGradient && steepness >= minTunnelGradient) return 0;
    const [needed, depth] =
      steepness < minCuttingGradient
        ? [minCuttingGradient, CUTTING_DEPTH]
        : [minTunnelGradient, tunnelDepthOf(problem.rules)];
    let breach = 0;
    // A cell at either end may lie partly on this grade line though its middle does not.
    const last = Math.min(ground.endCell - 1, ground.cellFrom(to));
    for (let cell = Math.max(ground.firstCell, ground.cellFrom(from) - 1); cell <= last; cell++) {
      const cover = ground.highest[cell]! - level - gradient * (ground.middleOf(cell) - from);
      const tooDeep = cover + LEVEL_MARGIN - depth;
      if (tooDeep > 0) breach += Math.min(tooDeep, (needed - steepness) * ground.cellLength) + LEAST_BREACH;
    }
    return breach;
  }

  /** `overlap` is what `overlapWithTransition` gives for the vertex. */
  breachAt(vertex: GradeChange, overlap: number): number {
    const { limits, problem } = this;
    const { rules } = problem;
    const { chainage, before, after, room } = vertex;
    const change = Math.abs(after - before);
    // A vertical curve no longer than either of its grade lines cannot overlap its neighbours.
    const sharpest = Math.min(limits.gradeChange + GRADIENT_ROUNDING, room / limits.verticalRadius);
    let excess = Math.max(0, change - sharpest);
    if (overlap > 0 && rules.verticalCurvesClearOfTransitions && needsVerticalCurve(rules, change)) {
      excess += Math.min(change, overlap / limits.verticalRadius);
    }
    if (isSag(vertex) && this.withoutSags.has(this.ground.cellAt(chainage))) {
      excess += Math.min(-before, after) + LEAST_BREACH / limits.gradeLength;
    }
    for (const pin of this.pins) {
      const length = limits.verticalCurveFor(change);
      const inside = length / 2 - Math.abs(pin.chainage - chainage);
      if (inside > 0)
        excess += Math.max(0, (change * inside ** 2) / (2 * length) - pin.slack) / limits.gradeLength;
    }
    return excess && excess * limits.gradeLength + LEAST_BREACH;
  }

  /** The metres of the vertex's curve that lie on a transition; 0 or less if none do. */
  overlapWithTransition({ chainage, before, after }: GradeChange): number {
    if (this.transitionEnds.length === 0) return 0;
    return this.limits.verticalCurveFor(Math.abs(after - before)) / 2 - this.distanceToTransition(chainage);
  }

  /** Negative on a transition. */
  distanceToTransition(chainage: number): number {
    const ends = this.transitionEnds;
    const index = lastAtOrBefore(ends, chainage);
    const nearest = Math.min(
      Math.abs(chainage - (ends[index] ?? Infinity)),
      (ends[index + 1] ?? Infinity) - chainage,
    );
    return index % 2 === 0 && chainage > ends[index]! ? -nearest : nearest;
  }

  /** No cheapest profile has cause to leave these levels, but for its ends. */
  levelRange(): { low: number; high: number } {
    const { ground, floor, ceiling, gapBottom, gapTop } = this;
    const levelsIn = (cell: number): number[] => {
      const surface = ground.surface[cell]!;
      return [surface, floor[cell]!, Math.min(ceiling[cell]!, surface), gapBottom[cell]!, gapTop[cell]!];
    };
    const levels = [...ground.cellsOn().flatMap(levelsIn), ...this.pins.map(({ level }) => level)].filter(
      Number.isFinite,
    );
    return { low: levels.reduce((a, b) => Math.min(a, b)), high: levels.reduce((a, b) => Math.max(a, b)) };
  }

  private raiseFloor(cell: number, level: number): void {
    this.floor[cell] = Math.max(this.floor[cell]!, level);
  }

  private lowerCeiling(cell: number, level: number): void {
    this.ceiling[cell] = Math.min(this.ceiling[cell]!, level);
  }

  private forbidBetween(cell: number, bottom: number, top: number): void {
    this.gapBottom[cell] = Math.min(this.gapBottom[cell]!, bottom - LEVEL_MARGIN);
    this.gapTop[cell] = Math.max(this.gapTop[cell]!, top + LEVEL_MARGIN);
  }

  private clearValleyFloors(): void {
    const { ground } = this;
    const { rules } = this.problem;
    if (rules.minEmbankmentHeight === undefined) return;
    for (const cell of ground.cellsOn()) {
      if (!ground.samplesIn(cell).some((sample) => ground.isValleyFloor(sample))) continue;
      const [tunnel, bank] = [
        ground.lowest[cell]! - tunnelDepthOf(rules),
        ground.highest[cell]! + rules.minEmbankmentHeight,
      ];
      this.forbidBetween(cell, tunnel, bank);
    }
  }

  private clearFloods(): void {
    const { ground } = this;
    if (!ground.rivers) return;
    const { eased, highestTunnel } = ground.rivers.demands;
    const depth = tunnelDepthOf(this.problem.rules);
    for (const cell of ground.cellsOn()) {
      for (const sample of ground.samplesIn(cell)) {
        const tunnel = Math.min(ground.lowest[cell]! - depth, highestTunnel[sample]!);
        if (eased[sample]! > tunnel) this.forbidBetween(cell, tunnel, eased[sample]!);
      }
    }
  }

  private clearObstacles(): void {
    const { ground } = this;
    const { line } = ground;
    for (const { water, cells } of ground.waters) {
      for (const cell of cells)
        this.raiseFloor(cell, (water.level ?? ground.highest[cell]!) + water.clearance + LEVEL_MARGIN);
    }
    const { section } = this.problem;
    for (const { way, chainage, level } of ground.land.meetings.filter(({ way }) => isRigid(way))) {
      const { above, below } = wayPassage(way, section);
      if (Math.min(above, below) === Infinity) continue;
      for (const cell of ground.cellsOn(pointStretch(chainage)))
        this.forbidBetween(cell, level - below, level + above);
    }
    for (const claim of ground.land.claims) {
      if (claim.kind !== 'noGo' || Math.min(claim.above, claim.below) === Infinity) continue;
      for (const { index } of claim.spans.filter((span) => roomBefore(claim, span, section) < 0)) {
        const surface = line.ground[index]!;
        for (const cell of Number.isNaN(surface) ? [] : ground.cellsOn(pointStretch(line.chainage[index]!)))
          this.forbidBetween(cell, surface - claim.below, surface + claim.above);
      }
    }
  }
}
