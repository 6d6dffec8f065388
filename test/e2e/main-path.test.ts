import { copyFileSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { referee, sharedCase, sharedFile } from '../support/referee';
import { PATIENTLY, readJson, useWorkbenches, UTM_32 } from './fixtures';

const { open, scratch } = useWorkbenches();

test('the first start opens the demo, and Stop keeps the best line so far', async () => {
  const bench = await open();
  const { page } = bench;
  await bench
    .panel('optimize')
    .getByRole('img', { name: /Cost of the best line/ })
    .waitFor();
  await page.keyboard.press('Control+.');
  await bench.notice(/kept the best line so far|Found a legal line/);

  expect(await page.title()).toBe('Demo — Zeroline');
  await bench.panel('layers').getByRole('button', { name: 'Line 1' }).waitFor();
  await bench.panel('violations').getByText('No violations').waitFor();
  expect((await bench.drawn('works')).length).toBeGreaterThan(3);
  await bench.screenshot('demo');
});

test('from a real DEM and two clicks to a legal line, saved, reopened and exported', async () => {
  const dem = scratch('N49E011.hgt.zip');
  copyFileSync(sharedFile('data/dem/N49E011.hgt.zip'), dem);
  const { rules, costs } = sharedCase('franconia');
  const bench = await open(scratch('blank.json', { rules, costs, search: { effort: 'quick' } }));
  const { page } = bench;
  await bench.panel('plan').getByText('Add an elevation model').waitFor();
  await bench.screenshot('empty');

  await bench.tool('Add terrain');
  await bench.chooseFile(dem);
  await page.getByText('Click where the line starts').waitFor();
  const [from, to] = [
    [662_000, 5_480_000],
    [676_000, 5_487_000],
  ];
  await bench.clickAt(UTM_32, from);
  await bench.clickAt(UTM_32, to);
  await bench.screenshot('ends');
  // Tiles that were drawn while the terrain was being read may be rough, and are not kept.
  expect(await bench.onMap((map) => map.getSource('hillshade').tiles[0])).not.toContain('preview');
  await expect
    .poll(() => page.locator('[data-status=ground]').innerText(), PATIENTLY)
    .toMatch(/^\d{3}\.\d\sm$/);

  await bench.tool('Optimize');
  await bench.notice('Found a legal line');
  await bench.panel('violations').getByText('No violations').waitFor();
  await bench.panel('layers').getByRole('button', { name: 'Line 1' }).dblclick();
  const kinds = (await bench.drawn('works')).map(({ kind }) => kind);
  expect(kinds).toEqual(expect.arrayContaining(['fill', 'cut']));
  expect(await bench.panel('profile').locator('.works.fill .area').count()).toBeGreaterThan(0);
  expect(await bench.drawn('faults')).toEqual([]);
  expect(await bench.drawn('contours')).toContainEqual({ ele: 500, level: 1 });
  await bench.screenshot('optimized');

  await bench.tab('Rules');
  await bench.type('Ruling gradient', '12,5');
  await bench
    .panel('violations')
    .getByText(/Violations: \d+/)
    .waitFor();
  const listed = bench.panel('violations').locator('.fault');
  expect(await listed.first().innerText()).toMatch(/Ruling gradient.*\d\+\d{3}.*‰.*limit 12\.5\s‰/s);
  // The list grows as it is scrolled.
  const signs = (await bench.panel('profile').locator('.fault').getAttribute('d')).split('M').length - 1;
  await listed.first().hover();
  await expect.poll(() => bench.page.mouse.wheel(0, 2000).then(() => listed.count()), PATIENTLY).toBe(signs);
  expect(await bench.drawn('faults')).toContainEqual({ rule: 'maxGradient', advisory: false });
  await bench.panel('layers').getByText('stale').waitFor();
  await bench.screenshot('violations');

  const zoom = await bench.onMap((map) => map.getZoom());
  await listed.first().click();
  expect(await bench.onMap((map) => map.getZoom())).toBeGreaterThan(zoom + 1);
  expect(await bench.panel('profile').getByRole('button', { name: 'Show the whole line' }).isEnabled()).toBe(
    true,
  );
  expect(await bench.drawn('footprint')).not.toEqual([]);
  await bench.screenshot('violation-zoomed');
  await bench.tool('Undo');
  await bench.panel('violations').getByText('No violations').waitFor();

  expect(await page.title()).toBe('*blank — Zeroline');
  await bench.tool('Save');
  await bench.chooseFile(scratch('line'));
  await bench.notice('Saved line.zeroline');
  const saved = readJson(scratch('line.zeroline'));
  expect(saved).toMatchObject({
    crs: UTM_32,
    dem: [{ path: 'N49E011.hgt.zip' }],
    rules: { maxGradient: 20 },
  });
  // A pixel of the whole tile's view is 400 m.
  expect(Math.hypot(saved.from[0] - from[0], saved.from[1] - from[1])).toBeLessThan(800);

  await bench.menu('Project', 'Close project');
  await bench.screenshot('start-page');
  await page.getByRole('button', { name: /^line / }).click();
  await bench.lineShown();
  expect((await bench.drawn('works')).length).toBeGreaterThan(0);

  for (const [format, name] of [
    ['DXF drawing (.dxf)', 'line.dxf'],
    ['LandXML 1.2 (.xml)', 'line.xml'],
  ]) {
    await bench.tool('Export');
    await bench.dialog.getByLabel('Format').selectOption(format);
    if (name === 'line.dxf') await bench.screenshot('export');
    await bench.answer('Export…');
    await bench.chooseFile(scratch(name));
    await bench.notice(`Wrote ${scratch(name)}`);
  }
  expect(readFileSync(scratch('line.dxf'), 'utf8')).toContain('ALIGNMENT-3D');
  const { profile } = saved.alternatives[0].alignment;
  const ends = { from: [...saved.from, profile[0].level], to: [...saved.to, profile.at(-1).level] };
  const verdict = await referee(
    scratch('judged.json', { dem: [dem], crs: UTM_32, ...ends, rules, costs }),
    scratch('line.xml'),
    scratch('line.dxf'),
  );
  expect(verdict.violations).toEqual([]);
  expect(verdict.cost / saved.alternatives[0].cost).toBeCloseTo(1, 2);
});
