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

async function chooseFrom(bodies: WaterBody[]): Promise<void> {
  const chosen = await showDialog<WaterBody[]>(WaterDialog, { bodies });
  if (chosen?.length)
    addItems(
      'step.add',
      'zones',
      chosen.map(({ rings, level }) => ({ kind: 'water', rings, level })),
      t('name.water'),
    );
}

export async function offerWater(): Promise<void> {
  const bodies = await useSession().busy(t('busy.water'), unzonedWater(useTerrain().ready!.id));
  if (bodies.length > 0) await chooseFrom(bodies);
  else useNotices().show({ level: 'good', text: t('water.none') });
}

/** To the search a lake is ideal ground, so new terrain is looked over unasked. */
export async function mentionWater(site: string): Promise<void> {
  const bodies = await unzonedWater(site).catch(() => []);
  if (bodies.length === 0 || useTerrain().site?.id !== site) return;
  const countZoned = (): number => useProject().current.zones.filter(({ kind }) => kind === 'water').length;
  const zoned = countZoned();
  useNotices().show({
    level: 'warning',
    text: t('water.found', { count: bodies.length }),
    action: { label: t('water.review'), run: offerWater },
    holds: () => useProject().current.dem.length > 0 && countZoned() <= zoned,
  });
}
