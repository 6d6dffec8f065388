import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import proj4 from 'proj4';
import { afterAll, expect, test } from 'vitest';
import { createBackend } from '../../../../electron/backend/app/backend';
import { HEIGHT_TILE_SIZE, heightTileFrame } from '../../../../shared/wire/map-tile';
import { PACKED_TYPE, unpack } from '../../../../shared/wire/packed';
import { worksStretchesOf } from '../../../../shared/wire/study';
import { fromWire, toWire } from '../../../../shared/wire/wire';
import { scratchFolder } from '../../../support/command';

// As Electron's shell sets it up: requests on the app scheme, and native dialogs, which answer from `chosen`.
const scratch = scratchFolder();
const chosen = [];
const asked = [];
const dialogs = (request) => Promise.resolve(chosen.shift()).finally(() => asked.push(request));
// In place of Chromium's printing, the page's own bytes.
const printPdf = async (address) => new Uint8Array(await (await get(address)).arrayBuffer());
const backend = createBackend({ userFolder: scratch('home'), quit: () => undefined, dialogs, printPdf });
afterAll(() => backend.close());

const get = (route) => backend.handle(new Request(`app://zeroline/${route}`));

async function call(name, input = {}) {
  const response = await backend.handle(
    new Request(`app://zeroline/api/${name}`, { method: 'POST', body: toWire(input) }),
  );
  if (response.headers.get('content-type') === PACKED_TYPE) return unpack(await response.arrayBuffer());
  const reply = fromWire(await response.text());
  if (!response.ok) throw new Error(reply.badInput ?? reply.fault);
  return reply.output;
}

async function choose(file) {
  chosen.push([file]);
  return (await call('showFileDialog', { mode: 'one', title: '', filters: [] }))[0];
}

/** A plane of 100 m cells that rises 1 % to the east, in UTM zone 32 by its .prj. */
function planeIn(folder, name = 'plane') {
  mkdirSync(scratch(folder), { recursive: true });
  const row = Array.from({ length: 80 }, (_, column) => 300 + column).join(' ');
  scratch(`${folder}/${name}.prj`, 'Projection UTM\nZone 32\nDatum WGS84\nUnits METERS');
  return scratch(
    `${folder}/${name}.asc`,
    `ncols 80\nnrows 80\nxllcenter 500000\nyllcenter 5500000\ncellsize 100\n${`${row}\n`.repeat(80)}`,
  );
}

test('the page is served under a policy that keeps it offline, and nothing beside it is', async () => {
  const page = await get('');
  expect(page.headers.get('content-security-policy')).toMatch(/default-src 'none'.*connect-src 'self'/);
  const [, script] = /src="\.\/(assets\/[^"]+\.js)"/.exec(await page.text());
  expect((await get(script)).headers.get('content-type')).toBe('text/javascript');
  expect((await get('assets/..%2F..%2Fnode%2Fshell.js')).status).toBe(404);
});

test('a call is checked against the table', async () => {
  await expect(call('constructor')).rejects.toThrow('no such address');
  await expect(call('heightAt', { site: 'a', x: 'east', y: 2 })).rejects.toThrow(
    'x is "east", but must be a number',
  );
  await expect(call('discardAutosave', { id: '../recent' })).rejects.toThrow('id is not valid');
});

test('the page reaches only files that the user chose', async () => {
  const other = planeIn('unchosen');
  const target = await choose(scratch('mine.zeroline'));
  const refused = [
    ['openTerrain', { id: 'a', dem: [other] }],
    ['openProject', { path: other }],
    ['inspectFiles', { files: [other] }],
    ['previewPoints', { path: other }],
    ['saveRules', { path: other, rules: {} }],
    ['saveProject', { path: target, project: { dem: [other] } }],
    ['autosave', { id: 'a', work: { project: { backdrops: [other] } } }],
  ];
  for (const [name, input] of refused)
    await expect(call(name, input), name).rejects.toThrow('was not chosen');
  await expect(call('listFolder')).rejects.toThrow('cannot list folders');
  await expect(call('chooseFiles', { files: [other] })).rejects.toThrow('cannot list folders');
});

test('a project that the page saves names no file to be read at its next opening', async () => {
  const [other, path] = [planeIn('unchosen'), await choose(scratch('links.zeroline'))];
  const project = { avoid: other, imports: [{ path: other, kind: 'road' }], start: { file: other } };
  await call('saveProject', { path, project });
  expect(readFileSync(path, 'utf8')).not.toContain('unchosen');
});

