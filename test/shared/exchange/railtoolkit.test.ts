import { sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { resolveTrain, trainSchema } from '../../../shared/document/written-train';
import { readRollingStock, readRunningPath, takeRollingStock } from '../../../shared/exchange/railtoolkit';
import { InputError } from '../../../shared/text/input-error';
import { english } from '../../../shared/text/translate';
import { runTrain } from '../../../shared/train/run';
import { pathText, STOCK } from '../../support/railtoolkit';

const pathOf = (...rows) => readRunningPath(pathText(rows), 'p.yaml');

describe('rolling stock', () => {
  test('becomes vehicles with their counts, in our units', () => {
    // prettier-ignore
    expect(readRollingStock(STOCK, 't.yaml')).toEqual({
      name: 'Почтовый',
      vehicles: [
        { name: 'engine', type: 'locomotive', count: 1, mass: 60, length: 20, rotatingMass: 1, maxSpeed: 72, braking: 0.5, powerType: 'diesel', effortCurve: [[0, 50], [100, 50]] },
        { name: 'Van', type: 'freight', count: 2, mass: 12, length: 15, load: 8, rotatingMass: 1 },
      ],
    });
  });

  test('gives the train that is asked for, or says which it took', () => {
    expect(takeRollingStock(STOCK, 't.yaml').notes.map(english)).toEqual([
      't.yaml holds mail, 7; "mail" was taken.',
    ]);
    for (const wanted of ['7', 'Light engine'])
      expect(takeRollingStock(STOCK, 't.yaml', wanted)).toMatchObject({
        train: { name: 'Light engine' },
        notes: [],
      });
    expect(() => readRollingStock(STOCK, 't.yaml', 'goods')).toThrow(
      't.yaml has no "goods": choose one of mail, 7.',
    );
  });

  test.each(['\r\n', '\r'])('is the same with a byte order mark and the line end %j', (end) => {
    expect(readRollingStock(`\uFEFF${STOCK.replaceAll('\n', end)}`, 't')).toEqual(
      readRollingStock(STOCK, 't'),
    );
  });

  test.each([
    ['mass: 12', 'mass: 12 t', 't.yaml, vehicle "van": "mass" must be a number from'],
    [
      'type: freight',
      'type: constructor',
      't.yaml, vehicle "van": "vehicle_type" must be one of traction unit,',
    ],
    ['[100, 50000]', '[0, 40000]', 't.yaml, vehicle "engine": "tractive_effort" must be two or more pairs'],
    ['van, van]', 'van, coach]', 'the "formation" of "Почтовый" names "coach"'],
    ['[engine, van, van]', '[van]', 't.yaml: nothing pulls "Почтовый"'],
    ['    length: 15', '\tlength: 15', 't.yaml is not valid YAML at line 26'],
    ['mass: 12', 'mass: *other', 't.yaml has aliases that lead nowhere'],
    ['trains:', 'paths:', 't.yaml lists no "trains"'],
  ])('with %j as %j is refused', (good, bad, message) => {
    expect(() => readRollingStock(STOCK.replace(good, bad), 't.yaml')).toThrow(message);
  });
});

describe('a running path', () => {
  test('has in each piece the least limit and the mean gradient, wherever it starts', () => {
    const { from, to, forward, back } = pathOf([1000, 72, 10], [1007, 36, -5], [1010, 108, 0], [1020, 0, 0]);
    expect([from, to, forward.step, forward.isPointMass]).toEqual([1000, 1020, 5, true]);
    expect([...forward.speedLimit]).toEqual([20, 10, 30, 30]);
    expect([...forward.gradient]).toEqual([0.01, 0.001, 0, 0].map((value) => expect.closeTo(value, 12)));
    expect([back.speedLimit[2], back.gradient[3]]).toEqual([10, -0.01]);
  });

  test('with keys carries an omitted value on, and may count downwards', () => {
    const keyed = pathOf(
      { position: 90, speed: 72, resistance: 3 },
      { position: 60, speed: 36 },
      { position: 30, resistance: 0 },
      { position: 0 },
    );
    expect(keyed.forward).toEqual(pathOf([0, 72, 3], [30, 36, 3], [60, 36, 0], [90, 36, 0]).forward);
  });

  test('of thousands of rows keeps its whole climb', () => {
    const rows = Array.from({ length: 3001 }, (_, row) => [row * 33.7, 100, (row % 7) - 2]);
    const { step, gradient } = pathOf(...rows).forward;
    expect(step).toBeLessThanOrEqual(5);
    expect(step * sum(gradient)).toBeCloseTo(
      sum(rows.slice(0, -1), (row) => 0.0337 * row[2]),
      6,
    );
  });

  // prettier-ignore
  test.each([
    [[[0, 80, 0], [500, 'fast', 0], [900, 80, 0]], 'p.yaml, row 2: "speed" must be a number from 1'],
    [[[0, 80, 0], [500, 80, 0], [400, 80, 0], [900, 80, 0]], 'p.yaml, row 3: "position" must be further'],
    [[[0, 80], [900, 80, 0]], 'p.yaml, row 1: "resistance" must be a number'],
    [[[0, 80, 0]], 'p.yaml, "Made": "characteristic_sections" must be two or more rows'],
  ])('%j is refused', (rows, message) => {
    expect(() => pathOf(...rows)).toThrow(message);
  });
});

test('a damaged file is refused by name, or else gives a finite run', () => {
  let seed = 19;
  const below = (count) => (seed = (seed * 48_271) % 2_147_483_647) % count;
  const scraps = [
    '',
    '-',
    '0',
    '.nan',
    '.inf',
    '1e9',
    '~',
    '[',
    '{',
    '"',
    ':',
    '\n',
    '&a ',
    '*a',
    '!!set ',
    '\0',
    '[[]]',
  ];
  const damaged = (text) => {
    // Broken syntax is refused at once, so half the damage is to one figure only.
    if (below(2) === 0) {
      const parts = text.split(/(\d+)/);
      return parts
        .with(2 * below(parts.length >> 1) + 1, ['0', '1', '1000', '.nan', '1e5'][below(5)])
        .join('');
    }
    const words = text.split(/(\s+|[[\],])/);
    for (let count = below(3); count >= 0; count--) words[below(words.length)] = scraps[below(scraps.length)];
    return words.join('');
  };
  // prettier-ignore
  const path = pathText([[0, 80, 0], [200, 40, 5], { position: 400 }]);
  const outcomes = { ran: 0, refused: 0 };
  for (let round = 0; round < 600; round++) {
    let run;
    try {
      const train = readRollingStock(round % 2 ? damaged(STOCK) : STOCK, 'made.yaml');
      const { forward } = readRunningPath(round % 2 ? path : damaged(path), 'made.yaml');
      run = runTrain(resolveTrain(trainSchema.parse(train)), forward);
    } catch (error) {
      expect([error instanceof InputError, error.message]).toEqual([
        true,
        expect.stringMatching(/^made\.yaml.*\.$/),
      ]);
    }
    if (run) expect(Number.isFinite(run.elapsed.at(-1) + run.drawn.at(-1))).toBe(true);
    outcomes[run ? 'ran' : 'refused']++;
  }
  expect(Math.min(outcomes.ran, outcomes.refused)).toBeGreaterThan(20);
});
