import { expect, test } from 'vitest';
import { projectOf } from '../../../electron/cli/case-flags';
import { scratchFolder } from '../../support/command';

const inScratch = scratchFolder();
const withFlags = (file, flags) => projectOf(file, { detectWater: true, ...flags });

test('the flags on reading terrain hold for the case’s own files, and leave their other options', async () => {
  const file = inScratch('feet.json', { dem: [{ path: 'a.asc', fillVoids: true, heightUnit: 'm' }] });
  expect((await withFlags(file, { heightUnit: 'ft' })).dem).toEqual([
    { path: inScratch('a.asc'), fillVoids: true, heightUnit: 'ft' },
  ]);
});

test('--crs may not misplace what a project has drawn', async () => {
  const drawn = inScratch('drawn.json', { crs: 'EPSG:32632', stations: [{ x: 500_000, y: 5_500_000 }] });
  await expect(withFlags(drawn, { crs: 'EPSG:2056' })).rejects.toThrow(/UTM zone 32N.*--crs would misplace/);
  expect((await withFlags(drawn, { crs: 'epsg:32632' })).stations).toHaveLength(1);
  const bare = inScratch('bare.json', { crs: 'EPSG:32632' });
  expect((await withFlags(bare, { crs: 'EPSG:2056' })).crs).toBe('EPSG:2056');
});

test('without a case, the message says which flag is wanted, or that --dem took the case', async () => {
  await expect(withFlags(undefined, { dem: ['a.tif'], from: [0, 0] })).rejects.toThrow(/or add --to\./);
  await expect(withFlags(undefined, { dem: ['a.tif', 'case.json'] })).rejects.toThrow(/case before --dem/);
});
