import path from 'node:path';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';

/** The files and folders that the user chose or a project names. The page can reach no others. */
export class AllowedFiles {
  private readonly files = new Set<string>();

  allow(files: readonly string[]): void {
    for (const file of files) this.files.add(path.resolve(file));
  }

  require(...files: string[]): void {
    const stranger = files.find((file) => !path.isAbsolute(file) || !this.files.has(path.resolve(file)));
    if (stranger !== undefined) {
      throw new InputError(say('call.notChosen', { file: stranger }));
    }
  }
}
