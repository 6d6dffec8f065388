import type { CostRasterFile, MapFile } from '../../shared/document/written-map';
import { InputError } from '../../shared/text/input-error';
import { say } from '../../shared/text/message';
import { fileNameOf } from '../../shared/wire/files';
import type { FileFindings } from '../../shared/wire/maps';
import { call } from '../backend/client';
import { useLayout } from '../dock/layout-store';
import { anyFile, chooseFiles } from '../files/choose-files';
import { useLayers } from '../layers/layers-store';
import { engineText, t } from '../preferences/wording';
import { costRasterKeys, MAPS_KEY } from '../project/layer-styles';
import { useProject } from '../project/project-store';
import { askSystem } from '../terrain/ask-system';
import { useTerrain } from '../terrain/terrain-store';
import { chooseOne } from '../ui/dialogs';
import { useNotices } from '../ui/notices-store';
import { tableFor } from './map-edits';

type Source = Pick<MapFile, 'path' | 'crs' | 'fingerprint'>;

/** Reads a file before it joins the project, and asks for its system if need be. Then `add` is given both. */
async function readFirst<Found extends FileFindings>(
  { path, crs }: Source,
  read: (site: string, file: Source) => Promise<Found>,
  add: (file: Source, found: Found) => unknown,
  mayAssign = true,
): Promise<void> {
  const site = useTerrain().ready?.id;
  if (!site) throw new InputError(say('files.terrainFirst'));
  const assign = async (text: string): Promise<void> => {
    const chosen = await askSystem(t('source.title', { name: fileNameOf(path) }), text);
    if (chosen) await readFirst({ path, crs: chosen }, read, add);
  };
  try {
    const [inspected] = await call('inspectFiles', { files: [path] });
    const file = { path, fingerprint: inspected!.fingerprint, ...(crs !== undefined && { crs }) };
    const found = await read(site, file);
    if (site !== useTerrain().ready?.id) return;
    if (found.hasSystem) {
      await add(file, found);
      for (const note of found.notes) useNotices().show({ level: 'warning', text: engineText(note) });
    } else await assign(t('source.noSystem'));
  } catch (error) {
    if (error instanceof InputError && error.said.key === 'maps.cancelled') return;
    useNotices().reportOfFile(error, mayAssign ? () => assign(t('source.whichSystem')) : undefined);
  }
}

/** An extract, or with a class any vector file. One that the project has already is read anew. */
export function addMap(source: Source, kind?: MapFile['class']): Promise<void> {
  const withClass = (file: Source): MapFile => (kind ? { ...file, class: kind } : file);
  return readFirst(
    source,
    (site, file) => call('readMap', { site, file: withClass(file), again: true }),
    (file) => {
      const project = useProject();
      const others = project.current.maps?.filter(({ path }) => path !== file.path) ?? [];
      project.change('step.add', { maps: [...others, withClass(file)] });
      useLayers().pick({ type: 'layer', key: MAPS_KEY });
    },
    kind !== undefined,
  );
}

/** Up to so many whole values are more likely classes than prices. */
const LIKELY_CLASSES = 50;

function addCostRaster(path: string): Promise<void> {
  return readFirst(
    { path },
    (site, file) => call('readCostRaster', { site, ...file, again: true }),
    async (file, { classes }) => {
      const kinds: CostRasterFile['kind'][] = ['landValue', 'hazard'];
      if (classes) kinds.splice(classes.length <= LIKELY_CLASSES ? 0 : 2, 0, 'landCover');
      const title = t('features.title', { name: fileNameOf(path) });
      const kind = await chooseOne(title, t('costRaster.which'), kinds, (each) => t(`rasterChoice.${each}`));
      if (!kind) return;
      const project = useProject();
      const added = { ...file, kind, ...(kind === 'landCover' && { classes: tableFor(classes!) }) };
      project.change('step.add', { costRasters: [...(project.current.costRasters ?? []), added] });
      useLayers().pick({ type: 'layer', key: costRasterKeys(project.current).at(-1)! });
      useLayout().show('properties');
    },
  );
}

async function choose(kind: 'features' | 'terrain', name: string, title: string): Promise<string[]> {
  const filters = [{ name, extensions: (await call('fileExtensions', {}))[kind] }, anyFile()];
  return chooseFiles({ mode: 'many', title, filters });
}

export async function chooseBuildings(): Promise<void> {
  for (const path of await choose('features', t('files.features'), t('dialog.add.buildings')))
    await addMap({ path }, 'building');
}

export async function chooseCostRasters(): Promise<void> {
  for (const path of await choose('terrain', t('files.costRasters'), t('dialog.add.costRaster')))
    await addCostRaster(path);
}
