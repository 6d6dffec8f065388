import { expect, test } from 'vitest';
import { alignmentSchema } from '../../../shared/document/alternative';
import { parseWith } from '../../../shared/document/schema-errors';
import { resolveSection } from '../../../shared/document/written-costs';
import { forceWorks } from '../../../shared/edit/force-works';
import { DEFAULT_COSTS, DEFAULT_BELL } from '../../../shared/problem/prices';
import { evaluateOn, lineOf, rectangle, straight } from '../../support/problems';

const PLAIN = resolveSection({ formationWidth: 7, fillSlope: 1.5, cutSlope: 1 });
const kilometre = lineOf([straight(1000)]);
const forced = (...stretches) =>
  stretches.reduce((line, [kind, from, to]) => forceWorks(line, { from, to }, kind), kilometre);
const priced = (ground, line, changes = {}) =>
  evaluateOn(ground, line, { costs: DEFAULT_COSTS, section: PLAIN, ...changes });
const block = (height, from, to) => (x) => (x > from && x < to ? height : 0);
const stretchesOf = (list) => list.map(({ kind, rule, from, to }) => [kind ?? rule, from, to]);

test('a forced bridge replaces a cheaper bank, at the price of its deck and abutments', () => {
  expect(priced(() => -4, kilometre).structures).toEqual([]);
  const { structures, breakdown, quantities, violations } = priced(() => -4, forced(['bridge', 300, 500]));
  expect(stretchesOf(structures)).toEqual([['bridge', 300, 500]]);
  expect(breakdown.byItem.bridges).toBeCloseTo(200 * (14_000 + 4 * 300));
  expect(breakdown.byItem.abutments).toBeCloseTo(500_000);
  expect(quantities.fillVolume).toBeCloseTo(800 * 4 * (7 + 1.5 * 4));
  expect(violations).toEqual([]);
});

test('forced earthwork is dug at any depth, with a warning past the depth of a tunnel', () => {
  const hill = block(30, 300, 700);
  expect(stretchesOf(priced(hill, kilometre).structures)).toEqual([['tunnel', 300, 700]]);
  const { structures, quantities, violations, warnings } = priced(hill, forced(['earthwork', 0, 1000]));
  expect(structures).toEqual([]);
  expect(quantities.cutVolume).toBeCloseTo(400 * 30 * (7 + 30));
  expect(violations).toEqual([]);
  expect(warnings).toEqual([{ rule: 'forcedCutDepth', from: 300, to: 700, actual: 30, limit: 25 }]);
});

test('a short forced tunnel grows to the least length, unless what is beside it is forced too', () => {
  const [grown] = priced(() => 10, forced(['tunnel', 480, 520])).structures;
  expect([grown.to - grown.from, grown.from <= 480, grown.to >= 520]).toEqual([100, true, true]);
  const hemmed = forced(['earthwork', 0, 1000], ['tunnel', 480, 520]);
  expect(stretchesOf(priced(() => 10, hemmed).structures)).toEqual([['tunnel', 480, 520]]);
});

test.each([DEFAULT_COSTS, DEFAULT_BELL])('absurd works are violations under the $model model', (costs) => {
  const waters = [{ name: 'Lake', rings: [rectangle(850, -50, 900, 50)], clearance: 0 }];
  const line = forced(['tunnel', 100, 300], ['bridge', 500, 700], ['earthwork', 800, 1000]);
  const ground = (x) => block(-8, 200, 400)(x) + block(6, 600, 750)(x);
  expect(stretchesOf(priced(ground, line, { costs, waters }).violations)).toEqual([
    ['tunnelAboveGround', 200, 300],
    ['bridgeBelowGround', 600, 700],
    ['waterNotBridged', 850, 900],
  ]);
});

test('under the bell a forced structure costs its full price', () => {
  const { cost } = evaluateOn(() => 0, forced(['bridge', 0, 100], ['tunnel', 500, 700]));
  expect(cost).toBeCloseTo(100 * 20_000 + 200 * 28_000 + 700 * 2000);
});

test('a later choice overrides, joins or frees an earlier one', () => {
  const line = forced(['bridge', 100, 500], ['tunnel', 200, 300], ['bridge', 450, 600], [undefined, 0, 150]);
  expect(stretchesOf(line.works)).toEqual([
    ['bridge', 150, 200],
    ['tunnel', 200, 300],
    ['bridge', 300, 600],
  ]);
  expect(forceWorks(line, { from: 0, to: 1000 })).toEqual(kilometre);
});

test('a file may hold forced works only in order', () => {
  const line = forced(['bridge', 100, 200], ['tunnel', 200, 300]);
  expect(alignmentSchema.parse(line)).toEqual(line);
  expect(() => parseWith(alignmentSchema, { ...line, works: line.works.toReversed() }, 'line.json')).toThrow(
    /order of chainage/,
  );
});
