import { mkdirSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeProject } from '../../electron/backend/project/project-file';
import { parseProject } from '../../shared/document/project';
import { readLandXml } from '../../shared/exchange/landxml/read-landxml';
import { frameOf, geoTiff } from '../electron/backend/terrain/fixtures';
import { OsmDrawing } from '../support/osm';
import { sharedFile } from '../support/referee';
import { PATIENTLY, readJson, straightLandXml, useWorkbenches, UTM_32 } from './fixtures';

const { open, scratch } = useWorkbenches();

const at = (x, y) => [500_000 + x, 5_500_000 + y];
const NAME = '<img src=x> «Луг»';
const [HOUSE, WOOD, ROAD] = [at(1210, 1100), at(750, 1350), at(1500, 1300)];

/** Level ground 2 km square, with a straight line across it on a low bank. */
async function plainProject(name, changes = {}) {
  mkdirSync(scratch(name));
  const dem = scratch(
    `${name}/plain.tif`,
    geoTiff(frameOf(101, 101, 20), () => 100),
  );
  const ends = [at(200, 1000), at(1800, 1000)];
  const { alignment } = readLandXml(straightLandXml('Straight', [101, 101], ends), name);
  const written = {
    ...{ version: 2, dem, crs: UTM_32, from: [...ends[0], 101], to: [...ends[1], 101], rivers: false },
    view: { styles: { contours: { visible: false } } },
    ...changes,
  };
  const file = scratch(`${name}/${name}.zeroline`);
  await writeProject(file, {
    ...parseProject(written, name),
    alternatives: [{ id: 'line', name: 'Straight', alignment }],
  });
  return file;
}

function villageExtract(file) {
  const osm = new OsmDrawing(UTM_32);
  osm.node(at(1000, 600), { place: 'village', name: NAME });
  osm.rectangle(...at(1190, 990), 40, 150, { building: 'barn', name: 'Tithe barn' });
  osm.rectangle(...at(1000, 700), 30, 20, { building: 'yes' });
  osm.rectangle(...at(500, 1200), 500, 300, { landuse: 'forest' });
  osm.way([at(1500, 100), at(1500, 1900)], { highway: 'secondary', name: 'High Road' });
  return scratch(file, osm.bytes());
}

const layer = (bench, name) => bench.panel('layers').getByRole('button', { name, exact: true });
/** As dots or as outlines, by the zoom. */
const taken = async (bench) => [
  ...(await bench.drawn('takenBuildings')),
  ...(await bench.drawn('takenBuildings:fill')),
];
const zoomTo = (bench, zoom) => bench.onMap((map, to) => void map.setZoom(to), zoom);

test('an extract is added in one step, drawn with its credit, given terms, and undone', async () => {
  const file = await plainProject('adding');
  const bench = await open(file);
  const { page } = bench;
  const properties = bench.panel('properties');
  await bench.lineShown();
  await bench.menu('Layer', 'Add an OpenStreetMap extract…');
  await bench.chooseFile(villageExtract('adding/village.osm.pbf'));
  await page.getByText('© OpenStreetMap contributors').waitFor();
  await zoomTo(bench, 13);
  expect(await bench.drawn('maps:place')).toMatchObject([{ name: NAME }]);
  expect(await page.locator('img[src=x]').count()).toBe(0);
  await expect.poll(() => taken(bench), PATIENTLY).toHaveLength(1);
  expect(await bench.drawn('roadCrossings')).toMatchObject([
    { text: expect.stringMatching(/bridge\nHigh Road$/) },
  ]);

  await layer(bench, 'Main roads').click();
  await properties.getByText('planning figures').waitFor();
  await bench.type('Level crossing', '90000');
  await bench.type('Line above by', '');
  await expect.poll(() => bench.drawn('roadCrossings'), PATIENTLY).toMatchObject([{ kind: 'levelCrossing' }]);

  await bench.clickAt(UTM_32, HOUSE);
  await properties.getByText('Tithe barn').waitFor();
  expect(await properties.innerText()).toMatch(/Area\s+6.?000\sm²[^]*Taken at\s+[01]\+\d{3}/);
  await bench.screenshot('map-building');
  await properties.getByLabel('Bears on the line').uncheck();
  await expect.poll(() => taken(bench), PATIENTLY).toEqual([]);
  await bench.clickAt(UTM_32, WOOD);
  await properties.getByLabel('Avoid').selectOption('Always');
  await bench.clickAt(UTM_32, ROAD);
  await properties.getByText('High Road').waitFor();

  await page.getByRole('checkbox', { name: 'Show Forest' }).uncheck();
  expect(await bench.drawn('maps:forest')).toEqual([]);
  await bench.save();
  expect(readJson(file).maps).toEqual([{ path: 'village.osm.pbf', fingerprint: expect.any(String) }]);
  expect(readJson(file).mapTerms).toEqual({
    mainRoad: { levelCrossing: 90_000, above: null },
    features: { w1: { on: false }, w3: { avoid: 'always' } },
  });

  for (let step = 0; step < 6; step++) await page.keyboard.press('Control+z');
  await page.getByText('© OpenStreetMap contributors').waitFor({ state: 'detached' });
  await bench.save();
  expect(Object.keys(readJson(file)).filter((key) => key.startsWith('map'))).toEqual([]);
  await page.keyboard.press('Control+Shift+z');
  await expect.poll(() => bench.drawn('maps:building'), PATIENTLY).not.toEqual([]);
});

