import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { groundOf } from '../../../electron/backend/terrain/ground';
import { openTerrain } from '../../../electron/backend/terrain/open-terrain';
import { Random } from '../../../shared/base/random';
import { LON_LAT } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform, datumUncertainty } from '../../../shared/terrain/crs/transform';
import { groundLength } from '../../../shared/terrain/crs/working-system';
import { askGdal, expectHeights, SHARED, sharedFiles } from './gdal';

describe('every raster of the shared data', () => {
  const files = [...sharedFiles('data/dem'), ...sharedFiles('data/formats')].filter(
    (file) => !/\.(hdr|tfw)$/.test(file),
  );
  const answers = askGdal('rasters', files);

  it.each(files.map((file, index) => [path.basename(file), file, answers[index]]))(
    '%s has the heights and the place that GDAL gives',
    async (_, file, { cells, middle, lonLat }) => {
      const [{ crs }] = (await expectHeights(file, cells)).files;
      expect(Boolean(crs)).toBe(Boolean(lonLat));
      if (!crs) return;
      const error = groundLength(LON_LAT, createTransform(crs, LON_LAT)(...middle), {
        x: lonLat[0],
        y: lonLat[1],
      });
      expect(error).toBeLessThan(Math.min(20, 0.01 + datumUncertainty(crs, LON_LAT)));
    },
  );
});

describe('the ground that the referee samples', async () => {
  const given = sharedFiles('cases')
    .filter((file) => file.endsWith('.json'))
    .map((file) => ({ name: path.basename(file), ...JSON.parse(readFileSync(file, 'utf8')) }));
  const withVoids = { name: 'the Pyrenees', dem: ['../data/dem/N42E001.hgt.zip'], crs: 'EPSG:32631' };
  const cases = await Promise.all(
    [...given, withVoids].map(async ({ name, dem: files, crs }) => {
      const dem = files.map((file) => path.join(SHARED, 'cases', file));
      const terrain = await openTerrain(dem);
      const ground = await groundOf(terrain, crs);
      const [{ west, south, east, north }, random] = [ground.bounds, new Random(1)];
      const points = Array.from({ length: 20_000 }, () => [
        random.between(west, east),
        random.between(south, north),
      ]);
      return { name, dem, crs, points, terrain, ground };
    }),
  );
  const answers = askGdal('referee_ground', {
    shared: SHARED,
    cases: cases.map(({ dem, crs, points }) => ({ dem, crs, points })),
  });

  it.each(cases.map((each, index) => ({ ...each, heights: answers[index] })))(
    'is ours to a millimetre on $name, edges and voids included',
    ({ crs, terrain, ground, points, heights }) => {
      expect(terrain.crs).toBe(crs);
      const wrong = points.filter(([x, y], index) =>
        heights[index] === null
          ? !Number.isNaN(ground.heightAt(x, y))
          : !(Math.abs(ground.heightAt(x, y) - heights[index]) < 1e-3),
      );
      expect(wrong).toEqual([]);
    },
  );
});
