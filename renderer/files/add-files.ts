import { PROJECT_EXTENSION } from '../../shared/project/project';
import { call } from '../backend/client';
import { t } from '../preferences/wording';
import { useSession } from '../project/session-store';
import { addTerrain } from '../terrain/add-terrain';
import { chooseFiles } from './choose-files';

export const anyFile = () => ({ name: t('files.all'), extensions: ['*'] });

export async function chooseTerrain(): Promise<void> {
  const filters = [
    { name: t('files.terrain'), extensions: (await call('fileExtensions', {})).terrain },
    anyFile(),
  ];
  await addTerrain(await chooseFiles({ mode: 'many', title: t('dialog.addTerrain'), filters }));
}

export async function chooseTerrainFolder(): Promise<void> {
  await addTerrain(await chooseFiles({ mode: 'folder', title: t('dialog.addTerrain'), filters: [] }));
}

async function addFiles(paths: string[]): Promise<void> {
  const project = paths.find((path) => path.toLowerCase().endsWith(PROJECT_EXTENSION));
  await (project ? useSession().open(project) : addTerrain(paths));
}

/** A browser does not tell a page where a dropped file is, so there the user is asked to point to it. */
export async function addDropped(files: File[]): Promise<void> {
  const shell = window.zerolineShell;
  const names = files.map(({ name }) => name).join(', ');
  const paths = shell
    ? await Promise.all(files.map((file) => shell.pathOf(file)))
    : await chooseFiles(
        { mode: 'many', title: t('dialog.addFiles'), filters: [anyFile()] },
        t('chooser.dropped', { names }),
      );
  await addFiles(paths.filter(Boolean));
}
