import { sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { changedInputs, inputsOf } from '../../../shared/document/inputs';
import { parseProject } from '../../../shared/document/project';
import { withOperation } from '../../../shared/document/written-traffic';
import { crossSectionAt } from '../../../shared/evaluation/cross-section';
import { resolveRules } from '../../../shared/rules/resolve-rules';
import { toUnit } from '../../../shared/rules/units';
import { caseOf, judgedUnder } from '../../support/cases';
import { lineOf, straight } from '../../support/problems';

const section = { formationWidth: 8, fillSlope: 1.5, cutSlope: 1 };
/** It runs at 20 m/s, and loses 20 s in starting and as much in stopping. */
const train = {
  mass: 100,
  tractiveEffort: 53,
  power: 1e6,
  maxSpeed: 72,
  braking: 0.5,
  rollingResistance: 0,
  airResistance: 0,
};
const line = lineOf([straight(30_000)]);
const judged = (written, heightAt = () => -2) => judgedUnder({ section, ...written }, heightAt, line);
const middles = ({ stations }) => stations.map(({ from, to }) => (from + to) / 2);

describe('a station', () => {
  const halt = { name: 'Halt', x: 9000, y: 30, length: 500 };

  test('is listed, and pays for its tracks and its wider bank', () => {
    const costs = { model: 'quantities', borrow: 0, haul: 0, station: 1e6 };
    const plain = judged({ costs });
    const { stations, cost, quantities, problem, ground } = judged({
      costs,
      stations: [{ ...halt, tracks: 3 }],
    });
    const own = 1e6 + 500 * (2 * 1200 + 10.6 * 2 * 6 + 10.6 * 8);
    expect(stations).toMatchObject([
      { kind: 'station', name: 'Halt', from: 8750, to: 9250, level: 0, tracks: 3, height: 2 },
    ]);
    expect([stations[0].cost, cost - plain.cost]).toEqual([expect.closeTo(own, 2), expect.closeTo(own, 2)]);
    expect([quantities.fillVolume, quantities.stationVolume]).toEqual([
      plain.quantities.fillVolume,
      expect.closeTo(500 * 10.6 * 2, 4),
    ]);
    expect(crossSectionAt(line, problem, ground, [], 9000, stations).fillArea).toBeCloseTo(18.6 * 2 + 6, 8);
  });

  test('moves within its tolerance to fit ground, and is a violation without any', () => {
    const gorge = (x) => (x > 8700 && x < 9100 ? -40 : -2);
    expect(judged({ stations: [halt] }, gorge)).toMatchObject({ violations: [], stations: [{ from: 9000 }] });
    const held = { ...halt, tolerance: 50 };
    expect(judged({ stations: [held] }, gorge).violations).toMatchObject([
      { rule: 'stationTooHigh', subject: 'Halt', limit: 100 },
    ]);
    expect(judged({ stations: [held] }, (x) => -gorge(x)).violations).toMatchObject([
      { rule: 'stationTooDeep' },
    ]);
    expect(judged({ stations: [{ ...held, anyGround: true }] }, gorge).violations).toEqual([]);
  });

  test('may be given a level', () => {
    expect(judged({ stations: [{ ...halt, level: 0.4 }] }).violations).toEqual([]);
    expect(judged({ stations: [{ ...halt, level: 3 }] }).violations).toMatchObject([
      { rule: 'stationLevel', actual: 0, limit: 3 },
    ]);
  });

  test('at each end has a station’s gradient, if that is asked for', () => {
    // prettier-ignore
    const climb = lineOf([straight(30_000)], [[0, 0], [500, 0], ['end', 295]]);
    const broken = (termini) => judgedUnder({ stationWorks: { termini } }, (x) => x / 100, climb).violations;
    expect(broken(false)).toEqual([]);
    expect(broken(true)).toMatchObject([
      { rule: 'terminusGradient', from: 500, to: 850 },
      { from: 29_150, to: 30_000 },
    ]);
  });
});

describe('loops', () => {
  test('are the fewest that keep the spacing, evenly spread, and keep off a viaduct', () => {
    const rules = { maxStationSpacing: 12_000 };
    expect(middles(judged({ rules }))).toEqual([expect.closeTo(10_000, -2.4), expect.closeTo(20_000, -2.4)]);
    const { stations, violations } = judged({ rules }, (x) => (x > 9000 && x < 12_500 ? -77 : -2));
    expect([violations, stations.map(({ name, height }) => [name, height])]).toEqual([
      [],
      [
        ['Loop 1', 2],
        ['Loop 2', 2],
      ],
    ]);
  });

  test('count a named station, unless trains cannot pass there', () => {
    const kinds = (terms) =>
      judged({
        rules: { maxStationSpacing: 16_000 },
        stations: [{ x: 15_000, y: 0, ...terms }],
      }).stations.map(({ kind }) => kind);
    expect(kinds({})).toEqual(['station']);
    expect(kinds({ tracks: 1, x: 5000 })).toEqual(['station', 'loop']);
  });

  test('are spaced by running time for the traffic, and the limiting section is named', () => {
    const without = judged({ train }).capacity;
    expect(without).toMatchObject({ limiting: 0, pairs: expect.closeTo(72_000 / (2 * 1540 + 480), 2) });
    // Forty pairs leave 660 s each way: 13 km.
    const { capacity, stations, violations } = judged({ train, traffic: { pairs: 40 } });
    expect([stations.length, violations]).toEqual([2, []]);
    expect(capacity.pairs).toBe(Math.min(...capacity.sections.map(({ pairs }) => pairs)));
    expect(capacity.sections[capacity.limiting].pairs).toBe(capacity.pairs);
    expect(judged({ train, traffic: { pairs: 40 }, section: 'double' }).stations).toEqual([]);
  });

  test('that have no place leave the traffic a violation', () => {
    // prettier-ignore
    const climb = lineOf([straight(30_000)], [[0, 0], ['end', 150]]);
    const { violations } = judgedUnder({ train, traffic: { pairs: 40 } }, (x) => x / 200, climb);
    expect(violations).toMatchObject([{ rule: 'capacity', from: 0, to: 30_000, limit: 40 }]);
  });
});

describe('traffic', () => {
  const traffic = {
    pairs: 10,
    years: 30,
    discountRate: 5,
    hourPrice: 360,
    energyPrice: 0.2,
    trackUpkeep: 20,
    wearUpkeep: 2,
  };
  const annuity = sum(Array.from({ length: 30 }, (_, year) => 1.05 ** -(year + 1)));

  test('prices hours, energy and upkeep over the years, in place of the three operating prices', () => {
    const { breakdown, runningTime, energy, cost } = judged({
      train: { ...train, rollingResistance: 2 },
      traffic,
    });
    const operating = Object.entries(breakdown.byItem).filter(([item]) => item.startsWith('operating'));
    expect(Object.fromEntries(operating)).toEqual({
      operatingTime: expect.closeTo(annuity * 3650 * 0.1 * (runningTime.forward + runningTime.back), 0),
      operatingEnergy: expect.closeTo(annuity * 3650 * 0.2 * (energy.forward.drawn + energy.back.drawn), 0),
      operatingUpkeep: expect.closeTo(annuity * 30_000 * (20 + 2 * 0.73), 0),
    });
    expect(sum(breakdown.byKilometre)).toBeCloseTo(cost, 0);
  });

  test('gives the carbon of operation, and a price of carbon is no construction cost', () => {
    const carbon = { fill: 5, track: 400, energy: 0.5, haul: 0 };
    const free = judged({ train, traffic, carbon });
    expect(free.quantities.carbon).toEqual({
      construction: expect.closeTo(30 * (22 * 5 + 400), 4),
      operation: expect.closeTo(
        (3650 * 30 * 0.5 * (free.energy.forward.drawn + free.energy.back.drawn)) / 1000,
        4,
      ),
    });
    const priced = judged({ train, traffic, carbon: { ...carbon, price: 100 } });
    expect(priced.cost - free.cost).toBeCloseTo(100 * sum(Object.values(free.quantities.carbon)), 0);
    expect(priced.breakdown.construction).toBe(free.breakdown.construction);
    expect(judged({}).quantities.carbon.operation).toBeNull();
  });
});

describe('SP 119’s profile limits', () => {
  const rules = { preset: 'sp119-iii-difficult', stationLength: 1250 };
  const limitsOf = (written) => [
    toUnit(resolveRules(written).maxGradeChange, '‰'),
    resolveRules(written).minGradeLength,
  ];

  test('follow the length of the loops, unless they are set', () => {
    expect([850, 1000, 1250].map((stationLength) => limitsOf({ ...rules, stationLength }))).toEqual([
      [13, 200],
      [10, 200],
      [8, 250],
    ]);
    expect(limitsOf({ ...rules, maxGradeChange: 12 })).toEqual([12, 250]);
  });

  test('stay in a project of format 1, whose lines keep their figures, until operation is turned on', () => {
    const written = { version: 1, rules, train: { mass: 9000 }, stations: [{ x: 9000, y: 0 }] };
    const inputs = { ...inputsOf(caseOf({ ...written, version: 2, operation: false, shape: false })) };
    const old = parseProject({ ...written, alternatives: [{ alignment: line, inputs }] }, 'old.zeroline');
    expect([limitsOf(old.rules), changedInputs(old.alternatives[0], old)]).toEqual([[13, 200], []]);
    const { cost, stations } = judged({ operation: old.operation, stations: old.stations });
    expect([cost, stations]).toMatchObject([judged({}).cost, [{ cost: 0 }]]);
    const accepted = { ...old, ...withOperation(old, true) };
    expect([limitsOf(accepted.rules), changedInputs(old.alternatives[0], accepted)]).toEqual([
      [8, 250],
      ['rules', 'operation'],
    ]);
  });
});
