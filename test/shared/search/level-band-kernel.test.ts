import { describe, expect, test } from 'vitest';
import { threadKernels } from '../../../electron/backend/tasks/kernels';
import { Random } from '../../../shared/base/random';
import { layOutMemory } from '../../../shared/search/memory/kernel-memory';
import * as layout from '../../../shared/search/memory/band-records';

const { BAND, PHASES, COLUMN_BYTES, STEP_BYTES, STEP_WORDS } = layout;
const HALF_LENGTH = 200;
const RISE_PRICE = 30;
const MISS_PRICE = 1e6;
const priceOf = (height) => 100 + 900 * (1 - Math.exp(-((height / (height > 0 ? 6 : 9)) ** 2)));

/** Hilly steps whose bands wander, now and then by more than a column's padding. */
function randomSteps(random, count, reachOf) {
  let ground = 0;
  return Array.from({ length: count }, (_, index) => {
    ground = Math.max(-12, Math.min(12, ground + random.between(-2.5, 2.5)));
    return {
      base: -BAND / 2 + (index % 9 === 0 ? random.below(17) - 8 : random.below(3)),
      ground: Math.round(ground * PHASES),
      length: random.between(20, 30),
      surcharge: random.below(500),
      reach: reachOf(),
    };
  });
}

/** The same dynamic program with no bands, tables or vectors. */
function plainCost(steps, fromLevel, toLevel) {
  const levels = Array.from({ length: 81 }, (_, index) => index - 40);
  let costs = levels.map((level) => MISS_PRICE * Math.abs(level - fromLevel));
  let saved = 0;
  for (const { ground, length, surcharge, reach } of steps) {
    const climbs = (saved += reach) >= 1;
    if (climbs) saved -= 1;
    costs = costs.map((cost, index) => {
      const neighbour = climbs
        ? Math.min(costs[index - 1] ?? Infinity, costs[index + 1] ?? Infinity)
        : Infinity;
      return (
        Math.min(cost, neighbour + RISE_PRICE) + length * priceOf(levels[index] - ground / PHASES) + surcharge
      );
    });
  }
  return Math.min(...costs.map((cost, index) => cost + MISS_PRICE * Math.abs(levels[index] - toLevel)));
}

function load(steps, fromLevel, toLevel) {
  const kernels = threadKernels();
  const { at, floats, integers } = layOutMemory(kernels, {
    table: 4 * PHASES * 2 * HALF_LENGTH,
    scratch: 4 * COLUMN_BYTES,
    steps: steps.length * STEP_BYTES,
    trace: steps.length * COLUMN_BYTES,
    ...Object.fromEntries(['start', 'end', 'forward', 'backward'].map((name) => [name, COLUMN_BYTES])),
  });
  for (let index = 0; index < PHASES * 2 * HALF_LENGTH; index++) {
    const phase = Math.floor(index / (2 * HALF_LENGTH));
    floats[at.table / 4 + index] = priceOf((index % (2 * HALF_LENGTH)) - HALF_LENGTH - phase / PHASES);
  }
  const wordOf = (index) => at.steps / 4 + index * STEP_WORDS;
  steps.forEach(({ base, ground, length, surcharge, reach }, index) => {
    integers.set([base, ground, at.table], wordOf(index) + layout.STEP_BASE);
    floats.set([length, surcharge, reach], wordOf(index) + layout.STEP_LENGTH);
  });
  kernels.setBandPrices(at.scratch, HALF_LENGTH, RISE_PRICE, MISS_PRICE);
  kernels.startColumn(at.start, fromLevel);
  kernels.startColumn(at.end, toLevel);
  return {
    costSplitAt(split) {
      kernels.runForward(at.steps, split, at.start, at.forward);
      kernels.runBackward(4 * wordOf(split), steps.length - split, at.end, at.backward);
      return kernels.joinColumns(split ? at.forward : at.start, split < steps.length ? at.backward : at.end);
    },
    tracedLevels() {
      kernels.recentreBands(at.steps, steps.length, at.start, at.end, at.trace);
      return steps.map((_, index) => integers[wordOf(index) + layout.STEP_BASE] + BAND / 2);
    },
  };
}

describe.each([1, 2, 3, 4, 5])('the level band kernel, seed %i', (seed) => {
  const random = new Random(seed);

  test('gives the plain cost wherever the forward and backward runs meet', () => {
    const steps = randomSteps(random, 120, () => random.below(4) && 1);
    const line = load(steps, -3, 9);
    for (const split of [0, 1, 37, 119, 120]) {
      expect(line.costSplitAt(split) / plainCost(steps, -3, 9)).toBeCloseTo(1, 5);
    }
  });

  test('saves up part-levels of reach', () => {
    const steps = randomSteps(random, 120, () => 0.75);
    expect(load(steps, 5, -8).costSplitAt(120) / plainCost(steps, 5, -8)).toBeCloseTo(1, 5);
  });

  test('prices a climb that is out of reach by the levels missed', () => {
    const steps = randomSteps(random, 10, () => 1);
    expect(Math.floor(load(steps, -8, 9).costSplitAt(4) / MISS_PRICE)).toBe(7);
  });

  test('traces a profile that keeps the gradient and has the plain cost', () => {
    const steps = randomSteps(random, 120, () => 1);
    const levels = load(steps, 2, -4).tracedLevels();
    const rises = levels.map((level, index) => Math.abs(level - (levels[index - 1] ?? 2)));
    const cost = steps.reduce(
      (sum, { ground, length, surcharge }, index) =>
        sum + length * priceOf(levels[index] - ground / PHASES) + surcharge + RISE_PRICE * rises[index],
      0,
    );
    expect([Math.max(...rises), levels.at(-1)]).toEqual([1, -4]);
    expect(cost / plainCost(steps, 2, -4)).toBeCloseTo(1, 5);
  });
});
