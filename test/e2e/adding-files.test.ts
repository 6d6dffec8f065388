import { mkdirSync, readFileSync, renameSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hillProject, PATIENTLY, readJson, useWorkbenches } from './fixtures';

const { open, scratch } = useWorkbenches(['--disable-3d-apis']);

/** A plane of 2 km. Without a zone, it names no system. */
function plane(name, zone, northing = 4_000_000) {
  if (zone) scratch(`${name}.prj`, `Projection UTM\nZone ${zone}\nDatum WGS84\nUnits METERS`);
  const row = Array.from({ length: 20 }, (_, column) => 300 + column).join(' ');
  return scratch(
    `${name}.asc`,
    `ncols 20\nnrows 20\nxllcenter 500000\nyllcenter ${northing}\ncellsize 100\n${`${row}\n`.repeat(20)}`,
  );
}

async function addTerrain(bench, file) {
  // The button, unlike the key, waits until the terrain before has been read.
  await bench.page
    .getByRole('toolbar')
    .getByRole('button', { name: /^Add terrain/ })
    .first()
    .click();
  await bench.chooseFile(file);
}

async function savedAs(bench, file) {
  await bench.page.keyboard.press('Control+Shift+S');
  await bench.chooseFile(file);
  await bench.notice('Saved');
  return readJson(file);
}

const listed = (bench, name) => bench.panel('layers').getByText(name).waitFor();
const nameField = (bench) => bench.dialog.getByRole('textbox', { name: 'Name or path' });

test('a typed system is used or refused, and terrain from elsewhere is offered a project of its own', async () => {
  const file = await hillProject(scratch('hills'));
  const before = readFileSync(file, 'utf8');
  const bench = await open(file);
  await listed(bench, 'hills.tif');
  await addTerrain(bench, plane('N36W117.lidar'));
  const search = 'EPSG code, name, WKT or PROJ text';
  for (const unclear of ['99999', 'UTM zone 11']) {
    await bench.dialog.getByRole('textbox', { name: search }).fill(unclear);
    await bench.answer('OK');
    await bench.dialog.getByText('No system is chosen').waitFor();
  }
  await bench.screenshot('system-refused');
  await bench.type(search, '32611');
  await bench.answer('OK');
  await bench.dialog.getByText('N36W117.lidar.asc lies somewhere else').waitFor();
  await bench.screenshot('elsewhere');
  await bench.answer('New project');
  await listed(bench, 'N36W117.lidar.asc');

  await bench.page.keyboard.press('Control+s');
  expect(await nameField(bench).inputValue()).toBe('N36W117.zeroline');
  await bench.answer('Save');
  await bench.notice('Saved');
  expect(readJson(scratch('N36W117.zeroline'))).toMatchObject({
    crs: 'EPSG:32611',
    dem: [{ crs: 'EPSG:32611' }],
  });
  expect(readFileSync(file, 'utf8')).toBe(before);
});

test('so is terrain that misses a project whose own was removed, or that came with a file from another continent', async () => {
  const bench = await open(await hillProject(scratch('emptied'), { dem: [] }));
  await bench.panel('layers').waitFor();
  await addTerrain(bench, plane('california', 11));
  await bench.dialog.getByText('too far from the rest').waitFor();
  await bench.answer('Cancel');
  await addTerrain(bench, plane('alps', 32, 5_200_000));
  await bench.dialog.getByText('None of the project’s ends').waitFor();
  await bench.answer('New project');
  await listed(bench, 'alps.asc');
  expect((await savedAs(bench, scratch('alps.zeroline'))).from).toBeUndefined();

  await bench.menu('Project', 'Close project');
  await bench.page.keyboard.press('Control+Shift+R');
  await bench.dialog.getByRole('button', { name: /^alps.asc/ }).click();
  await bench.dialog.getByRole('button', { name: /^california.asc/ }).click({ modifiers: ['Control'] });
  await nameField(bench).press('Enter');
  await bench.dialog.getByText('california.asc lies somewhere else').waitFor();
  await bench.answer('Cancel');
  expect((await savedAs(bench, scratch('one.zeroline'))).dem).toMatchObject([{ path: 'alps.asc' }]);
});

test('a folder that is back in its place is relinked, a double click only opens a folder, and an error goes with its cause', async () => {
  mkdirSync(scratch('back/data'), { recursive: true });
  const file = scratch('back/p.zeroline', {
    version: 1,
    dem: [plane('back/data/a', 32)],
    crs: 'EPSG:32632',
    rivers: false,
    shape: false,
  });
  renameSync(scratch('back/data'), scratch('away'));
  const bench = await open(file);
  const relink = () => bench.panel('profile').getByRole('button', { name: 'Relink…' }).click();
  await relink();
  await bench.chooseFile(scratch('back/zones.geojson', { type: 'Polygon' }));
  await bench.notice('is not a.asc');

  renameSync(scratch('away'), scratch('back/data'));
  await relink();
  const folder = await bench.dialog.getByRole('button', { name: 'data', exact: true }).boundingBox();
  const { mouse } = bench.page;
  await mouse.click(folder.x + 50, folder.y + 5);
  const tile = bench.dialog.getByRole('button', { name: /^a.asc/ });
  await tile.waitFor();
  // The second half of a double click, which now falls on the folder's first file.
  await mouse.down({ clickCount: 2 });
  await mouse.up({ clickCount: 2 });
  expect(await nameField(bench).inputValue()).toBe('');
  await tile.dblclick();
  await expect.poll(() => bench.panel('layers').getByText('missing').count(), PATIENTLY).toBe(0);
  expect(await bench.page.locator('.notice').count()).toBe(0);
});
