import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resolveTrain, TRAIN_PRESETS } from '../../../shared/document/written-train';
import { studyLine } from '../../../shared/evaluation/line-study';
import { pullAt, resistanceAt } from '../../../shared/train/forces';
import { runTrain } from '../../../shared/train/run';
import { judgedUnder } from '../../support/cases';
import { curve, lineOf, straight } from '../../support/problems';

/** It gains and loses 0.5 m/s², and runs at 20 m/s. */
const IDEAL = {
  mass: 100,
  tractiveEffort: 53,
  power: 1e6,
  maxSpeed: 72,
  braking: 0.5,
  rollingResistance: 0,
  airResistance: 0,
};
const on = (alignment, written) => judgedUnder({ costs: 'bell', ...written }, () => 0, alignment);

function pathOf(length, { limitAt = () => 99, gradientAt = () => 0, stops = [] } = {}) {
  const along = (valueAt) =>
    Float64Array.from({ length: length / 5 }, (_, index) => valueAt(5 * index + 2.5));
  return {
    step: 5,
    speedLimit: along(limitAt),
    gradient: along(gradientAt),
    curveResistance: along(() => 0),
    stops,
  };
}
const timeOf = (written, path) => runTrain(resolveTrain({ ...IDEAL, ...written }), path).elapsed.at(-1);

test('a limit holds until the tail has passed it', () => {
  const path = pathOf(10_000, { limitAt: (at) => (at > 4000 && at < 5000 ? 10 : 99) });
  expect(timeOf({ length: 600 }, path) - timeOf({}, path)).toBeCloseTo(600 / 10 - 600 / 20, 6);
});

test('a long train feels the mean gradient under it', () => {
  const path = pathOf(3000, { gradientAt: (at) => (at > 1000 && at < 1200 ? 0.04 : 0) });
  const steepest = (length) => Math.max(...runTrain(resolveTrain({ ...IDEAL, length }), path).climb);
  expect([steepest(0), steepest(800)]).toEqual([0.04, expect.closeTo(0.01, 12)]);
});

test('a call costs its dwell, and half the time to stop and to start', () => {
  expect(timeOf({ dwell: 60 }, pathOf(10_000, { stops: [1000] })) - timeOf({}, pathOf(10_000))).toBeCloseTo(
    60 + 20 + 20,
    1,
  );
});

test('a train calls at the named stations only if it has a dwell', () => {
  const under = (train) =>
    on(lineOf([straight(10_000)]), { train, stations: [{ x: 4000, y: 0 }] }).runningTime;
  expect(under(IDEAL).back).toBeCloseTo(540, 1);
  expect(under({ ...IDEAL, dwell: 30 })).toEqual({
    forward: expect.closeTo(610, 1),
    back: expect.closeTo(610, 1),
  });
});

test('adverse cant lowers the speed in a curve', () => {
  const bend = lineOf([straight(2000), curve(300, 400, 0), straight(2000)]);
  const speedWith = (cant) => {
    const line = { ...bend, cant: [0, 4400].map((chainage) => ({ chainage, cant })) };
    const { problem, ground } = on(line, { rules: { maxCantDeficiency: 100 } });
    return 3.6 * studyLine(line, problem, ground).runs.forward.limit[440];
  };
  expect(speedWith(0.06)).toBeCloseTo(Math.sqrt((160 * 300) / 11.8), 6);
  expect(speedWith(-0.06)).toBeCloseTo(Math.sqrt((40 * 300) / 11.8), 6);
});

describe('energy', () => {
  test('on the level is the resistance over the distance, and the speed that the brakes take away', () => {
    const train = { ...IDEAL, rollingResistance: 2, efficiency: 0.8, regeneration: 0.5 };
    const { forward } = on(lineOf([straight(10_000)]), { train }).energy;
    const [kinetic, rolling] = [(1.06 * 1e5 * 20 ** 2) / 2 / 3.6e6, (0.002 * 1e5 * 9.81) / 3.6e6];
    expect(forward.resistance).toBeCloseTo(10_000 * rolling, 6);
    expect(forward.braking).toBeCloseTo(kinetic - 400 * rolling, 6);
    expect(forward.drawn).toBeCloseTo((kinetic + 9600 * rolling) / 0.8 - 0.5 * forward.braking, 6);
  });

  test('balances against the height gained and the losses, on any line', () => {
    const level = fc.integer({ min: -30, max: 30 });
    const property = fc.property(
      fc.constantFrom('regional', 'intercity', 'mountain'),
      level,
      level,
      level,
      (preset, a, b, c) => {
        // prettier-ignore
        const line = lineOf([straight(3000), curve(600, 900, 50), straight(5000)], [[0, 0], [2500, a, 100], [5000, b, 100], [8000, c, 100], ['end', c]]);
        const { energy } = on(line, { train: preset });
        const weight = (TRAIN_PRESETS[preset].mass * 1000 * 9.81) / 3.6e6;
        expect(energy.forward.height).toBeCloseTo(weight * c, 2);
        expect(energy.forward.curves).toBeCloseTo((weight * 0.7 * 950) / 600, 2);
        for (const { traction, braking, resistance, curves, height } of Object.values(energy))
          expect(traction).toBeCloseTo(height + braking + resistance + curves, 6);
      },
    );
    fc.assert(property, { seed: 19, numRuns: 20 });
  });
});

