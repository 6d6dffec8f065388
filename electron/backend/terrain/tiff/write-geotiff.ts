import { deflateSync } from 'node:zlib';
import type { GridGround } from '../../../../shared/terrain/grid-ground';
import { tilesMeeting, wholeOf, type CellWindow } from '../raster';
import { GEO_TAG } from './geotiff-header';

const TILE_SIDE = 256;
const [ASCII, SHORT, LONG, DOUBLE] = [2, 3, 4, 12];
const ARRAY_OF_TYPE = {
  [ASCII]: Uint8Array,
  [SHORT]: Uint16Array,
  [LONG]: Uint32Array,
  [DOUBLE]: Float64Array,
};

type Field = [tag: number, type: number, values: number[]];

/** A tile, north row first, with the floating-point predictor and Deflate. */
function packTile({ frame, heights }: GridGround, tile: CellWindow): Buffer {
  const bits = new Uint32Array(heights.buffer, heights.byteOffset, heights.length);
  const bytes = new Uint8Array(4 * TILE_SIDE ** 2);
  const columns = Math.min(TILE_SIDE, frame.columns - tile.column);
  for (let row = 0; row < Math.min(TILE_SIDE, frame.rows - tile.row); row++) {
    const from = (frame.rows - 1 - tile.row - row) * frame.columns + tile.column;
    let [at, previous] = [4 * TILE_SIDE * row, 0];
    for (let shift = 24; shift >= 0; shift -= 8) {
      for (let column = 0; column < TILE_SIDE; column++) {
        const byte = column < columns ? (bits[from + column]! >>> shift) & 255 : 0;
        bytes[at++] = byte - previous;
        previous = byte;
      }
    }
  }
  return Buffer.from(deflateSync(bytes, { level: 1 }));
}

/** A directory that will stand at `offset`, followed by the values that do not fit in it. */
function directoryOf(fields: Field[], offset: number): Buffer[] {
  const directory = Buffer.alloc(2 + 12 * fields.length + 4);
  const parts: Buffer[] = [directory];
  let end = offset + directory.length;
  directory.writeUInt16LE(fields.length);
  fields.forEach(([tag, type, values], index) => {
    const at = 2 + 12 * index;
    const bytes = Buffer.from(new ARRAY_OF_TYPE[type]!(values).buffer);
    directory.writeUInt16LE(tag, at);
    directory.writeUInt16LE(type, at + 2);
    directory.writeUInt32LE(values.length, at + 4);
    if (bytes.length <= 4) return void bytes.copy(directory, at + 8);
    directory.writeUInt32LE(end, at + 8);
    parts.push(bytes);
    end += bytes.length;
  });
  return parts;
}

/** The pieces of a tiled, compressed Float32 GeoTIFF in a projected system. geotiff's writer can do neither. */
export function encodeGeoTiff(ground: GridGround, epsg: number): Buffer[] {
  const { west, cellSize, columns, rows } = ground.frame;
  const tiles = tilesMeeting(wholeOf(ground.frame), TILE_SIDE).map((tile) => packTile(ground, tile));
  const header = Buffer.from('II*\0\0\0\0\0', 'latin1');
  let end = header.length;
  const offsets = tiles.map(({ length }) => (end += length) - length);
  const padding = Buffer.alloc(end % 2);
  header.writeUInt32LE(end + padding.length, 4);
  const fields: Field[] = [
    [256, LONG, [columns]],
    [257, LONG, [rows]],
    [258, SHORT, [32]], // bits
    [259, SHORT, [8]], // Deflate
    [262, SHORT, [1]], // black is zero
    [277, SHORT, [1]], // bands
    [284, SHORT, [1]], // interleaved
    [317, SHORT, [3]], // predictor
    [322, SHORT, [TILE_SIDE]],
    [323, SHORT, [TILE_SIDE]],
    [324, LONG, offsets],
    [325, LONG, tiles.map(({ length }) => length)],
    [339, SHORT, [3]], // floating point
    [GEO_TAG.pixelScale, DOUBLE, [cellSize, cellSize, 0]],
    [GEO_TAG.tiePoints, DOUBLE, [0, 0, 0, west - cellSize / 2, ground.bounds.north + cellSize / 2, 0]],
    // Three keys: a projected model, cells as areas, and the system's code.
    [GEO_TAG.keyDirectory, SHORT, [1, 1, 0, 3, 1024, 0, 1, 1, 1025, 0, 1, 1, 3072, 0, 1, epsg]],
    [GEO_TAG.gdalNoData, ASCII, [...Buffer.from('nan\0')]],
  ];
  return [header, ...tiles, padding, ...directoryOf(fields, end + padding.length)];
}
