import type { ExportOptions } from '../../shared/exchange/formats';
import { folderOf } from '../../shared/view/files';
import { call } from '../backend/client';
import { chooseFiles } from '../files/choose-files';
import { useNotices } from '../frame/notices-store';
import { useLines } from '../lines/lines-store';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useSession } from '../project/session-store';
import { useTerrain } from '../terrain/terrain-store';
import { showDialog } from '../ui/dialogs';
import ExportDialog from './ExportDialog.vue';

/** The dialog opens as it was last left. */
let last: { format: number; options: ExportOptions } | undefined;

export async function exportSelectedLine(): Promise<void> {
  const project = useProject();
  const lines = useLines();
  const line = lines.selected!;
  const site = useTerrain().ready?.id;
  const count = lines.verdictOn(line.alignment)?.line?.study.evaluation.violations.length;
  const caveat =
    site === undefined ? t('export.unchecked') : count ? t('export.illegal', { count }) : undefined;

  const { formats, defaults } = await call('exportChoices', {});
  const choice = await showDialog<typeof last>(ExportDialog, {
    name: line.name,
    caveat,
    formats,
    defaults: last?.options ?? defaults,
    chosen: last?.format ?? 0,
  });
  if (!choice) return;
  last = choice;
  const { title, extensions } = formats[choice.format]!;
  const name = `${project.title} ${line.name}`.replace(/[\\/:*?"<>|]/g, '_');
  const suggestion = `${folderOf(project.file?.path ?? '')}${name}.${extensions[0]!}`;
  const [path] = await chooseFiles({
    mode: 'save',
    title: t('export.title', line),
    filters: [{ name: title, extensions }],
    suggestion,
  });
  if (!path) return;

  const exported = {
    ...project.current,
    alternatives: [line, ...project.current.alternatives.filter((other) => other !== line)],
  };
  await useSession().busy(
    t('busy.exporting'),
    call('exportLine', { site, project: exported, path, options: choice.options }),
  );
  useNotices().show({
    level: caveat ? 'warning' : 'good',
    text: `${t('notice.written', { path })} ${caveat ?? ''}`.trim(),
  });
}
