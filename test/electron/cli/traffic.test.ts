import { existsSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { readProject } from '../../../electron/backend/project/project-file';
import { generateTerrainFile } from '../../../electron/backend/terrain/generate';
import { writeLandXml } from '../../../shared/exchange/landxml/write-landxml';
import { scratchFolder, zeroline } from '../../support/command';
import { lineOf, straight } from '../../support/problems';
import { pathText, STOCK } from '../../support/railtoolkit';

const file = scratchFolder();
const textOf = (name) => readFileSync(file(name), 'utf8');
const stock = file('stock.yaml', Buffer.from(`\uFEFF${STOCK}`, 'utf16le'));
const pathWith = (gradient) =>
  file(
    `${gradient}.yaml`,
    pathText([
      [5000, 100, 0],
      [6000, 100, gradient],
      [9000, 100, 0],
    ]),
  );

test('a case’s train file is copied in, under the case’s own figures', async () => {
  const trainOf = async (train) => (await readProject(file('train.json', { train }))).train;
  expect(await trainOf('stock.yaml')).toEqual({
    name: 'Почтовый',
    vehicles: [expect.anything(), expect.anything()],
  });
  expect(await trainOf({ preset: 'stock.yaml', name: 'Light engine', dwell: 30 })).toEqual({
    ...{ name: 'Light engine', dwell: 30 },
    vehicles: [expect.objectContaining({ mass: 60 })],
  });
});

describe('run', () => {
  test('gives the time, energy and trace of a running path', async () => {
    const { status, json, stderr } = await zeroline([
      'run',
      pathWith(0),
      '--train',
      stock,
      '--json',
      '--csv',
      file('v.csv'),
    ]);
    const { runningTime, energy, trace, traceBack, stalls } = json();
    expect([status, stalls, runningTime.forward]).toEqual([0, [], expect.closeTo(240, 1)]);
    expect(energy.forward.traction).toBeCloseTo(20 / 3.6, 3);
    expect(trace[2]).toMatchObject({ chainage: 5100, speed: 36, limit: 72, time: 20 });
    expect(traceBack[2]).toMatchObject({ chainage: 8900, speed: 36, time: 20 });
    expect(textOf('v.csv')).toMatch(/^9000,0,72,240,/m);
    expect(stderr).toContain('"mail" was taken');
  });

  test('exits with 1 where the train stalls, but not for the way back of a path', async () => {
    const [up, down] = await Promise.all(
      [70, -70].map((gradient) => zeroline(['run', pathWith(gradient), '--train', stock])),
    );
    // At 20 m/s, and slowing by 0.187 m/s², it gets 1,071 m up the climb.
    expect([up.status, up.stdout]).toEqual([1, expect.stringMatching(/Stalls +1\n +7\+070 +on the way out/)]);
    expect([down.status, down.stdout]).toEqual([0, expect.stringContaining('on the way back')]);
  });

  test('needs no terrain, for a project’s line or a LandXML one', async () => {
    const alignment = lineOf([straight(4000)]);
    const written = { dem: 'gone.tif', rules: {}, train: { preset: 'stock.yaml', dwell: 60 } };
    const project = file('p.json', {
      ...written,
      stations: [{ x: 2000, y: 0 }],
      alternatives: [{ alignment }],
    });
    const line = file('line.xml', writeLandXml({ name: 'Drawn', alignment, date: '2026-01-01' }));
    const timeOf = async (...args) => (await zeroline(['run', ...args, '--json'])).json().runningTime.back;
    expect(await timeOf(project)).toBeCloseTo(240 + 40 + 60, 1);
    expect(await timeOf(file('c.json', written), line)).toBeCloseTo(240, 1);
  });

  test.each([
    [[], 'add --train'],
    [['--train', 'rocket'], 'There is no built-in train "rocket"'],
    [['--train', stock, '--csv', stock], 'stock.yaml'],
  ])('refuses a path with the flags %j', async (flags, message) => {
    const { status, stderr } = await zeroline(['run', pathWith(0), ...flags]);
    expect([status, stderr.trim().split('\n').at(-1)]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe('on terrain', () => {
  const CASE = {
    ...{ dem: ['hills.tif'], from: [500_500, 5_500_900], to: [502_200, 5_502_000], rivers: false },
    rules: { maxGradient: 30, minRadius: 300, minTransition: 40 },
  };
  const quick = ['--effort', 'quick', '--threads', 1, '--out', file('front')];
  const line = file('front/front-1.xml');
  let front;
  beforeAll(async () => {
    await generateTerrainFile(file('hills.tif'), { size: 129, relief: 40 });
    front = await zeroline([
      'front',
      file('case.json', CASE),
      '--against',
      'energy',
      '--lines',
      2,
      '--train',
      'freight',
      '--json',
      ...quick,
    ]);
  });

  test('front gives lines that save energy by costing more, with the figures that check and run give', async () => {
    const { points } = front.json();
    expect([front.status, points.length]).toEqual([0, 2]);
    expect(points[1].construction).toBeGreaterThan(points[0].construction);
    expect(points[1].measure).toBeLessThan(points[0].measure);
    const checked = (
      await zeroline(['check', file('case.json'), line, '--train', 'freight', '--json'])
    ).json();
    expect(checked.breakdown.construction / points[0].construction).toBeCloseTo(1, 4);
    const { energy } = (
      await zeroline(['run', file('front/front.zeroline'), '--name', points[1].name, '--json'])
    ).json();
    expect(energy.forward.drawn + energy.back.drawn).toBeCloseTo(points[1].measure, 6);
    expect(textOf('front/front.svg').match(/<circle/g)).toHaveLength(2);
    expect(textOf('front/front.csv')).toMatch(/^2,.*,front-2\.xml/m);
    expect(existsSync(file('front/front-2.dxf'))).toBe(true);
  });

  test('a format 1 project is offered operation, and with it a stall is told in words', async () => {
    const old = file('old.json', { ...CASE, version: 1, train: { mass: 9000, tractiveEffort: 100 } });
    const [off, on] = await Promise.all(
      [[], ['--operation']].map((flags) => zeroline(['check', old, line, ...flags])),
    );
    expect([off.status, off.stderr]).toEqual([0, expect.stringMatching(/operation is off.*--operation/)]);
    expect([on.status, on.stderr]).toEqual([1, expect.not.stringContaining('operation is off')]);
    expect(on.stdout).toMatch(/stall(Forward|Back): the train stalls on the way/);
    expect(on.stdout).toMatch(
      /^Trailing load at most [\d,]+ t out.*\nCarbon +[\d,]+ t CO₂e to build \(planning/m,
    );
  });
});
