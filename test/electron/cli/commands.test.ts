import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { generateTerrainFile } from '../../../electron/backend/terrain/generate';
import { scratchFolder, zeroline } from '../../support/command';

const inScratch = scratchFolder();
const RULES = {
  maxGradient: 30,
  minRadius: 300,
  minTransition: 40,
  minVerticalRadius: 3000,
  minGradeLength: 200,
};
const CASE = { dem: ['hills.tif'], from: [500_800, 5_500_900], to: [503_000, 5_502_800], rules: RULES };
// Every thread compiles the engine anew, which is most of the work in runs this small.
const ONE_THREAD = ['--threads', 1];
const QUICK = ['--effort', 'quick', ...ONE_THREAD];
const caseFile = (name, changes) => inScratch(`${name}.json`, { ...CASE, ...changes });
const textOf = (name) => readFileSync(inScratch(name), 'utf8');

let optimized;
beforeAll(async () => {
  await generateTerrainFile(inScratch('hills.tif'), { size: 129, relief: 40 });
  optimized = await zeroline(['optimize', caseFile('case'), '--out', inScratch('out'), ...QUICK, '--json']);
});

test('optimize writes its four files, and prints the summary alone on stdout', () => {
  expect(optimized.status).toBe(0);
  expect(readdirSync(inScratch('out')).sort()).toEqual([
    'alignment.dxf',
    'alignment.xml',
    'project.zeroline',
    'summary.json',
  ]);
  expect(optimized.json()).toEqual(JSON.parse(textOf('out/summary.json')));
  expect(optimized.json()).toMatchObject({
    violations: [],
    fillVolume: expect.any(Number),
    cutVolume: expect.any(Number),
  });
  expect(optimized.stderr).toMatch(/\d+ % /);
});

test('check agrees with it, taking the saved project as the case', async () => {
  const checked = await zeroline([
    'check',
    inScratch('out/project.zeroline'),
    inScratch('out/alignment.xml'),
    '--json',
  ]);
  expect(checked.status).toBe(0);
  expect(checked.json().cost / optimized.json().cost).toBeCloseTo(1, 5);
});

test('a violation makes check exit 1, and a warning does not', async () => {
  const check = (rules) =>
    zeroline(['check', caseFile('strict', { rules }), inScratch('out/alignment.xml'), '--json']);
  const hard = await check({ maxGradient: 0.1 });
  expect([hard.status, hard.json().violations[0]]).toMatchObject([
    1,
    { rule: 'maxGradient', limit: 0.1, unit: '‰' },
  ]);
  const advisory = await check({ advisory: { maxGradient: 0.1 } });
  expect([advisory.status, advisory.json().warnings]).toEqual([0, hard.json().violations]);
});

test('export writes the project’s line again, with or without its terrain', async () => {
  expect((await zeroline(['export', inScratch('out/project.zeroline'), inScratch('again.XML')])).status).toBe(
    0,
  );
  const undated = (name) => textOf(name).replace(/date="[^"]*"/, '');
  expect(undated('again.XML')).toBe(undated('out/alignment.xml'));
  const orphan = await zeroline([
    'export',
    inScratch('orphan.zeroline', textOf('out/project.zeroline').replace('hills.tif', 'lost.tif')),
    inScratch('orphan.dxf'),
  ]);
  expect([orphan.status, orphan.stderr]).toEqual([0, expect.stringContaining('lost.tif is missing')]);
  expect(textOf('orphan.dxf')).toContain('ALIGNMENT-3D');
});

test('a preset copied to a file serves as --rules, with no case at all', async () => {
  // The same run shows that the further lines of an earlier one go, and that nothing else does.
  mkdirSync(inScratch('flags'));
  inScratch('flags/summary.json', { alternatives: [{ file: 'alignment.xml' }, { file: 'alignment-2.xml' }] });
  for (const name of ['alignment-2.xml', 'alignment-2.dxf', 'alignment-3.xml'])
    inScratch(`flags/${name}`, '');
  await zeroline(['rules', 'sp119-iv-severe', '--out', inScratch('ours.json')]);
  const flags = ['--dem', 'hills.tif', '--from', CASE.from, '--to', CASE.to, '--rules', 'ours.json'];
  const result = await zeroline(['optimize', ...flags, '--out', 'flags', ...QUICK], {
    cwd: inScratch(),
  });
  expect([result.status, result.stdout]).toEqual([0, expect.stringMatching(/category IV.*not confirmed/)]);
  expect(readdirSync(inScratch('flags')).filter((name) => name.includes('-'))).toEqual(['alignment-3.xml']);
});

