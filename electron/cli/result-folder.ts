import { existsSync, rmdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { type Project, PROJECT_EXTENSION } from '../../shared/document/project';
import { stampOf } from '../backend/app/save-project';
import {
  assertWritableFolder,
  type OutputFile,
  writeFilesAtomically,
} from '../backend/data-files/atomic-write';
import { claimAlone } from '../backend/data-files/claims';
import { fileError } from '../backend/data-files/file-errors';
import type { InputFiles } from '../backend/project/input-files';
import { filesToSave } from '../backend/project/project-file';
import { CommandError } from './command-error';
import { tell } from './report';

export const SUMMARY_FILE = 'summary.json';

const FORMATS = ['xml', 'dxf'];
const earlierSummary = z.object({ alternatives: z.array(z.object({ file: z.string() })) });

/** The files of a run's line, counted from 0; the LandXML first. */
export function filesOfLine(index: number): string[] {
  return FORMATS.map((extension) => `alignment${index > 0 ? `-${index + 1}` : ''}.${extension}`);
}

/** The files of each line that an earlier run wrote into a folder, by that run's own summary. */
export async function earlierLines(folder: string): Promise<string[][]> {
  try {
    const text = await readFile(path.join(folder, SUMMARY_FILE), 'utf8');
    return earlierSummary
      .parse(JSON.parse(text))
      .alternatives.map(({ file }, index) => (file === filesOfLine(index)[0] ? filesOfLine(index) : []));
  } catch {
    return [];
  }
}

/** What a kind of run leaves in its folder. */
export interface Results {
  /** The project's name, without its extension. */
  project: string;
  /** The other files that it may write or remove, when it is asked for so many lines. */
  files(folder: string, lines: number): string[] | Promise<string[]>;
}

export const LINE_RESULTS: Results = {
  project: 'project',
  files: async (folder, lines) => [
    SUMMARY_FILE,
    ...Array.from({ length: lines }, (_, index) => filesOfLine(index)).flat(),
    ...(await earlierLines(folder)).flat(),
  ],
};

/** The folder and those above it that do not exist, the innermost first. */
function unmadeFolders(folder: string): string[] {
  const parent = path.dirname(folder);
  return existsSync(folder) || parent === folder ? [] : [folder, ...unmadeFolders(parent)];
}

/** The folder of one run. */
export class ResultFolder {
  private constructor(
    private readonly folder: string,
    private readonly projectFile: string,
    /** Of the project file as the run found it. */
    private readonly stamp: string | undefined,
    private readonly inputs: InputFiles,
  ) {}

  /** Call it before the project is read, so that any later save shows. */
  static async at(folder: string, projectName: string, inputs: InputFiles): Promise<ResultFolder> {
    await assertWritableFolder(folder);
    const projectFile = path.join(folder, projectName + PROJECT_EXTENSION);
    return new ResultFolder(folder, projectFile, await stampOf(projectFile), inputs);
  }

  /** Keeps other runs of this kind out until the process ends. A folder made for that goes again if it stays empty. */
  async claim(): Promise<void> {
    const { folder } = this;
    const made = unmadeFolders(path.resolve(folder));
    const claim = await claimAlone(folder, path.parse(this.projectFile).name).catch((error: unknown) => {
      throw fileError('write', folder, error);
    });
    if (!claim)
      throw new CommandError(
        `Another run is writing to ${folder}: wait for it to end, or give another --out.`,
      );
    process.once('exit', () => {
      claim.release();
      try {
        for (const empty of made) rmdirSync(empty);
      } catch {
        // It holds results.
      }
    });
  }

  assertSparesInputs(names: string[]): Promise<void> {
    return this.inputs.assertSpared(
      names.map((name) => path.join(this.folder, name)),
      this.projectFile,
    );
  }

  /** A project file that was saved during the run, as from the window, stays; the run's own goes beside it. */
  async write(files: OutputFile[], project: Project): Promise<void> {
    let file = this.projectFile;
    if ((await stampOf(file)) !== this.stamp) {
      const stem = file.slice(0, -PROJECT_EXTENSION.length);
      for (let copy = 2; existsSync(file); copy++) file = `${stem}-${copy}${PROJECT_EXTENSION}`;
    }
    await this.inputs.assertSpared(
      files.map((output) => output.path),
      file,
    );
    await writeFilesAtomically([...(await filesToSave(file, project)), ...files]);
    if (file !== this.projectFile)
      tell(
        `Note: ${this.projectFile} was changed during the run, and is left as it is. This run's project is ${file}.`,
      );
  }
}