test('no search of any kind starts against a conflict', async () => {
  await call('openTerrain', { id: 'conflict', dem: [await choose(planeIn('conflict'))] });
  const project = { from: [501_000, 5_503_000], to: [506_000, 5_504_000], vias: [{ x: 0, y: 0 }] };
  for (const [name, input] of [
    ['optimize', { id: 'run' }],
    ['sweep', { id: 'run', limit: 'minRadius', values: [500] }],
    ['corridorMap', {}],
  ]) {
    await expect(call(name, { ...input, site: 'conflict', project }), name).rejects.toThrow(
      'off the terrain',
    );
  }
});

test('a name that a native dialog leaves without its extension gets it, and is asked about again if taken', async () => {
  const request = { mode: 'save', title: '', filters: [{ name: '', extensions: ['dxf'] }] };
  chosen.push([scratch('taken')], [scratch('free')]);
  scratch('taken.dxf', 'old');
  expect(await call('showFileDialog', request)).toEqual([scratch('free.dxf')]);
  expect(asked.at(-1).suggestion).toBe(scratch('taken.dxf'));
});

test('a map tile holds the heights of the ground under it', async () => {
  const site = await call('openTerrain', { id: 'plane', dem: [await choose(planeIn('tiles'))] });
  expect(site).toMatchObject({ crs: 'EPSG:32632', heightRange: { min: 300, max: 379 } });
  const tile = { z: 14, x: 8604, y: 5578 };
  const heights = new Float32Array(await (await get(`${site.tiles}/heights/14/8604/5578`)).arrayBuffer());
  const { west, south, cellSize } = heightTileFrame(tile);
  const [easting] = proj4('EPSG:3857', 'EPSG:32632', [west + 200 * cellSize, south + 10 * cellSize]);
  expect(heights[10 * HEIGHT_TILE_SIZE + 200]).toBeCloseTo(300 + (easting - 500_000) / 100, 1);
  expect(await call('heightAt', { site: 'plane', x: 400_000, y: 5_500_000 })).toBeNaN();
});

test('a line is studied against the brief that is named, whichever were held or used since', async () => {
  await call('openTerrain', { id: 'study', dem: [await choose(planeIn('study'))] });
  // Level at 312 m, eastward over ground that rises from 310 m by 1 %.
  const lineOf = (length) => ({
    plan: [{ start: { x: 501_000, y: 5_503_000, heading: 0 }, length, startCurvature: 0, endCurvature: 0 }],
    profile: [0, length].map((chainage) => ({ chainage, level: 312, curveLength: 0 })),
  });
  const study = (brief, length) => call('study', { site: 'study', brief, alignment: lineOf(length) });
  const broken = async (...of) => (await study(...of)).evaluation.violations.map(({ rule }) => rule);
  const hold = (project) => call('holdBrief', { project: { costs: 'bell', rules: {}, ...project } });
  const [free, bound] = [await hold({}), await hold({ to: [501_500, 5_503_000, 312] })];

  const studied = await study(free, 500);
  expect(studied.ground).toHaveLength(100);
  expect(studied.ground[50]).toBeCloseTo(312.525, 3);
  expect(worksStretchesOf(studied)).toEqual([
    { kind: 'fill', from: 0, to: 200 },
    { kind: 'cut', from: 200, to: 500 },
  ]);
  // Without ends in the brief, each line is judged by its own.
  expect(await broken(free, 600)).toEqual([]);
  expect(await broken(bound, 600)).toEqual(['to']);
  expect(await broken(bound, 500)).toEqual([]);
  expect(await broken(free, 600)).toEqual([]);
});

test('a reading that is cancelled leaves no terrain', async () => {
  const reading = call('openTerrain', { id: 'cancelled', dem: [await choose(planeIn('cancelled'))] });
  await call('closeTerrain');
  expect(await reading).toBeUndefined();
  await expect(call('heightAt', { site: 'cancelled', x: 0, y: 0 })).rejects.toThrow('terrain was changed');
});

