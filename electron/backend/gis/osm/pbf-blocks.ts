// The container of an .osm.pbf file: a header and then blocks, each packed on its own. wiki.openstreetmap.org/wiki/PBF_Format
import { inflateSync } from 'node:zlib';
import { PbfReader } from 'pbf';
import type { Bounds } from '../../../../shared/base/geometry';
import { InputError } from '../../../../shared/text/input-error';
import { say } from '../../../../shared/text/message';
import { type Bytes, type DataFile, readStart } from '../../data-files/data-file';
import { damaged, decoding } from '../../data-files/file-errors';

export interface BlockPlace {
  offset: number;
  size: number;
}

/** The format's own limits. */
const [MOST_HEADER_BYTES, MOST_BLOCK_BYTES] = [2 ** 16, 2 ** 25];
const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes'];
/** Optional by the format, but such a file has no nodes for its ways. */
const LOCATIONS_ON_WAYS = 'LocationsOnWays';
const OTHER_PACKINGS: Record<number, string> = { 4: 'LZMA', 5: 'bzip2', 6: 'LZ4', 7: 'Zstandard' };

export const startsAsExtract = (file: DataFile): boolean => readStart(file, 32).includes('OSMHeader');

/** By its name too, so that one that is damaged or in XML is refused for what it is. */
export const isExtract = (file: DataFile): boolean =>
  /\.(pbf|osm|osm\.(gz|bz2))$/i.test(file.name) || startsAsExtract(file);

/** Calls `read` with the number of each field of a message. One that it leaves unread is passed over. */
export function readFields(reader: PbfReader, end: number, read: (field: number) => void): void {
  if (end > reader.length) throw new RangeError('A message is longer than its block.');
  for (let field = reader.nextField(end); field; field = reader.nextField(end)) read(field);
  if (reader.pos !== end) throw new RangeError('A field is longer than its message.');
}

/** Where the message or list that begins here ends. */
export const endOfField = (reader: PbfReader): number => reader.readVarint() + reader.pos;

function blockHeaderIn(bytes: Buffer): { type: string; size: number } {
  const reader = new PbfReader(bytes);
  const header = { type: '', size: 0 };
  readFields(reader, bytes.length, (field) => {
    if (field === 1) header.type = reader.readString();
    else if (field === 3) header.size = reader.readVarint();
  });
  return header;
}

/** The file's header block and its blocks of data. None is unpacked, so a cut file is told at once. */
export function listBlocks(file: DataFile, bytes: Bytes): { header: BlockPlace; data: BlockPlace[] } {
  const blocks: (BlockPlace & { type: string })[] = [];
  for (let offset = 0; offset < bytes.size;) {
    const length = bytes.read(offset, 4).readUInt32BE();
    const bad = () => damaged(file, say('osm.badBlock', { offset }));
    if (length > MOST_HEADER_BYTES) throw bad();
    const written = bytes.read(offset + 4, length);
    const { type, size } = decoding(file, say('osm.block', { offset }), () => blockHeaderIn(written));
    if (!/^OSM(Header|Data)$/.test(type) || size === 0 || size > MOST_BLOCK_BYTES) throw bad();
    blocks.push({ type, offset: offset + 4 + length, size });
    offset += 4 + length + size;
    bytes.read(offset, 0);
  }
  return { header: blocks[0]!, data: blocks.filter(({ type }) => type === 'OSMData') };
}

/** Unpacks a block, and lets `decode` make values of it. */
export function readBlock<Result>(
  file: DataFile,
  bytes: Bytes,
  { offset, size }: BlockPlace,
  decode: (reader: PbfReader) => Result,
): Result {
  const reader = new PbfReader(bytes.read(offset, size));
  return decoding(file, say('osm.block', { offset }), () => {
    let content: Uint8Array | undefined;
    let chunkSize = 2 ** 16;
    readFields(reader, size, (field) => {
      const packing = OTHER_PACKINGS[field];
      if (packing) throw new InputError(say('osm.packing', { file: file.label, packing }));
      if (field === 1) content = reader.readBytes();
      // With room for all of it, zlib need not join pieces.
      else if (field === 2) chunkSize = Math.min(reader.readVarint(), MOST_BLOCK_BYTES) + 64;
      else if (field === 3)
        content = inflateSync(reader.readBytes(), { chunkSize, maxOutputLength: MOST_BLOCK_BYTES });
    });
    if (!content) throw new RangeError('A block holds nothing.');
    return decode(new PbfReader(content));
  });
}

/** Refuses what cannot be read. Gives the extent in degrees that the file claims, if any. */
export function readHeader(file: DataFile, reader: PbfReader): Bounds | undefined {
  const sides: number[] = [];
  readFields(reader, reader.length, (field) => {
    if (field === 1)
      readFields(
        reader,
        endOfField(reader),
        (side) => side <= 4 && (sides[side] = reader.readSVarint() / 1e9),
      );
    else if (field === 4 || field === 5) {
      const feature = reader.readString();
      if (field === 4 ? !KNOWN_FEATURES.includes(feature) : feature === LOCATIONS_ON_WAYS)
        throw new InputError(
          say('osm.feature', { file: file.label, feature: feature.replace(/[^\w.-]/g, '?').slice(0, 40) }),
        );
    }
  });
  const [, west = NaN, east = NaN, north = NaN, south = NaN] = sides;
  return west < east && south < north ? { west, south, east, north } : undefined;
}
