import type { ExportOptions } from '../../shared/exchange/formats';
import { isMessageKey } from '../../shared/text/catalogue';
import { folderOf } from '../../shared/wire/files';
import { call } from '../backend/client';
import { chooseFiles } from '../files/choose-files';
import { useLines } from '../lines/lines-store';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useSession } from '../project/session-store';
import { useTerrain } from '../terrain/terrain-store';
import { showDialog } from '../ui/dialogs';
import { useNotices } from '../ui/notices-store';
import ExportDialog from './ExportDialog.vue';
import { printInBrowser } from './print-page';

/** The HTML report, printed. */
const PDF = { title: 'PDF', extensions: ['pdf'] };

function titleOf({ title, extensions }: typeof PDF): string {
  const key = `format.${extensions[0]!}`;
  return isMessageKey(key) ? t(key) : title;
}

/** The dialog opens as it was last left. */
let last: { format: number; options: ExportOptions } | undefined;

export async function exportCurrentLine(): Promise<void> {
  const project = useProject();
  const lines = useLines();
  const line = lines.current!;
  const { rules = project.current.rules, line: studied } = lines.standIn ?? {};
  const site = useTerrain().ready?.id;
  const count = (studied ?? (await lines.prepare(line.alignment)))?.study.evaluation.violations.length;
  const caveat =
    site === undefined ? t('export.unchecked') : count ? t('export.illegal', { count }) : undefined;

  const { formats: written, defaults } = await call('exportChoices', {});
  const formats = [...written, PDF].map((format) => ({ ...format, title: titleOf(format) }));
  const choice = await showDialog<typeof last>(ExportDialog, {
    name: line.name,
    caveat,
    formats,
    printed: window.zerolineShell ? undefined : written.length,
    defaults: last?.options ?? defaults,
    chosen: last?.format ?? 0,
  });
  if (!choice) return;
  last = choice;
  const alternatives = [line, ...project.current.alternatives.filter((other) => other !== line)];
  const exported = { site, project: { ...project.current, rules, alternatives } };
  const isPdf = choice.format === written.length;
  if (isPdf && !window.zerolineShell)
    return printInBrowser(await useSession().busy(t('busy.exporting'), call('serveReport', exported)));

  const { title, extensions } = formats[choice.format]!;
  const table = extensions[0] === 'csv' ? ` - ${t(`tables.${choice.options.table}`)}` : '';
  const name = `${project.title} ${line.name}${table}`.replace(/[\\/:*?"<>|]/g, '_');
  const suggestion = `${folderOf(project.file?.path ?? '')}${name}.${extensions[0]!}`;
  const [path] = await chooseFiles({
    mode: 'save',
    title: t('export.title', line),
    filters: [{ name: title, extensions }],
    suggestion,
  });
  if (!path) return;

  await useSession().busy(
    t('busy.exporting'),
    isPdf
      ? call('serveReport', exported).then(() => call('printReport', { path }))
      : call('exportLine', { ...exported, path, options: choice.options }),
  );
  useNotices().show({
    level: caveat ? 'warning' : 'good',
    text: `${t('notice.written', { path })} ${caveat ?? ''}`.trim(),
  });
}