test('a search tells of its lines as events, and Stop keeps the best of them', async () => {
  await call('openTerrain', { id: 'search', dem: [await choose(planeIn('search'))] });
  const events = (await get('events')).body.pipeThrough(new TextDecoderStream());
  const project = { from: [501_000, 5_503_000], to: [506_000, 5_504_000], search: { effort: 'thorough' } };
  const searching = call('optimize', { id: 'run', site: 'search', project });
  let first;
  for await (const text of events.values({ preventCancel: true })) {
    first = text
      .split('\n')
      .filter(Boolean)
      .map(fromWire)
      .find(({ type }) => type === 'searchLine');
    if (first) break;
  }
  await call('stopSearch');
  const outcome = await searching;
  await events.cancel();
  expect(outcome).toMatchObject({ found: true, stopped: true });
  expect(outcome.lines[0].evaluation.cost).toBeLessThanOrEqual(first.line.evaluation.cost);
});

test('relinking one file finds the others that moved with it', async () => {
  const files = [await choose(planeIn('lost', 'west')), await choose(planeIn('lost', 'east'))];
  const project = { dem: await call('inspectFiles', { files }) };
  renameSync(scratch('lost'), scratch('found'));
  const relinked = await call('relink', {
    project,
    lost: files[0],
    found: await choose(scratch('found/west.asc')),
  });
  expect(relinked).toMatchObject({ missing: [], changed: [] });
  expect(relinked.project.dem[1].path).toBe(scratch('found/east.asc'));
});

test('a packed project opens elsewhere, with files of one name kept apart and their companions beside them', async () => {
  const files = [await choose(planeIn('north')), await choose(planeIn('south'))];
  scratch('north/plane.docx', 'not data');
  const project = { dem: await call('inspectFiles', { files }) };
  const folder = await call('packProject', { project, folder: await choose(scratch()), title: 'A/Б: 1' });
  cpSync(folder, scratch('colleague'), { recursive: true });
  for (const gone of [folder, scratch('north'), scratch('south')]) rmSync(gone, { recursive: true });

  const opened = await call('openProject', { path: await choose(scratch('colleague/A_Б_ 1.zeroline')) });
  expect(opened).toMatchObject({ missing: [], changed: [] });
  const site = await call('openTerrain', { id: 'packed', dem: opened.project.dem });
  expect(site.files.map(({ systemName }) => systemName)).toEqual(
    Array(2).fill(expect.stringContaining('32632')),
  );
  expect(existsSync(scratch('colleague/data/plane.docx'))).toBe(false);
});

test('a project from a newer version is neither opened nor replaced', async () => {
  const file = await choose(scratch('future.zeroline', { version: 999 }));
  await expect(call('openProject', { path: file })).rejects.toThrow('newer Zeroline');
  await expect(call('saveProject', { path: file, project: {} })).rejects.toThrow('not replaced');
  expect(readFileSync(file, 'utf8')).toBe('{"version":999}');
});

test('damaged preferences fall back to their defaults, one by one', async () => {
  scratch('home/preferences.json', { theme: 'neon', language: 'ru' });
  expect((await call('start')).preferences).toEqual({
    theme: 'system',
    language: 'ru',
    chainage: 'kilometres',
  });
});

test('the report is served for printing, and what is printed goes only to a chosen file', async () => {
  const dem = [await choose(planeIn('printed'))];
  await call('openTerrain', { id: 'printed', dem });
  const start = { x: 501_000, y: 5_501_000, heading: 0 };
  const alignment = {
    plan: [{ start, length: 2000, startCurvature: 0, endCurvature: 0 }],
    profile: [0, 2000].map((chainage) => ({ chainage, level: 310 + chainage / 100, curveLength: 0 })),
  };
  const project = { dem, alternatives: [{ name: 'Ось', alignment }] };
  const page = await get(await call('serveReport', { site: 'printed', project }));
  expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'none'/);
  await expect(call('printReport', { path: scratch('report.pdf') })).rejects.toThrow('was not chosen');
  await call('printReport', { path: await choose(scratch('report.pdf')) });
  expect(readFileSync(scratch('report.pdf'), 'utf8')).toContain('<h1>Ось</h1>');
});

test('a case without ends leaves no search for water to a later opening', async () => {
  const { project } = await call('openProject', { path: await choose(scratch('no-ends.json', {})) });
  expect(project.detectWater).toBeUndefined();
});

