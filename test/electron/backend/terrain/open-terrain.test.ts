import { mkdirSync, readdirSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { afterAll, describe, expect, it } from 'vitest';
import { WorkerPool } from '../../../../electron/backend/pool/worker-pool';
import { groundOf, mapSamplerOf } from '../../../../electron/backend/terrain/ground';
import { openTerrain } from '../../../../electron/backend/terrain/open-terrain';
import { makeRoomFor, readCached, writeCached } from '../../../../electron/backend/terrain/paging/disk-cache';
import { PAGE_BYTES } from '../../../../electron/backend/terrain/paging/page-cache';
import { createTransform } from '../../../../shared/terrain/crs/transform';
import { scratchFolder } from '../../../support/command';
import { esriAscii, frameOf, geoTiff, hgtTile, resampled, slope, UTM } from './fixtures';

const scratch = scratchFolder();

describe('a raster larger than its memory', () => {
  const side = 4100;
  const ramp = (row, column) => (row + 2 * column) % 5000;
  const write = (heightAt) =>
    scratch(
      'large.bil',
      new Int16Array(side * side).map((_, cell) => heightAt(Math.floor(cell / side), cell % side)),
    );
  const file = write(ramp);
  scratch(
    'large.hdr',
    `NROWS ${side}\nNCOLS ${side}\nNBITS 16\nULXMAP 500000\nULYMAP 5504099\nXDIM 1\nYDIM 1`,
  );
  const sources = [{ path: file, crs: UTM }];
  const options = { memoryBytes: 80 * PAGE_BYTES, cacheRoot: scratch('cache') };
  const pool = new WorkerPool(2);
  afterAll(() => pool.close());

  it('can be sampled before it is read, and its reading cancelled', async () => {
    const stop = new AbortController();
    const seen = { progress: [] };
    const onProgress = (fraction) => {
      seen.progress.push(fraction);
      stop.abort();
    };
    const opening = openTerrain(sources, {
      ...options,
      signal: stop.signal,
      onProgress,
      onReadable: (terrain) => (seen.terrain = terrain),
    });
    await expect(opening).rejects.toMatchObject({ name: 'AbortError' });
    expect(seen.progress).toHaveLength(1);
    expect((await groundOf(seen.terrain, UTM)).heightAt(500_100, 5_500_099)).toBe(ramp(4000, 100));
  });

  it('gives the same heights through threads that share too few pages', async () => {
    const progress = [];
    const terrain = await openTerrain(sources, {
      ...options,
      pool,
      onProgress: (fraction) => progress.push(fraction),
    });
    expect(terrain.memory.cells.byteLength).toBe(options.memoryBytes);
    expect(terrain.heightRange).toEqual({ min: 0, max: 4999 });
    expect(progress.at(-1)).toBe(1);

    // Without a cache on disk, a scan passes every cell through the shared pages.
    const layer = { ...terrain.layers[0], cacheFolder: undefined };
    const squares = [0, 1024, 2048, 3072].map((at) => ({
      column: at,
      row: 3072 - at,
      columns: 1024,
      rows: 1024,
    }));
    const rivals = Promise.all(
      Array.from({ length: 4 }, () => pool.run('scanSquares', { layer, memory: terrain.memory, squares })),
    );
    const ground = await groundOf(terrain, UTM);
    for (let row = 1; row < side; row += 97) {
      for (let column = 0; column < side - 1; column += 61) {
        expect(ground.heightAt(500_000 + column, 5_504_099 - row)).toBe(ramp(row, column));
      }
    }
    expect(new Set((await rivals).map((summary) => JSON.stringify(summary))).size).toBe(1);
  });

  it('given room, is read only near the places of interest, and gives the same heights elsewhere', async () => {
    const progress = [];
    const roomy = { cacheRoot: scratch('cache-near'), onProgress: (fraction) => progress.push(fraction) };
    const frame = frameOf(20, 20, 200, 100, 4000);
    const part = await openTerrain(sources, { ...roomy, near: [{ x: 500_100, y: 5_504_000 }] });
    expect(progress).toEqual([1]);
    const ground = await groundOf(part, UTM);
    expect(ground.heightAt(503_000, 5_500_099)).toBe(ramp(4000, 3000));
    const coarse = resampled(ground, frame);

    // The part is not remembered as the whole, and places off the raster do not make it seem empty.
    const whole = await openTerrain(sources, { ...roomy, near: [{ x: 0, y: 0 }] });
    expect(progress.length).toBeGreaterThan(5);
    expect(coarse).toEqual(resampled(await groundOf(whole, UTM), frame));
  });

  it('opens a second time from its cached overviews, until it changes', async () => {
    const progress = [];
    const reopen = () =>
      openTerrain(sources, { ...options, onProgress: (fraction) => progress.push(fraction) });
    await reopen();
    progress.length = 0;
    const frame = frameOf(20, 20, 40, 100, 3000);
    const heights = resampled(await groundOf(await reopen(), UTM), frame);
    expect(progress).toEqual([]);
    expect(heights[0]).toBeCloseTo(ramp(1099, 100), 2);

    write(() => 42);
    expect(resampled(await groundOf(await reopen(), UTM), frame)[0]).toBe(42);
    expect(readdirSync(options.cacheRoot)).toHaveLength(1);
  });
});

it('draws a large GeoTIFF from a preview until it has been read', async () => {
  const file = scratch(
    'wide.tif',
    geoTiff(frameOf(8200, 2050, 1), (x, y) => Math.round(slope(x, y))),
  );
  let readable;
  const terrain = await openTerrain([file], {
    cacheRoot: scratch('wide'),
    onReadable: (early) => (readable = early),
  });
  const { x, y } = createTransform(UTM, 'EPSG:3857')(501_000, 5_500_500);
  const frame = { west: x, south: y, cellSize: 100, columns: 80, rows: 20 };
  const exact = (await mapSamplerOf(terrain, UTM))(frame);
  const rough = (await mapSamplerOf(readable, UTM))(frame);
  expect([readable.layers[0].preview.layers[0].columns, terrain.layers[0].preview]).toEqual([33, undefined]);
  expect(rough).not.toEqual(exact);
  expect(rough.every((height, cell) => Math.abs(height - exact[cell]) < 1)).toBe(true);
});

describe('the cache on disk', () => {
  const folder = (digit) => scratch(path.join('bounded', `${digit.repeat(16)}-${'0'.repeat(16)}`));

  it('drops the least recently opened to stay in bounds, and nothing that is not its own', async () => {
    mkdirSync(scratch('bounded/notes'), { recursive: true });
    for (const digit of ['1', '2', '1', '3']) {
      makeRoomFor(folder(digit), 1000, 2500);
      writeCached(folder(digit), 'page', new Uint8Array(1000));
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
    expect(readdirSync(scratch('bounded')).map((name) => name[0])).toEqual(['1', '3', 'n']);
  });

  it('does not trust a damaged entry', () => {
    makeRoomFor(folder('4'), 0);
    writeCached(folder('4'), 'page', Uint8Array.of(1, 2, 3));
    expect(readCached(folder('4'), 'page')).toEqual(Uint8Array.of(1, 2, 3));
    writeFileSync(path.join(folder('4'), 'page'), new Uint8Array(7));
    expect(readCached(folder('4'), 'page')).toBeUndefined();
  });
});

describe('a file that cannot be used gets a message with its cause', () => {
  const tiff = geoTiff(frameOf(300, 300, 10));
  const ascii = esriAscii(frameOf(3, 3, 10));
  const tile = hgtTile(8, 46, (lon) => lon * 100);
  const zipped = zipSync({ 'N46E008.hgt': tile }, { level: 0 });
  const flipped = (bytes, at) => Buffer.from(bytes).fill(bytes[at] ^ 1, at, at + 1);

  it.each([
    ['missing.tif', undefined, /missing\.tif: it does not exist/],
    ['empty.tif', '', /is empty/],
    ['cut.tif', tiff.subarray(0, tiff.length / 2), /cut\.tif is cut off/],
    ['flipped.tif', Buffer.from(tiff).fill(7, 500, 520), /is damaged \(block 1 cannot be decoded\)/],
    ['page.tif', '<html>Not found</html>', /not an elevation model in a known format/],
    ['tiles.vrt', '<VRTDataset rasterXSize="9">', /is a GDAL virtual raster.*add the files that it lists/],
    ['cloud.laz', 'LASF\0\0\0\0', /is a LAS point cloud.*grid its ground points/],
    ['N46E008.hgt', tile.subarray(0, 100_000), /is cut off \(an SRTM tile has/],
    ['renamed.hgt', tile, /name it after its south-west corner/],
    ['cut.hgt.zip', zipped.subarray(0, 100_000), /is cut off/],
    ['flipped.hgt.zip', flipped(zipped, 9000), /is damaged/],
    ['N46E008.hgt.gz', gzipSync(tile).subarray(0, 2000), /is damaged/],
    [
      'notes.zip',
      zipSync({ 'a.pdf': tile.subarray(0, 9), 'b.pdf': tile.subarray(0, 9) }),
      /holds no elevation model/,
    ],
    ['short.asc', ascii.slice(0, -9), /promises 9 values and it holds 8/],
    ['long.asc', `${ascii}1 2 3`, /promises 9 values and it holds 12/],
    ['boastful.asc', ascii.replace('nrows 3', 'nrows 2000000000'), /promises 6,000,000,000 values in only/],
    ['typo.asc', ascii.replace('300.200', '3OO.200'), /"3OO.200" on line 7 is not a number/],
    ['headless.asc', ascii.replace('cellsize 10\n', ''), /needs a number for each of/],
    ['void.asc', esriAscii(frameOf(3, 3, 10), () => NaN), /holds no heights, only voids/],
  ])('%s', (name, content, message) =>
    expect(openTerrain([scratch(name, content)])).rejects.toThrow(message),
  );

  it('one past the limit of cells', async () => {
    truncateSync(scratch('vast.bil', 'x'), 70_000 ** 2);
    scratch('vast.hdr', 'NROWS 70000\nNCOLS 70000\nNBITS 8\nULXMAP 0\nULYMAP 0');
    await expect(openTerrain([scratch('vast.bil')])).rejects.toThrow(
      /70,000 × 70,000 cells, and the limit is 4,294,967,296/,
    );
  });

  it('one that changes while it is open', async () => {
    const file = scratch('changing.tif', tiff);
    const opening = openTerrain([file], { onReadable: () => writeFileSync(file, geoTiff(frameOf(9, 9, 1))) });
    await expect(opening).rejects.toThrow(/has changed since it was opened/);
  });
});

it('takes untagged and rounded no-data values for voids', async () => {
  const marks = [NaN, -32768, -32767, -9999, -3.4028235e38, -3.4e38, 1e37];
  const marked = (x, y) => (y === 5_500_000 ? (marks[x - 500_000] ?? -430) : slope(x, y));
  const terrain = await openTerrain([scratch('marks.tif', geoTiff(frameOf(8, 2, 1), marked))]);
  expect(terrain).toMatchObject({ voidCells: marks.length, heightRange: { min: -430 } });
});
