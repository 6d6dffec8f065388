// The cheapest levels along any plan under the ruling gradient alone, by dynamic programming over all levels: the
// guide from which a profile is solved when no search of the plan has left one.
import { lengthOf } from '../../alignment/chainage';
import { clamp, lerp } from '../../base/geometry';
import type { LevelGuide, Vertex } from './grade-line';
import type { ProfileProblem } from './profile-problem';

/** A coarse pass sees every level, and a fine one those near its result. `climb` is in levels a step. */
const COARSE = { step: 120, mostSteps: 1000, climb: 2 };
const FINE = { step: 30, climb: 3, levels: 96 };
const LEAST_LEVEL_STEP = 0.02;
/** A metre of level that an end is missed by costs this many metres of the dearest line. */
const MISS_FACTOR = 1e6;

interface Band {
  steps: number;
  levelStep: number;
  levels: number;
  lowestAt(chainage: number): number;
}

function levelsIn(task: ProfileProblem, start: Vertex, end: Vertex, band: Band): LevelGuide {
  const { steps, levelStep, levels } = band;
  const { prices } = task.objective;
  const step = (end.chainage - start.chainage) / steps;
  const chainageOf = (index: number): number => start.chainage + index * step;
  const bases = Array.from({ length: steps + 1 }, (_, index) =>
    Math.round((band.lowestAt(chainageOf(index)) - start.level) / levelStep),
  );
  const levelOf = (index: number, place: number): number => start.level + (bases[index]! + place) * levelStep;
  const missOf = (index: number, place: number, { level }: Vertex): number =>
    MISS_FACTOR * prices.dearest * Math.max(0, Math.abs(levelOf(index, place) - level) - levelStep / 2);

  let costs = Float64Array.from({ length: levels }, (_, place) => missOf(0, place, start));
  const origins = new Uint16Array(steps * levels);
  for (let index = 1, inHand = 0; index <= steps; index++) {
    const [from, to] = [chainageOf(index - 1), chainageOf(index)];
    inHand += (step * task.constraints.gradientLimits.between(from, to)) / levelStep + 1e-9;
    const reach = Math.floor(inHand);
    inHand -= reach;
    const shift = bases[index]! - bases[index - 1]!;
    costs = costs.map((_, place) => {
      let [least, origin] = [Infinity, 0];
      for (
        let other = Math.max(0, place + shift - reach);
        other <= Math.min(levels - 1, place + shift + reach);
        other++
      ) {
        const cost = costs[other]! + prices.perMetreOfRise * levelStep * Math.abs(place + shift - other);
        if (cost < least) [least, origin] = [cost, other];
      }
      origins[(index - 1) * levels + place] = origin;
      const before = levelOf(index - 1, origin);
      return (
        least +
        task.costOfLevels({ from, level: before, to, gradient: (levelOf(index, place) - before) / step })
      );
    });
  }

  const totals = costs.map((cost, place) => cost + missOf(steps, place, end));
  let place = totals.indexOf(totals.reduce((least, total) => Math.min(least, total)));
  const found = new Float64Array(steps + 1);
  for (let index = steps; index >= 0; place = origins[--index * levels + place]!)
    found[index] = levelOf(index, place);
  return {
    levelAt(chainage) {
      const along = clamp((chainage - start.chainage) / step, 0, steps);
      return lerp(found[Math.floor(along)]!, found[Math.ceil(along)]!, along % 1);
    },
  };
}

export function cheapestLevels(task: ProfileProblem, start: Vertex, end: Vertex): LevelGuide {
  const { gradient } = task.constraints.limits;
  const length = lengthOf({ from: start.chainage, to: end.chainage });
  const bandFor = (steps: number, climb: number) => ({
    steps,
    levelStep: Math.max(LEAST_LEVEL_STEP, (gradient * length) / steps / climb),
  });

  const coarse = bandFor(Math.min(COARSE.mostSteps, Math.ceil(length / COARSE.step)), COARSE.climb);
  const { low, high } = task.constraints.levelRange();
  const [middle, reach] = [
    (start.level + end.level) / 2,
    Math.max(gradient * length, Math.abs(end.level - start.level)) / 2,
  ];
  const lowest = Math.max(middle - reach, Math.min(low, start.level, end.level)) - coarse.levelStep;
  const highest = Math.min(middle + reach, Math.max(high, start.level, end.level)) + coarse.levelStep;
  const levels = Math.min(2 ** 16, Math.ceil((highest - lowest) / coarse.levelStep) + 1);
  const rough = levelsIn(task, start, end, { ...coarse, levels, lowestAt: () => lowest });

  const fine = bandFor(Math.ceil(length / FINE.step), FINE.climb);
  const lowestAt = (chainage: number): number => rough.levelAt(chainage) - (FINE.levels * fine.levelStep) / 2;
  return levelsIn(task, start, end, { ...fine, levels: FINE.levels, lowestAt });
}
