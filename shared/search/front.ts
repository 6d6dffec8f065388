// The lines that are best between what they cost to build and one other measure. Each is the cheapest at some price of
// that measure, so the front is searched as a sweep of that price.
import { sum } from 'd3-array';
import type { Evaluation } from '../evaluation/evaluation';
import type { Problem } from '../problem/problem';
import { DEFAULT_CARBON, JOULES_IN_KWH } from '../problem/traffic';
import { InputError } from '../text/input-error';
import { say } from '../text/message';
import { withReason, type Reason } from '../text/said';
import { evaluatedUnder, findLines, type SearchRequest } from './find-lines';
import type { Effort, FoundLine, FrontMeasure, FrontPoint } from './request/search';
import { isStopped } from './space/search-space';

export interface Front {
  against: FrontMeasure;
  /** The most lines to give. */
  count: number;
  /** Called with the whole front whenever it changes: a new line may beat an earlier one. */
  onFront?: (points: FrontPoint[]) => void;
}

/** A front takes several searches, so each is one step lighter than the effort asked for. */
const EFFORT_OF_EACH: Record<Effort, Effort> = { quick: 'quick', normal: 'quick', thorough: 'normal' };
/** At the lowest and the highest price, the measure is worth so many times the construction. */
const WORTH = { least: 0.02, most: 40 };
/** So many more searches may be spent on gaps, where two prices gave one line. */
const SPARE_SEARCHES = 2;
/** Lines that are nearer than this share in both measures count as one. */
const SAME = 0.001;

/** The mean seconds of a run, the kWh of one each way, or the tonnes of carbon in all. Infinite if the train stalls. */
export function measureOf({ runningTime, energy, quantities }: Evaluation, against: FrontMeasure): number {
  if (runningTime.forward === null || runningTime.back === null) return Infinity;
  if (against === 'time') return (runningTime.forward + runningTime.back) / 2;
  if (against === 'energy') return energy.forward.drawn + energy.back.drawn;
  return sum(Object.values(quantities!.carbon));
}

/** The problem whose cost is construction, and this price for each unit of the measure. */
function pricedAt(problem: Problem, against: FrontMeasure, price: number): Problem {
  const free = { perSecond: 0, perJoule: 0, perMetre: 0, perRadian: 0, perStructureMetre: 0 };
  const own = { time: { perSecond: price / 2 }, energy: { perJoule: price / JOULES_IN_KWH }, carbon: {} }[
    against
  ];
  return {
    ...problem,
    runningPrices: { ...free, ...own },
    carbon: { ...(problem.carbon ?? DEFAULT_CARBON), price: against === 'carbon' ? price : 0 },
  };
}

/** By rising cost, and so by falling measure. */
function unbeaten(points: readonly FrontPoint[]): FrontPoint[] {
  const front: FrontPoint[] = [];
  for (const point of points.toSorted((a, b) => a.construction - b.construction || a.measure - b.measure)) {
    if (point.measure < (1 - SAME) * (front.at(-1)?.measure ?? Infinity)) front.push(point);
  }
  return front;
}

/** Drops the points whose neighbours lie closest together. The two ends stay. */
function thinned(front: FrontPoint[], count: number): FrontPoint[] {
  if (front.length <= Math.max(2, count)) return front.slice(0, count);
  const gaps = front.slice(1, -1).map((_, at) => front[at]!.measure / front[at + 2]!.measure);
  return thinned(front.toSpliced(1 + gaps.indexOf(Math.min(...gaps)), 1), count);
}

/** The price at which the two neighbours that are furthest apart cost the same. */
function priceOfWidestGap(front: readonly FrontPoint[], tried: readonly number[]): number | undefined {
  const gaps = front.slice(1).map((point, at) => {
    const [saved, spent] = [front[at]!.measure - point.measure, point.construction - front[at]!.construction];
    return { price: spent / saved, width: (saved / point.measure) * (spent / point.construction) };
  });
  return gaps.filter(({ price }) => !tried.includes(price)).sort((a, b) => b.width - a.width)[0]?.price;
}

/** Each line is judged under the project's own prices. A stop keeps those that are finished. */
export async function findFront(
  { listener, ...request }: SearchRequest,
  { against, count, onFront }: Front,
): Promise<{ points: FrontPoint[] } | ({ points: [] } & Reason)> {
  const { problem } = request;
  if (problem.costs.model === 'bell') throw new InputError(say('front.needsQuantities'));
  const settings = { ...request.settings, effort: EFFORT_OF_EACH[request.settings.effort], alternatives: 1 };
  const points: FrontPoint[] = [];
  const tried: number[] = [];
  let searches = 0;
  const search = async (priced: Problem): Promise<FoundLine | Reason> => {
    const done = searches++;
    const outcome = await findLines({
      ...request,
      problem: priced,
      settings: { ...settings, seed: (settings.seed + done) % 2 ** 32 },
      listener: {
        onProgress: ({ stage, fraction }) =>
          listener?.onProgress?.({ stage, fraction: (done + fraction) / (count + SPARE_SEARCHES) }),
      },
    });
    if (!outcome.found) return withReason(outcome.said);
    const line = await evaluatedUnder(request, outcome.lines[0]!);
    const { construction } = line.evaluation.breakdown;
    if (!isStopped(request) || points.length === 0)
      points.push({ construction, measure: measureOf(line.evaluation, against), line });
    onFront?.(thinned(unbeaten(points), count));
    return line;
  };

  // The project's own line tells the scale of prices.
  const own = await search(problem);
  if ('said' in own) return { points: [], ...own };
  const scale = points[0]!.construction / points[0]!.measure;
  if (!(scale > 0 && scale < Infinity)) return { points: [], ...withReason(say('front.stalls')) };
  const steps = Math.max(2, count - 1);
  const prices = Array.from(
    { length: steps },
    (_, step) => scale * WORTH.least * (WORTH.most / WORTH.least) ** Math.sqrt(step / (steps - 1)),
  );
  while (!isStopped(request) && searches < count + SPARE_SEARCHES) {
    const front = unbeaten(points);
    const price = prices.shift() ?? (front.length < count ? priceOfWidestGap(front, tried) : undefined);
    if (price === undefined) break;
    tried.push(price);
    await search(pricedAt(problem, against, price));
  }
  return { points: thinned(unbeaten(points), count) };
}
