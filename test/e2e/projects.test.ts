import {
  appendFileSync,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { PATIENTLY, readJson, savedProject, useWorkbenches } from './fixtures';

// These tests are about files, so they also show that all of it works where the map cannot be drawn.
const { open, scratch } = useWorkbenches(['--disable-3d-apis']);

async function changeGradient(bench, perMille) {
  await bench.tab('Rules');
  await bench.type('Ruling gradient', String(perMille));
}

test('a moved folder just opens, and without WebGL the profile still shows', async () => {
  await savedProject(scratch('before'), 'stgallen-wil');
  renameSync(scratch('before'), scratch('после переезда'));
  const bench = await open(scratch('после переезда/stgallen-wil.zeroline'));
  await bench.panel('violations').getByText('No violations').waitFor();
  await bench.panel('plan').getByText('The plan needs WebGL').waitFor();
  expect(
    (await bench.panel('profile').locator('.design').getAttribute('d')).split('L').length,
  ).toBeGreaterThan(100);
  expect(await bench.page.getByText('stale').count()).toBe(0);
});

test('each CSV table is offered a name of its own, and no export replaces the terrain', async () => {
  const { file, dem } = await savedProject(scratch('export'), 'stgallen-wil');
  linkSync(dem, scratch('export/linked.csv'));
  const bench = await open(file);
  await bench.lineShown();
  await bench.page.keyboard.press('Control+e');
  await bench.dialog.getByRole('combobox', { name: 'Format' }).selectOption({ label: 'CSV table (.csv)' });
  await bench.dialog.getByRole('combobox', { name: 'Table' }).selectOption({ label: 'Violations' });
  await bench.dialog.getByRole('button', { name: /^Export/ }).click();
  expect(await bench.dialog.getByRole('textbox', { name: 'Name or path' }).inputValue()).toBe(
    'stgallen-wil Best known - Violations.csv',
  );
  await bench.chooseFile('linked.csv');
  await bench.answer('Replace');
  await bench.notice('is read as an input');
});

test('a missing DEM is relinked, and a changed one marks the line stale', async () => {
  const { file, dem } = await savedProject(scratch('relink'), 'stgallen-wil');
  const moved = scratch(`relink/dem/${path.basename(dem)}`);
  mkdirSync(path.dirname(moved));
  renameSync(dem, moved);
  const bench = await open(file);
  await bench.panel('layers').getByText('missing').waitFor();
  await bench.screenshot('missing-terrain');
  await bench.panel('profile').getByRole('button', { name: 'Relink…' }).click();
  await bench.chooseFile(moved);
  await bench.lineShown();
  expect(await bench.page.getByText('stale').count()).toBe(0);
  await bench.save();
  expect(readJson(file).dem[0].path).toBe(`dem/${path.basename(dem)}`);

  appendFileSync(moved, '\0');
  await bench.menu('Project', 'Recent projects', 'stgallen-wil.zeroline');
  await bench.notice('Not the data that the project was saved with');
  await bench.panel('layers').getByText('stale').waitFor();
});

test('work is never discarded or overwritten unasked', async () => {
  const { file } = await savedProject(scratch('conflict'), 'stgallen-wil');
  const bench = await open(file);
  await changeGradient(bench, 25);
  await bench.menu('Project', 'Close project');
  await bench.screenshot('unsaved');
  await bench.answer('Cancel');
  expect(await bench.page.title()).toMatch(/^\*/);

  writeFileSync(file, JSON.stringify({ ...readJson(file), description: 'by a colleague' }));
  await bench.tool('Save');
  await bench.dialog.getByText('changed by someone else').waitFor();
  await bench.answer('Save as…');
  await bench.chooseFile(file);
  await bench.answer('Replace');
  await bench.dialog.getByText('changed by someone else').waitFor();
  await bench.answer('Save as…');
  await bench.chooseFile(scratch('conflict/mine'));
  await bench.notice('Saved mine.zeroline');
  expect(readJson(file)).toMatchObject({ description: 'by a colleague', rules: { maxGradient: 20 } });
  expect(readJson(scratch('conflict/mine.zeroline')).rules.maxGradient).toBe(25);

  await bench.menu('Project', 'Pack project…');
  await bench.chooseFile(scratch());
  await bench.notice('Packed');
  const packed = readJson(scratch('mine/mine.zeroline'));
  expect(existsSync(scratch(`mine/${packed.dem[0].path}`))).toBe(true);

  await changeGradient(bench, 30);
  await bench.menu('Project', 'Quit');
  await bench.answer('Save');
  expect(await bench.server.ended).toEqual([0, null]);
  expect(readJson(scratch('conflict/mine.zeroline')).rules.maxGradient).toBe(30);
  expect(readJson(scratch('conflict/mine.zeroline.bak')).rules.maxGradient).toBe(25);
});

test('a damaged project is refused and left alone, and its previous version is offered', async () => {
  const { file } = await savedProject(scratch('damaged'), 'stgallen-wil');
  copyFileSync(file, `${file}.bak`);
  const half = readFileSync(file, 'utf8').slice(0, 3000);
  writeFileSync(file, half);
  const bench = await open(file);
  await bench.notice('stgallen-wil.zeroline');
  await bench.page.getByRole('button', { name: 'Open the previous version' }).click();
  await bench.lineShown();

  await bench.tool('Save');
  await bench.chooseFile(file);
  await bench.answer('Replace');
  await bench.notice('is damaged or from a newer Zeroline');
  expect(readFileSync(file, 'utf8')).toBe(half);
});

test('unsaved work is recovered after a crash', async () => {
  const { file } = await savedProject(scratch('crash'), 'stgallen-wil');
  const home = scratch('crashed-home');
  const autosaves = () =>
    readdirSync(home, { recursive: true }).filter((name) => /autosaves.+json$/.test(name));
  const crashed = await open(file, { home });
  await changeGradient(crashed, 17);
  await expect.poll(autosaves, PATIENTLY).toHaveLength(1);
  await crashed.server.stop('SIGKILL');
  await crashed.notice('no longer running');

  const bench = await open(undefined, { home });
  await bench.page.getByText('Unsaved work on “stgallen-wil”').waitFor();
  await bench.screenshot('recovery');
  await bench.page.getByRole('button', { name: 'Recover' }).click();
  await bench
    .panel('violations')
    .getByText(/Violations: \d+/)
    .waitFor();
  await bench.save();
  expect(readJson(file).rules.maxGradient).toBe(17);
  await expect.poll(autosaves, PATIENTLY).toEqual([]);
});

test('unsaved work is offered when the app starts on a project, but not while its tab is open', async () => {
  const { file } = await savedProject(scratch('killed'), 'stgallen-wil');
  const other = scratch('killed/other.zeroline', { version: 1 });
  const home = scratch('killed-home');
  const killed = await open(file, { home });
  await changeGradient(killed, 17);
  const autosaves = () => readdirSync(path.join(home, 'autosaves')).filter((name) => name.endsWith('.json'));
  await expect.poll(autosaves, PATIENTLY).toHaveLength(1);
  const tab = await killed.page.context().browser().newPage({ locale: 'en-GB' });
  await tab.goto(killed.server.url);
  await tab.getByText('Recent projects').waitFor();
  expect(await tab.getByText('Unsaved work').count()).toBe(0);
  await tab.close();
  await killed.server.stop('SIGKILL');

  const elsewhere = await open(other, { home });
  await elsewhere.notice('Unsaved work from an earlier session');
  const bench = await open(file, { home });
  await bench.dialog.getByText(file).waitFor();
  await bench.dialog.getByText('Last change: rules').waitFor();
  await bench.screenshot('recovery-offer');
  await bench.answer('Recover');
  await expect.poll(() => bench.page.title(), PATIENTLY).toMatch(/^\*/);
  await bench.save();
  expect(readJson(file).rules.maxGradient).toBe(17);
});

test('a worker that crashes in mid-search costs no work', async () => {
  const { file } = await savedProject(scratch('worker'), 'stgallen-wil', { search: { effort: 'thorough' } });
  const trigger = scratch('crash-now');
  const nodeOptions = [
    '--import',
    `${new URL('crashing-workers.js', import.meta.url).href}?${encodeURIComponent(trigger)}`,
  ];
  const bench = await open(file, { nodeOptions });
  await bench.lineShown();
  await bench.tool('Optimize');
  await bench
    .panel('optimize')
    .getByRole('img', { name: /Cost of the best line/ })
    .waitFor();
  writeFileSync(trigger, '');
  await bench.notice('your project is unharmed');
  expect(bench.faults.splice(0)).toContainEqual(expect.stringContaining('worker exited'));
  rmSync(trigger);

  await bench.save();
  expect(readJson(file).alternatives.map(({ name }) => name)).toEqual(['Best known', 'Line 1']);
  await changeGradient(bench, 5);
  await bench
    .panel('violations')
    .getByText(/Violations: \d+/)
    .waitFor();
});
