import type { ForcedWorks } from '../../alignment/alignment';
import { pointStretch } from '../../alignment/chainage';
import type { Snow } from '../../cost/cost-model';
import { costModelOf } from '../../cost/models';
import { MOST_DIVERTED } from '../../land/rivers/hydraulics';
import type { Problem } from '../../problem/problem';
import { SHORT_REVERSAL } from '../../problem/shape';
import { needsVerticalCurve } from '../../rules/least-geometry';
import { CUTTING_DEPTH, tunnelDepthOf, type Limits } from '../../rules/rules';
import { culvertFor, roomFor } from '../../works/culverts';
import { ADVICE_WORTH, elementPricesIn } from '../space/element-prices';
import { tierFinder } from '../space/ground-classes';
import { HaulCorrection, type EarthValues } from '../space/marginal-prices';
import { waterPassage } from '../space/passages';
import {
  forcedPrices,
  priceAt,
  SLOPE_CLASSES,
  slopeClassOf,
  tableFor,
  type SearchPrices,
} from '../space/search-prices';
import { GRADIENT_ROUNDING, isSag, type GradeChange, type GradeLine, type LevelGuide } from './grade-line';
import type { ProfileGround } from './ground';
import { Tolls } from './tolls';

// Advisory limits have a small price, so that they are kept wherever that costs little.
/** In metres of the cheapest line: for a vertical curve on a transition, and for a sag in a tunnel. */
const CURVE_ON_TRANSITION = 8;
const SAG_IN_TUNNEL = 80;
/** As shares of the cheapest line: for a metre of cutting that does not drain, and of low line on a valley floor. */
const FLAT_CUTTING = 0.05;
const LOW_ON_VALLEY_FLOOR = 0.1;
/** Price and least lengths start a tunnel at about this share of the depth that forces one. */
const PORTAL_SHARE = 0.6;
/** As a share of the cheapest line: for a metre of the ramp from an end that is still under the flood. */
const FLOODED_RAMP = 1;
/** A stream lies anywhere in its cell, and perhaps on a vertical curve. */
const ROOM_MARGIN = 0.25;
/** In metres of the dearest line, for a chainage or gradient that is off its step. Only a broken rule costs more. */
const ODD_VALUE = 20;
/** In a repair, each metre off the old level costs this share of the dearest line. */
const HOLDING_SHARE = 0.2;

/** What a legal profile costs: the cost model's local prices, and a little for going against advice. */
export class ProfileObjective {
  /** Whether the line is to have the problem's shape. */
  readonly isCalm: boolean;
  readonly vertexPrice: number;
  readonly oddPrice: number;
  private readonly reversalPrice: number;
  private readonly advice: Limits;
  private readonly snow: Snow | undefined;
  /** By cell: its prices, which of their tables, and the lowest level that the advice for valley floors allows. */
  private readonly pricesOf: SearchPrices[];
  private readonly tableOf: Int32Array;
  private readonly advisedFloor: Float64Array;
  /** By cell: under this level, and not in tunnel, a metre pays `wetPrice` for a diverted stream or a flooded ramp. */
  private readonly dryLevel: Float64Array;
  private readonly wetPrice: Float64Array;
  private readonly tolls: Tolls | undefined;
  private readonly forced: Partial<Record<ForcedWorks['kind'], SearchPrices>> = {};
  private heldLevels: Float64Array | undefined;
  /** By cell, once the mass haul is known: the correction for it, if any earth is moved there, and its value. */
  private haul: { corrections: (HaulCorrection | undefined)[]; values: Float64Array } | undefined;

  constructor(
    private readonly ground: ProfileGround,
    private readonly problem: Problem,
    readonly prices: SearchPrices,
  ) {
    this.isCalm = problem.shape !== undefined;
    ({ vertex: this.vertexPrice, shortReversal: this.reversalPrice } = elementPricesIn({ problem, prices }));
    this.oddPrice = ODD_VALUE * prices.dearest;
    this.snow = costModelOf(problem).snow;
    this.advice = problem.rules.advisory ?? {};
    this.pricesOf = new Array<SearchPrices>(ground.endCell).fill(prices);
    this.tableOf = new Int32Array(ground.endCell);
    this.advisedFloor = ground.filled(-Infinity);
    const { minEmbankmentHeight } = this.advice;
    for (const cell of ground.cellsOn()) {
      if (prices.seesCrossSlope) this.tableOf[cell] = slopeClassOf(ground.crossSlopeOf(cell));
      if (minEmbankmentHeight !== undefined && ground.isValleyFloor(ground.middleSample(cell))) {
        this.advisedFloor[cell] = ground.highest[cell]! + minEmbankmentHeight;
      }
    }
    this.classGround();
    for (const { water, cells } of ground.waters) {
      for (const cell of cells) this.tableOf[cell] = tableFor(prices, waterPassage(water));
    }
    this.dryLevel = ground.filled(-Infinity);
    this.wetPrice = ground.filled(0);
    this.priceRivers();
    this.tolls = Tolls.along(ground, problem, prices);
  }

  /** Prices a stretch as it is to be built. */
  force({ kind, ...stretch }: ForcedWorks): void {
    for (const cell of this.ground.cellsOn(stretch)) {
      this.pricesOf[cell] = this.forced[kind] ??= forcedPrices(this.prices, this.problem, kind);
    }
  }

