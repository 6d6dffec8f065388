import { cpSync, existsSync, linkSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { generateTerrainFile } from '../../../electron/backend/terrain/generate';
import { scratchFolder, zeroline } from '../../support/command';

const file = scratchFolder();
const textOf = (name) => readFileSync(file(name), 'utf8');
const inScratch = (args, options) => zeroline(args, { cwd: file(), ...options });
const QUICK = ['--effort', 'quick', '--threads', 1];
const CASE = {
  ...{ dem: ['survey.csv'], crs: 'EPSG:32632', from: [500_500, 5_501_000], to: [502_500, 5_501_000] },
  ...{ rules: 'ours.json', costs: 'bell' },
};
const hasSignals = process.platform !== 'win32';

beforeAll(async () => {
  const points = Array.from({ length: 256 }, (_, index) => {
    const [column, row] = [index % 16, index >> 4];
    return `${500_000 + 200 * column},${5_500_000 + 200 * row},${100 + column}`;
  });
  file('survey.csv', `Easting,Northing,Elevation\n${points.join('\n')}\n`);
  file('ours.json', { maxGradient: 30, minRadius: 300 });
  file('case.json', CASE);
  expect((await inScratch(['optimize', 'case.json', '--out', 'out', ...QUICK])).status).toBe(0);

  linkSync(file('survey.csv'), file('hard.csv'));
  mkdirSync(file('swept'));
  cpSync(file('survey.csv'), file('swept/sweep.csv'));
  mkdirSync(file('cases'));
  file('cases/summary.json', { ...CASE, dem: '../survey.csv', rules: '../ours.json' });
  file('zones.geojson', {
    type: 'FeatureCollection',
    crs: { type: 'name', properties: { name: 'EPSG:32632' } },
    features: [
      {
        type: 'Feature',
        geometry: {
          type: 'Polygon',
          coordinates: [
            [
              [500_100, 5_502_000],
              [500_300, 5_502_000],
              [500_300, 5_502_200],
              [500_100, 5_502_000],
            ],
          ],
        },
      },
    ],
  });
  file('zoned.json', { ...CASE, avoid: 'zones.geojson' });
});

// prettier-ignore
test.concurrent.each([
  ['survey.csv', 'export out/project.zeroline survey.csv'],
  ['hard.csv', 'export out/project.zeroline hard.csv'],
  ['zones.geojson', 'export out/alignment.xml zones.geojson --case zoned.json'],
  ['out/alignment.xml', 'export out/alignment.xml ./out/../out/alignment.xml'],
  ['ours.json', 'rules ours.json --out ours.json'],
  ['out/alignment.xml', 'repair case.json out/alignment.xml --out out'],
  ['cases/summary.json', 'optimize cases/summary.json --out cases'],
  ['swept/sweep.csv', 'sweep case.json --dem swept/sweep.csv --limit minRadius --values 400 --out swept'],
])('%s is not written over by: %s', async (input, command) => {
  const before = textOf(input);
  const { status, stderr } = await inScratch(command.split(' '));
  expect([status, stderr]).toEqual([2, expect.stringContaining('is read as an input')]);
  expect(stderr).not.toContain('best so far');
  expect(textOf(input)).toBe(before);
});

/** Starts a run, and holds it still in mid-search while `meanwhile` is done. */
async function interrupted(folder, meanwhile) {
  cpSync(file('out'), file(folder), { recursive: true });
  const args = ['optimize', `${folder}/project.zeroline`, '--out', folder, ...QUICK];
  let done;
  const result = await inScratch(args, {
    onStderr(text, child) {
      if (done || !text.includes(' % ')) return;
      child.kill('SIGSTOP');
      done = meanwhile(args, child).finally(() => child.kill('SIGCONT'));
    },
  });
  return { result, other: await done, args };
}
const linesIn = (name) => JSON.parse(textOf(name)).alternatives.length;

test.runIf(hasSignals)('a second run into a folder is refused, even through a link', async () => {
  symlinkSync(file('busy'), file('busy-link'));
  const { result, other } = await interrupted('busy', () =>
    inScratch(['optimize', 'case.json', '--out', 'busy-link']),
  );
  expect([other.status, other.stderr]).toEqual([2, expect.stringContaining('Another run is writing')]);
  expect([result.status, linesIn('busy/project.zeroline')]).toEqual([0, 2]);
});

test.runIf(hasSignals)('a project that is saved during a run is kept, and so is the run’s line', async () => {
  const { result } = await interrupted('edited', async () =>
    file('edited/project.zeroline', { ...JSON.parse(textOf('out/project.zeroline')), name: 'Edited' }),
  );
  expect([result.status, result.stderr]).toEqual([0, expect.stringContaining('project-2.zeroline')]);
  expect(JSON.parse(textOf('edited/project.zeroline')).name).toBe('Edited');
  expect(linesIn('edited/project-2.zeroline')).toBe(2);
});

test.runIf(hasSignals)('a run that was killed holds up no other, which clears what it left', async () => {
  const { args } = await interrupted('killed', async (_, child) => child.kill('SIGKILL'));
  const hidden = () => readdirSync(file('killed')).filter((name) => name.startsWith('.'));
  expect(hidden()).toHaveLength(1);
  expect([(await inScratch(args)).status, hidden()]).toEqual([0, []]);
});

test('terrain from another place is told to have a project of its own', async () => {
  await generateTerrainFile(file('hills.tif'), { size: 33 });
  const flags = ['--dem', 'hills.tif', '--dem-crs', 'EPSG:32611', '--out', 'far/away'];
  const { status, stderr } = await inScratch(['optimize', 'out/project.zeroline', ...flags, ...QUICK]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('use EPSG:32611, in a new project')]);
  expect(existsSync(file('far'))).toBe(false);
});
