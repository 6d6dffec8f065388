import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { isSameValue } from '../../shared/base/same-value';
import type { MapFile } from '../../shared/document/written-map';
import type { HeldMaps, HeldRaster, ReadMapFile } from '../../shared/wire/maps';
import { call, onEvent } from '../backend/client';
import { useProject } from '../project/project-store';
import { explain } from '../ui/notices-store';
import { useTerrain } from './terrain-store';

type Source = Pick<MapFile, 'path' | 'crs' | 'fingerprint'>;

export interface UnreadFile {
  path: string;
  cause: string;
  isMissing: boolean;
}

interface Read {
  site?: string;
  /** By path. One that could not be read is among the failures instead. */
  maps: Map<string, ReadMapFile>;
  rasters: Map<string, HeldRaster>;
  failures: UnreadFile[];
  merged?: { of: MapFile[]; held: HeldMaps };
}

const nothingRead = (site?: string): Read => ({ site, maps: new Map(), rasters: new Map(), failures: [] });
const sourceOfFile = ({ path, crs, fingerprint }: Source): Source => ({ path, crs, fingerprint });

async function readAll(site: string, maps: MapFile[], rasters: Source[]): Promise<Read> {
  const read = nothingRead(site);
  async function attempt(path: string, work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (error) {
      // The cause may be that the backend has gone.
      const [file] = await call('inspectFiles', { files: [path] }).catch(() => []);
      read.failures.push({ path, cause: explain(error), isMissing: !!file && !file.fingerprint });
    }
  }
  for (const file of rasters)
    await attempt(file.path, async () =>
      read.rasters.set(file.path, await call('readCostRaster', { site, ...file })),
    );
  for (const file of maps)
    await attempt(file.path, async () => read.maps.set(file.path, await call('readMap', { site, file })));
  const readable = maps.filter(({ path }) => read.maps.has(path));
  if (readable[0]) {
    await attempt(readable[0].path, async () => {
      read.merged = { of: readable, held: await call('holdMaps', { site, maps: readable }) };
    });
  }
  return read;
}

/** The project's maps and cost rasters, as the backend holds them. They follow every change, undo included. */
export const useMaps = defineStore('maps', () => {
  const project = useProject();
  const terrain = useTerrain();
  const answer = shallowRef(nothingRead());
  /** The file that the backend is reading. */
  const reading = shallowRef<{ path: string; fraction: number }>();
  onEvent('mapProgress', ({ path, fraction }) => {
    reading.value = fraction === undefined ? undefined : { path, fraction };
  });

  const wanted = computed<{ site?: string; maps: MapFile[]; rasters: Source[] }>((before) => {
    const { maps = [], costRasters = [] } = project.current;
    const now = { site: terrain.ready?.id, maps, rasters: costRasters.map(sourceOfFile) };
    return before && isSameValue(before, now) ? before : now;
  });
  watch(
    wanted,
    async (asked) => {
      const { site, maps, rasters } = asked;
      const found = site ? await readAll(site, maps, rasters) : nothingRead();
      if (asked === wanted.value) answer.value = found;
    },
    { immediate: true },
  );

  const read = computed(() => (answer.value.site === wanted.value.site ? answer.value : nothingRead()));
  /** While a change is taken in, the maps as they were. */
  const held = computed(() => (wanted.value.maps.length > 0 ? read.value.merged?.held : undefined));
  /** Whether every map has been read. */
  const areWhole = computed(
    () => wanted.value.maps.length === 0 || isSameValue(read.value.merged?.of, wanted.value.maps),
  );
  const failures = computed(() => {
    const { maps, rasters } = wanted.value;
    return read.value.failures.filter(({ path }) => [...maps, ...rasters].some((file) => file.path === path));
  });
  const failureOf = (path: string): UnreadFile | undefined =>
    failures.value.find((failure) => failure.path === path);

  const cancel = (): Promise<void> => call('cancelMaps', {});

  return { read, held, areWhole, failures, reading, failureOf, cancel };
});
