import { crc32, inflateRawSync } from 'node:zlib';
import type { Bytes } from './data-file';
import { decodeText } from './text-decoding';

export interface ZipEntry {
  name: string;
  size: number;
  packedSize: number;
  method: number;
  isEncrypted: boolean;
  checksum: number;
  headerOffset: number;
}

const END_RECORD = Buffer.from('PK\x05\x06', 'latin1');
const END_RECORD_REACH = 22 + 0xffff;
const ENTRY_SIGNATURE = 0x02014b50;
const [STORED, DEFLATED] = [0, 8];
const IN_ZIP64_FIELD = 0xffffffff;

/** The sizes and offset that did not fit in an entry follow one another in its extra field 1. */
function widen(entry: ZipEntry, extra: Buffer): ZipEntry {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const wide = (['size', 'packedSize', 'headerOffset'] as const).filter(
      (key) => entry[key] === IN_ZIP64_FIELD,
    );
    wide.forEach((key, index) => (entry[key] = Number(extra.readBigUInt64LE(at + 4 + 8 * index))));
  }
  return entry;
}

/** Reads only the archive's directory, so that a folder of large tiles is listed at once. Throws on damage. */
export function listZip(archive: Bytes): ZipEntry[] {
  const tail = archive.read(
    Math.max(0, archive.size - END_RECORD_REACH),
    Math.min(archive.size, END_RECORD_REACH),
  );
  const end = tail.lastIndexOf(END_RECORD);
  if (end < 0) throw new RangeError('no directory');
  const directory = archive.read(tail.readUInt32LE(end + 16), tail.readUInt32LE(end + 12));
  const entries: ZipEntry[] = [];
  for (let at = 0; at < directory.length;) {
    if (directory.readUInt32LE(at) !== ENTRY_SIGNATURE) throw new RangeError('not a directory entry');
    const nameEnd = at + 46 + directory.readUInt16LE(at + 28);
    const extraEnd = nameEnd + directory.readUInt16LE(at + 30);
    const entry = {
      name: decodeText(directory.subarray(at + 46, nameEnd), 'ibm866').replaceAll('\\', '/'),
      isEncrypted: (directory.readUInt16LE(at + 8) & 1) === 1,
      method: directory.readUInt16LE(at + 10),
      checksum: directory.readUInt32LE(at + 16),
      packedSize: directory.readUInt32LE(at + 20),
      size: directory.readUInt32LE(at + 24),
      headerOffset: directory.readUInt32LE(at + 42),
    };
    entries.push(widen(entry, directory.subarray(nameEnd, extraEnd)));
    at = extraEnd + directory.readUInt16LE(at + 32);
  }
  return entries.filter(({ name }) => !/\/$|(^|\/)(__MACOSX\/|\.)/.test(name));
}

export function canUnzip({ method, isEncrypted }: ZipEntry): boolean {
  return !isEncrypted && (method === STORED || method === DEFLATED);
}

/** Throws unless the checksum agrees: fflate does not look at it, and a damaged tile would give wrong heights. */
export function unzip(archive: Bytes, entry: ZipEntry): Buffer {
  const header = archive.read(entry.headerOffset, 30);
  const start = entry.headerOffset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
  const packed = archive.read(start, entry.packedSize);
  const bytes =
    entry.method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: entry.size + 1 });
  if (bytes.length !== entry.size || crc32(bytes) !== entry.checksum) throw new RangeError('wrong checksum');
  return bytes;
}
