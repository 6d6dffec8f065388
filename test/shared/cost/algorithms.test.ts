import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { earthValues, planHaul } from '../../../shared/works/mass-haul';
import { chooseWorks, EARTHWORK } from '../../../shared/works/structures';
import { detectWater } from '../../../shared/land/water-detection';
import { resolveTrain } from '../../../shared/document/written-costs';
import { waterZonesAround } from '../../../shared/document/found-water';
import { resolveRules } from '../../../shared/rules/resolve-rules';
import { GridGround } from '../../../shared/terrain/grid-ground';
import { curve, evaluateOn, lineOf, straight } from '../../support/problems';

test('the haul plan balances every block, as cheaply as trying every whole volume', () => {
  const small = (max) => fc.integer({ min: 0, max });
  const prices = fc.record({ step: small(4), borrow: small(9), spoil: small(9) });
  const property = fc.property(
    fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 1, maxLength: 9 }),
    prices,
    (surplus, { step, borrow, spoil }) => {
      const outside = (volume) => (volume > 0 ? volume * borrow : -volume * spoil);
      const volumes = Array.from({ length: 41 }, (_, index) => index - 20);
      let cheapest = volumes.map((carried) => (carried === 0 ? 0 : Infinity));
      for (const own of surplus) {
        cheapest = volumes.map(
          (carried) =>
            step * Math.abs(carried) +
            Math.min(...volumes.map((before, index) => cheapest[index] + outside(carried - before - own))),
        );
      }
      const { carried, borrowed } = planHaul(Float64Array.from(surplus), { step, borrow, spoil });
      surplus.forEach((own, block) =>
        expect((carried[block - 1] ?? 0) + own + borrowed[block]).toBeCloseTo(carried[block], 9),
      );
      expect(
        surplus.reduce(
          (sum, _, block) => sum + step * Math.abs(carried[block]) + outside(borrowed[block]),
          0,
        ),
      ).toBeCloseTo(cheapest[20], 9);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('the value of earth is the dual of the haul plan', () => {
  const price = fc.integer({ min: 0, max: 9 });
  const property = fc.property(
    fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 1, maxLength: 12 }),
    fc.record({ step: price, borrow: price, spoil: price }),
    (surplus, prices) => {
      const plan = planHaul(Float64Array.from(surplus), prices);
      const values = earthValues(plan, () => prices, 1);
      const cost = plan.borrowed.reduce(
        (sum, volume, block) =>
          sum +
          prices.step * Math.abs(plan.carried[block]) +
          volume * (volume > 0 ? prices.borrow : -prices.spoil),
        0,
      );
      expect(surplus.reduce((sum, own, block) => sum - own * values[block], 0)).toBeCloseTo(cost, 9);
      expect(values.every((value) => value >= -prices.spoil && value <= prices.borrow)).toBe(true);
      expect(values.slice(1).every((value, block) => Math.abs(value - values[block]) <= prices.step)).toBe(
        true,
      );
    },
  );
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test('the choice of works is as cheap as trying every one', () => {
  const count = 7;
  const option = (entry) =>
    fc.record({
      prices: fc
        .array(fc.integer({ min: 0, max: 30 }), { minLength: count, maxLength: count })
        .map((prices) => Float64Array.from(prices)),
      entryPrice: fc.integer({ min: 0, max: entry }),
      leastRun: fc.integer({ min: 1, max: 3 }),
    });
  const property = fc.property(fc.tuple(option(0), option(9), option(9)), (options) => {
    const priceOf = (works) => {
      let [price, first] = [0, 0];
      for (let index = 0; index < count; index++) {
        const { prices, entryPrice, leastRun } = options[works[index]];
        price += prices[index];
        if (works[index + 1] === works[index]) continue;
        const atAnEnd = works[index] === EARTHWORK && (first === 0 || index === count - 1);
        price += index + 1 - first < leastRun && !atAnEnd ? Infinity : entryPrice;
        first = index + 1;
      }
      return price;
    };
    const all = Array.from({ length: 3 ** count }, (_, code) =>
      priceOf([...code.toString(3).padStart(count, '0')].map(Number)),
    );
    expect(priceOf(chooseWorks(options))).toBe(Math.min(...all));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

describe('running time', () => {
  const ideal = resolveTrain({
    mass: 100,
    tractiveEffort: 53,
    power: 1e6,
    maxSpeed: 72,
    braking: 0.5,
    rollingResistance: 0,
    airResistance: 0,
  });
  const timeOf = (line, changes) => evaluateOn(() => 0, line, { train: ideal, ...changes }).runningTime;

  test('is distance over speed, plus half the time to start and to stop', () => {
    expect(timeOf(lineOf([straight(10_000)])).forward).toBeCloseTo(500 + 20 + 20, 1);
  });

  test('is longer uphill, and null where the train stalls', () => {
    const climb = (rise) =>
      timeOf(
        lineOf(
          [straight(10_000)],
          [
            [0, 0],
            ['end', rise],
          ],
        ),
      );
    expect(climb(200).forward).toBeCloseTo(500 + 20 / ((2 * (0.53 - 0.1962)) / 1.06) + 20, 1);
    expect(climb(600)).toEqual({ forward: null, back: expect.any(Number) });
  });

  test('does not stall on a line of a few metres', () => {
    // Two metres at 0.5 m/s² take √8 s, and so does braking.
    expect(timeOf(lineOf([straight(4)])).forward).toBeCloseTo(2 * Math.sqrt(8), 6);
  });

  test('heeds the speed of a sharp curve', () => {
    // 11.8 × 36² / 76.464 = 200 mm, so the curve is taken at 10 m/s; slowing and regaining speed lose 5 s each.
    const rules = resolveRules({
      designSpeed: 72,
      maxCant: 100,
      maxCantDeficiency: 100,
      curveCompensation: 0,
    });
    expect(
      timeOf(lineOf([straight(5000), curve(76.464, 200, 0), straight(4800)]), { rules }).forward,
    ).toBeCloseTo(540 + 10 + 10, 0);
  });
});

describe('water detection', () => {
  const frame = { west: 0, south: 0, cellSize: 30, columns: 200, rows: 200 };
  const radiusOf = (x, y) => Math.hypot(x - 3000, y - 3000);
  const lake = GridGround.from(
    frame,
    (x, y) => 400 + Math.max(0, radiusOf(x, y) - 1000, 200 - radiusOf(x, y)) / 20,
  );

  test('outlines a lake and its island', () => {
    const [{ level, area, rings }, ...others] = detectWater(lake);
    expect([level, others.length, rings.length]).toEqual([400, 0, 2]);
    expect(area / (Math.PI * (1000 ** 2 - 200 ** 2))).toBeCloseTo(1, 1);
    for (const { x, y } of rings[0]) expect(Math.abs(radiusOf(x, y) - 1000)).toBeLessThan(20);
  });

  test('finds the sea, which runs off the edge', () => {
    expect(
      detectWater(GridGround.from(frame, (x, y) => Math.max(0, x - 2000 - 300 * Math.sin(y / 500)) / 50)),
    ).toMatchObject([{ level: 0 }]);
  });

  test.each([
    ['level ground', () => 100],
    ['a levelled pit', (x, y) => (Math.abs(x - 3000) < 500 && y > 1000 ? 90 : 100)],
    ['a mesa', (x, y) => -Math.max(0, radiusOf(x, y) - 1000) / 20],
    [
      'the terraces of whole-metre heights',
      (x, y) => Math.min((x + y) / 100, 10 + Math.floor((x + y) / 1000)),
    ],
  ])('takes %s for land', (_, height) => {
    expect(detectWater(GridGround.from(frame, height))).toEqual([]);
  });

  test('takes a flat that holds an end for land', () => {
    expect(waterZonesAround(lake, { x: 100, y: 100 }, { x: 5000, y: 5000 })).toHaveLength(1);
    expect(waterZonesAround(lake, { x: 100, y: 100 }, { x: 3500, y: 3000 })).toEqual([]);
  });
});