test.skipIf(process.platform === 'win32')('Ctrl+C keeps the best line so far', async () => {
  const onStderr = (text, child) => /best so far [^\n]*\n$/.test(text) && child.kill('SIGINT');
  const far = caseFile('far', { from: [500_200, 5_500_200], to: [503_600, 5_503_600] });
  const result = await zeroline(
    ['optimize', far, '--out', inScratch('stopped'), '--effort', 'thorough', ...ONE_THREAD, '--json'],
    { onStderr },
  );
  expect([result.status, result.json()]).toMatchObject([0, { stopped: true, violations: [] }]);
  expect(existsSync(inScratch('stopped/alignment.dxf'))).toBe(true);
  const [kept] = JSON.parse(readFileSync(inScratch('stopped/project.zeroline'), 'utf8')).alternatives;
  expect(kept.settings).toEqual({ effort: 'thorough', seed: 1 });
});

test('where no legal line exists, it exits 1 with the reason and writes nothing', async () => {
  const near = caseFile('near', { to: [500_950, 5_500_900] });
  const result = await zeroline(['optimize', near, '--out', inScratch('none'), ...QUICK, '--json']);
  expect([result.status, result.json().found, existsSync(inScratch('none'))]).toEqual([1, false, false]);
  expect(result.stderr).toMatch(/No legal line/);
  expect(result.json().reason).toMatch(/150 m apart, and a grade line must be 200 m long/);
});

test('a search that fails gives the violations of its nearest attempt', async () => {
  const [from, to] = [CASE.from, [501_400, 5_500_900]];
  const rules = { ...RULES, minRadius: 5000 };
  const across = caseFile('across', {
    from,
    to,
    rules,
    joins: { from: { bearing: 0 }, to: { bearing: 180 } },
  });
  const result = await zeroline(['optimize', across, '--out', inScratch('none'), ...QUICK, '--json']);
  expect([result.status, result.json().found]).toEqual([1, false]);
  expect(result.json().violations[0]).toMatchObject({ rule: expect.any(String), limit: expect.any(Number) });
});

describe('bad input exits 2 with a message, no stack trace and no output', () => {
  const optimize = (name, changes, ...flags) => [
    'optimize',
    caseFile(name, changes),
    '--out',
    inScratch('bad'),
    ...ONE_THREAD,
    ...flags,
  ];
  const cutOff = () => inScratch('cut.tif', readFileSync(inScratch('hills.tif')).subarray(0, 9000));
  // prettier-ignore
  test.concurrent.each([
    ['a missing case', () => ['optimize', inScratch('nothing.json'), '--out', inScratch('bad')], /nothing.json: it does not exist/],
    ['a missing DEM', () => optimize('a', { dem: 'gone.tif' }), /gone.tif/],
    ['a cut-off DEM', () => optimize('b', { dem: cutOff() }), /cut.tif/],
    ['an end in degrees', () => optimize('c', {}, '--from', '9.01,49.66'), /looks like degrees/],
    ['a missing zone file', () => optimize('d', { avoid: 'gone.geojson' }), /gone.geojson/],
    ['an impossible flag', () => optimize('e', {}, '--threads', '0'), /--threads.*whole number/],
    ['a file in place of the folder', () => ['optimize', caseFile('f'), '--out', inScratch('hills.tif')], /a file stands where a folder is needed/],
    ['an unknown format', () => ['export', inScratch('out/alignment.xml'), inScratch('bad/line.dwg')], /end it in one of .dxf/],
    ['a case to export', () => ['export', caseFile('g'), inScratch('bad/line.dxf')], /holds no line yet/],
    ['an empty folder name', () => ['optimize', caseFile('h'), '--out', ''], /Give a path/],
    ['a line before its case', () => ['check', inScratch('out/alignment.xml'), caseFile('i')], /name the case first/],
    ['a system for a project', () => ['export', inScratch('out/project.zeroline'), inScratch('bad/line.kml'), '--crs', 'EPSG:2056'], /--crs is for a LandXML file/],
    ['a misspelt command', () => ['optimise'], /Did you mean optimize/],
  ])('%s', async (_, args, message) => {
    const { status, stdout, stderr } = await zeroline(args());
    expect([status, stdout, existsSync(inScratch('bad'))]).toEqual([2, '', false]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

test('demo needs nothing but a folder, and shows a bridge and a tunnel', async () => {
  const result = await zeroline(['demo', '--out', inScratch('demo'), ...QUICK, '--json']);
  expect([result.status, result.json().violations]).toEqual([0, []]);
  expect(new Set(result.json().structures.map(({ kind }) => kind))).toEqual(new Set(['bridge', 'tunnel']));
  expect(JSON.parse(textOf('demo/project.zeroline')).dem).toMatchObject([{ path: 'demo-terrain.tif' }]);
});

test('help gives examples', async () => {
  expect(await zeroline(['optimize', '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Examples:\n  zeroline optimize'),
  });
});
