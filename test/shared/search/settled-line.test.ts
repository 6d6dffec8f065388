import { expect, test } from 'vitest';
import { Random } from '../../../shared/base/random';
import { DEFAULT_COSTS } from '../../../shared/problem/prices';
import { fitRoute } from '../../../shared/search/plan/fit-route';
import { lap } from '../../../shared/search/refine/anneal';
import { SettledLine } from '../../../shared/search/refine/settled-line';
import { problemFor } from '../../support/problems';
import { landscape, mountainRules, spaceOn } from '../../support/search';

/** The search's raster has hills that the exact ground, a plain at `level`, has not. */
function settledOver(level) {
  const rough = landscape(6000, 3000, (x, y) => level + 9 * Math.sin(x / 170) * Math.cos(y / 130));
  const route = [-2000, 0, 2000].map((x) => ({ x, y: x === 0 ? 400 : 0, level }));
  const costs = { ...DEFAULT_COSTS, cut: 100, fill: 100 };
  const space = spaceOn(rough, problemFor({ from: route[0], to: route[2], rules: mountainRules(), costs }));
  const profile = [0, 5000].map((chainage) => ({ chainage, level, curveLength: 0 }));
  const draft = { ...fitRoute(route, space.limits), stations: [] };
  const line = new SettledLine(space, { heightAt: () => level }, draft, profile);
  const random = new Random(1);
  for (let done = 0; done < 10; done++) lap(line, space, 0.1, space.prices.cheapest, random);
  return line.bends.flatMap(({ x, y }) => [x, y].map(Math.round));
}

test('a plan settles on ground at sea level as it does on any other', () => {
  expect(settledOver(0)).toEqual(settledOver(64));
});
