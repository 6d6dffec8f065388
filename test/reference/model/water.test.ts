import { expect, test } from 'vitest';
import { groundOf } from '../../../electron/backend/terrain/ground';
import { openTerrain } from '../../../electron/backend/terrain/open-terrain';
import { ringsContain } from '../../../shared/alignment/trace';
import { detectWater } from '../../../shared/land/water-detection';
import { createTransform } from '../../../shared/terrain/crs/transform';
import { sharedFile } from '../../support/referee';

const waterIn = async (tile) =>
  detectWater(await groundOf(await openTerrain([sharedFile('data/dem', tile)]), 'EPSG:32632'));
const toGrid = createTransform('EPSG:4326', 'EPSG:32632');

test('the lakes of Zurich, Zug and Greifensee are found, and the towns beside them are dry', async () => {
  const bodies = await waterIn('N47E008.SRTMGL3.hgt.zip');
  const bodyAt = (longitude, latitude) =>
    bodies.find(({ rings }) => ringsContain(rings, toGrid(longitude, latitude)));
  // The atlas has their surfaces at 406, 413 and 435 m.
  for (const [longitude, latitude, level] of [
    [8.62, 47.27, 406],
    [8.49, 47.14, 413],
    [8.68, 47.35, 435],
  ]) {
    expect(Math.abs(bodyAt(longitude, latitude).level - level)).toBeLessThan(5);
  }
  expect([bodyAt(8.52, 47.39), bodyAt(8.72, 47.35)]).toEqual([undefined, undefined]);
});

test('the North German plain is dry, but for little more than the Dümmer', async () => {
  const bodies = await waterIn('N52E008.hgt.zip');
  expect(ringsContain(bodies[0].rings, toGrid(8.335, 52.51))).toBe(true);
  expect(bodies.reduce((sum, { area }) => sum + area, 0)).toBeLessThan(20e6);
});
