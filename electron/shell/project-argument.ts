import path from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * The project on a command line. Unpackaged, Electron's first argument is the app's own folder.
 * A Linux desktop may give the file as a URL.
 */
export function projectArgument(argv: string[], isPackaged: boolean): string | undefined {
  const file = argv.filter((argument) => !argument.startsWith('-'))[isPackaged ? 1 : 2];
  return file && (file.startsWith('file:///') ? fileURLToPath(file) : path.resolve(file));
}
