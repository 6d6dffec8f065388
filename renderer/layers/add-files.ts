import { hasExtension, type LayerKind } from '../../shared/wire/files';
import { call } from '../backend/client';
import { anyFile, chooseFiles } from '../files/choose-files';
import { t } from '../preferences/wording';
import { useSession } from '../project/session-store';
import { fileAdders } from './slots';

async function addLayers(kind: LayerKind, paths: string[]): Promise<void> {
  await fileAdders.find((adder) => adder.kind === kind)!.add(paths);
}

export async function chooseLayers(kind: LayerKind): Promise<void> {
  const known = await call('fileExtensions', {});
  // To a user, an extract is a GIS layer like any other.
  const alsoMaps = kind === 'features' ? known.map : [];
  const filters = [{ name: t(`files.${kind}`), extensions: [...known[kind], ...alsoMaps] }, anyFile()];
  const paths = await chooseFiles({ mode: 'many', title: t(`dialog.add.${kind}`), filters });
  const maps = paths.filter((path) => hasExtension(path, alsoMaps));
  await addLayers(
    kind,
    paths.filter((path) => !maps.includes(path)),
  );
  await addLayers('map', maps);
}

export async function chooseTerrainFolder(): Promise<void> {
  await addLayers(
    'terrain',
    await chooseFiles({ mode: 'folder', title: t('dialog.add.terrain'), filters: [] }),
  );
}

/** A browser does not tell a page where a dropped file is, so there the user is asked to point to it. */
function pathsOf(files: File[]): Promise<string[]> {
  const shell = window.zerolineShell;
  if (shell) return Promise.all(files.map((file) => shell.pathOf(file)));
  const names = files.map(({ name }) => name).join(', ');
  return chooseFiles(
    { mode: 'many', title: t('dialog.addFiles'), filters: [anyFile()] },
    t('chooser.dropped', { names }),
  );
}

export async function addDropped(dropped: File[]): Promise<void> {
  const sorted = await call('sortFiles', { files: (await pathsOf(dropped)).filter(Boolean) });
  if (sorted.project[0]) return useSession().open(sorted.project[0]);
  for (const kind of ['terrain', 'backdrop', 'map', 'features'] as const) await addLayers(kind, sorted[kind]);
}
