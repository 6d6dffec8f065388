import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { openProject } from '../../../electron/backend/project/open-project';
import { readProject } from '../../../electron/backend/project/project-file';
import { changedInputs } from '../../../shared/document/inputs';
import { scratchFolder, zeroline } from '../../support/command';
import { valleyGrid } from '../../support/valley';

const inScratch = scratchFolder();
/** As the first release saved it, with a line that it found under `quantities`. Never change it. */
const SAVED = readFileSync(new URL('../backend/project/format-1-valley.zeroline', import.meta.url), 'utf8');
const old = inScratch('old.zeroline', SAVED);
const line = inScratch('line.xml');
const check = (file, ...flags) => zeroline(['check', file, line, ...flags]);
const caseFile = (name, changes) => {
  const { dem, crs, from, to, rules } = JSON.parse(SAVED);
  return inScratch(`${name}.json`, { dem, crs, from, to, rules, ...changes });
};

beforeAll(async () => {
  inScratch('valley.asc', valleyGrid());
  await zeroline(['export', old, line]);
});

test('a format 1 project opens with rivers off, its line fresh, and the figures that its release gave', async () => {
  const { project } = await openProject(await readProject(old));
  expect(project).toMatchObject({ rivers: false, shape: false, offers: ['rivers', 'shape', 'operation'] });
  expect(project.alternatives[0].inputs.costs.model).toBe('quantities');
  expect(changedInputs(project.alternatives[0], project)).toEqual([]);

  const { status, stderr, json } = await check(old, '--json');
  expect([status, json().openings]).toEqual([0, undefined]);
  expect(json()).toMatchObject({
    cost: expect.closeTo(8_240_410, -1),
    fillVolume: expect.closeTo(29_774.15, 1),
    culverts: [expect.closeTo(1030.786, 2)],
    breakdown: { byItem: { crossings: expect.closeTo(1e6), culverts: expect.closeTo(45_235.7, 0) } },
  });
  expect(stderr).toMatch(/Note: rivers are off in this project.*--rivers/);
});

test('either flag answers the offer, and overrides the file', async () => {
  const [on, off] = [await check(old, '--rivers'), await check(old, '--no-rivers')];
  expect(on.stderr + off.stderr).not.toMatch(/rivers are off/);
  expect(on.stdout).toMatch(/^Rivers +\d+ openings?: /m);
  expect(off.stdout).toMatch(/^Rivers +off$/m);
  expect((await check(caseFile('plain'), '--no-rivers')).stdout).toMatch(/^Rivers +off$/m);
});

test('a case is judged by rivers unasked, in plain words, and an edit far from any stream is noted', async () => {
  const rivers = { catchments: [{ x: 3000, y: 4750, area: 900 }], falseStreams: [[200, 200]] };
  const { status, stdout, stderr } = await check(caseFile('typed', { rivers }));
  expect(status).toBe(1);
  expect(stdout).toMatch(/bridgeFreeboard: level 8\d\.\d+ m, must be at least 8\d\.\d+ m/);
  expect(stderr).toMatch(/Note: No stream is near 200, 200/);
  expect(stderr).not.toMatch(/catchment typed/);
});

test('--rivers is refused under the bell, which would ignore it', async () => {
  const { status, stderr } = await check(caseFile('bell', { costs: 'bell' }), '--rivers');
  expect([status, stderr]).toEqual([2, expect.stringContaining('bell cost model knows no rivers')]);
});
