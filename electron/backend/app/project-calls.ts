import path from 'node:path';
import type { Handlers } from '../../../shared/api';
import { formatJson } from '../../../shared/document/json-text';
import { dataFilesOf, type Project, PROJECT_EXTENSION } from '../../../shared/document/project';
import { readRollingStock } from '../../../shared/exchange/railtoolkit';
import type { FileKind } from '../../../shared/wire/files';
import type { OpenedProject, Work } from '../../../shared/wire/session';
import { writeFilesAtomically } from '../data-files/atomic-write';
import { refreshFingerprints } from '../project/fingerprint';
import { readProject, readRuleFile } from '../project/project-file';
import { readTextFile } from '../project/read-text';
import { inTurn } from './in-turn';
import { packProject } from './pack-project';
import { relink } from './relink';
import { saveProject, stampOf } from './save-project';
import type { Services } from './services';

const pathsIn = (project: Project): string[] => dataFilesOf(project).map((file) => file.path);
const previousVersionOf = (file: string): string => `${file}.bak`;

export function projectCalls({ allowed, inputs, settings, autosaves, view, userFolder }: Services) {
  /** Or two tabs could both find the file unchanged, and both write it. */
  const saving = inTurn();

  async function kindOf(file: string): Promise<FileKind> {
    const sorted = await view.run('sortFiles', [file]);
    return (Object.keys(sorted) as FileKind[]).find((kind) => sorted[kind].length > 0)!;
  }

  async function admit(work: Work): Promise<OpenedProject> {
    inputs.addProject(work.project, work.file?.path);
    allowed.allow([...pathsIn(work.project), ...(work.file ? [work.file.path] : [])]);
    return { ...work, ...(await refreshFingerprints(work.project)) };
  }

  /** Or the page could write any path into a project, open it, and so be let in. */
  function vetted(project: Project): Project {
    allowed.require(...pathsIn(project));
    return { ...project, avoid: undefined, imports: undefined, start: undefined };
  }

  return {
    async openProject({ path: file, previous }) {
      allowed.require(file);
      // Taken first: a change between the two reads then shows as a conflict, and is not overwritten.
      const stamp = await stampOf(file);
      const written = await readProject(previous ? previousVersionOf(file) : file, inputs);
      const hasLinks = written.avoid ?? written.imports ?? written.start;
      const findsWater = written.detectWater && written.from && written.to && written.dem.length > 0;
      // The window offers water itself. Kept, the key would add zones unasked when the project is next opened.
      const project =
        (hasLinks ?? findsWater)
          ? await view.run('readLinkedLand', written)
          : { ...written, detectWater: undefined };
      await settings.noteRecent(file);
      if (stamp && !previous && path.extname(file).toLowerCase() === PROJECT_EXTENSION) {
        return admit({ project, file: { path: file, stamp } });
      }
      return admit({ project: { ...project, name: project.name ?? path.parse(file).name } });
    },

    hasPreviousVersion({ path: file }) {
      allowed.require(file);
      return readProject(previousVersionOf(file)).then(
        () => true,
        () => false,
      );
    },

    openDemo: async () => admit({ project: await view.run('createDemo', path.join(userFolder, 'demo')) }),

    async saveProject({ path: file, project, stamp }) {
      allowed.require(file);
      await inputs.assertSpared([], file);
      const outcome = await saving(() => saveProject(file, vetted(project), stamp));
      if (outcome !== 'conflict') await settings.noteRecent(file);
      return outcome;
    },

    async recentProjects() {
      const recent = await settings.recent();
      allowed.allow(recent.map((entry) => entry.path));
      return recent;
    },

    autosave({ id, work }) {
      if (work.file) allowed.require(work.file.path);
      return autosaves.write(id, { ...work, project: vetted(work.project) });
    },
    discardAutosave: ({ id }) => autosaves.discard(id),
    recoveries: ({ of }) => autosaves.list(of),
    recover: async ({ id }) => admit(await autosaves.read(id)),

    async relink({ project, lost, found }) {
      allowed.require(found);
      return admit({ project: await relink(vetted(project), lost, found, kindOf) });
    },

    packProject({ project, folder, title }) {
      allowed.require(folder);
      return packProject(vetted(project), folder, title);
    },

    readRules({ path: file }) {
      allowed.require(file);
      return readRuleFile(file);
    },

    async readTrain({ path: file }) {
      allowed.require(file);
      inputs.add(file);
      return readRollingStock(await readTextFile(file), path.basename(file));
    },

    async saveRules({ path: file, rules }) {
      allowed.require(file);
      await inputs.assertSpared([file]);
      return writeFilesAtomically([{ path: file, content: formatJson(rules) }]);
    },
  } satisfies Partial<Handlers>;
}
