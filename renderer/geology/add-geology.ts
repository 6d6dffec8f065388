import { TYPICAL_MATERIALS } from '../../shared/document/written-geology';
import { fileNameOf, withoutExtension } from '../../shared/wire/files';
import type { LandFile } from '../../shared/wire/land';
import { call } from '../backend/client';
import { anyFile, chooseFiles } from '../files/choose-files';
import { useLayers } from '../layers/layers-store';
import { t } from '../preferences/wording';
import { materialTitle } from '../profile/materials';
import { withItems } from '../project/items';
import { useProject } from '../project/project-store';
import { useSession } from '../project/session-store';
import { askSystem } from '../terrain/ask-system';
import { useTerrain } from '../terrain/terrain-store';
import { showDialog } from '../ui/dialogs';
import { useNotices } from '../ui/notices-store';
import { polygonsOf, zonesOf } from './geological-map';
import GeologyDialog from './GeologyDialog.vue';
import { layerChoices, TYPICAL_NAMES } from './ground-edits';
import { typicalTitle } from './ground-wording';

/** One step of undo for the whole file, with the typical materials that it needs. */
async function addZones(path: string, file: LandFile): Promise<boolean> {
  const project = useProject();
  const polygons = polygonsOf(file.groups, { name: t('properties.name'), layer: t('geologyFile.layer') });
  if (polygons.length === 0) return false;
  const own = layerChoices(project.current);
  const typical = TYPICAL_NAMES.map((name) => [typicalTitle(name), TYPICAL_MATERIALS[name]] as const).filter(
    ([name]) => !own.includes(name),
  );
  const choice = await showDialog<{ attribute: string; types: Map<string, string> }>(GeologyDialog, {
    ...{ name: fileNameOf(path), file, polygons },
    materials: [
      ...own.map((value) => ({ value, label: materialTitle(value) })),
      ...typical.map(([value]) => ({ value, label: `${value} (${t('material.typical')})` })),
    ],
  });
  if (!choice) return true;
  const used = new Set(choice.types.values());
  const zones = zonesOf(polygons, path, choice.attribute, choice.types);
  project.change('step.add', {
    materials: {
      ...project.current.materials,
      ...Object.fromEntries(typical.filter(([name]) => used.has(name))),
    },
    geology: withItems('geology', zones, withoutExtension(fileNameOf(path))),
  });
  useLayers().pick({ type: 'layer', key: 'geology' });
  return true;
}

async function addInChosenSystem(path: string): Promise<void> {
  const sourceCrs = await askSystem(t('source.title', { name: fileNameOf(path) }), t('source.whichSystem'));
  if (sourceCrs) await addGeology(path, sourceCrs);
}

async function addGeology(path: string, sourceCrs?: string): Promise<void> {
  const name = fileNameOf(path);
  const assignSystem = () => addInChosenSystem(path);
  try {
    const file = await useSession().busy(
      t('busy.features'),
      call('readLand', { site: useTerrain().ready!.id, path, sourceCrs }),
    );
    if (!file.hasSystem) await assignSystem();
    else if (!(await addZones(path, file)))
      useNotices().show({
        level: 'warning',
        text: t('geologyFile.noPolygons', { name }),
        action: file.outside > 0 ? { label: t('source.assign'), run: assignSystem } : undefined,
      });
  } catch (error) {
    useNotices().reportOfFile(error, assignSystem);
  }
}

export async function chooseGeology(): Promise<void> {
  const { features: extensions } = await call('fileExtensions', {});
  const filters = [{ name: t('files.features'), extensions }, anyFile()];
  for (const path of await chooseFiles({ mode: 'many', title: t('geologyFile.choose'), filters }))
    await addGeology(path);
}
