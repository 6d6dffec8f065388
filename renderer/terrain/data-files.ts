import { dataFilesOf } from '../../shared/document/project';
import { fileNameOf } from '../../shared/wire/files';
import { call } from '../backend/client';
import { anyFile, chooseFiles } from '../files/choose-files';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useSession } from '../project/session-store';
import { useNotices } from '../ui/notices-store';
import { useTerrain } from './terrain-store';

/** Asks where a file has gone. A path with no extension was a folder of tiles. */
export async function relink(lost: string): Promise<void> {
  const project = useProject();
  const name = fileNameOf(lost);
  const mode = name.includes('.') ? 'one' : 'folder';
  const [found] = await chooseFiles({
    mode,
    title: t('dialog.relink', { name }),
    filters: [anyFile()],
  });
  if (!found) return;
  const relinked = await call('relink', { project: project.current, lost, found });
  const { dem, backdrops, maps, costRasters } = relinked.project;
  const before = dataFilesOf(project.current);
  const moved = dataFilesOf(relinked.project).map((file, index) => ({ file, was: before[index]! }));
  // A file that is back in its old place changes nothing in the project, so nothing would read it again.
  if (moved.every(({ file, was }) => file.path === was.path && file.fingerprint === was.fingerprint))
    await useTerrain().reopen();
  else project.change('step.relink', { dem, backdrops, maps, costRasters });
  useSession().reportChanged(relinked);
  const other = moved.find(({ file }) => file.path === found)?.was;
  if (other && relinked.missing.includes(lost)) {
    useNotices().show({
      level: 'warning',
      text: t('notice.relinkedOther', { found: fileNameOf(other.path), name }),
      holds: () => dataFilesOf(project.current).some(({ path }) => path === lost) && !useTerrain().ready,
    });
  }
}

export async function packProject(): Promise<void> {
  const project = useProject();
  const [folder] = await chooseFiles({ mode: 'folder', title: t('dialog.pack'), filters: [] });
  if (!folder) return;
  const packing = call('packProject', { project: project.withView(), folder, title: project.title });
  const path = await useSession().busy(t('busy.packing'), packing);
  useNotices().show({ level: 'good', text: t('notice.packed', { path }) });
}
