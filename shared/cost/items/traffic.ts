// What running a line costs: by its traffic, or else by three general prices.
import { sum } from 'd3-array';
import type { Train } from '../../problem/train';
import type { Limits } from '../../rules/rules';
import {
  GRAVITY,
  gradientHeldAt,
  resistanceAt,
  steadySpeedOn,
  USUAL_CURVE_RESISTANCE,
} from '../../train/forces';
import { EARTHWORK } from '../../works/structures';
import type { BuiltLine, Item, LocalPrices } from './item';

/** The search takes a line to rise and fall at this share of the ruling gradient, and at no more than `most`. */
const USUAL_GRADIENT = { share: 0.7, most: 0.02, least: 0.001 };
/** As in a run, a train that cannot climb is taken to crawl. */
const CRAWL = 1;

/** What one run each way takes for a metre of line, a radian and a metre of rise or fall, at these two prices. */
export function runningPrices(
  train: Train,
  rules: Limits,
  { perSecond, perJoule }: { perSecond: number; perJoule: number },
): Pick<LocalPrices, 'perMetre' | 'perRadian' | 'perMetreOfRise'> {
  const topSpeed = Math.min(train.maxSpeed, rules.designSpeed ?? Infinity);
  const weight = train.mass * GRAVITY;
  const metreOn = (gradient: number): number => {
    const speed = Math.max(CRAWL, steadySpeedOn(train, gradient, topSpeed));
    const work = weight * (resistanceAt(train, speed) + gradient);
    return perSecond / speed + perJoule * (work > 0 ? work / train.efficiency : work * train.regeneration);
  };
  const ruling = Math.min(rules.maxGradient ?? Infinity, gradientHeldAt(train, train.ratedSpeed));
  const usual = Math.max(USUAL_GRADIENT.least, Math.min(USUAL_GRADIENT.most, USUAL_GRADIENT.share * ruling));
  return {
    perMetre: 2 * metreOn(0),
    perRadian:
      (2 * perJoule * weight * (rules.curveCompensation ?? USUAL_CURVE_RESISTANCE)) / train.efficiency,
    perMetreOfRise: Math.max(0, metreOn(usual) + metreOn(-usual) - 2 * metreOn(0)) / usual,
  };
}

/** Books a price for each unit by which one of the runs' series grows, in both directions. */
export function bookRuns(
  { line, ledger, operation: { runs } }: BuiltLine,
  item: 'operatingTime' | 'operatingEnergy' | 'operatingCarbon',
  series: 'elapsed' | 'drawn',
  price: number,
): void {
  if (price === 0) return;
  const [out, back, { count }] = [runs.forward[series], runs.back[series], line];
  const amounts = new Float64Array(count);
  for (let index = 0; index < count; index++)
    amounts[index] =
      price * (out[index + 1]! - out[index]! + back[count - index]! - back[count - index - 1]!);
  ledger.addEach(item, amounts);
}

export const operating: Item = (
  prices,
  section,
  { traffic, runningPrices: own = traffic?.prices, train, rules },
) => {
  if (!own || !train) {
    const perRadian = (prices.operatingCurvature * 180) / Math.PI;
    return {
      perMetre: prices.operatingLength,
      perRadian,
      perMetreOfRise: prices.operatingRiseAndFall,
      book({ line, ledger }) {
        ledger.addEvenly('operatingLength', prices.operatingLength);
        ledger.addMeasured('operatingCurvature', line.curvature, perRadian);
        ledger.addMeasured('operatingRiseAndFall', line.gradient, prices.operatingRiseAndFall);
      },
    };
  }
  const { perSecond, perJoule, perMetre, perRadian, perStructureMetre } = own;
  const running = runningPrices(train, rules, own);
  return {
    perMetre: running.perMetre + perMetre * section.tracks,
    perRadian: running.perRadian + perRadian * section.tracks,
    perMetreOfRise: running.perMetreOfRise,
    bridge: () => perStructureMetre,
    tunnel: () => perStructureMetre,
    book(built) {
      const { line, ledger, works, operation } = built;
      bookRuns(built, 'operatingTime', 'elapsed', perSecond);
      bookRuns(built, 'operatingEnergy', 'drawn', perJoule);
      ledger.addEvenly('operatingUpkeep', perMetre * section.tracks);
      ledger.addMeasured('operatingUpkeep', line.curvature, perRadian * section.tracks);
      for (const run of line.runsWhere((index) => works[index] !== EARTHWORK))
        ledger.addEvenly('operatingUpkeep', perStructureMetre, run);
      for (const { site } of operation.stations)
        ledger.addEvenly('operatingUpkeep', perMetre * (site.tracks - section.tracks), line.runOver(site));
    },
  };
};

/** In joules: one run each way. */
export function drawnBothWays({ operation: { runs } }: BuiltLine): number {
  return sum(Object.values(runs), ({ drawn }) => drawn.at(-1));
}