describe('traction', () => {
  const HEAVY = {
    mass: 3000,
    locomotiveMass: 200,
    power: 1e5,
    tractiveEffort: 400,
    rollingResistance: 1,
    airResistance: 0,
    maxSpeed: 60,
  };
  // prettier-ignore
  const bank = (length, gradient) => lineOf([straight(20_000)], [[0, 0], [6000, 0], [6000 + length, length * gradient], ['end', length * gradient]]);

  test('a stall is a violation for a train that was given, over the climb that causes it', () => {
    const { violations, runningTime } = on(bank(8000, 0.02), { train: HEAVY });
    expect(runningTime).toEqual({ forward: null, back: expect.any(Number) });
    expect(violations).toMatchObject([
      { rule: 'stallForward', from: 6000, to: 14_000, limit: expect.closeTo(400 / 3000 / 9.81 - 0.001, 9) },
    ]);
    expect(on(bank(8000, -0.02), { train: HEAVY }).violations).toMatchObject([
      { rule: 'stallBack', from: 6000, to: 14_000 },
    ]);
    expect(on(bank(8000, 0.02), { train: HEAVY, operation: false }).violations).toEqual([]);
    expect(on(bank(8000, 0.09), {})).toMatchObject({ violations: [], runningTime: { forward: null } });
  });

  test('a short bank is taken at a run', () => {
    expect(on(bank(600, 0.02), { train: HEAVY }).violations).toEqual([]);
  });

  test('the trailing load is what the pull at the rated speed holds on the steepest gradient', () => {
    const { trailingLoad } = on(bank(8000, 0.01), { train: HEAVY });
    expect(trailingLoad).toEqual({
      forward: expect.closeTo(400 / 9.81 / 0.011 - 200, 6),
      back: expect.closeTo(400 / 9.81 / 0.002 - 200, 6),
    });
  });

  test('a train must fit a loop, and start from it', () => {
    const written = {
      rules: { maxStationGradient: 20 },
      stationWorks: { anyGround: true },
      stations: [{ name: 'Halt', x: 6500, y: 0, tolerance: 10 }],
    };
    const broken = (train) =>
      on(bank(1000, 0.0125), { ...written, train }).violations.map(({ rule, subject }) => [rule, subject]);
    expect(broken({ ...HEAVY, length: 500 })).toEqual([['startFromStation', 'Halt']]);
    expect(broken({ ...HEAVY, mass: 1000, length: 900 })).toEqual([['trainLength', 'Halt']]);
  });

  test('each direction may have its own ruling gradient', () => {
    const broken = (gradient) =>
      on(bank(1000, gradient), { rules: { maxGradientForward: 8, maxGradientBack: 15 } }).violations.map(
        ({ rule }) => rule,
      );
    expect([broken(0.01), broken(-0.01), broken(-0.016)]).toEqual([
      ['maxGradientForward'],
      [],
      ['maxGradientBack'],
    ]);
  });
});

describe('a train of vehicles', () => {
  // prettier-ignore
  const engine = { type: 'locomotive', count: 2, mass: 80, drivenMass: 60, length: 20, baseResistance: 2, rollingResistance: 1, airResistance: 10, effortCurve: [[0, 200], [36, 100]] };
  const wagons = {
    type: 'freight',
    count: 10,
    mass: 20,
    load: 60,
    length: 15,
    baseResistance: 1.5,
    airResistance: 4,
    maxSpeed: 90,
  };

  test('adds up their masses, pulls and resistances', () => {
    const train = resolveTrain({ vehicles: [engine, wagons] });
    expect(train).toMatchObject({
      mass: 960_000,
      locomotiveMass: 160_000,
      length: 190,
      maxSpeed: 25,
      braking: 0.225,
    });
    expect([0, 5, 20].map((speed) => pullAt(train, speed))).toEqual([400_000, 300_000, 100_000]);
    const perMille = 2 * (2 * 60 + 20 + 10 * 80 * 0.87 ** 2) + 800 * (1.5 + 4 * 0.72 ** 2);
    expect(resistanceAt(train, 20) * 960).toBeCloseTo(perMille / 1000, 9);
  });

  test('needs something to pull it, and a built-in one a known name', () => {
    expect(() => resolveTrain({ vehicles: [wagons] })).toThrow(/Nothing pulls the train/);
    expect(() => resolveTrain({ preset: 'rocket' })).toThrow(/no built-in train "rocket".*intercity/);
  });
});
