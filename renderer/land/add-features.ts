import { CROSSING_KINDS, ZONE_KINDS } from '../../shared/document/features';
import { InputError } from '../../shared/text/input-error';
import { fileNameOf, withoutExtension } from '../../shared/wire/files';
import type { FeatureGroup } from '../../shared/wire/land';
import { call } from '../backend/client';
import { addMap } from '../maps/add-maps';
import { t } from '../preferences/wording';
import { withItems } from '../project/items';
import { useProject } from '../project/project-store';
import { useSession } from '../project/session-store';
import { askSystem } from '../terrain/ask-system';
import { useTerrain } from '../terrain/terrain-store';
import { showDialog } from '../ui/dialogs';
import { explain, useNotices } from '../ui/notices-store';
import FeaturesDialog from './FeaturesDialog.vue';
import type { Choice, Role } from './roles';

/** One step of undo for the whole file. */
function addGroups(groups: FeatureGroup[], choices: Choice[], title: string): void {
  const taking = <Kind extends Role>(kinds: readonly Kind[]) =>
    kinds.flatMap((kind) =>
      groups.flatMap((group, index) =>
        choices[index]!.role === kind ? { ...group, kind, terms: choices[index]!.terms } : [],
      ),
    );
  const zones = taking(ZONE_KINDS).flatMap(({ kind, features, terms }) =>
    features.map(({ name, parts }) => ({ name, kind, rings: parts, ...terms })),
  );
  const crossings = taking(CROSSING_KINDS).flatMap(({ kind, features, terms }) =>
    features.map(({ name, parts }) => ({ name, kind, points: parts[0]!, ...terms })),
  );
  const points = (kind: 'station' | 'via') =>
    taking([kind]).flatMap(({ features }) => features.map(({ name, parts }) => ({ name, ...parts[0]![0]! })));
  const references = taking(['reference']).map(({ layer, shape, features }) => ({
    name: groups.length > 1 && layer !== title ? `${title}: ${layer}` : title,
    lines: features.flatMap(({ parts }) =>
      parts.map((part) => (shape === 'polygon' ? [...part, part[0]!] : part)),
    ),
  }));
  if (choices.every(({ role }) => role === 'skip')) return;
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
  const asBuildings = () => addMap({ path, crs: sourceCrs }, 'building');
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
      const choices = await showDialog<Choice[]>(FeaturesDialog, { name, file });
      if (choices?.[0]?.role === 'building') await asBuildings();
      else if (choices) addGroups(file.groups, choices, withoutExtension(name));
    }
  } catch (error) {
    // Buildings stay in their file, and so know no such limit.
    if (error instanceof InputError && error.said.key === 'vector.tooManyVertices') {
      const action = { label: t('features.asBuildings'), run: asBuildings };
      useNotices().show({ level: 'danger', text: explain(error), action });
    } else useNotices().reportOfFile(error, () => addInChosenSystem(path));
  }
}
