import { boundsOf, overlaps } from '../../shared/base/bounds';
import type { Bounds } from '../../shared/base/geometry';
import type { WaterBody } from '../../shared/land/water-detection';
import { call } from '../backend/client';
import { t } from '../preferences/wording';
import { addItems } from '../project/items';
import { useProject } from '../project/project-store';
import { useSession } from '../project/session-store';
import { useTerrain } from '../terrain/terrain-store';
import { showDialog } from '../ui/dialogs';
import { useNotices } from '../ui/notices-store';
import WaterDialog from './WaterDialog.vue';

/** The lakes and sea in the terrain that no water zone stands for yet. */
function unzonedWater(site: string): Promise<WaterBody[]> {
  return call('findWater', {
    site,
    zoned: useProject().current.zones.filter(({ kind }) => kind === 'water'),
  });
}

function addZones(bodies: WaterBody[]): void {
  const zones = bodies.map(({ rings, level }) => ({ kind: 'water' as const, rings, level }));
  addItems('step.add', 'zones', zones, t('name.water'));
}

async function chooseFrom(bodies: WaterBody[]): Promise<void> {
  const chosen = await showDialog<WaterBody[]>(WaterDialog, { bodies });
  if (chosen?.length) addZones(chosen);
}

export async function offerWater(): Promise<void> {
  const bodies = await useSession().busy(t('busy.water'), unzonedWater(useTerrain().ready!.id));
  if (bodies.length > 0) await chooseFrom(bodies);
  else useNotices().show({ level: 'good', text: t('water.none') });
}

/**
 * To the search a lake is ideal ground, so the `extents` of new terrain are looked over unasked. What is found becomes
 * zones, as on the command line; under the bell it is only offered.
 */
export async function lookForWater(site: string, extents: Bounds[]): Promise<void> {
  const found = await useSession().busy(
    t('busy.water'),
    unzonedWater(site).catch(() => []),
  );
  // Lakes that the user has removed from the older files stay removed.
  const bodies = found.filter(({ rings }) =>
    extents.some((extent) => overlaps(extent, boundsOf(rings[0]!)!)),
  );
  if (bodies.length === 0 || useTerrain().site?.id !== site) return;
  if (useProject().current.costs?.model !== 'bell') {
    addZones(bodies);
    useNotices().show({ level: 'good', text: t('water.added', { count: bodies.length }) });
    return;
  }
  const countZoned = (): number => useProject().current.zones.filter(({ kind }) => kind === 'water').length;
  const zoned = countZoned();
  useNotices().show({
    level: 'warning',
    text: t('water.found', { count: bodies.length }),
    action: { label: t('water.review'), run: offerWater },
    holds: () => useProject().current.dem.length > 0 && countZoned() <= zoned,
  });
}
