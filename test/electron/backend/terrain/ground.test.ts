import { mkdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { filledMapSamplerOf, groundOf, mapSamplerOf } from '../../../../electron/backend/terrain/ground';
import { openTerrain } from '../../../../electron/backend/terrain/open-terrain';
import { centreOf } from '../../../../shared/base/bounds';
import { Random } from '../../../../shared/base/random';
import { LON_LAT, WEB_MERCATOR } from '../../../../shared/terrain/crs/coordinate-system';
import { createTransform } from '../../../../shared/terrain/crs/transform';
import { placeOnGlobe } from '../../../../shared/terrain/crs/working-system';
import { GridGround } from '../../../../shared/terrain/grid-ground';
import { scratchFolder } from '../../../support/command';
import { esriAscii, frameOf, geoTiff, hgtTile, openGround, resampled, slope, UTM } from './fixtures';

const scratch = scratchFolder();

function mapFrameAround(point, crs, cellSize) {
  const { x, y } = createTransform(crs, WEB_MERCATOR)(point.x, point.y);
  return { west: x - 32 * cellSize, south: y - 32 * cellSize, cellSize, columns: 64, rows: 64 };
}

describe('tiles in degrees', () => {
  const ramp = (lon, lat) => 1200 * (lon - 8) + 2400 * (lat - 46);
  mkdirSync(scratch('tiles'));
  scratch('tiles/N46E008.hgt.gz', gzipSync(hgtTile(8, 46, ramp)));
  scratch('tiles/n46e009.SRTMGL3.zip', zipSync({ 'N46E009.hgt': hgtTile(9, 46, ramp) }, { level: 1 }));
  scratch('tiles/readme.txt', 'Two tiles');

  it('are one surface, in the UTM zone, with the projection true to a millimetre', async () => {
    const { terrain, ground } = await openGround([scratch('tiles')]);
    expect(terrain).toMatchObject({ crs: UTM, heightRange: { min: 0, max: 4800 }, voidCells: 0 });
    expect(terrain.warnings.map(({ code }) => code)).toEqual(['coarseCells', 'canopy']);
    const [toUtm, random] = [createTransform(LON_LAT, UTM), new Random(1)];
    for (let trial = 0; trial < 2000; trial++) {
      const [lon, lat] = [
        trial % 2 ? random.between(8.999, 9.001) : random.between(8, 10),
        random.between(46, 47),
      ];
      const { x, y } = toUtm(lon, lat);
      // The ramp rises 2 cm a metre, so 0.02 mm of height is 1 mm of position.
      expect(Math.abs(ground.heightAt(x, y) - ramp(lon, lat))).toBeLessThan(2e-5);
    }
  });

  it.each([20, 150, 700])('resample to %i m cells as they sample, whatever the bands', async (cellSize) => {
    const { ground } = await openGround([scratch('tiles')]);
    const frame = {
      west: 500_000 - 150 * cellSize,
      south: 5_094_000 - 9 * cellSize,
      cellSize,
      columns: 300,
      rows: 100,
    };
    const heights = resampled(ground, frame);
    const exact = GridGround.from(frame, (x, y) => ground.heightAt(x, y)).heights;
    expect(
      heights.filter(
        (height, cell) =>
          !(Math.abs(height - exact[cell]) < 0.02 || (Number.isNaN(height) && Number.isNaN(exact[cell]))),
      ),
    ).toHaveLength(0);
    expect(heights.some(Number.isNaN) && heights.some(Number.isFinite)).toBe(true);
    expect(resampled(ground, frame, 7)).toEqual(heights);
  });

  it.each([
    [LON_LAT, /is in degrees.*use EPSG:32632/],
    [WEB_MERCATOR, /does not measure metres on the ground/],
    ['EPSG:2263', /is not in metres/],
    ['EPSG:32638', /distorts lengths/],
    ['local', /local grid cannot be combined/],
  ])('are not worked on in %s', async (crs, message) => {
    await expect(groundOf(await openTerrain([scratch('tiles')]), crs)).rejects.toThrow(message);
  });
});

it('joins tiles across the antimeridian', async () => {
  const tiles = [
    ['S17E179', 179],
    ['S17W180', 180],
  ].map(([name, west]) =>
    scratch(
      `${name}.hgt`,
      hgtTile(west, -17, (lon) => 1200 * (lon - 179)),
    ),
  );
  const { terrain, ground } = await openGround(tiles);
  for (const lon of [179.5, 179.9999, 180.0001, 180.5]) {
    const { x, y } = createTransform(LON_LAT, terrain.crs)(lon, -16.5);
    expect(ground.heightAt(x, y)).toBeCloseTo(1200 * (lon - 179), 3);
  }
});

it('measures true lengths on a raster in Web Mercator at 57° N', async () => {
  const frame = { west: 1_000_000, south: 7_760_000, cellSize: 100, columns: 50, rows: 50 };
  const { terrain } = await openGround([
    scratch(
      'web.tif',
      geoTiff(frame, () => 10, 3857),
    ),
  ]);
  expect(terrain.crs).toBe(UTM);
  expect(terrain.cellSize).toBeCloseTo(100 * Math.cos((57 * Math.PI) / 180), 0);
});

describe('voids', () => {
  const isPinhole = (x, y) => x === 501_000 && y === 5_501_000;
  const isLake = (x, y) => Math.hypot(x - 502_000, y - 5_502_000) < 200;
  const isPond = (x, y) => Math.hypot(x - 501_280, y - 5_501_720) < 40;
  const frame = frameOf(600, 600, 5);
  const holed = (x, y) => (isPinhole(x, y) || isLake(x, y) || isPond(x, y) ? NaN : slope(x, y));
  const file = scratch('holed.tif', geoTiff(frame, holed));

  it.each([3, 12, 47, 160])('mark every %i m cell that holds one, and no other', async (cellSize) => {
    const coarse = frameOf(
      Math.min(400, Math.ceil(3200 / cellSize)),
      Math.min(400, Math.ceil(3200 / cellSize)),
      cellSize,
      -50.3,
      -50.3,
    );
    const [ours, plain] = [(await openGround([file])).ground, GridGround.from(frame, holed)].map((ground) =>
      resampled(ground, coarse),
    );
    expect(
      ours.filter(
        (height, cell) =>
          !(Math.abs(height - plain[cell]) < 1e-3 || (Number.isNaN(height) && Number.isNaN(plain[cell]))),
      ),
    ).toHaveLength(0);
  });

  it('keep their size on the map', async () => {
    const draw = await mapSamplerOf(await openTerrain([file]), UTM);
    expect(
      draw(mapFrameAround({ x: 501_000, y: 5_501_000 }, UTM, 30))
        .slice(20 * 64, 44 * 64)
        .some(Number.isNaN),
    ).toBe(false);
    const lakeCells = draw(mapFrameAround({ x: 502_000, y: 5_502_000 }, UTM, 15)).filter(Number.isNaN).length;
    expect(lakeCells / ((Math.PI * 200 ** 2) / (15 * Math.cos((49.67 * Math.PI) / 180)) ** 2)).toBeCloseTo(
      1,
      1,
    );
  });

  it('are filled on request if small, and shown as filled', async () => {
    const { terrain, ground, probe } = await openGround([{ path: file, fillVoids: true }]);
    expect(ground.heightAt(501_281, 5_501_722)).toBeCloseTo(slope(501_281, 5_501_722), 3);
    expect(ground.heightAt(502_000, 5_502_000)).toBeNaN();
    expect([probe(501_000, 5_501_000).isFilled, probe(500_500, 5_500_500).isFilled]).toEqual([true, false]);
    const cellsWhere = (test) =>
      GridGround.from(frame, (x, y) => Number(test(x, y))).heights.filter(Boolean).length;
    expect(terrain).toMatchObject({ filledCells: 1 + cellsWhere(isPond), voidCells: cellsWhere(isLake) });
    const marks = (await filledMapSamplerOf(terrain, UTM))(
      mapFrameAround({ x: 501_280, y: 5_501_720 }, UTM, 5),
    );
    expect([marks[0], marks[32 * 64 + 32]]).toEqual([0, 1]);
  });
});

describe('rasters of mixed resolution', () => {
  const coarse = scratch('coarse.tif', geoTiff(frameOf(100, 100, 30)));

  it('put the finer on top in either order, and let the coarser show through its voids', async () => {
    const raised = (x, y) => (x === 501_120 ? NaN : slope(x, y) + 5);
    const fine = scratch('fine.tif', geoTiff(frameOf(100, 100, 2, 1000, 1000), raised));
    for (const files of [
      [coarse, fine],
      [fine, coarse],
    ]) {
      const { ground } = await openGround(files);
      const above = (x) => ground.heightAt(x, 5_501_050) - slope(x, 5_501_050);
      expect([500_900, 501_050, 501_120].map((x) => Math.round(above(x)) + 0)).toEqual([0, 5, 0]);
      const row = resampled(ground, frameOf(3, 1, 100, 950, 1050));
      expect(
        [...row].map((height, cell) => Math.round(height - slope(500_950 + 100 * cell, 5_501_050)) + 0),
      ).toEqual([0, 5, 0]);
    }
  });

  it('join in different systems', async () => {
    const toUtm = createTransform('EPSG:31467', UTM);
    const corner = createTransform(UTM, 'EPSG:31467')(501_000, 5_501_000);
    const frame = { west: corner.x, south: corner.y, cellSize: 2, columns: 100, rows: 100 };
    const raised = (x, y) => slope(toUtm(x, y).x, toUtm(x, y).y) + 5;
    const ground = await groundOf(
      await openTerrain([coarse, scratch('gk.tif', geoTiff(frame, raised, 31467))]),
      UTM,
    );
    expect(ground.heightAt(501_100, 5_501_100)).toBeCloseTo(slope(501_100, 5_501_100) + 5, 3);
  });

  it('leave no crack where they only abut', async () => {
    const { ground } = await openGround([coarse, scratch('east.tif', geoTiff(frameOf(100, 300, 10, 2990)))]);
    const across = frameOf(60, 1, 1, 2950, 1000);
    const sampled = GridGround.from(across, (x, y) => ground.heightAt(x, y)).heights;
    for (const heights of [sampled, resampled(ground, across)]) {
      heights.forEach((height, cell) =>
        expect(Math.abs(height - slope(502_950 + cell, 5_501_000))).toBeLessThan(0.31),
      );
    }
    expect(ground.heightAt(499_995, 5_501_000)).toBeNaN();
  });
});

it('joins many small tiles, the later on top', async () => {
  const tiles = Array.from({ length: 9 }, (_, at) =>
    scratch(`part${at}.tif`, geoTiff(frameOf(100, 100, 1, 100 * (at % 3), 100 * Math.floor(at / 3)))),
  );
  const { terrain, ground } = await openGround([
    ...tiles,
    scratch(
      'patch.tif',
      geoTiff(frameOf(10, 10, 1, 20, 20), () => 7),
    ),
  ]);
  expect(terrain.layers).toHaveLength(1);
  expect(ground.heightAt(500_025, 5_500_025)).toBe(7);
  for (let along = 40.5; along < 299; along++) {
    expect(ground.heightAt(500_000 + along, 5_500_000 + along)).toBeCloseTo(
      slope(500_000 + along, 5_500_000 + along),
      3,
    );
  }
});

describe('a file with no coordinate system', () => {
  const file = scratch('site.asc', esriAscii(frameOf(40, 40, 5)));

  it('is worked as a local grid, says so, and still has a map', async () => {
    const { terrain, ground } = await openGround([file]);
    expect(terrain).toMatchObject({ crs: 'local', warnings: [{ code: 'noSystem', files: [file] }] });
    expect(ground.heightAt(500_012, 5_500_034)).toBeCloseTo(slope(500_012, 5_500_034), 3);
    const middle = centreOf(terrain.bounds);
    const heights = (await mapSamplerOf(terrain, 'local'))(
      mapFrameAround(middle, placeOnGlobe('local', terrain.bounds), 1),
    );
    expect(heights[32 * 64 + 42]).toBeCloseTo(slope(middle.x + 10, middle.y), 3);
  });

  it.each(['local', 'EPSG:25832'])('takes %s from the user without a warning', async (crs) => {
    expect(await openTerrain([{ path: file, crs }])).toMatchObject({ crs, warnings: [] });
  });

  it('is not worked as metres if it seems to be in degrees', async () => {
    const degrees = scratch(
      'degrees.asc',
      esriAscii({ west: 8, south: 46, cellSize: 0.001, columns: 9, rows: 9 }, () => 500),
    );
    await expect(openGround([degrees])).rejects.toThrow(/seems to be in degrees; assign one/);
    expect((await openGround([{ path: degrees, crs: '4326' }])).terrain.crs).toBe(UTM);
  });
});

it('warns of an unknown datum shift, and of differing vertical datums', async () => {
  const file = scratch('datum.asc', esriAscii(frameOf(9, 9, 5)));
  const codes = async (sources) =>
    (await openTerrain(sources, { crs: UTM })).warnings.map(({ code }) => code);
  expect(await codes([{ path: file, crs: '+proj=utm +zone=32 +ellps=bessel' }])).toEqual(['datumShift']);
  expect(
    await codes([
      { path: file, crs: 'EPSG:32632+5773' },
      { path: file, crs: 'EPSG:32632+7837' },
    ]),
  ).toEqual(['verticalDatums']);
});
