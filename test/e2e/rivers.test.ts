import { writeFileSync } from 'node:fs';
import proj4 from 'proj4';
import { expect, test } from 'vitest';
import { sharedFile } from '../support/referee';
import { PATIENTLY, readJson, savedProject, useWorkbenches, UTM_32 } from './fixtures';

const { open, scratch } = useWorkbenches();

/** Contours are most of the work of drawing the map in software. */
const view = { styles: { contours: { visible: false } } };

const figureIn = (text) => Number(/[\d.]+/.exec(text.replace(/(?<=\d)\s(?=\d)/g, ''))[0]);

/** The St. Gallen–Wil line that was found without rivers, as the first release saved it. */
async function formatOneProject(folder) {
  const { file } = await savedProject(folder, 'stgallen-wil', { costs: { model: 'quantities' }, view });
  writeFileSync(
    file,
    JSON.stringify({ ...readJson(file), version: 1, rivers: undefined, offers: undefined }),
  );
  return file;
}

function streamForm(bench) {
  const form = bench.panel('properties').locator('[data-stream]');
  const fact = (title) => form.locator('dl > div', { hasText: title }).locator('dd').innerText();
  return { form, fact, figure: async (title) => figureIn(await fact(title)) };
}

/** In km². */
async function outlinedArea(bench) {
  const rings = await bench.onMap((map) =>
    map
      .getSource('catchment')
      .serialize()
      .data.features.map(({ geometry }) => geometry.coordinates[0]),
  );
  const twice = (ring) =>
    ring.slice(1).reduce((sum, [x, y], index) => sum + (ring[index][0] - x) * (ring[index][1] + y), 0);
  const toUtm = proj4('WGS84', UTM_32).forward;
  return rings.reduce((sum, ring) => sum + Math.abs(twice(ring.map((point) => toUtm(point)))) / 2e6, 0);
}

test('a format-1 project is offered rivers; with them its line is checked, and its streams can be corrected', async () => {
  const file = await formatOneProject(scratch('old'));
  const bench = await open(file);
  const { page } = bench;
  const { form, fact, figure } = streamForm(bench);
  const violations = bench.panel('violations');
  const rows = bench.panel('tables').locator('tbody tr');
  await violations.getByText('No violations').waitFor();
  await bench.tab('Tables');
  await page.getByRole('radio', { name: 'Openings' }).click();
  await bench.panel('tables').getByText('Openings are listed while rivers are on').waitFor();
  expect(await bench.drawn('rivers')).toEqual([]);

  await page.getByRole('button', { name: 'Turn rivers on' }).click();
  await violations.getByText('Formation above the flood').first().waitFor();
  await expect.poll(async () => (await bench.drawn('rivers')).length, PATIENTLY).toBeGreaterThan(10);
  expect(await bench.drawn('openings')).not.toEqual([]);
  await bench.screenshot('rivers');
  await violations.getByText('Catchment cut off by the terrain’s edge').click();
  await violations.locator('.advisory button.place').last().click();
  const marks = await bench.onMap((map) =>
    map
      .queryRenderedFeatures({ layers: ['openings'] })
      .filter(({ properties }) => properties.isRiver)
      .map(({ geometry }) => geometry.coordinates),
  );
  await bench.clickAt('WGS84', marks[0]);
  await form.getByText('The terrain’s edge cuts this catchment off').waitFor();

  // The line's largest river is the Thur, which drains about 500 km² above Wil.
  const areas = (await rows.locator('td:nth-child(3)').allInnerTexts()).map(figureIn);
  const thur = Math.max(...areas);
  expect(Math.abs(thur / 500 - 1)).toBeLessThan(0.15);
  await rows.nth(areas.indexOf(thur)).click();
  await form.getByRole('button', { name: 'Show the whole catchment' }).waitFor();
  expect(await figure('Catchment')).toBe(thur);
  expect((await outlinedArea(bench)) / thur).toBeCloseTo(1, 1);
  expect((await figure('Design flood')) / (3 * thur ** 0.75)).toBeCloseTo(1, 2);
  expect(await fact(/^W\d/)).toMatch(/^Bridge \d+\sm$/);
  const floodLevel = await figure('Flood level');
  await bench.tab('Cross-section');
  await bench
    .panel('section')
    .getByText(`Flood ${floodLevel.toFixed(2)}`)
    .waitFor();
  await bench.tab('Profile');
  expect(await bench.panel('profile').locator('.flood').getAttribute('d')).not.toBe('');
  await bench.screenshot('river-crossing');

  await bench.type('True catchment', '1000');
  await expect.poll(() => figure('Design flood'), PATIENTLY).toBe(Math.round(3 * 1000 ** 0.75));
  await expect.poll(() => figure('Flood level'), PATIENTLY).toBeGreaterThan(floodLevel);
  await bench.tab('Prices');
  const settings = bench.panel('prices').locator('[data-rivers]');
  expect(await settings.getByLabel('Flood factor k').isVisible()).toBe(false);
  await settings.getByText('Planning assumptions').click();
  await bench.type('Flood factor k', '2');
  await expect.poll(() => figure('Design flood'), PATIENTLY).toBe(Math.round(2 * 1000 ** 0.75));
  await form.getByRole('button', { name: 'Show the whole catchment' }).click();
  await bench.screenshot('catchment');

  await bench.tab('Tables');
  const brook = areas.find(
    (area) => area > 1.5 && area < 5 && areas.indexOf(area) === areas.lastIndexOf(area),
  );
  const brookRow = rows.filter({
    has: page.locator('td:nth-child(3)', { hasText: new RegExp(`^\\s*${brook.toFixed(1)}\\s*$`) }),
  });
  await brookRow.click();
  await expect.poll(() => figure('Catchment'), PATIENTLY).toBe(brook);
  await form.getByRole('button', { name: 'Switch off as false' }).click();
  await brookRow.waitFor({ state: 'detached' });
  await expect.poll(async () => (await bench.drawn('rivers:off')).length, PATIENTLY).toBeGreaterThan(0);
  await bench.save();
  expect(readJson(file)).toMatchObject({
    version: 2,
    rivers: { on: true, floodFactor: 2, catchments: [{ area: 1000 }], falseStreams: [{}] },
  });
  expect(readJson(file).offers).toBeUndefined();

  await page.keyboard.press('Control+z');
  await brookRow.waitFor();
  await form.getByRole('button', { name: 'Switch off as false' }).waitFor();
  await settings.getByRole('button', { name: /^Remove: Typed catchment/ }).click();
  await expect
    .poll(async () => (await rows.locator('td:nth-child(3)').allInnerTexts()).map(figureIn), PATIENTLY)
    .toContain(thur);

  await bench.menu('Settings', 'Theme', 'Dark');
  await bench.menu('Settings', 'Language', 'Русский');
  await form.getByText('Расчётный расход').waitFor();
  await bench.screenshot('rivers-russian');
});

