import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { writeFilesAtomically } from '../../../../electron/backend/data-files/atomic-write';
import { refreshFingerprints } from '../../../../electron/backend/project/fingerprint';
import { readProject, writeProject } from '../../../../electron/backend/project/project-file';
import { PROJECT_VERSION } from '../../../../shared/document/project';
import { scratchFolder } from '../../../support/command';

const inScratch = scratchFolder();

const FORMATS = Array.from({ length: PROJECT_VERSION }, (_, index) => index + 1);

test.each(FORMATS)('a saved project of format %i opens whole, and saves as it was', async (format) => {
  cpSync(fileURLToPath(new URL(`format-${format}.zeroline`, import.meta.url)), inScratch('old.zeroline'));
  await writeProject(inScratch('new.zeroline'), await readProject(inScratch('old.zeroline')));
  const [before, after] = ['old', 'new'].map((name) =>
    JSON.parse(readFileSync(inScratch(`${name}.zeroline`), 'utf8')),
  );
  expect(before.version).toBe(format);
  expect(after).toMatchObject({ ...before, version: PROJECT_VERSION });
});

test('a moved folder opens; a changed or missing file is noticed', async () => {
  mkdirSync(inScratch('here/data'), { recursive: true });
  inScratch('here/data/dem.tif', 'heights');
  const { project } = await refreshFingerprints(
    await readProject(inScratch('here/case.json', { dem: 'data\\dem.tif' })),
  );
  await writeProject(inScratch('here/p.zeroline'), project);
  renameSync(inScratch('here'), inScratch('там же'));
  const status = async () => refreshFingerprints(await readProject(inScratch('там же/p.zeroline')));
  const dem = inScratch('там же/data/dem.tif');
  expect(await status()).toMatchObject({ project: { dem: [{ path: dem }] }, missing: [], changed: [] });
  inScratch('там же/data/dem.tif', 'heightz');
  expect(await status()).toMatchObject({ missing: [], changed: [dem] });
  rmSync(dem);
  expect(await status()).toMatchObject({
    project: { dem: [{ fingerprint: project.dem[0].fingerprint }] },
    missing: [dem],
    changed: [],
  });
});

test('a project moved on its own finds its very terrain beside it, and no other of that name', async () => {
  mkdirSync(inScratch('sent'));
  const { project } = await refreshFingerprints(
    await readProject(inScratch('home.json', { dem: inScratch('sent.tif', 'heights') })),
  );
  await writeProject(inScratch('sent/p.zeroline'), project);
  rmSync(inScratch('sent.tif'));
  const terrain = async () => (await readProject(inScratch('sent/p.zeroline'))).dem[0].path;
  inScratch('sent/sent.tif', 'heightz');
  expect(await terrain()).toBe(inScratch('sent.tif'));
  inScratch('sent/sent.tif', 'heights');
  expect(await terrain()).toBe(inScratch('sent/sent.tif'));
});

test('a project saved through a link to its folder opens by either name', async () => {
  mkdirSync(inScratch('disk/deep/work'), { recursive: true });
  mkdirSync(inScratch('archive'));
  symlinkSync(inScratch('disk/deep/work'), inScratch('link'), 'junction');
  symlinkSync(inScratch('archive'), inScratch('link/data'), 'junction');
  const dem = ['outside.tif', 'link/inside.tif', 'link/data/linked.tif'].map((name) => inScratch(name, name));
  await writeProject(inScratch('link/p.zeroline'), await readProject(inScratch('linked.json', { dem })));
  const written = JSON.parse(readFileSync(inScratch('link/p.zeroline'), 'utf8')).dem;
  expect(written.map(({ path }) => path)).toEqual(['../../../outside.tif', 'inside.tif', 'data/linked.tif']);
  const contents = (files) => files.map((file) => readFileSync(file, 'utf8'));
  for (const folder of ['link', 'disk/deep/work']) {
    const project = await readProject(inScratch(`${folder}/p.zeroline`));
    expect(contents(project.dem.map(({ path }) => path))).toEqual(contents(dem));
  }
});

test('a case reads alike in UTF-16 and with a byte-order mark', async () => {
  for (const encoding of ['utf8', 'utf16le']) {
    const file = inScratch('encoded.json', Buffer.from('\ufeff{"name": "Ось"}\r\n', encoding));
    expect((await readProject(file)).name).toBe('Ось');
  }
});

test('a rule file is copied into the project, under the case’s own changes', async () => {
  inScratch('ours.json', { preset: 'sp119-iii', name: 'Ours', maxGradient: 18 });
  const { rules } = await readProject(
    inScratch('ruled.json', { rules: { preset: 'ours.json', minArc: 30 } }),
  );
  expect(rules).toMatchObject({
    maxGradient: 18,
    minArc: 30,
    minRadius: 1200,
    sources: { minRadius: { confirmed: false } },
  });
  expect(rules.preset).toBeUndefined();
});

test('saving keeps the version before', async () => {
  const project = await readProject(inScratch('kept.zeroline', { name: 'First' }));
  await writeProject(inScratch('kept.zeroline'), { ...project, name: 'Second' });
  expect([
    (await readProject(inScratch('kept.zeroline.bak'))).name,
    (await readProject(inScratch('kept.zeroline'))).name,
  ]).toEqual(['First', 'Second']);
});

test('when one of several files cannot be written, none changes and nothing is left over', async () => {
  mkdirSync(inScratch('set/b'), { recursive: true });
  const files = [inScratch('set/a', 'old'), inScratch('set/b')].map((path) => ({ path, content: 'new' }));
  await expect(writeFilesAtomically(files)).rejects.toThrow(/Cannot write .*b: it is a folder/);
  expect([readFileSync(inScratch('set/a'), 'utf8'), readdirSync(inScratch('set')).sort()]).toEqual([
    'old',
    ['a', 'b'],
  ]);
});
