import proj4 from 'proj4';
import { expect, test } from 'vitest';
import { run } from '../support/command';
import { PATIENTLY, readJson, savedProject, useWorkbenches, UTM_32 } from './fixtures';

const { open, scratch } = useWorkbenches();

const expectNear = ({ x, y }, [east, north], metres) =>
  expect(Math.hypot(x - east, y - north)).toBeLessThan(metres);

test('zones, crossings and stations are drawn, edited, checked against, and undone', async () => {
  const { file } = await savedProject(scratch('drawing'), 'stgallen-wil');
  const bench = await open(file);
  const { page } = bench;
  await bench.lineShown();

  await bench.tool('Draw a zone');
  const corners = [
    [514_000, 5_248_500],
    [517_000, 5_248_500],
    [517_000, 5_256_000],
    [514_000, 5_256_000],
  ];
  for (const corner of [...corners, corners[0]]) await bench.clickAt(UTM_32, corner);
  await bench.panel('violations').getByText('In a no-go zone: Zone 1').first().waitFor();
  expect(await bench.drawn('avoid')).not.toEqual([]);

  await bench.tool('Edit vertices');
  async function dragCornerTo(point) {
    await page.mouse.move(...(await bench.pixelOf(UTM_32, corners[2])));
    await page.mouse.down();
    await page.mouse.move(...(await bench.pixelOf(UTM_32, point)), { steps: 4 });
    await page.mouse.up();
  }
  // Over the west side. The corner is then found in its old place again.
  await dragCornerTo([511_000, 5_252_000]);
  await bench.notice('The outline of “Zone 1” would cross itself');
  await bench.screenshot('zone-refused');
  await dragCornerTo([519_000, 5_256_500]);
  await page.locator('.notice', { hasText: 'would cross itself' }).waitFor({ state: 'detached' });
  await bench.screenshot('zone');
  await bench.panel('properties').getByLabel('Kind').selectOption('Priced zone');
  await bench.type('Price', '1 500,5');
  await bench.panel('violations').getByText('No violations').waitFor();

  await bench.tool('Draw a road or river to cross');
  for (const point of [
    [508_000, 5_249_000],
    [510_000, 5_257_000],
    [510_000, 5_257_000],
  ])
    await bench.clickAt(UTM_32, point);
  await bench.panel('layers').getByRole('button', { name: 'Crossings', exact: true }).waitFor();
  await bench.tool('Place a station site');
  await bench.clickAt(UTM_32, [522_000, 5_256_000]);
  await bench.panel('violations').getByText('Too far from a station site: Station 1').waitFor();
  await bench.screenshot('land');

  await page.locator('.map .end-mark.from').hover();
  await page.mouse.down();
  await page.mouse.move(...(await bench.pixelOf(UTM_32, [526_000, 5_255_000])), { steps: 3 });
  await page.mouse.up();
  await bench.panel('violations').getByText('Misses the start').waitFor();
  await bench.save();
  const { zones, crossings, stations, from } = readJson(file);
  expect(zones).toMatchObject([{ kind: 'priced', price: 1500.5 }]);
  expect(zones[0].rings[0]).toHaveLength(4);
  expect(zones[0].rings[0].some(({ x, y }) => Math.hypot(x - 519_000, y - 5_256_500) < 150)).toBe(true);
  expectNear(crossings[0].points[0], [508_000, 5_249_000], 150);
  expectNear(stations[0], [522_000, 5_256_000], 150);
  expectNear({ x: from[0], y: from[1] }, [526_000, 5_255_000], 150);

  for (let step = 0; step < 7; step++) await page.keyboard.press('Control+z');
  await bench.save();
  expect(readJson(file)).toMatchObject({
    zones: [],
    crossings: [],
    stations: [],
    from: [527_835, 5_252_250, 679.3],
  });

  await bench.tool('Measure');
  await bench.clickAt(UTM_32, [508_000, 5_250_000]);
  await bench.clickAt(UTM_32, [518_000, 5_250_000]);
  await expect
    .poll(async () => parseFloat(await page.locator('.hint').innerText()), PATIENTLY)
    .toBeCloseTo(10, 0);
  await bench.tool('Identify');
  await bench.clickAt(UTM_32, [515_000, 5_253_000]);
  await expect
    .poll(() => page.locator('.identify').innerText(), PATIENTLY)
    .toMatch(/Ground\s+\d{3}\.\d\sm\s+Chainage\s+1\d\+/);
  await bench.screenshot('identify');
});

