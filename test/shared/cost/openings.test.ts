import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../shared/evaluation/evaluation';
import { DEFAULT_COSTS } from '../../../shared/problem/prices';
import { endsOf, lineOf, problemFor, straight } from '../../support/problems';
import { riversOf } from '../../support/rivers';
import { landscape } from '../../support/search';

/** The stream runs north along x = 0, and is at 200 m where y = 0. */
const ground = landscape(4000, 4000, (x, y) => 200 + Math.abs(x) / 40 - y / 200);
/** With this catchment at y = 0, in km². */
const riversWith = (area) => riversOf(ground, { catchments: [{ x: 0, y: 0, area }] });
const floodOf = (area) => 3 * area ** 0.75;
const CROSSING = 1500;

function judge(alignment, rivers) {
  const evaluation = evaluate(
    alignment,
    problemFor({ ...endsOf(alignment), costs: DEFAULT_COSTS, rivers }),
    ground,
  );
  const rulesOf = (list) => [...new Set(list.map(({ rule }) => rule))];
  return {
    ...evaluation,
    ...evaluation.quantities,
    broken: rulesOf(evaluation.violations),
    warned: rulesOf(evaluation.warnings),
  };
}

/** A level line, `height` over the stream, and `skew` degrees from square to it. */
function across(height, skew = 0, works = undefined) {
  const heading = (skew * Math.PI) / 180;
  const start = { x: -CROSSING * Math.cos(heading), y: -CROSSING * Math.sin(heading), heading };
  const vertices = [0, 'end'].map((chainage) => [chainage, 200 + height]);
  return { ...lineOf([straight(2 * CROSSING)], vertices, start), works };
}

test.each([
  [1, 'pipe', 1.5, 1.5],
  [4, 'box', 2, 2],
  [20, 'box', 5, 2.5],
])('a stream of %i km² gets a %s of %f by %f m', (area, kind, width, height) => {
  const { openings, culverts, broken, breakdown } = judge(across(6), riversWith(area));
  expect(broken).toEqual([]);
  expect(openings).toMatchObject([{ kind, size: { width, height } }]);
  expect(Math.abs(openings[0].chainage - CROSSING)).toBeLessThan(15);
  expect(openings[0].discharge / floodOf(area)).toBeCloseTo(1, 1);
  expect(culverts).toEqual([openings[0].chainage]);
  expect(breakdown.byItem.culverts).toBeCloseTo(openings[0].cost);
});

test('a skew culvert is longer, and dearer by its barrel', () => {
  const [square, skew] = [0, 45].map((angle) => judge(across(6, angle), riversWith(4)).openings[0]);
  expect(square.skew).toBeCloseTo(0, 0);
  expect(skew.skew).toBeCloseTo(45, 0);
  const barrel = 7 + 2 * 1.5 * 5.8;
  const priceOf = (length) => 20_000 + 1500 * length;
  expect(skew.cost / square.cost).toBeCloseTo(priceOf(barrel * Math.SQRT2) / priceOf(barrel), 1);
});

describe('a river', () => {
  const rivers = riversWith(300);

  test('is bridged over its waterway, and the schedule counts that bridge', () => {
    const { openings, structures, culverts, broken } = judge(across(8), rivers);
    const bridge = structures.find(({ kind }) => kind === 'bridge');
    expect(broken).toEqual([]);
    expect(bridge.to - bridge.from).toBeGreaterThan(4.75 * Math.sqrt(floodOf(300)) - 5);
    expect(openings).toMatchObject([{ kind: 'bridge', cost: bridge.cost }]);
    expect(openings[0].freeboard).toBeCloseTo(208 - 1.5 - openings[0].floodLevel, 3);
    expect(culverts).toEqual([]);
  });

  test('gets no bridge with rivers off', () => {
    expect(judge(across(8), undefined).structures.filter(({ kind }) => kind === 'bridge')).toEqual([]);
  });

  test('needs its freeboard, to the centimetre that the checker forgives', () => {
    const needed = judge(across(8), rivers).openings[0].floodLevel + 0.5 + 1.5 - 200;
    expect(judge(across(needed + 0.1), rivers).broken).toEqual([]);
    expect(judge(across(needed - 0.5), rivers).broken).toEqual(['bridgeFreeboard']);
  });

  test('may not be dammed by a forced bank', () => {
    const works = [{ kind: 'earthwork', from: 1000, to: 2000 }];
    expect(judge(across(8, 0, works), rivers).broken).toContain('earthworkInChannel');
  });

  test('needs cover over a tunnel', () => {
    const works = [{ kind: 'tunnel', from: 0, to: 3000 }];
    expect(judge(across(-8, 0, works), rivers).broken).toEqual(['riverCover']);
    expect(judge(across(-13, 0, works), rivers)).toMatchObject({ broken: [], openings: [] });
  });

  /** Down the valley, 50 m from the river, where the ground is 1.25 m over its bed. */
  const beside = (height) =>
    lineOf(
      [straight(3600)],
      [
        [0, 209 + height],
        ['end', 191 + height],
      ],
      { x: 50, y: -1800, heading: Math.PI / 2 },
    );

  test('floods a line that is low beside it, but near the ends that is only a warning', () => {
    const { violations, broken, warned } = judge(beside(1.25), rivers);
    expect([broken, warned]).toEqual([['floodLevel'], ['floodAtEnd']]);
    expect(violations[0].from).toBeGreaterThan(50);
  });

  test('spares a line on a bank, whose slopes must be faced', () => {
    const { broken, breakdown } = judge(beside(4.5), rivers);
    expect(broken).toEqual([]);
    expect(breakdown.byItem.bankProtection).toBeGreaterThan(0);
  });
});

test('in a cutting, a brook is diverted at a price, and a larger stream is a violation', () => {
  const [brook, stream] = [2, 20].map((area) => judge(across(area > 5 ? 2.2 : -3), riversWith(area)));
  expect(brook.openings).toMatchObject([{ kind: 'diversion' }]);
  expect(brook.culverts).toEqual([]);
  expect(brook.breakdown.byItem.streamDiversions).toBeGreaterThan(DEFAULT_COSTS.streamDiversion);
  expect(stream.broken).toContain('culvertCover');
});

test('a catchment that the edge cuts off is warned of until it is typed', () => {
  expect(judge(across(8), riversOf(ground)).warned).toEqual(['catchmentCutOff']);
  expect(judge(across(8), riversWith(20)).warned).toEqual([]);
});