test('a new project has its lakes and rivers unasked, and a river from beyond the terrain is flagged', async () => {
  const bench = await open(scratch('blank.json', { view }));
  const { page } = bench;
  const { form, fact, figure } = streamForm(bench);
  await bench.panel('plan').getByText('Add an elevation model').waitFor();
  await bench.tool('Add terrain');
  await bench.chooseFile(sharedFile('data/dem/N47E009.SRTMGL3.hgt.zip'));
  await bench.panel('layers').getByRole('button', { name: 'Water', exact: true }).waitFor();
  await bench.tool('Pan and select');
  await bench.clickAt(UTM_32, [530_000, 5_272_000]);
  // Lake Constance.
  const level = bench.panel('properties').getByRole('textbox', { name: 'Level' });
  expect(Math.abs(Number(await level.inputValue()) - 395)).toBeLessThan(4);

  // The Rhine enters from the south.
  await expect.poll(() => bench.drawn('rivers:cutOff'), PATIENTLY).not.toEqual([]);
  await bench.onMap((map) => void map.jumpTo({ center: [9.49, 47.17], zoom: 11 }));
  const rhine = await bench.onMap((map) => {
    const [{ geometry }] = map
      .queryRenderedFeatures({ layers: ['rivers:cutOff'] })
      .sort((a, b) => b.properties.size - a.properties.size);
    const away = ([x, y]) => Math.hypot(x - 9.49, y - 47.17);
    return geometry.coordinates.toSorted((a, b) => away(a) - away(b))[0];
  });
  await bench.clickAt('WGS84', rhine);
  await form.getByText('The terrain’s edge cuts this catchment off').waitFor();
  expect(await fact('Catchment')).toMatch(/^≥/);
  await bench.screenshot('river-cut-off');
  await bench.type('True catchment', '4700');
  await expect.poll(() => fact('Catchment'), PATIENTLY).toMatch(/^4\s?700\skm²$/);

  await bench.tab('Prices');
  await page.getByText('Planning assumptions').click();
  for (const [typed, factor] of [
    ['1,5', 1.5],
    ['', 3],
  ]) {
    await bench.type('Flood factor k', typed);
    await expect.poll(() => figure('Design flood'), PATIENTLY).toBe(Math.round(factor * 4700 ** 0.75));
  }
  await page.getByLabel('Find rivers in the terrain').uncheck();
  await bench.panel('layers').getByRole('button', { name: 'Flood plain' }).waitFor({ state: 'detached' });
  expect(await bench.drawn('rivers')).toEqual([]);
});