test('GIS layers, water, a backdrop and a survey are added, and their names stay text', async () => {
  const { file, dem } = await savedProject(scratch('adding'), 'stgallen-wil');
  const name = '<img src=x onerror=alert(1)> & «Луг»';
  const ring = [
    [9.2, 47.44],
    [9.24, 47.44],
    [9.24, 47.46],
    [9.2, 47.44],
  ];
  const feature = (type, coordinates) => ({
    type: 'Feature',
    properties: { name },
    geometry: { type, coordinates },
  });
  const reserves = scratch('reserves.geojson', {
    type: 'FeatureCollection',
    features: [
      feature('Polygon', [ring]),
      feature('LineString', [
        [20, 20],
        [21, 21],
      ]),
    ],
  });
  const corner = ['-projwin', 9.1, 47.46, 9.16, 47.42];
  await run('gdal_translate', [
    '-ot',
    'Byte',
    '-scale',
    400,
    900,
    '-b',
    1,
    '-b',
    1,
    '-b',
    1,
    '-colorinterp',
    'red,green,blue',
    '-a_nodata',
    'none',
    ...corner,
    dem,
    scratch('photo.tif'),
  ]);
  const points = Array.from(
    { length: 60 },
    (_, at) =>
      `${at + 1};${5_254_000 + ((at * 371) % 900)},5;${520_000 + ((at * 533) % 1100)},25;1234,5;пикет`,
  );

  const bench = await open(file);
  const { page } = bench;
  await bench.lineShown();
  await bench.tool('Add a GIS or CAD layer');
  await bench.screenshot('chooser');
  await bench.chooseFile(reserves);
  await bench.dialog.getByText('lying off the terrain: 1').waitFor();
  await bench.screenshot('features');
  await bench.answer('Add');
  await page.getByRole('button', { name: 'List No-go zones' }).click();
  await bench.panel('layers').getByRole('button', { name }).click();
  expect(await bench.drawn('avoid')).toContainEqual(expect.objectContaining({ name }));
  expect(await page.locator('img[src=x]').count()).toBe(0);

  // A browser gives no path for a dropped file, so the drop leads to the chooser.
  const dropped = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([''], 'photo.tif'));
    return transfer;
  });
  await bench.panel('layers').dispatchEvent('drop', { dataTransfer: dropped });
  await bench.chooseFile(scratch('photo.tif'));
  await bench.panel('layers').getByRole('button', { name: 'photo.tif' }).click();
  await bench.panel('properties').getByLabel('Opacity').fill('0.8');
  await expect
    .poll(
      () =>
        bench.onMap(
          (map) => map.getStyle().layers.find(({ id }) => id.startsWith('backdrop'))?.paint['raster-opacity'],
        ),
      PATIENTLY,
    )
    .toBe(0.8);

  await bench.tool('Find lakes and sea');
  await bench.dialog.getByText('Level 39').first().waitFor();
  await bench.screenshot('water');
  await bench.answer('Add as water zones');

  await bench.tool('Add terrain');
  await bench.chooseFile(scratch('survey.csv', points.join('\r\n')));
  await bench.dialog.getByLabel('Column 2').waitFor();
  expect(await bench.dialog.getByLabel('Column 2').inputValue()).toBe('northing');
  await bench.screenshot('columns');
  await bench.answer('OK');
  await bench.panel('layers').getByRole('button', { name: 'Survey points' }).waitFor();
  await expect.poll(() => bench.drawn('survey'), PATIENTLY).not.toEqual([]);
  await page.mouse.move(...(await bench.pixelOf(UTM_32, [520_500, 5_254_450])));
  await expect.poll(() => page.locator('[data-status=ground]').innerText(), PATIENTLY).toMatch(/^1234\.5/);

  await bench.panel('layers').getByRole('checkbox', { name: 'Show Contours' }).uncheck();
  expect(await bench.drawn('contours')).toEqual([]);
  await bench
    .panel('layers')
    .getByRole('button', { name: 'Slope' })
    .dragTo(bench.panel('layers').getByRole('button', { name: 'Contours' }));
  await bench.panel('layers').getByRole('button', { name: 'Best known' }).click({ button: 'right' });
  await bench.screenshot('layers');
  await bench.menu('Rename');
  await page.locator('input[data-name]:focus').fill('Северный');
  await bench.save();
  const saved = readJson(file);
  expect(saved.dem[1]).toMatchObject({
    path: '../survey.csv',
    crs: UTM_32,
    columns: { easting: 3, northing: 2, height: 4 },
  });
  expect(saved.alternatives[0].name).toBe('Северный');
  expect(saved.backdrops).toMatchObject([{ path: '../photo.tif' }]);
  expect(saved.zones.filter(({ kind }) => kind === 'water').length).toBeGreaterThan(0);
  expect(saved.view.styles.contours).toEqual({ visible: false });
  expect(saved.view.order.indexOf('slope')).toBe(saved.view.order.indexOf('contours') - 1);
  expectNear(saved.zones[0].rings[0][0], proj4('WGS84', UTM_32, ring[0]), 0.01);
});

