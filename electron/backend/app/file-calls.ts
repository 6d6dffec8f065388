import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import type { Handlers } from '../../../shared/api';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import {
  type FileRequest,
  type FolderEntry,
  type FolderListing,
  hasExtension,
} from '../../../shared/wire/files';
import type { AllowedFiles } from './allowed-files';

/** Asks the user, and resolves to the chosen paths; none if they cancelled. */
export type FileDialogs = (request: FileRequest) => Promise<string[]>;

async function entryAt(file: string): Promise<FolderEntry | undefined> {
  const status = await stat(file).catch(() => undefined);
  return (
    status && { name: path.basename(file), path: file, isFolder: status.isDirectory(), bytes: status.size }
  );
}

/** The folder that was used last may have been moved since. */
function nearestExisting(folder: string): string {
  const parent = path.dirname(folder);
  return existsSync(folder) || parent === folder ? folder : nearestExisting(parent);
}

async function listFolder(folder: string): Promise<FolderListing> {
  const names = await readdir(folder).catch(() => {
    throw new InputError(say('call.badFolder', { folder }));
  });
  const entries = await Promise.all(
    names.filter((name) => !name.startsWith('.')).map((name) => entryAt(path.join(folder, name))),
  );
  return {
    folder,
    parent: path.dirname(folder),
    home: homedir(),
    entries: entries.filter((entry) => !!entry),
  };
}

/** Linux's dialogs add no extension, and so have not asked whether the name with one may be replaced. */
async function withExtension(request: FileRequest, dialogs: FileDialogs): Promise<string[]> {
  const files = await dialogs(request);
  const extensions = request.filters[0]?.extensions;
  if (request.mode !== 'save' || !files[0] || !extensions || hasExtension(files[0], extensions)) return files;
  const whole = `${files[0]}.${extensions[0]!}`;
  return (await entryAt(whole)) ? withExtension({ ...request, suggestion: whole }, dialogs) : [whole];
}

/** Choosing files: by the shell's native dialogs where there are any, otherwise by a chooser in the page. */
export function fileCalls(allowed: AllowedFiles, dialogs: FileDialogs | undefined) {
  // An app started from its icon has no working folder that means anything to the user.
  let lastFolder = dialogs ? homedir() : process.cwd();

  function accept(files: string[]): string[] {
    allowed.allow(files);
    if (files[0]) lastFolder = path.dirname(files[0]);
    return files;
  }

  function requirePageChooser(): void {
    if (dialogs) throw new InputError(say('call.noChooser'));
  }

  return {
    async showFileDialog(request) {
      if (!dialogs) throw new InputError(say('call.noDialog'));
      const suggestion = path.resolve(nearestExisting(lastFolder), request.suggestion ?? '');
      return accept(await withExtension({ ...request, suggestion }, dialogs));
    },

    listFolder({ folder = nearestExisting(lastFolder) }) {
      requirePageChooser();
      return listFolder(path.resolve(folder));
    },

    async findFile({ folder, name }) {
      requirePageChooser();
      const file = path.resolve(folder, name);
      return { path: file, entry: await entryAt(file) };
    },

    chooseFiles({ files }) {
      requirePageChooser();
      return accept(files.map((file) => path.resolve(file)));
    },
  } satisfies Partial<Handlers>;
}
