import { writeFileSync } from 'node:fs';
import proj4 from 'proj4';
import { expect, test } from 'vitest';
import { readLandXml } from '../../shared/exchange/landxml/read-landxml';
import { rectangle } from '../support/problems';
import { hillProject, PATIENTLY, readJson, straightLandXml, useWorkbenches, UTM_32 } from './fixtures';

const { open, scratch } = useWorkbenches();

const { alignment } = readLandXml(straightLandXml('Straight', [130, 120]), 'line.xml');
const NORTHING = 5_503_800;

async function openWith(folder, changes, options) {
  const file = await hillProject(scratch(folder), {
    costs: { model: 'quantities' },
    rivers: false,
    shape: false,
    alternatives: [{ id: 'straight', name: 'Straight', alignment }],
    ...changes,
  });
  const bench = await open(file, options);
  await bench.lineShown();
  const saved = async () => (await bench.save(), readJson(file));
  return { bench, page: bench.page, saved };
}

async function drag(bench, from, to) {
  const [start, end] = [await bench.pixelOf(UTM_32, from), await bench.pixelOf(UTM_32, to)];
  await bench.page.mouse.move(...start);
  await bench.page.mouse.down();
  await bench.page.mouse.move(...end, { steps: 3 });
  await bench.page.mouse.up();
}

function polygonAt(properties, ring) {
  const coordinates = [ring.map(({ x, y }) => proj4(UTM_32, 'WGS84', [x, y]))];
  return { type: 'Feature', properties, geometry: { type: 'Polygon', coordinates } };
}

/** Within a few of the map's pixels. */
const near = ([x, y]) => ({ x: expect.closeTo(x, -2), y: expect.closeTo(y, -2) });
const figureIn = (text) => Number(/[\d.]+/.exec(text.replace(/(?<=\d)[\s,](?=\d)/g, ''))[0]);

test('layers are set everywhere and in a drawn zone, and every view shows them', async () => {
  const { bench, page, saved } = await openWith('layers');
  const settings = bench.panel('prices').locator('[data-geology]');
  const properties = bench.panel('properties');
  await bench.tab('Prices');
  await settings.getByText('Geology').click();
  await settings.getByLabel('The ground lies in layers').check();
  await bench.type('Thickness of layer 1', '5');
  await bench.panel('profile').getByText('Soft rock').waitFor();

  await settings.getByText('Materials (2)').click();
  await settings.getByLabel('Add a material…').selectOption('Hard rock');
  await settings.locator('.material summary', { hasText: 'Clay' }).click();
  await bench.type('Name of the material', '<b>Till');
  await bench.type('<b>Till: Cut slope', '1.75');
  await bench.panel('profile').getByText('<b>Till').waitFor();
  expect(await settings.getByText('planning figures').count()).toBe(2);

  await bench.menu('Edit', 'Draw a geological zone');
  const corners = [
    [503_000, 5_503_000],
    [505_500, 5_503_000],
    [505_500, 5_504_700],
    [503_000, 5_504_700],
  ];
  await bench.clickAlong(UTM_32, corners, corners[0]);
  await properties.getByRole('button', { name: 'Add a layer on top' }).click();
  await bench.panel('profile').getByText('Hard rock').waitFor();
  await drag(bench, corners[0], [502_000, 5_502_700]);
  await drag(bench, [504_250, 5_504_700], [504_250, 5_504_300]);
  await page.mouse.click(...(await bench.pixelOf(UTM_32, corners[3])), { button: 'right' });
  await drag(bench, [504_250, 5_504_300], [506_300, 5_503_500]);
  await bench.notice('cross itself');

  const { materials, geology } = await saved();
  expect(Object.keys(materials)).toEqual(['<b>Till', 'Soft rock', 'Hard rock']);
  expect(geology.map(({ layers }) => layers)).toEqual([
    [{ material: '<b>Till', thickness: 5 }, { material: 'Soft rock' }],
    [{ material: '<b>Till', thickness: 4 }, { material: 'Hard rock' }],
  ]);
  expect(geology[1].rings).toEqual([
    [[502_000, 5_502_700], corners[1], corners[2], [504_250, 5_504_300]].map(near),
  ]);
  await bench.screenshot('geology');

  // The materials add up to the cut.
  await bench.tab('Mass haul');
  const massHaul = bench.panel('massHaul');
  const volumes = await massHaul.locator('[data-earth] td.figures').allInnerTexts();
  const cut = figureIn(await massHaul.locator('.panel-bar .figures', { hasText: 'Cut' }).innerText());
  expect(volumes).toHaveLength(3);
  expect(Math.abs(volumes.reduce((sum, text) => sum + figureIn(text), 0) - cut)).toBeLessThan(2);

  await settings.getByRole('button', { name: 'Remove “<b>Till”' }).click();
  await bench.dialog.getByText('It lies in 2 sets of layers').waitFor();
  await bench.dialog.getByRole('radio', { name: 'Hard rock' }).check();
  await bench.answer('OK');
  await massHaul.getByText('<b>Till').waitFor({ state: 'detached' });
  await page.keyboard.press('Control+z');
  await massHaul.getByText('<b>Till').waitFor();

  // Delete takes the picked zone, and not the whole of its layer.
  await bench.clickAt(UTM_32, [504_500, 5_503_300]);
  await page.keyboard.press('Delete');
  await massHaul.getByText('Hard rock').waitFor({ state: 'detached' });
  expect((await saved()).geology).toEqual([geology[0]]);
});

