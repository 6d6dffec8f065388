import { call } from '../backend/client';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { ask, showDialog } from '../ui/dialogs';
import SystemDialog from './SystemDialog.vue';
import { useTerrain } from './terrain-store';

/** The project's own system is offered first. */
export function askSystem(title: string, text: string): Promise<string | undefined> {
  const { crs, placement } = useTerrain().ready!;
  const name = t('system.project', { name: placement.isLocal ? t('system.local') : placement.name });
  return showDialog(SystemDialog, { title, text, offered: [{ crs, name }] });
}

export async function changeProjectSystem(): Promise<void> {
  const project = useProject();
  const site = useTerrain().ready!;
  const wanted = await askSystem(t('system.title'), t('system.meaning'));
  if (!wanted || wanted === site.crs) return;
  const moved = await call('reproject', { site: site.id, project: project.current, wanted });
  if (
    project.current.alternatives.length > 0 &&
    !(await ask(t('system.title'), t('system.dropsLines'), ['dialog.ok']))
  )
    return;
  project.change('step.system', moved);
}