test('a file that names no system is asked about, a bad one is refused, and the system can be changed', async () => {
  const rows = Array.from({ length: 40 }, (_, row) =>
    Array.from({ length: 40 }, (_, column) => 1000 + row + column).join(' '),
  );
  const grid = scratch(
    'site.asc',
    `ncols 40\nnrows 40\nxllcorner 2683000\nyllcorner 1247000\ncellsize 25\n${rows.join('\n')}\n`,
  );
  const bench = await open(scratch('blank.json', {}));
  const { page } = bench;
  await bench.tool('Add terrain');
  await bench.chooseFile(scratch('notes.tif', 'II*\0 cut off'));
  await bench.notice('notes.tif');
  expect(await page.title()).toBe('blank — Zeroline');

  await bench.tool('Add terrain');
  await bench.chooseFile(grid);
  await bench.dialog.getByRole('textbox', { name: /EPSG code/ }).fill('lv95');
  await bench.dialog.getByLabel(/EPSG:2056/).check();
  await bench.dialog.getByLabel('Heights in').selectOption('feet');
  await bench.screenshot('system');
  await bench.answer('OK');
  await page.locator('[data-status=system]').getByText('EPSG:2056').waitFor();
  await bench.panel('properties').getByText('305 – 329').waitFor();

  await bench.type('Start: Easting', '2683500');
  await bench.type('Start: Northing', '1247500');
  await bench.menu('Project', 'Coordinate system…');
  await bench.dialog.getByRole('textbox', { name: /EPSG code/ }).fill('32632');
  await bench.dialog.getByRole('radio', { name: /EPSG:32632/ }).check();
  await bench.answer('OK');
  await page.locator('[data-status=system]').getByText(UTM_32).waitFor();
  await bench.tool('Save');
  await bench.chooseFile(scratch('site'));
  await bench.notice('Saved');
  const { stdout } = await run('sh', [
    '-c',
    'echo 2683500 1247500 | gdaltransform -s_srs EPSG:2056 -t_srs EPSG:32632',
  ]);
  const [x, y] = readJson(scratch('site.zeroline')).from;
  expectNear({ x, y }, stdout.split(' ').map(Number), 2);
});

test("the user chooses among a LandXML file's surfaces and alignments", async () => {
  const surface = (name, level) => `<Surface name="${name}"><Definition><Pnts>
    ${['0 0', '0 900', '900 900', '900 0'].map((place, at) => `<P id="${at + 1}">${place} ${level + at}</P>`).join('')}
    </Pnts><Faces><F>1 2 3</F><F>1 3 4</F></Faces></Definition></Surface>`;
  const alignment = (name, north) => `<Alignment name="${name}" staStart="12050"><CoordGeom>
    <Line><Start>${north} 100</Start><End>${north} 800</End></Line></CoordGeom>
    <Profile><ProfAlign><PVI>12050 200</PVI><PVI>12750 201</PVI></ProfAlign></Profile></Alignment>`;
  const design = scratch(
    'design.xml',
    `<LandXML><Surfaces>${surface('Formation', 100)}${surface('Survey', 200)}</Surfaces>
    <Alignments>${alignment('South', 200)}${alignment('North', 700)}</Alignments></LandXML>`,
  );
  const bench = await open(scratch('blank.json', {}));
  await bench.tool('Add terrain');
  await bench.chooseFile(design);
  await bench.dialog.getByRole('radio', { name: 'Survey' }).check();
  await bench.screenshot('choice');
  await bench.answer('OK');
  await bench.dialog.getByText('names no coordinate system').waitFor();
  await bench.answer('OK');
  await bench.panel('properties').getByText('200 – 203').waitFor();

  await bench.menu('Line', 'Import a LandXML line…');
  await bench.chooseFile(design);
  await bench.dialog.getByRole('radio', { name: 'North' }).check();
  await bench.answer('OK');
  await bench.panel('layers').getByRole('button', { name: 'North' }).waitFor();
  await bench.panel('profile').getByText('12+400', { exact: true }).waitFor();
});

test("the engine's errors are in the window's language", async () => {
  const bench = await open(scratch('russian.json', {}));
  await bench.menu('Settings', 'Language', 'Русский');
  await bench.tool('Добавить рельеф');
  await bench.type(
    'Имя или путь',
    scratch('short.asc', 'ncols 1011\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 25\n1 2 3\n'),
  );
  await bench.notice(/short\.asc обрезан \(по заголовку в нём 2\s022 значения, а весь он занимает 61 байт\)/);
  await bench.screenshot('error-in-russian');
});