test('a missing map is relinked, packed, and follows a change of system', async () => {
  const pits = [{ id: 'pit', name: 'Pit', x: 500_500, y: 5_500_500 }];
  const lost = scratch('moving/village.osm.pbf');
  const file = await plainProject('moving', { maps: [lost], pits });
  mkdirSync(scratch('moving/elsewhere'));
  const found = villageExtract('moving/elsewhere/village.osm.pbf');
  const bench = await open(file);
  const { page } = bench;
  await bench.panel('layers').getByText('missing').waitFor();
  await bench.screenshot('map-missing');
  await page
    .locator('.notice', { hasText: 'village.osm.pbf' })
    .getByRole('button', { name: 'Relink…' })
    .click();
  await bench.chooseFile(found);
  await bench.lineShown();
  await expect.poll(() => taken(bench), PATIENTLY).toHaveLength(1);

  mkdirSync(scratch('packed'));
  await bench.menu('Project', 'Pack project…');
  await bench.chooseFile(scratch('packed'));
  await bench.notice('Packed');
  expect(readdirSync(scratch('packed/moving/data-2'))).toEqual(['village.osm.pbf']);

  await bench.menu('Project', 'Coordinate system…');
  await bench.dialog.getByRole('textbox', { name: /EPSG code/ }).fill('31467');
  await bench.dialog.getByRole('radio', { name: /EPSG:31467/ }).check();
  await bench.answer('OK');
  await bench.answer('OK');
  await page.locator('[data-status=system]', { hasText: '31467' }).waitFor();
  await page.getByText('© OpenStreetMap contributors').waitFor();
  await bench.clickAt(UTM_32, ROAD);
  await bench.panel('properties').getByText('High Road').waitFor();
  await bench.save();
  expect(readJson(file).pits[0].x).toBeCloseTo(3_500_575, -2);
});

test('buildings, a cost raster and soft zones are added, and each is priced', async () => {
  const file = await plainProject('pricing');
  const square = (x, y, side) => [
    [at(x, y), at(x + side, y), at(x + side, y + side), at(x, y + side), at(x, y)],
  ];
  const polygons = (name, ...all) =>
    scratch(`pricing/${name}.geojson`, {
      type: 'FeatureCollection',
      crs: { type: 'name', properties: { name: UTM_32 } },
      features: all.map((coordinates) => ({
        type: 'Feature',
        properties: {},
        geometry: { type: 'Polygon', coordinates },
      })),
    });
  const cover = scratch(
    'pricing/cover.tif',
    geoTiff(frameOf(40, 40, 50), (x, y) => (x < 501_000 ? 10 : y < 5_501_400 ? 20 : 30)),
  );
  const bench = await open(file);
  const properties = bench.panel('properties');
  const cost = async () => {
    await layer(bench, 'Straight').click();
    return Number(/Total cost\s+([\d.]+)\sM/.exec(await properties.innerText())?.[1]);
  };
  await bench.lineShown();
  const bare = await cost();

  await bench.menu('Layer', 'Add a cost raster…');
  await bench.chooseFile(cover);
  await bench.answer('OK');
  await bench.type('Name, class 10', 'Vineyard');
  await bench.type('Price of line, class 10', '1000');
  await bench.screenshot('cost-raster');
  await expect.poll(cost, PATIENTLY).toBeCloseTo(bare + 0.775, 1);
  await layer(bench, 'cover.tif').click();
  await properties.getByLabel('Kind').selectOption('Hazard');
  await properties.getByLabel('Price it by classes').uncheck();
  await bench.type('Factor', '100');
  await bench.screenshot('hazard');
  await expect.poll(cost, PATIENTLY).toBeCloseTo(bare + 0.775 + 1.65, 1);

  await bench.menu('Layer', 'Add buildings…');
  await bench.chooseFile(polygons('houses', square(600, 995, 10), square(600, 1200, 10)));
  await expect.poll(() => taken(bench), PATIENTLY).toHaveLength(1);

  await bench.tool('Add a GIS or CAD layer');
  await bench.chooseFile(polygons('fen', square(1300, 900, 300)));
  await bench.dialog.getByLabel('Avoid').selectOption('Firmly');
  await bench.dialog.getByLabel('Tunnel under, at').fill('15');
  await bench.screenshot('features-terms');
  await bench.answer('Add');
  await expect.poll(() => bench.drawn('avoid:softEdges'), PATIENTLY).not.toEqual([]);
  expect(await bench.drawn('avoid:edges')).toEqual([]);
  await bench.save();
  expect(readJson(file)).toMatchObject({
    maps: [{ path: 'houses.geojson', class: 'building' }],
    costRasters: [{ path: 'cover.tif', kind: 'hazard', factor: 100 }],
    zones: [{ kind: 'avoid', strength: 'medium', below: 15 }],
  });
});

test('a real extract makes a base map in both themes', async () => {
  const study = readJson(sharedFile('studies/liechtenstein.json'));
  const file = scratch('liechtenstein.json', {
    ...study,
    dem: sharedFile('studies', study.dem[0]),
    imports: [{ path: sharedFile('data/context/liechtenstein-2013.osm.pbf') }],
  });
  for (const colorScheme of ['light', 'dark']) {
    const bench = await open(file, { colorScheme });
    await layer(bench, 'Buildings').click();
    for (const zoom of [11, 13.2, 15.5]) {
      await bench.onMap((map, to) => void map.jumpTo({ center: [9.512, 47.166], zoom: to }), zoom);
      await bench.screenshot(`base-map-${colorScheme}-${Math.floor(zoom)}`);
    }
    expect(await bench.drawn('maps:place')).toContainEqual(expect.objectContaining({ name: 'Schaan' }));
    expect((await bench.drawn('maps:building')).length).toBeGreaterThan(50);
    await bench.page.context().close();
  }
});
