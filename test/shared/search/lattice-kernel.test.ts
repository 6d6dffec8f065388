import { describe, expect, test } from 'vitest';
import { distance } from '../../../shared/base/geometry';
import { DEFAULT_COSTS } from '../../../shared/problem/prices';
import { CostField } from '../../../shared/search/corridor/cost-field';
import { Lattice } from '../../../shared/search/corridor/lattice';
import { LatticeGrid } from '../../../shared/search/corridor/lattice-grid';
import { wholeWindow } from '../../../shared/search/corridor/region';
import { HEADINGS } from '../../../shared/search/memory/lattice-records';
import { problemFor, rectangle } from '../../support/problems';
import { endOn, landscape, mountainRules, spaceOn } from '../../support/search';

const ground = landscape(
  2400,
  1600,
  (x, y) => 0.012 * x + 22 * Math.sin(x / 210) * Math.cos(y / 170 + x / 900),
);

/** Every move from a state, priced one level at a time. */
function* movesFrom(lattice, { node, heading: arrival, level }) {
  const { grid } = lattice;
  const early = grid.levelsPerMove >> 1;
  const late = grid.levelsPerMove - early;
  for (let turn = -grid.headingsPerMove; turn <= grid.headingsPerMove; turn++) {
    const heading = (arrival + turn + HEADINGS) % HEADINGS;
    const target = node + grid.nodeOffset(heading);
    const samples = grid.sampleOffsets(heading).map((offset) => grid.sampleOf(node) + offset);
    const barred = lattice.barred[node] & (1 << heading) ? lattice.barredPrice : 0;
    for (let middle = level - early; middle <= level + early; middle++) {
      for (let end = middle - late; end <= middle + late; end++) {
        if (end < lattice.lows[target] || end >= lattice.highs[target]) continue;
        const perMetre = [level, middle, end].reduce(
          (sum, at, index) => sum + lattice.priceAt(samples[index], at),
          barred,
        );
        const climbing = lattice.risePrice * (Math.abs(middle - level) + Math.abs(end - middle));
        const price = perMetre * grid.sampleLength(heading) + climbing + lattice.turnPrice * Math.abs(turn);
        yield { state: { node: target, heading, level: end }, price };
      }
    }
  }
}

/** Least costs by a plain label-correcting search. */
function plainCosts(lattice, origin) {
  const keyOf = ({ node, heading, level }) => (node * HEADINGS + heading) * 1024 + level;
  const start = { node: lattice.nodeOf(origin), level: lattice.levelOf(origin.level) };
  const starts = Array.from({ length: HEADINGS }, (_, heading) => ({ ...start, heading }));
  const known = new Map(starts.map((state) => [keyOf(state), { state, cost: 0 }]));
  const waiting = new Set(known.keys());
  for (const key of waiting) {
    waiting.delete(key);
    const { state: from, cost } = known.get(key);
    for (const { state, price } of movesFrom(lattice, from)) {
      if (cost + price >= (known.get(keyOf(state))?.cost ?? Infinity)) continue;
      known.set(keyOf(state), { state, cost: cost + price });
      waiting.add(keyOf(state));
    }
  }
  return [...known.values()];
}

describe.each([
  ['the bell, two levels a move', 300, { rules: mountainRules({ maxBridgeHeight: 10 }) }],
  [
    'quantities and a zone, three levels a move',
    420,
    {
      rules: mountainRules({ maxBridgeHeight: 10 }),
      costs: DEFAULT_COSTS,
      zones: [{ name: 'wall', rings: [rectangle(0, -300, 10, 900)] }],
    },
  ],
])('the lattice kernel under %s', (_, move, changes) => {
  const problem = problemFor({ from: endOn(ground, -900, -200), to: endOn(ground, 900, 300), ...changes });
  const spread = (slack) => {
    const space = spaceOn(ground, problem);
    const window = wholeWindow(space, 10);
    const lattice = new Lattice(space, new LatticeGrid(space, move, 0.1, window.outline), window, 0.3);
    const field = new CostField(lattice, 'outward', problem.from);
    return { lattice, field, best: field.spread(problem.to, slack) };
  };

  test('finds the plain least cost of every state', () => {
    const { lattice, field } = spread(Infinity);
    const errors = plainCosts(lattice, problem.from).map(
      ({ state, cost }) => Math.abs(field.costAt(state) - cost) / (cost || 1),
    );
    expect(errors.length).toBeGreaterThan(10_000);
    // The kernel passes over gains of under 0.04 %.
    expect(errors.reduce((worst, error) => Math.max(worst, error))).toBeLessThan(5e-4);
  });

  test('loses nothing by pruning, and traces a route of whole moves within the gradient', () => {
    const unpruned = spread(Infinity).best;
    const { field, best } = spread(0.01);
    // So short a leg gets a whole number of moves.
    const wholeMove =
      distance(problem.from, problem.to) / Math.floor(distance(problem.from, problem.to) / move);
    const route = field.routeFrom(field.cheapestAt(problem.to));
    expect(best / unpruned).toBeCloseTo(1, 3);
    expect(distance(route[0], problem.to)).toBeLessThan(1e-6);
    route.slice(1).forEach((point, index) => {
      expect(Math.abs(distance(point, route[index]) / wholeMove - 1)).toBeLessThan(0.06);
      expect(Math.abs(point.level - route[index].level) / distance(point, route[index])).toBeLessThan(0.0251);
    });
  });
});
