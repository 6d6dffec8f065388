import type { DerivedCache } from '../../../shared/terrain/ground';
import { cacheFolderFor, makeRoomFor, readCached, writeCached } from './paging/disk-cache';
import type { Terrain } from './terrain';

const ENTRY = 'derived';

/** The core remembers what it has read by the cache's identity, so a thread has one for the terrain that it last used. */
let latest: { name: string; cache: DerivedCache } | undefined;

/** It keeps one thing for each terrain and system: what was derived under another key is dropped. */
export function derivedCacheOf({ identity }: Terrain, crs: string): DerivedCache {
  const { cacheRoot, paths, state } = identity;
  const name = JSON.stringify([identity, crs]);
  const folderFor = (key: string): string => cacheFolderFor(cacheRoot, [ENTRY, crs, ...paths], [state, key]);
  if (latest?.name !== name) {
    const cache: DerivedCache = {
      read: (key) => readCached(folderFor(key), ENTRY),
      write(key, bytes) {
        makeRoomFor(folderFor(key), bytes.length);
        writeCached(folderFor(key), ENTRY, bytes);
      },
    };
    latest = { name, cache };
  }
  return latest.cache;
}
