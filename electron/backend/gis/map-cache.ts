import type { MapFeatures } from '../../../shared/land/map/map-features';
import type { Message } from '../../../shared/text/message';
import { makeRoomFor, readCached, writeCached } from '../terrain/paging/disk-cache';

/** A file's features on the terrain, and what the user should know of them. */
export interface ReadMap {
  features: MapFeatures;
  notes: Message[];
  /** True if the file names no system, and was taken to be in the project's. */
  isUnplaced?: boolean;
}

const SUMMARY = 'summary';
/** Each is an entry of its own, so that only one at a time is ever copied. */
const COLUMNS = [
  'classes',
  'firstPart',
  'firstLetter',
  'firstPoint',
  'coordinates',
  'letters',
  'index',
] as const;

type Summary = Pick<MapFeatures, 'count' | 'credits' | 'origin'> & Pick<ReadMap, 'notes'>;

export function writeCachedMap(folder: string, { features, notes }: ReadMap): void {
  const columns = COLUMNS.map(
    (name) => new Uint8Array(name === 'index' ? features.index! : features[name].buffer),
  );
  makeRoomFor(
    folder,
    columns.reduce((sum, bytes) => sum + bytes.length, 0),
  );
  COLUMNS.forEach((name, index) => writeCached(folder, name, columns[index]!));
  const { count, credits, origin } = features;
  writeCached(
    folder,
    SUMMARY,
    Buffer.from(JSON.stringify({ count, credits, origin, notes } satisfies Summary)),
  );
}

export function readCachedMap(folder: string): ReadMap | undefined {
  const summary = readCached(folder, SUMMARY);
  if (!summary) return undefined;
  const shared = {} as Record<(typeof COLUMNS)[number], SharedArrayBuffer>;
  for (const name of COLUMNS) {
    const bytes = readCached(folder, name);
    if (!bytes) return undefined;
    new Uint8Array((shared[name] = new SharedArrayBuffer(bytes.length))).set(bytes);
  }
  const { notes, ...counted } = JSON.parse(new TextDecoder().decode(summary)) as Summary;
  const features = {
    ...counted,
    classes: new Uint8Array(shared.classes),
    firstPart: new Uint32Array(shared.firstPart),
    firstLetter: new Uint32Array(shared.firstLetter),
    firstPoint: new Uint32Array(shared.firstPoint),
    coordinates: new Float32Array(shared.coordinates),
    letters: new Uint16Array(shared.letters),
    index: shared.index,
  };
  return { features, notes };
}
