import { statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { mapFiles, type Project } from '../../../shared/document/project';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import { COMPANION } from '../../../shared/wire/files';
import { isCompanionOf } from '../data-files/companions';
import { candidatesInFolder } from '../terrain/source-files';
import { identityOf } from './data-paths';

/** A folder stands for the tiles in it. One that cannot be listed is not read either. */
function filesAt(input: string): string[] {
  try {
    return statSync(input).isDirectory() ? candidatesInFolder(input) : [input];
  } catch {
    return [input];
  }
}

/** The first of the outputs that is one of the files, or a companion of one. */
async function firstAmong(outputs: readonly string[], files: string[]): Promise<string | undefined> {
  const identities = new Set(files.map(identityOf));
  const same = outputs.find((output) => identities.has(identityOf(output)));
  if (same !== undefined) return same;
  const outputsByIdentity = new Map(outputs.map((output) => [identityOf(output), output]));
  for (const folder of new Set(files.map((file) => path.dirname(file)))) {
    // One that does not exist yet counts too: once written, it would change how the file is read.
    const names = [
      ...(await readdir(folder).catch(() => [])),
      ...outputs.map((output) => path.basename(output)),
    ];
    for (const name of names.filter((each) => COMPANION.test(each))) {
      const output = outputsByIdentity.get(identityOf(path.join(folder, name)));
      const isRead = (file: string): boolean =>
        path.dirname(file) === folder && isCompanionOf(path.basename(file), name);
      if (output !== undefined && files.some(isRead)) return output;
    }
  }
  return undefined;
}

/** The files that a command or a window reads. Whatever writes where the user says asks here first. */
export class InputFiles {
  private readonly data = new Set<string>();
  private readonly projects = new Set<string>();

  add(...files: string[]): void {
    for (const file of files) this.data.add(path.resolve(file));
  }

  /** All that a project names, and the file that it came from. */
  addProject(project: Project, file?: string): void {
    if (file !== undefined) this.projects.add(path.resolve(file));
    mapFiles(project, (named) => {
      this.add(named.path);
      return named;
    });
  }

  /** Refuses an output that is an input by any name. `saved` is a project to be saved, with its `.bak`: that alone may replace a project. */
  async assertSpared(outputs: readonly string[], saved?: string): Promise<void> {
    const data = [...this.data].flatMap(filesAt);
    const saving = saved === undefined ? [] : [saved, `${saved}.bak`];
    const refused =
      (await firstAmong(outputs, [...data, ...this.projects])) ?? (await firstAmong(saving, data));
    if (refused !== undefined) {
      throw new InputError(say('file.isInput', { file: refused }));
    }
  }
}