test('no dialog writes over what the window has read', async () => {
  const dem = planeIn('guarded');
  const written = scratch('guarded/case.json', { dem: 'plane.asc', rules: 'rules.json' });
  const rules = scratch('guarded/rules.json', {});
  await call('openProject', { path: await choose(written) });
  const { defaults: options } = await call('exportChoices');
  for (const path of [dem, written, rules, scratch('guarded/plane.prj')]) {
    const before = readFileSync(await choose(path), 'utf8');
    for (const [name, input] of [
      ['saveRules', { rules: {} }],
      ['exportLine', { project: {}, options }],
      ['printReport', {}],
    ])
      await expect(call(name, { ...input, path }), name).rejects.toThrow('is read as an input');
    expect(readFileSync(path, 'utf8')).toBe(before);
  }
});

test('of two tabs that save one version of a project at once, the second is told of the conflict', async () => {
  const path = await choose(scratch('tabs.zeroline'));
  const { stamp } = await call('saveProject', { path, project: {} });
  const outcomes = await Promise.all(
    ['a', 'b'].map((name) => call('saveProject', { path, project: { name }, stamp })),
  );
  expect(outcomes.filter((outcome) => outcome === 'conflict')).toHaveLength(1);
});

test('relinking knows a file by its fingerprint, and refuses a stranger', async () => {
  for (const folder of ['tiles-was', 'tiles-a', 'tiles-b']) mkdirSync(scratch(folder));
  const [west, east] = [
    await choose(scratch('tiles-was/west.asc', 'west')),
    await choose(scratch('tiles-was/east.asc', 'east')),
  ];
  const project = { dem: await call('inspectFiles', { files: [west, east] }) };
  const relink = async (name, content) =>
    call('relink', { project, lost: west, found: await choose(scratch(name, content)) });
  rmSync(west);
  await expect(relink('tiles-was/east.asc')).rejects.toThrow('in the project already');
  await expect(relink('tiles-a/copy.asc', 'east')).rejects.toThrow('in the project already');
  await expect(relink('tiles-a/north.asc', 'north')).rejects.toThrow('is not west.asc');
  await expect(relink('tiles-a/zones.geojson', { type: 'Polygon' })).rejects.toThrow('is not west.asc');
  expect(await relink('tiles-a/renamed.asc', 'west')).toMatchObject({ missing: [], changed: [] });
  expect(await relink('tiles-a/west.asc', 'surveyed anew')).toMatchObject({
    changed: [scratch('tiles-a/west.asc')],
  });

  rmSync(east);
  const other = await relink('tiles-b/east.asc', 'east');
  expect(other).toMatchObject({ missing: [west], changed: [] });
  expect(other.project.dem.map(({ path }) => path)).toEqual([west, scratch('tiles-b/east.asc')]);
  // Without a fingerprint, its kind still tells.
  await expect(
    call('relink', { project: { dem: [west] }, lost: west, found: scratch('tiles-a/zones.geojson') }),
  ).rejects.toThrow('is not west.asc');
});

test('work is offered once its page has gone, and not before, even to another Zeroline', async () => {
  const path = await choose(scratch('live.zeroline'));
  const other = createBackend({ userFolder: scratch('home'), quit: () => undefined });
  const page = await other.handle(new Request('app://zeroline/events?page=live'));
  await call('autosave', {
    id: 'live',
    work: { project: {}, file: { path, stamp: '' }, lastStep: 'step.rules' },
  });
  expect(await call('recoveries')).toEqual([]);
  await page.body.cancel();
  expect(await call('recoveries', { of: path })).toMatchObject([
    { id: 'live', path, lastStep: 'step.rules' },
  ]);
  expect(await call('recoveries', { of: scratch('another.zeroline') })).toEqual([]);
  await other.close();
});

test('files a continent apart are named, with the distance', async () => {
  const [alps, far] = [await choose(planeIn('alps')), await choose(planeIn('far'))];
  const warningsWith = async (crs) =>
    (await call('openTerrain', { id: 'far', dem: [alps, { path: far, crs }] })).warnings.filter(
      ({ code }) => code === 'farApart',
    );
  // On the parallel of 49.7°, 126° of longitude are 7,830 km by the great circle, and 6° are 431 km.
  expect(await warningsWith('EPSG:32611')).toMatchObject([
    { files: [far], message: expect.stringMatching(/lies 7,8[12]\d km from .*alps.plane\.asc/) },
  ]);
  expect(await warningsWith('EPSG:32633')).toEqual([]);
});