test('a benched section names its rail level and its formation level', async () => {
  const { bench, saved } = await openWith('section', {
    materials: { clay: { cutSlope: 2 }, granite: { cutSlope: 0.25 } },
    geology: [{ layers: [{ material: 'clay', thickness: 4 }, { material: 'granite' }] }],
  });
  const prices = bench.panel('prices');
  const section = bench.panel('section');
  await bench.tab('Prices');
  await prices.getByText('Benches, topsoil and track depth').click();
  await prices.getByLabel('Use typical planning figures').check();
  await bench.type('Rails over the formation', '0.9');
  await prices.getByRole('radio', { name: 'Double track' }).click();
  expect((await saved()).section).toEqual({ preset: 'double-benched', trackDepth: 0.9 });

  await bench.tab('Cross-section');
  await bench.page.mouse.move(...(await bench.pixelOf(UTM_32, [503_800, NORTHING])));
  const levelOf = async (title) => figureIn(await section.getByText(title).textContent());
  const formation = await levelOf('Formation');
  expect(formation).toBeCloseTo(125, 0);
  expect((await levelOf('Rail')) - formation).toBeCloseTo(0.9, 5);
  await section.locator('svg').getByText('granite').waitFor();
  await bench.screenshot('benched-section');
});

test('a pit and a tip are placed, dragged and limited, and say what the line uses', async () => {
  const { bench, page, saved } = await openWith('sites');
  const properties = bench.panel('properties');
  await bench.menu('Edit', 'Place a spoil tip');
  await bench.clickAt(UTM_32, [503_000, 5_504_700]);
  await drag(bench, [503_000, 5_504_700], [503_000, 5_504_100]);
  await bench.type('Price', '0');
  await bench.type('Capacity', '2000');
  await properties.getByText(/^2\.0 of 2\.0/).waitFor();
  await expect
    .poll(async () => (await bench.drawn('tips'))[0]?.label, PATIENTLY)
    .toMatch(/^Tip 1\n2\.0 of 2\.0/);

  await page.getByRole('checkbox', { name: 'Show Tip 1' }).uncheck();
  await page.locator('.earth-site').waitFor({ state: 'detached' });
  await page.getByRole('checkbox', { name: 'Show Tip 1' }).check();

  await bench.menu('Edit', 'Place a borrow pit');
  await bench.clickAt(UTM_32, [505_500, 5_503_200]);
  await bench.tab('Prices');
  await bench.panel('prices').getByText('Haulage', { exact: true }).click();
  await bench.type('Tunnel face', '80');
  await bench.tab('Mass haul');
  await bench.panel('massHaul').locator('[data-earth]').getByText('Pit 1').waitFor();
  await bench.screenshot('pits-and-tips');
  expect(await saved()).toMatchObject({
    tips: [{ name: 'Tip 1', capacity: 2000, price: 0, ...near([503_000, 5_504_100]) }],
    pits: [{ name: 'Pit 1', ...near([505_500, 5_503_200]) }],
    haulage: { tunnelFace: 80 },
  });

  await bench.menu('Edit');
  await page.getByRole('menuitem', { name: /^Undo/ }).click();
  await page.keyboard.press('Control+z');
  await bench.panel('layers').getByText('Borrow pits').waitFor({ state: 'detached' });
  expect((await saved()).pits).toBeUndefined();
});

