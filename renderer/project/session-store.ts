import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import { PROJECT_EXTENSION } from '../../shared/document/project';
import { InputError } from '../../shared/text/input-error';
import { fileNameOf, projectStemFor } from '../../shared/wire/files';
import type { OpenedProject, RecentProject, Recovery } from '../../shared/wire/session';
import { call } from '../backend/client';
import { chooseFiles } from '../files/choose-files';
import { t } from '../preferences/wording';
import { ask, showDialog } from '../ui/dialogs';
import { explain, useNotices } from '../ui/notices-store';
import { useAutosave } from './autosave-store';
import { newProject } from './new-project';
import { useProject } from './project-store';
import RecoveryDialog from './RecoveryDialog.vue';

const EXTENSION = PROJECT_EXTENSION.slice(1);

/** Opening, saving and closing projects, without ever dropping work unasked. */
export const useSession = defineStore('session', () => {
  const project = useProject();
  const autosave = useAutosave();
  const notices = useNotices();
  const recent = shallowRef<RecentProject[]>([]);
  const recoveries = shallowRef<Recovery[]>([]);
  /** What the status bar says while a file is read or written. */
  const activity = shallowRef<string>();
  const hasEnded = shallowRef(false);

  watch(
    () => project.serial,
    () => (notices.shown = []),
    { flush: 'sync' },
  );

  watch(() => project.current, notices.dropOldErrors, { flush: 'sync' });

  async function busy<Result>(text: string, work: Promise<Result>): Promise<Result> {
    activity.value = text;
    return work.finally(() => (activity.value = undefined));
  }

  async function refreshLists(): Promise<void> {
    recent.value = await call('recentProjects', {});
    recoveries.value = await call('recoveries', {});
  }

  async function write(path: string, stamp?: string): Promise<boolean> {
    const written = project.current;
    const outcome = await busy(
      t('busy.saving'),
      call('saveProject', { path, project: project.withView(), stamp }),
    );
    if (outcome === 'conflict') {
      const choice = await ask(t('conflict.title'), t('conflict.text', { path }), [
        'command.project.saveAs',
        'dialog.replace',
      ]);
      return choice === 'command.project.saveAs' ? saveAs() : choice === 'dialog.replace' && write(path);
    }
    project.file = outcome;
    project.saved = written;
    notices.show({ level: 'good', text: t('notice.saved', { name: fileNameOf(path) }) });
    await refreshLists();
    return true;
  }

  async function saveAs(): Promise<boolean> {
    const { name, dem } = project.current;
    // Beside its terrain, a project can be moved with it.
    const stem = name === undefined && dem[0] ? projectStemFor(dem[0].path) : project.title;
    const suggestion = project.file?.path ?? stem + PROJECT_EXTENSION;
    const filters = [{ name: t('files.projects'), extensions: [EXTENSION] }];
    const [path] = await chooseFiles({ mode: 'save', title: t('dialog.saveProject'), filters, suggestion });
    // Agreeing to replace one's own file is not agreeing to lose what another has put in it since.
    return path !== undefined && write(path, path === project.file?.path ? project.file.stamp : undefined);
  }

  /** Resolves to whether the project was saved. */
  function save(): Promise<boolean> {
    return project.file ? write(project.file.path, project.file.stamp) : saveAs();
  }

  async function mayLeave(): Promise<boolean> {
    if (!project.isModified) return true;
    const choice = await ask(t('unsaved.title', { name: project.title }), t('unsaved.text'), [
      'command.project.save',
      'dialog.discard',
    ]);
    return choice === 'command.project.save' ? save() : choice === 'dialog.discard';
  }

  function reportChanged({ changed }: OpenedProject): void {
    if (changed.length > 0)
      notices.show({
        level: 'warning',
        text: t('notice.changed', { names: changed.map(fileNameOf).join(', ') }),
      });
  }

  async function load(opening: Promise<OpenedProject>, modified = false): Promise<void> {
    const opened = await busy(t('busy.opening'), opening);
    project.load(opened, { modified });
    reportChanged(opened);
    await refreshLists();
  }

  async function openPrevious(path: string): Promise<void> {
    if (await mayLeave()) await load(call('openProject', { path, previous: true }), true);
  }

  async function open(known?: string): Promise<void> {
    const filters = [{ name: t('files.projectsAndCases'), extensions: [EXTENSION, 'json'] }];
    const [path] = known
      ? [known]
      : await chooseFiles({ mode: 'one', title: t('dialog.openProject'), filters });
    if (!path || !(await mayLeave())) return;
    const isFirst = project.serial === 0;
    try {
      await load(call('openProject', { path }));
    } catch (error) {
      if (!(error instanceof InputError) || !(await call('hasPreviousVersion', { path }))) throw error;
      notices.show({
        level: 'danger',
        text: explain(error),
        action: { label: t('notice.openPrevious'), run: () => openPrevious(path) },
      });
      return;
    }
    await offerRecoveries(path);
    // The app may have been started on this file, and so never have shown its start page.
    if (isFirst) mentionRecoveries();
  }

  async function openDemo(): Promise<boolean> {
    if (!(await mayLeave())) return false;
    await load(call('openDemo', {}));
    return true;
  }

  async function create(): Promise<boolean> {
    if (!(await mayLeave())) return false;
    project.load({ project: newProject() });
    return true;
  }

  async function close(): Promise<void> {
    if (!(await mayLeave())) return;
    project.load(undefined);
    await refreshLists();
  }

  async function dropAutosave({ id }: Recovery): Promise<void> {
    await call('discardAutosave', { id });
    await refreshLists();
  }

  async function recover(recovery: Recovery): Promise<void> {
    if (!(await mayLeave())) return;
    await load(call('recover', { id: recovery.id }), true);
    // The old autosave goes only once this window has one of its own.
    await autosave.write();
    await dropAutosave(recovery);
  }

  async function discardRecovery(recovery: Recovery): Promise<void> {
    if (await ask(t('recovery.discardTitle'), t('recovery.discardText'), ['dialog.discardWork']))
      await dropAutosave(recovery);
  }

  /** All unsaved work, or that on the project file `of`. */
  async function offerRecoveries(of?: string): Promise<void> {
    const offered = await call('recoveries', { of });
    if (offered.length === 0) return refreshLists();
    const choice = await showDialog<{ recovery: Recovery; isWanted: boolean }>(RecoveryDialog, {
      recoveries: offered,
    });
    if (!choice) return;
    if (choice.isWanted) return recover(choice.recovery);
    await discardRecovery(choice.recovery);
    await offerRecoveries(of);
  }

  function mentionRecoveries(): void {
    if (recoveries.value.length === 0) return;
    notices.show({
      level: 'warning',
      text: t('recovery.waiting'),
      action: { label: t('recovery.review'), run: () => offerRecoveries() },
      holds: () => recoveries.value.length > 0,
    });
  }

  async function quit(): Promise<void> {
    if (!(await mayLeave())) return;
    project.load(undefined);
    await autosave.write();
    hasEnded.value = true;
    await call('quit', {});
  }

  return {
    ...{ recent, recoveries, activity, hasEnded, busy, refreshLists, reportChanged },
    ...{ create, open, openDemo, save, saveAs, close, recover, discardRecovery, quit },
  };
});
