import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { scratchFolder, zeroline } from '../../support/command';

const scratch = scratchFolder();

it('generates terrain and describes it', async () => {
  await zeroline(['terrain', 'generate', scratch('new/hills.tif'), '--size', 65, '--relief', 200]);
  expect((await zeroline(['terrain', 'info', scratch('new/hills.tif'), '--json'])).json()).toMatchObject({
    crs: 'EPSG:32632',
    heightRange: { min: 100, max: 300 },
    files: [{ format: 'GeoTIFF', grid: { columns: 65, rows: 65 } }],
  });
});

it('samples in metres, a line a point, even where the coordinate system is unusable', async () => {
  const grid = scratch(
    'a.asc',
    'ncols 3\nnrows 2\nxllcorner -30\nyllcorner -20\ncellsize 10\nnodata_value -1\n10 20 -1\n30 40 50',
  );
  scratch('a.prj', 'PROJCS["Unheard of"]');
  const places = ['-25,-5', '-20,-10', '-5,-15', '-5,-5', '99,0'].flatMap((place) => ['--at', place]);
  expect(await zeroline(['terrain', 'sample', grid, ...places, '--height-unit', 'ft'])).toMatchObject({
    status: 0,
    stdout: '3.048\n7.62\n15.24\nvoid\nvoid\n',
  });
});

it('ends bad input with one line, exit code 2 and no file', async () => {
  const { status, stderr } = await zeroline(['terrain', 'generate', scratch('vast.tif'), '--size', 9000]);
  expect([status, stderr.trim().split('\n').length, existsSync(scratch('vast.tif'))]).toEqual([2, 1, false]);
});
