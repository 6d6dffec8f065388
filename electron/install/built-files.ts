import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** This file is two folders deep both as source and once bundled into `out/node`. */
const BUILD_FOLDER = path.resolve(fileURLToPath(import.meta.url), '../../../out');

/** The path of something that `npm run build` wrote. */
export function builtFile(name: string): string {
  return path.join(BUILD_FOLDER, name);
}

/** As `builtFile`, but outside the archive of an installed app, from which a thread may fail to load a module. */
export function unpackedFile(name: string): string {
  return builtFile(name).replace(/(?<=[\\/]app\.asar)(?=[\\/]out[\\/])/, '.unpacked');
}
