import { fileNameOf } from '../../shared/view/files';
import { call } from '../backend/client';
import { anyFile, chooseFiles } from '../files/choose-files';
import { useNotices } from '../frame/notices-store';
import { t } from '../preferences/wording';
import { useProject } from './project-store';
import { useSession } from './session-store';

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
  project.change('step.relink', { dem: relinked.project.dem, backdrops: relinked.project.backdrops });
  useSession().reportChanged(relinked);
}

export async function packProject(): Promise<void> {
  const project = useProject();
  const [folder] = await chooseFiles({ mode: 'folder', title: t('dialog.pack'), filters: [] });
  if (!folder) return;
  const packing = call('packProject', { project: project.withView(), folder, title: project.title });
  const path = await useSession().busy(t('busy.packing'), packing);
  useNotices().show({ level: 'good', text: t('notice.packed', { path }) });
}
