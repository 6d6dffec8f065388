// The profile solver against HiGHS. On level cross-sections of a plain section the price of a height is convex, so
// the best profile with vertices on a grid is a mixed-integer linear program. It cannot price short reversals, so
// the solver is asked for the cheapest line, which does not either.
import { range, sum } from 'd3-array';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { ProfileCurve } from '../../../shared/alignment/profile';
import { Random } from '../../../shared/base/random';
import { costModelOf } from '../../../shared/cost/models';
import { resolveSection } from '../../../shared/document/written-costs';
import { resolveShape } from '../../../shared/document/written-shape';
import { DEFAULT_COSTS } from '../../../shared/problem/prices';
import { Profiling } from '../../../shared/search/finish/profiling';
import { elementPricesIn } from '../../../shared/search/space/element-prices';
import { lineOf, problemFor, straight } from '../../support/problems';
import { endOn, landscape, mountainRules, spaceOn } from '../../support/search';

const [LENGTH, GRID, PIECE] = [2000, 50, 25];
const NODES = range(LENGTH / GRID + 1);
const HEIGHTS = [-9, -6, -4, -3, -2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2, 3, 4, 6, 9];
const MIDDLES = range(PIECE / 2, LENGTH, PIECE);
const term = (factor, name) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${name}`;

/** `secants` bound the price of a metre from below. h is a level, v says whether it is a vertex, r is a rise, and p a price. */
function program({ from, to, rules, costs }, groundAt, secants, vertexPrice) {
  const [spans, inner] = [NODES.slice(1), NODES.slice(1, -1)];
  const apart = rules.minGradeLength / GRID;
  const eachWay = (row) => [1, -1].map(row);
  const rows = [
    ...MIDDLES.flatMap((middle, piece) => {
      const [node, share] = [Math.floor(middle / GRID), (middle / GRID) % 1];
      return secants.map(
        ({ slope, base }) =>
          `p${piece} ${term(-slope * (1 - share), `h${node}`)} ${term(-slope * share, `h${node + 1}`)} >= ${base - slope * groundAt(middle)}`,
      );
    }),
    ...spans.flatMap((at) =>
      eachWay((way) => `r${at} ${term(way, `h${at}`)} ${term(-way, `h${at - 1}`)} >= 0`),
    ),
    ...spans.map((at) => `r${at} <= ${rules.maxGradient * GRID}`),
    ...inner.flatMap((at) =>
      eachWay(
        (way) =>
          `${rules.maxGradeChange * GRID} v${at} ${term(way, `h${at - 1}`)} ${term(-2 * way, `h${at}`)} ${term(way, `h${at + 1}`)} >= 0`,
      ),
    ),
    ...inner.map(
      (at) =>
        `${inner
          .slice(at - 1, at - 1 + apart)
          .map((near) => `v${near}`)
          .join(' + ')} <= 1`,
    ),
    ...inner.filter((at) => Math.min(at, spans.length - at) < apart).map((at) => `v${at} = 0`),
    `h0 = ${from.level}`,
    `h${spans.length} = ${to.level}`,
  ];
  const objective = [
    ...MIDDLES.map((_, piece) => term(PIECE, `p${piece}`)),
    ...spans.map((at) => term(costs.operatingRiseAndFall, `r${at}`)),
    ...inner.map((at) => term(vertexPrice, `v${at}`)),
  ];
  return [
    'Minimize',
    ...objective,
    'Subject To',
    ...rows,
    'Binary',
    ...inner.map((at) => `v${at}`),
    'End',
  ].join('\n');
}

test.each([1, 2])(
  'on 2 km of hills the profile is within 0.5 % of the exact earthworks and vertices, seed %i',
  async (seed) => {
    const random = new Random(seed);
    const waves = [60, 130, 300].map((length) => [length, random.between(0, 6), length / 50]);
    const ground = landscape(
      6000,
      400,
      (x) => 100 + 0.012 * x + sum(waves, ([length, phase, height]) => height * Math.sin(x / length + phase)),
    );
    const problem = problemFor({
      from: endOn(ground, 0, 0),
      to: endOn(ground, LENGTH, 0),
      rules: mountainRules(),
      costs: DEFAULT_COSTS,
      section: resolveSection({ formationWidth: 7 }),
      shape: resolveShape({ shape: { chainageStep: GRID, simplicity: 0 } }),
    });
    const space = spaceOn(ground, problem);
    const model = costModelOf(problem);
    const extraAt = (height) => model.metrePrice(height, 0) - model.metrePrice(0, 0);
    const secants = HEIGHTS.slice(1).map((height, index) => {
      const slope = (extraAt(height) - extraAt(HEIGHTS[index])) / (height - HEIGHTS[index]);
      return { slope, base: extraAt(height) - slope * height };
    });
    const groundAt = (x) => ground.heightAt(x, 0);
    const { vertex } = elementPricesIn(space);
    const exact = (await loadHighs()).solve(program(problem, groundAt, secants, vertex));
    expect(exact.Status).toBe('Optimal');

    const { plan } = lineOf([straight(LENGTH)]);
    const { alignment, faults } = new Profiling({ space, ground, random }, plan, []).solve(
      { from: 'ground' },
      36,
    );
    const { profile } = alignment;
    const levels = new ProfileCurve(profile.map((each) => ({ ...each, curveLength: 0 })));
    const priceAt = (x) =>
      Math.max(...secants.map(({ slope, base }) => base + slope * (levels.levelAt(x) - groundAt(x))));
    const found =
      PIECE * sum(MIDDLES, priceAt) +
      problem.costs.operatingRiseAndFall *
        sum(profile.slice(1), ({ level }, index) => Math.abs(level - profile[index].level)) +
      vertex * (profile.length - 2);
    expect(faults).toEqual([]);
    expect(found / exact.ObjectiveValue).toBeGreaterThan(0.9999);
    expect(found / exact.ObjectiveValue).toBeLessThan(1.005);
  },
);