  /** Prices earth by what it is worth at this share of the line's length, in place of the assumed mass haul. */
  valueEarth(values: Pick<EarthValues, 'at' | 'correction' | 'markets'>): void {
    const { ground, pricesOf, forced } = this;
    const onForced = forced.earthwork && new HaulCorrection(values.markets, 'earthwork');
    const corrections = pricesOf.map((prices) =>
      prices === this.prices ? values.correction : prices === forced.earthwork ? onForced : undefined,
    );
    for (const { cells } of ground.waters) for (const cell of cells) corrections[cell] = undefined;
    this.haul = {
      corrections,
      values: ground.filled(0).map((_, cell) => values.at(ground.middleOf(cell) / ground.line.length)),
    };
  }

  /** Makes every metre away from these levels dear. */
  stayCloseTo(guide: LevelGuide): void {
    this.heldLevels = this.ground.filled(0).map((_, cell) => guide.levelAt(this.ground.middleOf(cell)));
  }

  /** What a metre of cutting at this gradient pays for not draining. */
  cuttingPriceAt(gradient: number): number {
    const isFlat = Math.abs(gradient) + GRADIENT_ROUNDING < (this.advice.minCuttingGradient ?? 0);
    return isFlat ? FLAT_CUTTING * this.prices.cheapest : 0;
  }

  priceOfLevels({ from, level: fromLevel, to, gradient }: GradeLine, cuttingPrice: number): number {
    const {
      ground,
      prices,
      pricesOf,
      tableOf,
      advisedFloor,
      dryLevel,
      wetPrice,
      heldLevels,
      haul,
      snow,
      tolls,
    } = this;
    const { surface, cellLength } = ground;
    const [first, end] = [ground.cellFrom(from), ground.cellFrom(to)];
    let price = 0;
    let level = fromLevel + gradient * (ground.middleOf(first) - from);
    for (let cell = first; cell < end; cell++, level += gradient * cellLength) {
      if (level < advisedFloor[cell]!) price += LOW_ON_VALLEY_FLOOR * prices.cheapest;
      if (level < surface[cell]! - CUTTING_DEPTH) price += cuttingPrice;
      if (level < dryLevel[cell]! && level > surface[cell]! - tunnelDepthOf(this.problem.rules))
        price += wetPrice[cell]!;
      if (
        snow &&
        level > snow.above &&
        level > surface[cell]! - PORTAL_SHARE * tunnelDepthOf(this.problem.rules)
      )
        price += snow.price;
      if (heldLevels) price += HOLDING_SHARE * prices.dearest * Math.abs(level - heldLevels[cell]!);
      price += priceAt(pricesOf[cell]!, tableOf[cell]!, level - surface[cell]!);
      if (tolls) price += tolls.priceAt(cell, level - surface[cell]!);
      if (haul)
        price += haul.corrections[cell]?.at(tableOf[cell]!, level - surface[cell]!, haul.values[cell]!) ?? 0;
    }
    return price * cellLength;
  }

  priceOfRise({ from, to, gradient }: GradeLine): number {
    return Math.abs(gradient) * (to - from) * this.prices.perMetreOfRise;
  }

  /** For a summit or sag so far after the last. The price falls towards the limit, which draws the two apart. */
  priceOfReversal(apart: number): number {
    return apart < SHORT_REVERSAL ? this.reversalPrice * (1.5 - apart / SHORT_REVERSAL / 2) : 0;
  }

  /** `overlap` is that of the vertex's curve with a transition. */
  priceAt(vertex: GradeChange, overlap: number): number {
    const { advice, ground } = this;
    const { rules } = this.problem;
    const onTransition =
      advice.verticalCurvesClearOfTransitions &&
      overlap > 0 &&
      needsVerticalCurve(rules, Math.abs(vertex.after - vertex.before));
    const sagsInTunnel =
      advice.noTunnelSag &&
      isSag(vertex) &&
      ground.surface[ground.cellAt(vertex.chainage)]! - vertex.level > PORTAL_SHARE * tunnelDepthOf(rules);
    return (
      ((onTransition ? (this.isCalm ? ADVICE_WORTH : CURVE_ON_TRANSITION) : 0) +
        (sagsInTunnel ? SAG_IN_TUNNEL : 0)) *
      this.prices.cheapest
    );
  }

  private classGround(): void {
    const { ground, problem } = this;
    const { groundClasses } = this.prices;
    if (!groundClasses) return;
    const tierAt = tierFinder(groundClasses, problem);
    for (const cell of ground.cellsOn()) {
      const sample = ground.middleSample(cell);
      const first = groundClasses.firstOfColumn[ground.land.columns?.[sample] ?? 0]!;
      this.tableOf[cell]! +=
        SLOPE_CLASSES * (first + tierAt({ x: ground.line.x[sample]!, y: ground.line.y[sample]! }));
    }
  }

  private priceRivers(): void {
    const { ground, problem, dryLevel, wetPrice } = this;
    if (!ground.rivers || !problem.rivers) return;
    const { crossings, demands } = ground.rivers;
    const { line, cellLength } = ground;
    const charge = (sample: number, level: number, price: number): void => {
      for (const cell of ground.cellsOn(pointStretch(line.chainage[sample]!))) {
        dryLevel[cell] = Math.max(dryLevel[cell]!, level);
        wetPrice[cell]! += price;
      }
    };
    demands.least.forEach((level, sample) => {
      if (demands.eased[sample]! < level)
        charge(sample, level, (FLOODED_RAMP * this.prices.cheapest * line.spacing) / cellLength);
    });
    const model = costModelOf(problem);
    for (const { index, discharge } of crossings) {
      if (discharge > MOST_DIVERTED) continue;
      const room = roomFor(culvertFor(discharge), problem.rivers.culvertCover) + ROOM_MARGIN;
      charge(index, line.ground[index]! + room, model.diversionPrice(discharge) / cellLength);
    }
  }
}
