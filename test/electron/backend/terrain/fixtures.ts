import { expect } from 'vitest';
import { groundOf, probeOf } from '../../../../electron/backend/terrain/ground';
import { openTerrain } from '../../../../electron/backend/terrain/open-terrain';
import { encodeGeoTiff } from '../../../../electron/backend/terrain/tiff/write-geotiff';
import { InputError } from '../../../../shared/text/input-error';
import { Random } from '../../../../shared/base/random';
import { GridGround } from '../../../../shared/terrain/grid-ground';

export const UTM = 'EPSG:32632';

/** A plane, which every interpolation must give back exactly. */
export const slope = (x, y) => 300 + 0.02 * (x - 500_000) - 0.01 * (y - 5_500_000);

export const frameOf = (columns, rows, cellSize, dx = 0, dy = 0) => ({
  west: 500_000 + dx,
  south: 5_500_000 + dy,
  cellSize,
  columns,
  rows,
});

export const geoTiff = (frame, heightAt = slope, epsg = 32632) =>
  Buffer.concat(encodeGeoTiff(GridGround.from(frame, heightAt), epsg));

/** The rows of a frame, north first. */
export function rowsOf({ west, south, cellSize, columns, rows }, heightAt = slope) {
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) =>
      heightAt(west + column * cellSize, south + (rows - 1 - row) * cellSize),
    ),
  );
}

export function esriAscii(frame, heightAt = slope) {
  const { west, south, cellSize, columns, rows } = frame;
  const header = `ncols ${columns}\nnrows ${rows}\nxllcenter ${west}\nyllcenter ${south}\ncellsize ${cellSize}\nNODATA_value -999\n`;
  return (
    header +
    rowsOf(frame, heightAt)
      .map((row) => `${row.map((z) => (Number.isNaN(z) ? -999 : z.toFixed(3))).join(' ')}\n`)
      .join('')
  );
}

/** A three-second SRTM tile; `heightAt` takes longitude and latitude. */
export function hgtTile(west, south, heightAt) {
  const rows = rowsOf({ west, south, cellSize: 1 / 1200, columns: 1201, rows: 1201 }, heightAt);
  return Buffer.from(Int16Array.from(rows.flat(), Math.round).buffer).swap16();
}

export async function openGround(sources, options) {
  const terrain = await openTerrain(sources, options);
  return {
    terrain,
    ground: await groundOf(terrain, terrain.crs),
    probe: await probeOf(terrain, terrain.files.find(({ crs }) => crs)?.crs),
  };
}

export function resampled(ground, frame, bandRows = frame.rows) {
  const heights = new Float32Array(frame.columns * frame.rows);
  for (let row = 0; row < frame.rows; row += bandRows)
    ground.resample(frame, row, Math.min(frame.rows, row + bandRows), heights);
  return heights;
}

/** Copies that are cut short, have bytes changed or have a piece taken out, mostly where headers lie. */
export function* mangled(original, copies) {
  const random = new Random(original.length);
  for (let copy = 0; copy < copies; copy++) {
    const bytes = Buffer.from(original);
    const reach = Math.min(bytes.length, 300);
    const place = () =>
      [random.below(reach), bytes.length - 1 - random.below(reach), random.below(bytes.length)][
        random.below(3)
      ];
    if (copy % 4 === 0) yield bytes.subarray(0, place());
    else if (copy % 4 === 1) {
      const at = place();
      yield Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + 1 + random.below(8))]);
    } else {
      for (let change = random.below(4); change >= 0; change--)
        bytes[place()] = [0, 255, 45, 57, 101, random.below(256)][random.below(6)];
      yield bytes;
    }
  }
}

/** The action succeeds, or fails with one line that a user can act on. */
export async function expectClearEnd(action) {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^[^\n]+; [^\n]+\.$/);
  }
}

export const lengthOf = (points) =>
  points.slice(1).reduce((sum, [x, y], at) => sum + Math.hypot(x - points[at][0], y - points[at][1]), 0);

export function areaOf(ring) {
  const [x0, y0] = ring[0];
  return (
    Math.abs(
      ring
        .slice(1)
        .reduce((sum, [x, y], at) => sum + (ring[at][0] - x0) * (y - y0) - (x - x0) * (ring[at][1] - y0), 0),
    ) / 2
  );
}
