import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { rectangle } from '../support/problems';
import {
  EAST_END,
  hillProject,
  PATIENTLY,
  readJson,
  straightLandXml,
  useWorkbenches,
  UTM_32,
  WEST_END,
} from './fixtures';

const { open, scratch } = useWorkbenches();

/** Software WebGL is slow to paint the terrain, which these tests do not look at. */
const BARE = { contours: { visible: false }, hillshade: { visible: false } };

test('the picked line, its name and the messages follow the current line', async () => {
  const file = await hillProject(scratch('lines'), { view: { styles: BARE } });
  const bench = await open(file);
  const { page } = bench;
  const [layers, properties] = [bench.panel('layers'), bench.panel('properties')];
  const name = properties.getByRole('textbox', { name: 'Name' });
  const total = () =>
    properties.locator('dl > div', { hasText: 'Total cost' }).last().locator('dd').innerText();
  await bench.onMap(() => true);

  const optimize = bench.panel('optimize').getByRole('button', { name: 'Optimize' });
  await bench.holdCall(
    'optimize',
    () => optimize.dblclick(),
    async () => {
      await bench.tab('Prices');
      await bench.type('At grade', '5000');
    },
  );
  await bench.notice('Changed during the search: prices');
  await layers.getByRole('button', { name: 'Line 1' }).click();
  expect(await page.locator('.notice').first().innerText()).toContain(`“Line 1” costs ${await total()}`);

  writeFileSync(scratch('plan.xml'), straightLandXml('Line 1', undefined, [WEST_END, [501_900, 5_503_800]]));
  const zoom = await bench.onMap((map) => map.getZoom());
  await bench.menu('Line', 'Import a LandXML line…');
  await bench.chooseFile(scratch('plan.xml'));
  await bench.notice('so it was given a rough one');
  expect(await name.inputValue()).toBe('Line 1 (2)');
  await properties.getByText('0.90 km').waitFor();
  expect(await bench.onMap((map) => map.getZoom())).toBeGreaterThan(zoom + 1);

  for (const [typed, key, shown] of [
    ['North', 'Escape', 'Line 1 (2)'],
    [' ', 'Enter', 'Line 1 (2)'],
    ['North', 'Enter', 'North'],
  ]) {
    await name.fill(typed);
    await name.press(key);
    expect([await name.inputValue(), await layers.locator('.studied').innerText()]).toEqual([shown, shown]);
  }
  await page.keyboard.press('Control+z');
  expect(await name.inputValue()).toBe('Line 1 (2)');
  await bench.menu('Layer', 'Remove');
  expect(await layers.locator('.picked').count()).toBe(0);

  await layers.getByRole('button', { name: 'Line 1' }).click();
  await bench.type('At grade', '9000');
  await bench.tab('Rules');
  await bench.type('Ruling gradient', '12');
  await bench
    .panel('violations')
    .getByText(/Violations: \d+/)
    .waitFor();
  await bench.save();
  // The second click did not stop the search.
  expect(readJson(file).alternatives[0].settings.method).toBe('corridor');
  await bench.holdCall(
    'optimize',
    () => bench.menu('Line', 'Optimize only the profile'),
    () => bench.menu('Layer', 'Remove'),
  );
  await bench.notice('“Line 2” against “Line 1”');
});

test('layers start afresh, take their colour, and are zoomed to', async () => {
  const patch = scratch('patch.asc');
  writeFileSync(
    patch,
    `ncols 3\nnrows 3\nxllcorner 502000\nyllcorner 5506000\ncellsize 20\n${'80 80 80\n'.repeat(3)}`,
  );
  const file = await hillProject(scratch('land'), {
    zones: [{ rings: [rectangle(503_000, 5_505_000, 504_000, 5_506_000)] }],
    crossings: [
      {
        kind: 'river',
        points: [
          [504_000, 5_502_000],
          [504_200, 5_504_500],
        ],
      },
    ],
    view: { styles: { ...BARE, avoid: { name: 'Old parks', visible: false } } },
  });
  const project = readJson(file);
  writeFileSync(file, JSON.stringify({ ...project, dem: [...project.dem, { path: patch, crs: UTM_32 }] }));
  const bench = await open(file);
  const [layers, properties] = [bench.panel('layers'), bench.panel('properties')];

  await layers.getByRole('button', { name: 'Old parks', exact: true }).click();
  await bench.menu('Layer', 'Remove');
  await bench.tool('Draw a zone');
  const corners = [
    [503_000, 5_503_000],
    [503_800, 5_503_000],
    [503_400, 5_503_600],
  ];
  await bench.clickAlong(UTM_32, corners, corners[0]);
  await layers.getByRole('button', { name: 'No-go zones', exact: true }).waitFor();
  await expect.poll(() => bench.drawn('avoid'), PATIENTLY).not.toEqual([]);

  await layers.getByRole('button', { name: 'Crossings', exact: true }).click();
  await properties.getByLabel('Colour').fill('#ff0000');
  const river = await bench.onMap((map) =>
    map.queryRenderedFeatures({ layers: ['crossings'] })[0].layer.paint['line-color'].toString(),
  );
  expect(river).toBe('rgba(255,0,0,1)');

  await layers.getByRole('button', { name: 'patch.asc' }).click();
  await bench.menu('Layer', 'Zoom to');
  const [left] = await bench.pixelOf(UTM_32, [502_000, 5_506_030]);
  const [right] = await bench.pixelOf(UTM_32, [502_060, 5_506_030]);
  expect(right - left).toBeGreaterThan(60);

  await bench.save();
  await properties.getByRole('button', { name: /^Correct/ }).click();
  await bench.answer('OK');
  await bench.onMap(() => true);
  expect(await bench.page.title()).not.toMatch(/^\*/);
});

test.each([
  [1100, 700, 'en-GB'],
  // As narrow as 1024 with a scroll bar, which headless Chromium does not draw.
  [990, 640, 'ru-RU'],
])('at %i × %i in %s the Optimize panel and the toolbar cut nothing off', async (width, height, locale) => {
  const ends = { from: [501_000.25, 5_503_800.25, 1234.5], to: EAST_END };
  const bench = await open(await hillProject(scratch(locale), { ...ends, view: { styles: BARE } }), {
    locale,
  });
  const panel = bench.panel('optimize');
  await panel.waitFor();
  await bench.page.setViewportSize({ width, height });
  await bench.screenshot(`small-${locale}`);
  const cutOff = await panel
    .locator('.ends input, .segments label')
    .evaluateAll((parts) =>
      parts.filter((part) => part.scrollWidth > part.clientWidth).map((part) => part.value ?? part.innerText),
    );
  expect(cutOff).toEqual([]);
  const last = await bench.page.getByRole('toolbar').getByRole('button').last().boundingBox();
  expect(last.x + last.width).toBeLessThan(width);
});