test('a geological map is added with a material for each of its types', async () => {
  const { bench, saved } = await openWith('map', { materials: { moraine: { cutSlope: 1.5 } } });
  const file = scratch('units.geojson');
  const features = ['Moraine', 'Gneiss', 'Lake', 'Gneiss'].map((name, index) =>
    polygonAt(
      { name: `Unit ${index}`, LITHO: name },
      rectangle(500_500 + 1500 * index, 5_502_700, 502_000 + 1500 * index, 5_504_700),
    ),
  );
  writeFileSync(file, JSON.stringify({ type: 'FeatureCollection', features }));
  await bench.menu('Layer', 'Add a geological map…');
  await bench.chooseFile(file);
  await bench.dialog.getByLabel('Gneiss').selectOption('Hard rock (planning figures)');
  await bench.screenshot('geological-map');
  await bench.answer('Add');
  await bench.panel('profile').getByText('Hard rock').waitFor();

  await bench.clickAt(UTM_32, [502_700, 5_504_400]);
  const properties = bench.panel('properties');
  await properties.getByLabel('Change all 2 zones with these layers').check();
  await properties.getByRole('button', { name: 'Add a layer on top' }).click();
  const covered = [{ material: 'moraine', thickness: 4 }, { material: 'Hard rock' }];
  const { geology, materials } = await saved();
  expect(geology.map(({ name, layers }) => [name, layers])).toEqual([
    ['Unit 0', [{ material: 'moraine' }]],
    ['Unit 1', covered],
    ['Unit 3', covered],
  ]);
  expect(materials['Hard rock'].cutSlope).toBe(0.25);
});

test('the road that a line crosses and the house that it takes are listed, drawn and compared', async () => {
  const houses = scratch('houses.geojson');
  const house = polygonAt({ name: 'Mill' }, rectangle(504_000, NORTHING + 2, 504_012, NORTHING + 14));
  writeFileSync(houses, JSON.stringify({ type: 'FeatureCollection', features: [house] }));
  const points = [5_503_000, 5_504_600].map((y) => ({ x: 502_800, y }));
  const { bench, page } = await openWith('land', {
    crossings: [{ name: 'High Street', kind: 'road', points }],
    maps: [{ path: houses, class: 'building' }],
  });
  const cells = bench.panel('tables').locator('tbody td');
  await bench.panel('profile').getByText('X1').waitFor();
  await bench.tab('Tables');
  await page.getByRole('radio', { name: 'Crossings' }).click();
  // The line is square to the road, on a bank.
  expect((await cells.allInnerTexts()).slice(0, 5)).toEqual([
    'X1',
    '1+800',
    'High Street (road)',
    'Underbridge',
    '0',
  ]);
  await page.getByRole('radio', { name: 'Buildings taken' }).click();
  const [number, , offset, side, name] = await cells.allInnerTexts();
  expect([number, offset, side, name]).toEqual(['H1', '2.0', 'left', 'Mill']);
  await bench.tab('Alternatives');
  const row = bench.panel('alternatives').getByRole('row', { name: /^Buildings taken/ });
  expect(await row.getByRole('cell').last().innerText()).toBe('1');
});
