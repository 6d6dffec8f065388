import { CROSSING_KINDS, ZONE_KINDS } from '../../shared/document/features';
import { fileNameOf, withoutExtension } from '../../shared/wire/files';
import type { FeatureGroup } from '../../shared/wire/land';
import { call } from '../backend/client';
import { t } from '../preferences/wording';
import { withItems } from '../project/items';
import { useProject } from '../project/project-store';
import { useSession } from '../project/session-store';
import { askSystem } from '../terrain/ask-system';
import { useTerrain } from '../terrain/terrain-store';
import { showDialog } from '../ui/dialogs';
import { useNotices } from '../ui/notices-store';
import FeaturesDialog from './FeaturesDialog.vue';
import type { Role } from './roles';

/** One step of undo for the whole file. */
function addGroups(groups: FeatureGroup[], roles: Role[], title: string): void {
  const taking = <Kind extends Role>(kinds: readonly Kind[]) =>
    kinds.flatMap((kind) =>
      groups.filter((_, index) => roles[index] === kind).map((group) => ({ ...group, kind })),
    );
  const zones = taking(ZONE_KINDS).flatMap(({ kind, features }) =>
    features.map(({ name, parts }) => ({ name, kind, rings: parts })),
  );
  const crossings = taking(CROSSING_KINDS).flatMap(({ kind, features }) =>
    features.map(({ name, parts }) => ({ name, kind, points: parts[0]! })),
  );
  const points = (kind: 'station' | 'via') =>
    taking([kind]).flatMap(({ features }) => features.map(({ name, parts }) => ({ name, ...parts[0]![0]! })));
  const references = taking(['reference']).map(({ layer, shape, features }) => ({
    name: groups.length > 1 && layer !== title ? `${title}: ${layer}` : title,
    lines: features.flatMap(({ parts }) =>
      parts.map((part) => (shape === 'polygon' ? [...part, part[0]!] : part)),
    ),
  }));
  if (roles.every((role) => role === 'skip')) return;
  useProject().change('step.add', {
    zones: withItems('zones', zones, title),
    crossings: withItems('crossings', crossings, title),
    stations: withItems('stations', points('station'), title),
    vias: withItems('vias', points('via'), title),
    referenceLines: withItems('referenceLines', references, title),
  });
}

async function addInChosenSystem(path: string): Promise<void> {
  const sourceCrs = await askSystem(t('source.title', { name: fileNameOf(path) }), t('source.whichSystem'));
  if (sourceCrs) await addFeatures(path, sourceCrs);
}

export async function addFeatures(path: string, sourceCrs?: string): Promise<void> {
  const name = fileNameOf(path);
  try {
    const file = await useSession().busy(
      t('busy.features'),
      call('readLand', { site: useTerrain().ready!.id, path, sourceCrs }),
    );
    if (!file.hasSystem) await addInChosenSystem(path);
    else if (file.groups.length === 0)
      useNotices().show({
        level: 'warning',
        text: t('features.allOutside', { name }),
        action: { label: t('source.assign'), run: () => addInChosenSystem(path) },
      });
    else {
      const roles = await showDialog<Role[]>(FeaturesDialog, { name, file });
      if (roles) addGroups(file.groups, roles, withoutExtension(name));
    }
  } catch (error) {
    useNotices().reportOfFile(error, () => addInChosenSystem(path));
  }
}
